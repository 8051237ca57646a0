import { expect } from 'vitest';
import type { Sloped } from '../../src/analytic/numerics.ts';
import type { Range } from '../../src/analytic/ranges.ts';
import { integers } from '../../src/math/scalars.ts';

export const KINDS = ['TM', 'TE'] as const;

export function every({ min, max }: Range) {
  return integers(min, max);
}

/** Both ends of a slider, and places between that crowd toward its low end. */
export function across({ min, max }: Range, count: number) {
  return integers(0, count - 1).map((index) => min + (max - min) * (index / (count - 1)) ** 2);
}

/** By central differences of fourth order. */
export function derivative(f: (x: number) => number, x: number, step = 1e-3) {
  return (8 * (f(x + step) - f(x - step)) - f(x + 2 * step) + f(x - 2 * step)) / (12 * step);
}

/** Cheaper than `expect` in a loop of many thousands. It fails on NaN too. */
export function expectBelow(error: number, limit: number, where: unknown) {
  if (!(Math.abs(error) < limit)) expect.fail(`${error} is not within ${limit} at ${JSON.stringify(where)}`);
}

export function expectDigits(found: readonly number[], exact: readonly number[], tolerance = 1e-8) {
  expect(found).toHaveLength(exact.length);
  found.forEach((value, index) => expectBelow(value / exact[index] - 1, tolerance, [value, exact[index]]));
}

/**
 * How far `f` is from solving (p·f′)′ + q·f = 0 at x, and its slope from being its derivative, as a share of its
 * size there. `rate` is about how fast it can vary.
 */
export function residual(
  f: (x: number) => Sloped,
  x: number,
  p: (x: number) => number,
  q: number,
  rate: number,
) {
  const step = 2e-3 / rate;
  const known = new Map<number, Sloped>();
  const at = (t: number) => known.get(t) ?? known.set(t, f(t)).get(t)!;
  const { value, slope } = at(x);
  const size = rate * Math.abs(value) + Math.abs(slope);
  const equation = (derivative((t) => p(t) * at(t).slope, x, step) + q * value) / (p(x) * rate);
  return Math.hypot(equation, derivative((t) => at(t).value, x, step) - slope) / size;
}

export function signChanges(f: (x: number) => number, from: number, to: number) {
  const signs = integers(0, 99).map((index) => f(from + ((to - from) * (index + 0.5)) / 100) > 0);
  return signs.filter((sign, index) => index > 0 && sign !== signs[index - 1]).length;
}
