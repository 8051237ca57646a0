/**
 * A value that remembers how it follows from the design's parameters, as constant + Σ factor·term. Like terms are
 * gathered, so a formula stays short however often it is moved, mirrored or scaled.
 */
import { roundedTo } from '../../math/format.ts';

export interface Formula {
  readonly constant: number;
  /** The factor of each term, by its text: a parameter's name, or a product such as `height*cos(tilt)`. */
  readonly terms: ReadonlyMap<string, number>;
  /** What it comes to now. Lengths are in the document's unit and angles in degrees. */
  readonly value: number;
}

/** Relative. What is left of a difference below this is rounding. */
const CANCELLED = 1e-9;

export const fixed = (value: number): Formula => ({ constant: value, terms: new Map(), value });
export const isFixed = (formula: Formula): boolean => formula.terms.size === 0;
export const isZero = (formula: Formula): boolean => isFixed(formula) && formula.constant === 0;
/** @param text Binds at least as tightly as a product, unless its factor stays 1. */
export const term = (text: string, value: number): Formula => ({
  constant: 0,
  terms: new Map([[text, 1]]),
  value,
});

export function addCleanly(a: number, b: number, cancelled: number = CANCELLED): number {
  return Math.abs(a + b) < cancelled * Math.abs(a) ? 0 : a + b;
}

/** Clears the rounding from a cosine or a fraction of about one. */
export function cleanRatio(ratio: number): number {
  const rounded = roundedTo(ratio, 6);
  return (Math.abs(ratio - rounded) < 1e-10 ? rounded : ratio) + 0;
}

/** @param cancelled The share of a number below which what is left of it counts as zero. */
export function total(formulas: readonly Formula[], cancelled: number): Formula {
  const terms = new Map<string, number>();
  let [constant, value] = [0, 0];
  for (const formula of formulas) {
    constant = addCleanly(constant, formula.constant, cancelled);
    value = addCleanly(value, formula.value, cancelled);
    for (const [text, factor] of formula.terms) {
      const sum = addCleanly(terms.get(text) ?? 0, factor, cancelled);
      if (sum === 0) terms.delete(text);
      else terms.set(text, sum);
    }
  }
  return { constant, terms, value: terms.size === 0 ? constant : value };
}

export const plus = (...formulas: readonly Formula[]): Formula => total(formulas, CANCELLED);

export function times(formula: Formula, by: Formula | number): Formula {
  if (by === 0) return fixed(0);
  if (typeof by === 'number') {
    const terms = new Map([...formula.terms].map(([text, factor]) => [text, factor * by]));
    return { constant: formula.constant * by + 0, terms, value: formula.value * by + 0 };
  }
  const products = [...formula.terms].flatMap(([first, a]) =>
    [...by.terms].map(([second, b]) => times(term(`${first}*${second}`, 0), a * b)),
  );
  const product = plus(
    times(formula, by.constant),
    times({ ...by, constant: 0 }, formula.constant),
    ...products,
  );
  return { ...product, value: formula.value * by.value };
}

export const minus = (a: Formula, b: Formula): Formula => plus(a, times(b, -1));

/** The text of the only term, where the formula is a multiple of it. */
export function soleTerm({ constant, terms }: Formula): string | undefined {
  return constant === 0 && terms.size === 1 ? [...terms.keys()][0] : undefined;
}
