/** The named radio bands along the foot of a plot, in pixels. */
import type { Span } from '../../math/span.ts';
import { RADIO_BANDS } from '../../solver/network/radio-bands.ts';
import { xOf, type PlotFrame } from './plot-frame.ts';

export interface PlacedBand {
  readonly name: string;
  readonly left: number;
  readonly right: number;
  readonly isCovered: boolean;
  /** Where its name is centred, and on which line from the foot. Null where there is no room for it. */
  readonly label: { readonly x: number; readonly lane: number } | null;
}

const LANES = [0, 1];
/** In rems, for the labels' font. */
const CHARACTER_WIDTH = 0.43;

/** Covered bands get the first claim to a label. */
export function placeRadioBands(frame: PlotFrame, matched: readonly Span[]): PlacedBand[] {
  const taken: { lane: number; x: number; halfWidth: number }[] = [];
  return RADIO_BANDS.filter(({ fromHz, toHz }) => toHz > frame.fromHz && fromHz < frame.toHz)
    .map(({ name, fromHz, toHz }) => ({
      name,
      left: Math.max(frame.left, xOf(frame, fromHz)),
      right: Math.min(frame.right, xOf(frame, toHz)),
      isCovered: matched.some((span) => span.fromHz <= fromHz && span.toHz >= toHz),
    }))
    .toSorted((a, b) => Number(b.isCovered) - Number(a.isCovered))
    .map((band) => {
      const halfWidth = ((band.name.length * CHARACTER_WIDTH + 0.3) * frame.rem) / 2;
      const x = Math.max(
        frame.left + halfWidth,
        Math.min(frame.right - halfWidth, (band.left + band.right) / 2),
      );
      const lane = LANES.find((candidate) =>
        taken.every(
          (other) => other.lane !== candidate || Math.abs(other.x - x) >= other.halfWidth + halfWidth,
        ),
      );
      if (lane !== undefined) taken.push({ lane, x, halfWidth });
      return { ...band, label: lane === undefined ? null : { x, lane } };
    });
}

export function radioBandsAt(frame: PlotFrame, x: number): string[] {
  return placeRadioBands(frame, [])
    .filter(({ left, right }) => x >= left - 2 && x <= right + 2)
    .map(({ name }) => name);
}
