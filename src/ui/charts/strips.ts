/** The named ranges along the foot of a row, in pixels. */
import { clamp } from '../../math/scalars.ts';
import { xPixel, type Frame } from './frame.ts';
import { textWidth } from './labels.ts';
import type { Strip } from './model.ts';

export interface PlacedStrip extends Strip {
  readonly left: number;
  readonly right: number;
  /** Where its name is centred, and on which line from the foot. Null where there is no room for it. */
  readonly label: { readonly x: number; readonly lane: number } | null;
}

const LANES = [0, 1];

export function placeStrips(frame: Frame, strips: readonly Strip[]): PlacedStrip[] {
  const taken: { lane: number; x: number; halfWidth: number }[] = [];
  return strips
    .filter(({ range }) => range[1] > frame.sight[0] && range[0] < frame.sight[1])
    .toSorted((a, b) => Number(b.isStrong) - Number(a.isStrong))
    .map((strip) => {
      const [left, right] = strip.range.map((end) => clamp(xPixel(frame, end), frame.left, frame.right));
      const halfWidth = textWidth(strip.name, frame.rem) / 2;
      const x = clamp((left + right) / 2, frame.left + halfWidth, frame.right - halfWidth);
      const lane = LANES.find((candidate) =>
        taken.every(
          (other) => other.lane !== candidate || Math.abs(other.x - x) >= other.halfWidth + halfWidth,
        ),
      );
      if (lane !== undefined) taken.push({ lane, x, halfWidth });
      return { ...strip, left, right, label: lane === undefined ? null : { x, lane } };
    });
}
