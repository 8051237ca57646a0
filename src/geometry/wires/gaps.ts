/** Where along a wire or bridge the gap of a port or load lies. */
import type { Load, Place, Port } from '../../design/circuitry.ts';
import { complaint, millimetres, placeName, type Culprit } from '../messages.ts';
import { wrapAlong, type Stretch } from '../shapes/path.ts';
import { radiusOf, type BridgeUse, type Conductor } from './conductors.ts';
import { isAnchored, isFork, isFreeEnd, type Stop } from './knots.ts';

/** On a closed path, `from` may be negative and `to` may exceed the length. */
export interface Gap extends Stretch {
  readonly conductor: Conductor;
  readonly owner: Culprit;
  /** Whether positive current runs against the path. */
  readonly backward: boolean;
  /** Whether it stands on the ground or a sheet, whose image of it is its other half. */
  readonly isHalf: boolean;
}

const DEFAULT_GAP_IN_RADII = 10;
/** The most of a wire that a default gap takes. */
const DEFAULT_GAP_SHARE = 0.1;
/** A bridge up to this many widths long is all gap. A longer one has a gap of one width. */
const SHORT_BRIDGE = 2;
/** The end of a gap moves on to a knot this near, over its length, rather than leave a sliver. */
const SNAP = 0.02;

export function wireGap(
  owner: Port | Load,
  place: Extract<Place, { kind: 'wire' }>,
  conductor: Conductor,
  stops: readonly Stop[],
  tolerance: number,
): Gap {
  const { path, owner: wire } = conductor;
  if (!(place.along >= 0 && place.along <= 1))
    throw complaint(owner, `is off the metal: its place along "${wire.name}" must be from 0 to 1.`);
  const middle = place.along * path.length;
  const usual = DEFAULT_GAP_IN_RADII * radiusOf(conductor);
  const lengthFor = (share: number): number =>
    place.gap ?? Math.min(share * usual, DEFAULT_GAP_SHARE * path.length);

  // A closed wire has ends only if something else joins it where it starts.
  const first = stops.find((stop) => stop.along <= tolerance && (!path.isClosed || isFork(stop.knot)));
  const last = path.isClosed ? first : stops.at(-1);
  const nearest = place.along <= 0.5 ? first : last;
  const room = Math.min(middle, path.length - middle);
  const isHalf = nearest !== undefined && isAnchored(nearest.knot) && room <= lengthFor(0.5) / 2 + tolerance;
  const length = lengthFor(isHalf ? 0.5 : 1);
  if (!(length >= 10 * tolerance))
    throw complaint(owner, `needs a gap of at least ${millimetres(10 * tolerance)}.`);
  if (length > path.length + (path.isClosed ? -tolerance : tolerance)) {
    throw complaint(
      owner,
      `has a gap of ${millimetres(length)}, but "${wire.name}" is only ${millimetres(path.length)} long.`,
    );
  }
  let from = middle - length / 2;
  if (nearest && room <= length / 2 + tolerance) {
    // A gap of a given length may lie wholly on the wire's last stretch, as on a dipole that is all gap.
    const liesWithin = place.gap !== null && room >= length / 2 - tolerance;
    if (isFreeEnd(nearest.knot) && !liesWithin) {
      throw complaint(
        owner,
        `reaches the free end of "${wire.name}" at ${placeName(nearest.knot.at)}, where no current flows. ` +
          'Move it along the wire, or join that end to other metal or the ground.',
      );
    }
    from = place.along <= 0.5 ? 0 : path.length - length;
  }

  const reach = SNAP * length;
  const snapped = (along: number): number =>
    along +
    (stops
      .map((stop) => wrapAlong(path, stop.along - along + reach) - reach)
      .filter((shift) => Math.abs(shift) <= reach)
      .toSorted((p, q) => Math.abs(p) - Math.abs(q))
      .at(0) ?? 0);
  const gap = { conductor, owner, from: snapped(from), to: snapped(from + length), backward: false, isHalf };
  const fork = stops.find(({ along, knot }) => isFork(knot) && holds(gap, along, tolerance));
  if (fork) {
    throw complaint(
      owner,
      `has other metal joined to "${wire.name}" inside its gap, at ${placeName(fork.knot.at)}. ` +
        'Move it to one side of the joint.',
    );
  }
  return gap;
}

export function bridgeGap(owner: Culprit, { bridge, backward }: BridgeUse): Gap {
  const { length } = bridge.path;
  const span = length <= SHORT_BRIDGE * bridge.width * (1 + 1e-9) ? length : bridge.width;
  const [from, to] = backward ? [length - span, length] : [0, span];
  return { conductor: bridge, owner, from, to, backward, isHalf: false };
}

/** Whether a distance along the conductor is inside the gap by more than a margin. */
export function holds({ conductor, from, to }: Gap, along: number, margin: number): boolean {
  const past = wrapAlong(conductor.path, along - from);
  return past > margin && past < to - from - margin;
}
