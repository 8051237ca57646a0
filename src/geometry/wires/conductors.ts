/** Wires and bridges: the metal that is meshed as ribbons along a path. */
import type { Load, Place, Port } from '../../design/circuitry.ts';
import { InputError } from '../../design/errors.ts';
import type { WirePart } from '../../design/resolved.ts';
import { cross, distance, heightAbove, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { METAL, type Label } from '../labels.ts';
import { complaint, millimetres, placeName, type Culprit } from '../messages.ts';
import { chordsOf, sheetNearest, type Panel } from '../shapes/panel.ts';
import { pathOf, polylinePath, type Path } from '../shapes/path.ts';

/** A strip whose charge is even across it has the geometric mean distance of a tube of radius width/e^(3/2). */
export const WIDTH_PER_RADIUS: number = Math.exp(1.5);
/** Current round a wire is ignored, which is fair while its circumference is about a fifth of a wavelength or less. */
const LEAST_RADII_PER_WAVELENGTH = 30;
/** A ribbon narrower than this many tolerances could not be told from a line. */
export const LEAST_WIDTH = 10;
/** A wire that is joined at its points only may be a short step in a longer one. */
const LEAST_RADII_PER_STEP = 0.5;

export interface Conductor extends Pick<WirePart, 'joinsAtPoints'> {
  readonly path: Path;
  readonly width: number;
  /** The wire, or the first port or load that uses the bridge. */
  readonly owner: Culprit & { readonly id: string };
  readonly isBridge: boolean;
  readonly label: Label;
}

/** What the ribbons may be joined to, and how near counts as touching. */
export interface Surroundings {
  readonly panels: readonly Panel[];
  readonly groundZ: number | undefined;
  readonly tolerance: number;
}

type BridgePlace = Extract<Place, { kind: 'bridge' }>;

export const radiusOf = ({ width }: Conductor): number => width / WIDTH_PER_RADIUS;

/** Two such wires are joined only at points that they share, and may cross or graze each other elsewhere. */
export const mayPass = (one: Conductor, other: Conductor): boolean =>
  Boolean(one.joinsAtPoints && other.joinsAtPoints);

export function tooThick({ owner, width }: Conductor, reason: string): InputError {
  return new InputError(
    `"${owner.name}", of radius ${millimetres(width / WIDTH_PER_RADIUS)}, is too thick for ${reason}`,
    owner.field,
  );
}

export function wireConductor(part: WirePart, wavelength: number, tolerance: number): Conductor {
  const { joinsAtPoints, lossFactor = 1 } = part;
  const path = pathOf(part.path, tolerance, joinsAtPoints);
  const label: Label = [part, { kind: 'metal', lossFactor }];
  const wire = {
    path,
    width: WIDTH_PER_RADIUS * part.radius,
    owner: part,
    isBridge: false,
    joinsAtPoints,
    label,
  };
  if (!(wire.width >= LEAST_WIDTH * tolerance)) {
    const least = millimetres((LEAST_WIDTH * tolerance) / WIDTH_PER_RADIUS);
    throw complaint(part, `is too thin for a design of this size. Give it a radius above ${least}.`);
  }
  if (!(path.length >= (joinsAtPoints ? LEAST_RADII_PER_STEP : 2) * part.radius))
    throw tooThick(wire, `its length of ${millimetres(path.length)}. Make it thinner or longer.`);
  if (path.curvature < 0 || path.curvature * wire.width > 1)
    throw tooThick(wire, `its bend, whose radius must be at least ${millimetres(wire.width)}.`);
  if (part.radius * LEAST_RADII_PER_WAVELENGTH > wavelength) {
    const most = millimetres(wavelength / LEAST_RADII_PER_WAVELENGTH);
    throw tooThick(
      wire,
      `the shortest wavelength. Keep its radius under ${most}, or lower the top frequency.`,
    );
  }
  return wire;
}

/** The ends of a bridge, less whatever of it lies on the sheets that it starts and ends on. */
function clearEnds(owner: Culprit, { from, to }: BridgePlace, { panels, tolerance }: Surroundings): Vec3[] {
  const direction = unit(subtract(to, from));
  const length = distance(from, to);
  let [start, end] = [0, length];
  for (const panel of panels) {
    if ([from, to].some((p) => Math.abs(heightAbove(p, panel.centroid, panel.normal)) > tolerance)) continue;
    for (const chord of chordsOf(panel, from, unit(cross(direction, panel.normal)), tolerance)) {
      const reaches = [chord.from, chord.to].map((p) => heightAbove(p, from, direction));
      const [low, high] = [Math.min(...reaches), Math.max(...reaches)];
      if (high <= tolerance || low >= length - tolerance) continue;
      const [holdsStart, holdsEnd] = [low <= tolerance, high >= length - tolerance];
      if (holdsStart === holdsEnd) {
        const at = step(from, direction, (Math.max(low, 0) + Math.min(high, length)) / 2);
        throw complaint(
          owner,
          `is shorted by "${sheetNearest([panel], at).name}", on which it lies near ${placeName(at)}. ` +
            'A bridge must cross one empty space. To cut the metal itself, use a gap across a strip.',
        );
      }
      if (holdsStart) start = Math.max(start, high);
      else end = Math.min(end, low);
    }
  }
  return [step(from, direction, start), step(from, direction, Math.max(start, end))];
}

function bridgeConductor(owner: Port | Load, place: BridgePlace, around: Surroundings): Conductor {
  const { groundZ, tolerance } = around;
  const least = LEAST_WIDTH * tolerance;
  if (!(place.width >= least && place.width < Infinity))
    throw complaint(owner, `needs a width of at least ${millimetres(least)}.`);
  const span = distance(place.from, place.to);
  if (!(span >= least && span < Infinity))
    throw complaint(owner, `has no length. Put its two ends on the two sides of a gap.`);
  if (groundZ !== undefined && Math.max(place.from[2], place.to[2]) <= groundZ + tolerance)
    throw complaint(owner, 'is shorted by the ground, in which it lies. Raise one of its ends.');
  const path = polylinePath(clearEnds(owner, place, around), tolerance);
  if (path.length < least) throw complaint(owner, 'is shorted by the sheets on which it lies.');
  return { path, width: place.width, owner, isBridge: true, label: [{ ...owner, kind: 'bridge' }, METAL] };
}

export interface BridgeUse {
  readonly bridge: Conductor;
  /** Whether the place runs against the bridge's path. */
  readonly backward: boolean;
}

/** The bridge of each port or load that has one. Those with the same ends and width share it. */
export function buildBridges(
  users: readonly (Port | Load)[],
  around: Surroundings,
): Map<Port | Load, BridgeUse> {
  const uses = new Map<Port | Load, BridgeUse>();
  const endsOf = ({ path }: Conductor): Vec3[] => [path.pointAt(0), path.pointAt(path.length)];
  for (const user of users) {
    if (user.at.kind !== 'bridge') continue;
    const own = bridgeConductor(user, user.at, around);
    const matches = (ends: readonly Vec3[]): boolean =>
      endsOf(own).every((end, i) => distance(end, ends[i]) <= around.tolerance);
    const twin = [...uses.values()].find(
      ({ bridge }) =>
        Math.abs(bridge.width - own.width) <= around.tolerance &&
        (matches(endsOf(bridge)) || matches(endsOf(bridge).toReversed())),
    );
    const bridge = twin?.bridge ?? own;
    uses.set(user, { bridge, backward: !matches(endsOf(bridge)) });
  }
  return uses;
}
