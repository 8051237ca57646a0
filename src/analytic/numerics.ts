/** Quadrature and roots on the real line. */
import { bisect, integers } from '../math/scalars.ts';

/** A function at one point. */
export interface Sloped {
  readonly value: number;
  readonly slope: number;
}

/** Gauss–Legendre nodes and weights on −1…1. */
function gaussRule(count: number): [node: number, weight: number][] {
  return integers(1, count).map((index) => {
    let node = Math.cos((Math.PI * (index - 0.25)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 6; pass++) {
      let [below, value] = [1, node];
      for (let n = 1; n < count; n++)
        [below, value] = [value, ((2 * n + 1) * node * value - n * below) / (n + 1)];
      slope = (count * (node * value - below)) / (node * node - 1);
      node -= value / slope;
    }
    return [node, 2 / ((1 - node * node) * slope * slope)];
  });
}

const RULE = gaussRule(48);

/** Exact for polynomials of degree 95. It never evaluates the ends. */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / 2;
  return half * RULE.reduce((sum, [node, weight]) => sum + weight * f(from + half * (1 + node)), 0);
}

/** The `count`th sign change of `f` above `from`, counted from 1. Its zeros must lie more than `step` apart. */
export function nthZero(f: (x: number) => number, count: number, from: number, step: number): number {
  const isPositive = f(from) > 0;
  let low = from;
  while (f(low + step) > 0 === isPositive) low += step;
  if (count > 1) return nthZero(f, count - 1, low + step, step);
  return bisect((x) => f(x) > 0 !== isPositive, low, low + step);
}
