/** Nelder and Mead's simplex, for a function that is cheap to evaluate. */
import { mean } from '../../math/scalars.ts';

export type Vector = readonly number[];

/** @param sizes The first step along each axis. */
export function simplexMinimum(
  costOf: (point: Vector) => number,
  start: Vector,
  sizes: Vector,
  steps: number,
): Vector {
  const vertexAt = (point: Vector): { point: Vector; cost: number } => ({ point, cost: costOf(point) });
  let simplex = [start, ...sizes.map((size, axis) => start.with(axis, start[axis] + size))].map(vertexAt);
  for (let step = 0; step < steps; step++) {
    const [worst, ...rest] = simplex.toSorted((p, q) => q.cost - p.cost);
    const best = rest[rest.length - 1];
    const centre = start.map((_, i) => mean(rest.map(({ point }) => point[i])));
    const beyond = (factor: number): typeof best =>
      vertexAt(centre.map((x, i) => x + factor * (x - worst.point[i])));
    const reflected = beyond(1);
    const other =
      reflected.cost < best.cost ? beyond(2) : reflected.cost < rest[0].cost ? reflected : beyond(-0.5);
    const next = other.cost < reflected.cost ? other : reflected;
    simplex =
      next.cost < worst.cost
        ? [next, ...rest]
        : simplex.map(({ point }) => vertexAt(point.map((x, i) => (x + best.point[i]) / 2)));
  }
  return simplex.toSorted((p, q) => p.cost - q.cost)[0].point;
}
