/** What lies inside: of a filled figure, whose loops may cross, and of outlines that lie within each other. */
import { crossingsOf } from '../../geometry/shapes/crossings.ts';
import { circleCoordinates, pointAt, wrapAngle, type Curve } from '../../geometry/shapes/curve.ts';
import { NearMiss } from '../../geometry/shapes/near-miss.ts';
import { traceOutline } from '../../geometry/shapes/outline.ts';
import { PointPool } from '../../geometry/shapes/point-pool.ts';
import { TURN } from '../../math/angles.ts';
import { angleAbout, cross, subtract, UP, type Vec3 } from '../../math/vec3.ts';
import { MAX_DEPTH, MAX_SIDES } from '../common/limits.ts';
import { lineError } from '../text/lines.ts';
import { formatPlace } from '../text/wording.ts';
import { simpleCycles } from './cycles.ts';
import type { Figure } from './drawing.ts';
import { contains, loopThrough, type Loop } from './loops.ts';

/** Times the usual tolerance. The later ones settle near misses. */
const RETRIES = [1, 0.13, 7, 50];

/** How often the curves run anticlockwise round the point. */
function windingAbout(curves: readonly Curve[], point: Vec3): number {
  let angle = 0;
  for (const curve of curves) {
    const between = (from: number, to: number): number =>
      angleAbout(UP, subtract(pointAt(curve, from), point), subtract(pointAt(curve, to), point));
    if (curve.kind === 'line' || Math.hypot(...circleCoordinates(curve, point)) >= 1) {
      angle += between(0, 1);
    } else {
      const sense = Math.sign(cross(curve.a, curve.b)[2]);
      angle += sense * (wrapAngle(sense * between(0, 0.5)) + wrapAngle(sense * between(0.5, 1)));
    }
  }
  return Math.round(angle / TURN);
}

/** Curves that have metal on their left, joined end to start. */
function loopsAlong(curves: readonly Curve[], noise: number): Loop[] {
  const pool = new PointPool(4 * noise);
  const startOf = (curve: Curve): number => pool.add(pointAt(curve, 0));
  const onward = new Map<number, Curve[]>();
  for (const curve of curves) onward.set(startOf(curve), [...(onward.get(startOf(curve)) ?? []), curve]);
  return [...onward.values()].flatMap((leaving) => {
    const walk: Curve[] = [];
    for (let curve = leaving.pop(); curve; curve = onward.get(pool.add(pointAt(curve, 1)))?.pop())
      walk.push(curve);
    return simpleCycles(walk, startOf).flatMap((cycle) => loopThrough(cycle, { noise }) ?? []);
  });
}

/** The rims of the area that a figure's loops enclose by its rule. None of them crosses another, or itself. */
export function rimsOfFill(loops: readonly Loop[], { paint, line }: Figure, noise: number): readonly Loop[] {
  const curves = loops.flatMap((loop) => loop.curves);
  const crossings = crossingsOf(curves, UP, noise).length;
  if (crossings > MAX_SIDES)
    throw lineError({ number: line }, 'this shape crosses itself too often to be meshed');
  if (loops.length === 1 && crossings === 0 && loops[0].area > noise ** 2) return loops;
  const isMetal = (point: Vec3): boolean => {
    const winding = windingAbout(curves, point);
    return (paint === 'nonzero' ? winding : winding % 2) !== 0;
  };
  let trouble: Vec3 = [0, 0, 0];
  for (const factor of RETRIES) {
    try {
      return loopsAlong(traceOutline(curves, UP, isMetal, factor * noise), factor * noise);
    } catch (error) {
      if (!(error instanceof NearMiss)) throw error;
      trouble = error.at;
    }
  }
  throw lineError(
    { number: line },
    `edges of this shape almost touch near ${formatPlace(trouble, noise)}; move them apart, or make them overlap`,
  );
}

export interface Island {
  readonly rim: Loop;
  readonly holes: Loop[];
}

/** A loop within an odd number of others is a hole. Loops that only overlap are both metal, and repeats count once. */
export function islandsOf(loops: readonly Loop[], noise: number, lineOf: (loop: Loop) => number): Island[] {
  const placed: (Island & { readonly depth: number })[] = [];
  for (const loop of loops.toSorted((first, second) => second.area - first.area)) {
    const around = placed.filter(({ rim }) => contains(rim, loop, noise));
    if (around.some(({ rim }) => rim.area - loop.area <= 1e-5 * rim.area)) continue;
    const depth = around.reduce((most, outer) => Math.max(most, outer.depth + 1), 0);
    if (depth > MAX_DEPTH)
      throw lineError(
        { number: lineOf(loop) },
        `outlines may lie at most ${MAX_DEPTH} deep within each other`,
      );
    for (const outer of around) if (outer.depth === depth - 1) outer.holes.push(loop);
    placed.push({ rim: loop, holes: [], depth });
  }
  const order = new Map(loops.map((loop, index) => [loop, index]));
  return placed.filter(({ depth }) => depth % 2 === 0).sort((p, q) => order.get(p.rim)! - order.get(q.rim)!);
}
