/** Loose lines, arcs and curves → the closed loops that they form, in time that grows with their number. */
import { line } from '../../geometry/shapes/curve.ts';
import { PointPool } from '../../geometry/shapes/point-pool.ts';
import { boxOf } from '../../math/box.ts';
import { BoxTree } from '../../math/box-tree.ts';
import { distance, distanceToSegment, subtract, type Vec3 } from '../../math/vec3.ts';
import { simpleCycles } from './cycles.ts';
import { backwards, place, pointOn, pointsOf, type Affine, type Figure, type Segment } from './drawing.ts';
import { flattening, planeOf } from './planes.ts';

/** Over the drawing's diagonal: ends this close are one point, and free ends this close are joined with a note. */
export const SAME_POINT = 1e-6;
const SMALL_GAP = 1e-3;

export interface Piece {
  readonly segment: Segment;
  readonly figure: Figure;
}

/** A piece run in one direction. */
export interface Step extends Piece {
  readonly from: number;
  readonly to: number;
}

export interface Chains {
  readonly loops: readonly (readonly Step[])[];
  /** In no loop, or not in one plane with the rest of theirs. */
  readonly open: readonly Piece[];
  /** They divide an area that other pieces enclose. */
  readonly inner: readonly Piece[];
  readonly freeEnds: readonly Vec3[];
  readonly gaps: readonly number[];
}

function freeEndsOf(steps: readonly Step[]): number[] {
  const degrees = new Map<number, number>();
  for (const end of steps.flatMap(({ from, to }) => [from, to]))
    degrees.set(end, (degrees.get(end) ?? 0) + 1);
  return [...degrees].flatMap(([end, degree]) => (degree === 1 ? [end] : []));
}

/** Without those of no length, and those drawn twice. */
function distinct(steps: readonly Step[], pool: PointPool): Step[] {
  const middles = new PointPool(pool.tolerance);
  const seen = new Set<string>();
  return steps.filter(({ segment, from, to }) => {
    const middle = pointOn(segment, 0.5);
    if (from === to && (segment.kind === 'line' || distance(middle, pool.points[from]) <= pool.tolerance))
      return false;
    const key = `${Math.min(from, to)} ${Math.max(from, to)} ${segment.kind === 'line' ? '' : middles.add(middle)}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** Cuts each line where a free end lies on it, as at a T or where two lines overlap. */
function cutAtFreeEnds(steps: readonly Step[], { points, tolerance }: PointPool): Step[] {
  const ends = freeEndsOf(steps);
  const tree = new BoxTree(ends.map((end) => ({ low: points[end], high: points[end] })));
  let cutsLeft = 2 * ends.length;
  return steps.flatMap((step) => {
    if (step.segment.kind !== 'line' || cutsLeft <= 0) return [step];
    const [from, to] = [points[step.from], points[step.to]];
    const cuts = tree
      .near(boxOf([from, to]), tolerance)
      .map((index) => ends[index])
      .filter(
        (end) =>
          end !== step.from && end !== step.to && distanceToSegment(points[end], from, to) <= tolerance,
      )
      .sort((p, q) => distance(points[p], from) - distance(points[q], from));
    cutsLeft -= cuts.length;
    const stops = [step.from, ...cuts, step.to];
    return stops
      .slice(1)
      .map((end, i) => ({ ...step, segment: line(points[stops[i]], points[end]), from: stops[i], to: end }));
  });
}

/** Joins free ends in pairs, the narrowest gaps first. */
function closeGaps(
  steps: readonly Step[],
  points: readonly Vec3[],
  size: number,
): { steps: Step[]; gaps: number[] } {
  const free = new Set(freeEndsOf(steps));
  const partners = new Map<number, number>();
  for (const share of [0.01, 0.1, 1]) {
    const pool = new PointPool(share * SMALL_GAP * size);
    const firsts: number[] = [];
    for (const end of free) {
      const first = (firsts[pool.add(points[end])] ??= end);
      if (first === end || !free.delete(first)) continue;
      free.delete(end);
      partners.set(end, first);
    }
  }
  const joined = (end: number): number => partners.get(end) ?? end;
  return {
    steps: steps.map((step) => ({ ...step, from: joined(step.from), to: joined(step.to) })),
    gaps: [...partners].map(([p, q]) => distance(points[p], points[q])),
  };
}

/** Twice the area to the left of a closed walk. */
function areaOf(walk: readonly Step[], flatten: Affine): number {
  const points = pointsOf(walk.map(({ segment }) => segment)).map((point) => place(flatten, point));
  return points.reduce((sum, point, i) => {
    const [p, q] = [subtract(point, points[0]), subtract(points[(i + 1) % points.length], points[0])];
    return sum + p[0] * q[1] - p[1] * q[0];
  }, 0);
}

/** Walks round every face of a connected figure. The loops that run clockwise are its outer rims. */
function rimsOf(
  leaving: readonly (readonly Step[])[],
  twins: ReadonlyMap<Step, Step>,
  flatten: Affine,
): { rims: Step[][]; open: Step[] } {
  const next = new Map<Step, Step>();
  const headingOf = ({ segment }: Step): number => {
    const [dx, dy] = place(flatten, subtract(pointOn(segment, 0.01), pointOn(segment, 0)));
    return Math.atan2(dy, dx);
  };
  for (const steps of leaving) {
    const fan = steps.length > 2 ? steps.toSorted((p, q) => headingOf(p) - headingOf(q)) : steps;
    fan.forEach((step, i) => next.set(twins.get(step)!, fan.at(i - 1)!));
  }
  const cycles = [...next.keys()].flatMap((first) => {
    const walk: Step[] = [];
    for (let step = first, onward = next.get(step); onward; step = onward, onward = next.get(step)) {
      next.delete(step);
      walk.push(step);
    }
    return simpleCycles(walk, ({ from }) => from);
  });
  const isThereAndBack = (cycle: readonly Step[]): boolean =>
    cycle.length === 2 && twins.get(cycle[0]) === cycle[1];
  const loops = cycles.filter((cycle) => !isThereAndBack(cycle));
  // A lone loop is its own rim, even a figure of eight, which has no sense of turning.
  const isLone = loops.length === 2 && loops[0].length === loops[1].length;
  return {
    rims: isLone ? [loops[0]] : loops.filter((loop) => areaOf(loop, flatten) < 0),
    open: cycles.filter(isThereAndBack).map(([step]) => step),
  };
}

export function chain(pieces: readonly Piece[], size: number): Chains {
  const pool = new PointPool(SAME_POINT * size);
  const drawn = pieces.map((piece) => ({
    ...piece,
    from: pool.add(pointOn(piece.segment, 0)),
    to: pool.add(pointOn(piece.segment, 1)),
  }));
  const { steps: closed, gaps } = closeGaps(
    distinct(cutAtFreeEnds(distinct(drawn, pool), pool), pool),
    pool.points,
    size,
  );
  const steps = distinct(closed, pool);

  const twins = new Map<Step, Step>();
  const leaving = pool.points.map((): Step[] => []);
  for (const step of steps) {
    const twin = { ...step, segment: backwards(step.segment), from: step.to, to: step.from };
    twins.set(step, twin).set(twin, step);
    leaving[step.from].push(step);
    leaving[twin.from].push(twin);
  }
  const reached = new Set<number>();
  const traced = steps.flatMap(({ from }) => {
    if (reached.has(from)) return [];
    const ends = new Set([from]);
    for (const end of ends) for (const step of leaving[end]) ends.add(step.to);
    for (const end of ends) reached.add(end);
    const fans = [...ends].map((end) => leaving[end]);
    const plane = planeOf(pointsOf(fans.flat().map(({ segment }) => segment)), SMALL_GAP * size);
    return [plane ? rimsOf(fans, twins, flattening(plane)) : { rims: [], open: fans.flat() }];
  });
  const loops = traced.flatMap(({ rims }) => rims);
  const [inLoops, loose] = [new Set(loops.flat()), new Set(traced.flatMap(({ open }) => open))];
  const isIn = (set: ReadonlySet<Step>, step: Step): boolean => set.has(step) || set.has(twins.get(step)!);
  return {
    loops,
    open: steps.filter((step) => isIn(loose, step)),
    inner: steps.filter((step) => !isIn(loose, step) && !isIn(inLoops, step)),
    freeEnds: freeEndsOf(steps).map((end) => pool.points[end]),
    gaps,
  };
}
