/** Real numbers, and lists of them. */

/** Null where an entry is unknown. */
export type Series<T = number> = readonly (T | null)[];

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The first of the items with the highest score. */
export function bestOf<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.reduce((best, own, index) => (own > scores[best] ? index : best), 0)];
}

/** The largest magnitude, or 0 of none. */
export function largest(values: Iterable<number>): number {
  let peak = 0;
  for (const value of values) peak = Math.max(peak, Math.abs(value));
  return peak;
}

/** `count` even steps, and so one more value, with both ends exact. */
export function steps(from: number, to: number, count: number): number[] {
  return integers(0, count).map((i) =>
    i === 0 ? from : i === count ? to : from + ((to - from) * i) / count,
  );
}

export function integers(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

/** The point, to the last digit, between `low` and `high` at which `isPast` turns true. */
export function bisect(isPast: (x: number) => boolean, low: number, high: number): number {
  for (let pass = 0; pass < 80; pass++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** A zero of `f`, which has opposite signs at `low` and `high`. */
export function rootBetween(f: (x: number) => number, low: number, high: number): number {
  const isNegativeAtLow = f(low) < 0;
  return bisect((x) => f(x) < 0 !== isNegativeAtLow, low, high);
}
