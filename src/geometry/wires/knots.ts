/** Finds where conductors end, bend, and meet each other, the sheets or the ground. */
import { clamp, rootBetween, sum } from '../../math/scalars.ts';
import { distance, heightAbove, nearestFractions, type Vec3 } from '../../math/vec3.ts';
import { checkUnknowns } from '../cells/budget.ts';
import { belowGround, inGround } from '../ground.ts';
import { complaint, millimetres, placeName } from '../messages.ts';
import { type Ball, areNear } from '../shapes/curve.ts';
import { covers, isOnPanel, sheetNearest, type Panel } from '../shapes/panel.ts';
import { stretchesOf, wrapAlong, type Stretch } from '../shapes/path.ts';
import { PointPool } from '../shapes/point-pool.ts';
import { mayPass, radiusOf, tooThick, type Conductor, type Surroundings } from './conductors.ts';

/** A point at which the mesh must have a cross-section. */
export interface Knot {
  readonly at: Vec3;
  /** The conductor of each arm that leaves it: once for one that ends here, twice for one that passes. */
  readonly arms: Conductor[];
  readonly panels: readonly Panel[];
  readonly isGrounded: boolean;
}

export interface Stop {
  readonly along: number;
  readonly knot: Knot;
}

interface Piece extends Stretch, Ball {
  readonly conductor: Conductor;
}

export const isAnchored = (knot: Pick<Knot, 'panels' | 'isGrounded'>): boolean =>
  knot.isGrounded || knot.panels.length > 0;
export const isFreeEnd = (knot: Knot): boolean => knot.arms.length === 1 && !isAnchored(knot);
/** Whether current can leave a conductor that passes through the knot. */
export const isFork = (knot: Knot): boolean => knot.arms.length > 2 || isAnchored(knot);

/** A wire with a free end is a rod rather than a post, and must be slender for its end face not to matter. */
const LEAST_RADII_PER_ROD = 8;

function piecesOf(conductor: Conductor): Piece[] {
  const { isClosed, length } = conductor.path;
  // The ends count on their own, or one that lies along a parallel conductor would be missed.
  const ends = (isClosed ? [] : [0, length]).map((along) => ({ from: along, to: along }));
  return [...stretchesOf(conductor.path), ...ends].map(({ from, to }) => ({
    conductor,
    from,
    to,
    centre: conductor.path.pointAt((from + to) / 2),
    radius: (to - from) / 2,
  }));
}

/** The distances along two pieces at which they touch, if they do. */
function meetingOf(pieces: readonly [Piece, Piece], tolerance: number): number[] | undefined {
  let windows: readonly Stretch[] = pieces;
  for (;;) {
    const [[p, q], [a, b]] = windows.map(({ from, to }, i) =>
      [from, to].map(pieces[i].conductor.path.pointAt),
    );
    const alongs = nearestFractions(p, q, a, b).map(
      (t, i) => windows[i].from + t * (windows[i].to - windows[i].from),
    );
    const [first, second] = pieces.map(({ conductor }, i) => conductor.path.pointAt(alongs[i]));
    const apart = distance(first, second);
    // A chord of length l lies within κl²/8 of its arc.
    const bows = windows.map(
      ({ from, to }, i) => (pieces[i].conductor.path.curvature * (to - from) ** 2) / 8,
    );
    if (apart > tolerance + 4 * (bows[0] + bows[1])) return undefined;
    if (bows[0] + bows[1] < 1e-6 * tolerance) return apart <= tolerance ? alongs : undefined;
    windows = windows.map(({ from, to }, i) => {
      const { from: low, to: high } = pieces[i];
      const reach = bows[i] > 0 ? (to - from) / 4 : Infinity;
      return { from: clamp(alongs[i] - reach, low, high), to: clamp(alongs[i] + reach, low, high) };
    });
  }
}

/** Where a piece reaches the plane in which `heightOf` is zero. */
function levelCrossings(
  { conductor, from, to }: Piece,
  heightOf: (point: Vec3) => number,
  tolerance: number,
): number[] {
  const heightAt = (along: number): number => heightOf(conductor.path.pointAt(along));
  const touches = [from, to].filter((along) => Math.abs(heightAt(along)) <= tolerance);
  return touches.length === 0 && heightAt(from) * heightAt(to) < 0
    ? [rootBetween(heightAt, from, to)]
    : touches;
}

function anchorsOn(piece: Piece, { panels, groundZ, tolerance }: Surroundings): number[] {
  const { owner, path } = piece.conductor;
  const alongs = panels.flatMap((panel) => {
    const heightOf = (point: Vec3): number => heightAbove(point, panel.centroid, panel.normal);
    const crossings = levelCrossings(piece, heightOf, tolerance);
    if (crossings.length === 2 && isOnPanel(panel, piece.centre, tolerance)) {
      throw complaint(
        owner,
        `lies in "${sheetNearest([panel], piece.centre).name}" near ${placeName(piece.centre)}. ` +
          'Lift it off the sheet, or end it at the edge.',
      );
    }
    return crossings.filter((along) => covers(panel, path.pointAt(along), tolerance));
  });
  if (groundZ === undefined) return alongs;
  const points = [path.pointAt(piece.from), piece.centre, path.pointAt(piece.to)];
  const sunk = points.find((point) => point[2] < groundZ - tolerance);
  if (sunk) throw belowGround(owner, sunk);
  if (points.every((point) => point[2] <= groundZ + tolerance)) throw inGround(owner, piece.centre);
  return [...alongs, ...levelCrossings(piece, (point) => point[2] - groundZ, tolerance)];
}

function checkEnds(conductor: Conductor, stops: readonly Stop[]): void {
  const { owner, path, isBridge } = conductor;
  const free = stops.find(({ knot }) => isFreeEnd(knot));
  if (!isBridge) {
    const isPartOfMore =
      conductor.joinsAtPoints ||
      stops.some(({ knot }) => knot.arms.some((arm) => arm !== conductor && !arm.isBridge));
    if (free && !isPartOfMore && path.length < LEAST_RADII_PER_ROD * radiusOf(conductor))
      throw tooThick(conductor, `its length of ${millimetres(path.length)}. Make it thinner or longer.`);
    return;
  }
  if (free) {
    throw complaint(
      owner,
      `is off the metal at ${placeName(free.knot.at)}. Each end must lie on a sheet, a wire or the ground.`,
    );
  }
  if (stops.length > 2)
    throw complaint(
      owner,
      `is shorted by metal that it meets at ${placeName(stops[1].knot.at)}, between its ends.`,
    );
}

/** The knots of each conductor, in order along it. A loop that meets nothing has none. */
export function findKnots(conductors: readonly Conductor[], around: Surroundings): Map<Conductor, Stop[]> {
  const { panels, groundZ, tolerance } = around;
  const turns = sum(conductors.map(({ path }) => path.corners.length + 2 * path.curvature * path.length));
  checkUnknowns(2 * turns, 'Use fewer turns or corners in the wires.');
  const pieces = conductors.flatMap(piecesOf);
  const found = new Map(conductors.map((conductor) => [conductor, [...conductor.path.corners]]));
  let meetings = 0;
  pieces.forEach((piece, i) => {
    if (piece.radius > 0) found.get(piece.conductor)?.push(...anchorsOn(piece, around));
    for (let j = 0; j < i; j++) {
      const other = pieces[j];
      if (!areNear(piece, other, tolerance) || mayPass(piece.conductor, other.conductor)) continue;
      const { length, isClosed } = piece.conductor.path;
      const follows = other.to === piece.from || (isClosed && other.from === 0 && piece.to === length);
      const alongs =
        other.conductor === piece.conductor && follows ? undefined : meetingOf([piece, other], tolerance);
      if (!alongs) continue;
      found.get(piece.conductor)?.push(alongs[0]);
      found.get(other.conductor)?.push(alongs[1]);
      checkUnknowns(++meetings / 40, 'Use fewer wires.');
    }
  });

  const pool = new PointPool(3 * tolerance);
  const knots: Knot[] = [];
  const knotAt = (at: Vec3): Knot =>
    (knots[pool.add(at)] ??= {
      at,
      arms: [],
      panels: panels.filter((panel) => isOnPanel(panel, at, tolerance)),
      isGrounded: groundZ !== undefined && at[2] <= groundZ + tolerance,
    });
  const stopsOf = new Map<Conductor, Stop[]>();
  for (const [conductor, alongs] of found) {
    const { path } = conductor;
    const stops: Stop[] = [];
    // Corners come first, so that a meeting found beside one is taken to be at it.
    for (const along of alongs.map((each) => wrapAlong(path, each))) {
      const isNear = (stop: Stop): boolean =>
        Math.abs(wrapAlong(path, stop.along - along + 3 * tolerance) - 3 * tolerance) <= 3 * tolerance;
      if (stops.some(isNear)) continue;
      const knot = knotAt(path.pointAt(along));
      const isEnd = !path.isClosed && (along === 0 || along === path.length);
      knot.arms.push(...(isEnd ? [conductor] : [conductor, conductor]));
      stops.push({ along, knot });
    }
    stops.sort((p, q) => p.along - q.along);
    stopsOf.set(conductor, stops);
  }
  for (const [conductor, stops] of stopsOf) checkEnds(conductor, stops);
  return stopsOf;
}
