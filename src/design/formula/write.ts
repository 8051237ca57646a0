/** A linear formula as an expression of the design. */
import { DEGREE } from '../../math/angles.ts';
import { rounded, roundedTo } from '../../math/format.ts';
import type { Expression } from '../schema-parts.ts';
import { normaliseTyping } from '../units.ts';
import { cleanRatio, fixed, isFixed, plus, term, type Formula } from './formula.ts';

const DIGITS = 12;
const LARGEST_DIVISOR = 400;

/** Without the noise of its last digits. */
export const tidy = (value: number): number => rounded(value, DIGITS);

const isWhole = (count: number): boolean =>
  Math.abs(count - Math.round(count)) < 1e-9 * Math.min(count, 1000);

/** Such as `L/2`, `0.3*L`, `7*L/30` or `300/f`, for a factor above zero. */
function writeTerm(text: string, factor: number, digits: number): string {
  const multiple = (count: number): string =>
    count === 1 ? text : rounded(count, digits) + (text.startsWith('1/') ? text.slice(1) : `*${text}`);
  if (!isWhole(1 / factor) && isWhole(1000 * factor)) return multiple(roundedTo(factor, 3));
  for (let divisor = 1; divisor <= LARGEST_DIVISOR; divisor++) {
    if (isWhole(factor * divisor))
      return multiple(Math.round(factor * divisor)) + (divisor > 1 ? `/${divisor}` : '');
  }
  return multiple(factor);
}

/**
 * What is added comes first, then what is taken away. It is a number where there are neither terms nor a `symbol`.
 * @param symbol The unit of the constant.
 */
export function writeFormula(formula: Formula, symbol: string = '', digits: number = DIGITS): Expression {
  const constant = rounded(formula.constant, digits);
  if (isFixed(formula)) return symbol === '' || constant === 0 ? constant : `${constant}${symbol}`;
  const pieces = [...formula.terms].map(([text, factor]) => ({
    factor,
    text: writeTerm(text, Math.abs(factor), digits),
  }));
  if (constant !== 0) pieces.push({ factor: constant, text: `${Math.abs(constant)}${symbol}` });
  return pieces
    .toSorted((a, b) => Number(b.factor > 0) - Number(a.factor > 0))
    .map(({ factor, text }, i) => (factor > 0 ? (i > 0 ? ' + ' : '') : i > 0 ? ' - ' : '-') + text)
    .join('');
}

/** Adds a number, or a parameter by its name, and leaves the rest of the expression as it was typed. */
export function added(source: Expression, addend: number | string): Expression {
  if (addend === 0) return source;
  const isNumber = source === 0 || (typeof addend === 'number' && !Number.isNaN(Number(source)));
  const start = isNumber ? fixed(Number(source)) : term(normaliseTyping(String(source)), 0);
  return writeFormula(plus(start, typeof addend === 'number' ? fixed(addend) : term(addend, 0)));
}

export const writeAngle = (degrees: Formula): Expression => writeFormula(degrees, 'deg');

export function cosineAndSine(degrees: Formula): [Formula, Formula] {
  const ratio = (name: 'cos' | 'sin'): Formula => {
    const value = cleanRatio(Math[name](degrees.value * DEGREE));
    return isFixed(degrees) ? fixed(value) : term(`${name}(${writeAngle(degrees)})`, value);
  };
  return [ratio('cos'), ratio('sin')];
}
