/** Formulas as sums of terms, so that edits can add to them and still leave them tidy. */
import { roundedTo } from '../../math/format.ts';

export interface Sum {
  readonly constant: number;
  /** The factor of each term, by its text: a parameter's name, or a product such as `height*cos(tilt)`. */
  readonly terms: ReadonlyMap<string, number>;
  /** What it comes to now. Lengths are in the document's unit and angles in degrees. */
  readonly value: number;
}

/** Relative. What is left of a difference below this is rounding. */
const CANCELLED = 1e-9;

export const fixed = (value: number): Sum => ({ constant: value, terms: new Map(), value });
export const isFixed = (sum: Sum): boolean => sum.terms.size === 0;
export const isZero = (sum: Sum): boolean => isFixed(sum) && sum.constant === 0;
export const term = (text: string, value: number): Sum => ({
  constant: 0,
  terms: new Map([[text, 1]]),
  value,
});

export function addCleanly(a: number, b: number): number {
  return Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b;
}

/** Clears the rounding from a cosine or a fraction of about one. */
export function cleanRatio(ratio: number): number {
  const rounded = roundedTo(ratio, 6);
  return (Math.abs(ratio - rounded) < 1e-10 ? rounded : ratio) + 0;
}

export function plus(...sums: readonly Sum[]): Sum {
  const terms = new Map<string, number>();
  for (const [text, factor] of sums.flatMap((sum) => [...sum.terms])) {
    const total = addCleanly(terms.get(text) ?? 0, factor);
    if (total === 0) terms.delete(text);
    else terms.set(text, total);
  }
  const total = (key: 'constant' | 'value'): number => sums.map((sum) => sum[key]).reduce(addCleanly, 0);
  return { constant: total('constant'), terms, value: total('value') };
}

export function times(sum: Sum, by: Sum | number): Sum {
  if (by === 0) return fixed(0);
  if (typeof by === 'number') {
    const terms = new Map([...sum.terms].map(([text, factor]) => [text, factor * by]));
    return { constant: sum.constant * by + 0, terms, value: sum.value * by + 0 };
  }
  const products = [...sum.terms].flatMap(([first, a]) =>
    [...by.terms].map(([second, b]) => times(term(`${first}*${second}`, 0), a * b)),
  );
  const product = plus(times(sum, by.constant), times({ ...by, constant: 0 }, sum.constant), ...products);
  return { ...product, value: sum.value * by.value };
}

export const minus = (a: Sum, b: Sum): Sum => plus(a, times(b, -1));

/** The text of the only term, where the sum is a multiple of it. */
export function soleTerm({ constant, terms }: Sum): string | undefined {
  return constant === 0 && terms.size === 1 ? [...terms.keys()][0] : undefined;
}
