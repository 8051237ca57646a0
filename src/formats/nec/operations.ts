/** The operations of a deck's formulas, on linear formulas of its symbols. A product, power or call becomes one term. */
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_LENGTH } from '../../design/expression-syntax.ts';
import {
  fixed,
  isFixed,
  isZero,
  soleTerm,
  term,
  times,
  total,
  type Formula,
} from '../../design/formula/formula.ts';
import { writeFormula } from '../../design/formula/write.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { toRadians } from '../../math/angles.ts';
import { rounded } from '../../math/format.ts';

/** The design could not hold the expression. */
export class TooIntricate extends Error {}

/** A deck's numbers are exact, where a drawing's carry the noise of geometry, so more of their digits count. */
const DIGITS = 13;
const CANCELLED = 1e-14;
/** The most that a factor, its sign and its operator take. */
const CHARACTERS_PER_FACTOR = 22;
const NAME = /^[\p{L}_][\p{L}\d_]*$/u;

export const ZERO: Formula = fixed(0);
export const ONE: Formula = fixed(1);

/** Drops the noise of arithmetic from the last digits. */
export const tidy = (value: number): number => rounded(value, DIGITS);

function checked(formula: Formula): Formula {
  let length = 2 * CHARACTERS_PER_FACTOR;
  for (const text of formula.terms.keys()) length += text.length + CHARACTERS_PER_FACTOR;
  if (length > MAX_EXPRESSION_LENGTH) throw new TooIntricate();
  return formula;
}

export const named = (text: string, value: number): Formula => checked(term(text, value));
export const plus = (a: Formula, b: Formula): Formula => checked(total([a, b], CANCELLED));
export const minus = (a: Formula, b: Formula): Formula => plus(a, times(b, -1));

export function textOf(formula: Formula): string {
  const text = String(writeFormula(formula, '', DIGITS));
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth >= MAX_BRACKET_DEPTH) throw new TooIntricate();
  }
  return text;
}

/** As a factor times something that binds as tightly as a product. */
function factored(formula: Formula): [text: string, factor: number] {
  return soleTerm(formula) ? [...formula.terms][0] : [`(${textOf(formula)})`, 1];
}

function bracketed(formula: Formula): string {
  const text = textOf(formula);
  return NAME.test(text) || /^[\d.]+$/.test(text) ? text : `(${text})`;
}

/** Sums are not multiplied out, which would soon make them too long. */
export function product(a: Formula, b: Formula): Formula {
  if (isFixed(a)) return times(b, a.value);
  if (isFixed(b)) return times(a, b.value);
  const [[left, leftFactor], [right, rightFactor]] = [factored(a), factored(b)];
  const text = right.startsWith('1/') ? `${left}${right.slice(1)}` : `${left}*${right}`;
  return { ...times(named(text, 0), leftFactor * rightFactor), value: a.value * b.value };
}

export function over(a: Formula, b: Formula): Formula {
  if (isFixed(b)) return times(a, 1 / b.value);
  return product(a, named(`1/${bracketed(b)}`, 1 / b.value));
}

export function power(base: Formula, exponent: Formula): Formula {
  const value = base.value ** exponent.value;
  if (isFixed(base) && isFixed(exponent)) return fixed(value);
  return named(`${bracketed(base)}^${bracketed(exponent)}`, value);
}

/** A function of the design's expressions, with the value that it takes here. */
export function call(name: string, operands: readonly Formula[], value: number): Formula {
  return operands.every(isFixed) ? fixed(value) : named(`${name}(${operands.map(textOf).join(', ')})`, value);
}

/** As a field of the design. A bare number stands for `unit`, if one is given. */
export function expressionOf(formula: Formula, unit?: string): Expression {
  if (isFixed(formula)) return unit ? `${tidy(formula.value)}${unit}` : tidy(formula.value);
  if (!unit) return textOf(formula);
  return `${soleTerm(formula) ? textOf(formula) : bracketed(formula)}*1${unit}`;
}

/** Of an angle in degrees; exact at the right angles. */
export function circular(name: 'sin' | 'cos' | 'tan', degrees: Formula): Formula {
  const value = Math[name](toRadians(degrees.value % 360));
  const exact = Math.abs(value) < 1e-15 ? 0 : value;
  return isFixed(degrees) ? fixed(exact) : named(`${name}(${expressionOf(degrees, 'deg')})`, exact);
}

export function hypot(sides: readonly Formula[]): Formula {
  const real = sides.filter((side) => !isZero(side));
  if (real.length === 1) return times(real[0], real[0].value < 0 ? -1 : 1);
  return call('hypot', real, Math.hypot(...real.map(({ value }) => value)));
}
