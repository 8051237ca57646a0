/**
 * A value that remembers how it follows from the deck's symbols, so that it can be written as an expression of the
 * design. It is kept as a weighted sum, which moves, mirrors and scalings leave short.
 */
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_LENGTH } from '../../design/expression-syntax.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { toRadians } from '../../math/angles.ts';
import { rounded } from '../../math/format.ts';

export interface Term {
  readonly value: number;
  readonly offset: number;
  /** The weight of each product, power, call or name in the sum. */
  readonly weights: ReadonlyMap<string, number>;
}

/** The design could not hold the expression. */
export class TooIntricate extends Error {}

const NO_WEIGHTS: Term['weights'] = new Map();
/** The most that a weight, its sign and its operator take. */
const CHARACTERS_PER_WEIGHT = 22;
const NAME = /^[\p{L}_][\p{L}\d_]*$/u;

export const constant = (value: number): Term => ({ value, offset: value, weights: NO_WEIGHTS });
export const isConstant = ({ weights }: Term): boolean => weights.size === 0;
export const ZERO: Term = constant(0);
export const ONE: Term = constant(1);

/** Drops the noise of arithmetic from the last digits. */
export const tidy = (value: number): number => rounded(value, 13);

function checked(term: Term): Term {
  let length = 2 * CHARACTERS_PER_WEIGHT;
  for (const text of term.weights.keys()) length += text.length + CHARACTERS_PER_WEIGHT;
  if (length > MAX_EXPRESSION_LENGTH) throw new TooIntricate();
  return term;
}

/** @param text Binds at least as tightly as a product. */
export const named = (text: string, value: number): Term =>
  checked({ value, offset: 0, weights: new Map([[text, 1]]) });

/** Exactly zero where the two cancel but for rounding. */
const sumOf = (a: number, b: number): number => (Math.abs(a + b) < 1e-14 * Math.abs(a) ? 0 : a + b);

export function plus(a: Term, b: Term): Term {
  const [value, offset] = [sumOf(a.value, b.value), sumOf(a.offset, b.offset)];
  if (isConstant(a) || isConstant(b)) return { value, offset, weights: (isConstant(a) ? b : a).weights };
  const weights = new Map(a.weights);
  for (const [text, weight] of b.weights) {
    const sum = sumOf(weights.get(text) ?? 0, weight);
    if (sum === 0) weights.delete(text);
    else weights.set(text, sum);
  }
  return weights.size === 0 ? constant(offset) : checked({ value, offset, weights });
}

export function scaled(term: Term, factor: number): Term {
  if (factor === 1) return term;
  if (factor === 0 || isConstant(term)) return constant(term.value * factor);
  const weights = new Map([...term.weights].map(([text, weight]) => [text, weight * factor]));
  return { value: term.value * factor, offset: term.offset * factor, weights };
}

export const minus = (a: Term, b: Term): Term => plus(a, scaled(b, -1));

function weighted(text: string, weight: number): string {
  const [size, inverse] = [tidy(weight), tidy(1 / weight)];
  if (size === 1) return text;
  if (text.startsWith('1/')) return `${size}${text.slice(1)}`;
  return Number.isInteger(inverse) && inverse <= 1000 ? `${text}/${inverse}` : `${size}*${text}`;
}

export function textOf({ offset, weights }: Term): string {
  const addends = [...weights].map(([text, weight]) => ({
    sign: weight,
    text: weighted(text, Math.abs(weight)),
  }));
  if (offset !== 0 || addends.length === 0) addends.push({ sign: offset, text: `${tidy(Math.abs(offset))}` });
  const sum = addends
    .map(({ sign, text }, i) =>
      i === 0 ? `${sign < 0 ? '-' : ''}${text}` : ` ${sign < 0 ? '-' : '+'} ${text}`,
    )
    .join('');
  let depth = 0;
  for (const [bracket] of sum.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth >= MAX_BRACKET_DEPTH) throw new TooIntricate();
  }
  return sum;
}

/** As a weight times something that binds as tightly as a product. */
function factored(term: Term): [text: string, weight: number] {
  return term.offset === 0 && term.weights.size === 1 ? [...term.weights][0] : [`(${textOf(term)})`, 1];
}

function bracketed(term: Term): string {
  const text = textOf(term);
  return NAME.test(text) || /^[\d.]+$/.test(text) ? text : `(${text})`;
}

export function times(a: Term, b: Term): Term {
  if (isConstant(a)) return scaled(b, a.value);
  if (isConstant(b)) return scaled(a, b.value);
  const [[left, leftWeight], [right, rightWeight]] = [factored(a), factored(b)];
  const text = right.startsWith('1/') ? `${left}${right.slice(1)}` : `${left}*${right}`;
  return { ...scaled(named(text, 0), leftWeight * rightWeight), value: a.value * b.value };
}

export function over(a: Term, b: Term): Term {
  if (isConstant(b)) return scaled(a, 1 / b.value);
  return times(a, named(`1/${bracketed(b)}`, 1 / b.value));
}

export function power(base: Term, exponent: Term): Term {
  const value = base.value ** exponent.value;
  if (isConstant(base) && isConstant(exponent)) return constant(value);
  return named(`${bracketed(base)}^${bracketed(exponent)}`, value);
}

/** A function of the design's expressions, with the value that it takes here. */
export function call(name: string, operands: readonly Term[], value: number): Term {
  return operands.every(isConstant)
    ? constant(value)
    : named(`${name}(${operands.map(textOf).join(', ')})`, value);
}

/** As a field of the design. A bare number stands for `unit`, if one is given. */
export function expressionOf(term: Term, unit?: string): Expression {
  if (isConstant(term)) return unit ? `${tidy(term.value)}${unit}` : tidy(term.value);
  if (!unit) return textOf(term);
  return `${term.offset === 0 && term.weights.size === 1 ? textOf(term) : bracketed(term)}*1${unit}`;
}

/** Of an angle in degrees; exact at the right angles. */
export function circular(name: 'sin' | 'cos' | 'tan', degrees: Term): Term {
  const value = Math[name](toRadians(degrees.value % 360));
  const exact = Math.abs(value) < 1e-15 ? 0 : value;
  return isConstant(degrees) ? constant(exact) : named(`${name}(${expressionOf(degrees, 'deg')})`, exact);
}

export function hypot(sides: readonly Term[]): Term {
  const real = sides.filter((side) => !isConstant(side) || side.value !== 0);
  if (real.length === 1) return scaled(real[0], real[0].value < 0 ? -1 : 1);
  return call('hypot', real, Math.hypot(...real.map(({ value }) => value)));
}
