/** Expression ↔ sum of terms. */
import { NUMBER, sameDimension, type Quantity } from '../../design/dimensions.ts';
import { CONSTANTS, evaluate, valueAs, type Scope } from '../../design/expression.ts';
import { parseExpression, type Syntax } from '../../design/expression-syntax.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { normaliseTyping } from '../../design/units.ts';
import { DEGREE } from '../../math/angles.ts';
import { rounded, roundedTo } from '../../math/format.ts';
import { cleanRatio, fixed, isFixed, minus, plus, term, times, type Sum } from './sums.ts';

const LARGEST_DIVISOR = 400;

function plainNumber(syntax: Syntax): number | undefined {
  if (syntax.kind === 'negation') {
    const operand = plainNumber(syntax.operand);
    return operand === undefined ? undefined : -operand;
  }
  const isPlain = syntax.kind === 'quantity' && sameDimension(syntax.quantity.dimension, NUMBER);
  return isPlain ? syntax.quantity.value : undefined;
}

/** Null unless the expression is a sum of multiples of parameters. Its `value` is not filled in. */
function linearSum(syntax: Syntax, unit: Quantity): Sum | null {
  if (syntax.kind === 'name') return CONSTANTS.has(syntax.name) ? null : term(syntax.name, 0);
  if (syntax.kind === 'call') return null;
  if (syntax.kind === 'quantity') {
    const { value, dimension } = syntax.quantity;
    return fixed(sameDimension(dimension, NUMBER) ? value : value / unit.value);
  }
  const scaled = (operand: Syntax, factor: number | undefined): Sum | null => {
    const sum = factor === undefined ? null : linearSum(operand, unit);
    return sum && times(sum, factor ?? 1);
  };
  if (syntax.kind === 'negation') return scaled(syntax.operand, -1);
  const { operator, left, right } = syntax;
  const divisor = plainNumber(right);
  if (operator === '*') return scaled(left, divisor) ?? scaled(right, plainNumber(left));
  if (operator === '/') return scaled(left, divisor && 1 / divisor);
  if (operator === '^') return null;
  const [a, b] = [linearSum(left, unit), linearSum(right, unit)];
  return a && b && (operator === '+' ? plus(a, b) : minus(a, b));
}

/** Splits at each + and − that joins two terms outside brackets. */
function termsOf(text: string): string[] {
  const starts = [0];
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[-+()]/g)) {
    if (mark === '(') depth += 1;
    else if (mark === ')') depth -= 1;
    else if (depth === 0 && !/(^|[-+*/^]|(?<![\p{L}\d_])[\d.]+[eE]) ?$/u.test(text.slice(0, index)))
      starts.push(index);
  }
  return starts.map((start, i) => text.slice(start, starts[i + 1]).trim());
}

/** A term that is not linear, with the sign and the factors that `writeSum` puts round it taken off. */
function opaqueSum(text: string): Sum {
  const [, sign, factor = '1', core, divisor = '1'] =
    /^([-+]?) ?(?:([\d.]+(?:e-?\d+)?)\*)?(.+?)(?:\/(\d+))?$/.exec(text) ?? [];
  return times(term(/^[-+]/.test(core) ? `(${core})` : core, 0), Number(sign + factor) / Number(divisor));
}

/** @param unit What the sum's numbers count, which also fixes the dimension. */
export function readSum(source: Expression, unit: Quantity, scope: Scope): Sum {
  if (typeof source === 'number') return fixed(source);
  const syntax = parseExpression(source);
  const value = valueAs(evaluate(syntax, scope), unit.dimension, scope) / unit.value;
  const readTerm = (text: string): Sum => linearSum(parseExpression(text), unit) ?? opaqueSum(text);
  const sum = linearSum(syntax, unit) ?? plus(...termsOf(normaliseTyping(source)).map(readTerm));
  return { ...sum, value };
}

/** Without the noise of its last digits. */
export const tidy = (value: number): number => rounded(value, 12);

/** Such as `L/2`, `0.3*L` or `7*L/30`, for a factor above zero. */
function writeTerm(text: string, factor: number): string {
  const multiple = (count: number): string => (count === 1 ? text : `${count}*${text}`);
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-9 * count;
  if (!isWhole(1 / factor) && isWhole(1000 * factor)) return multiple(roundedTo(factor, 3));
  for (let divisor = 1; divisor <= LARGEST_DIVISOR; divisor++) {
    if (isWhole(factor * divisor))
      return multiple(Math.round(factor * divisor)) + (divisor > 1 ? `/${divisor}` : '');
  }
  return multiple(tidy(factor));
}

/** A number where it has neither terms nor a `symbol`. */
export function writeSum(sum: Sum, symbol: string = ''): Expression {
  const constant = tidy(sum.constant);
  if (isFixed(sum)) return symbol === '' || constant === 0 ? constant : `${constant}${symbol}`;
  const pieces = [...sum.terms].map(([text, factor]) => ({
    factor,
    text: writeTerm(text, Math.abs(factor)),
  }));
  if (constant !== 0) pieces.push({ factor: constant, text: `${Math.abs(constant)}${symbol}` });
  return pieces
    .toSorted((a, b) => Number(b.factor > 0) - Number(a.factor > 0))
    .map(({ factor, text }, i) => (factor > 0 ? (i > 0 ? ' + ' : '') : i > 0 ? ' - ' : '-') + text)
    .join('');
}

export const writeAngle = (degrees: Sum): Expression => writeSum(degrees, 'deg');

export function cosineAndSine(degrees: Sum): [Sum, Sum] {
  const ratio = (name: 'cos' | 'sin'): Sum => {
    const value = cleanRatio(Math[name](degrees.value * DEGREE));
    return isFixed(degrees) ? fixed(value) : term(`${name}(${writeAngle(degrees)})`, value);
  };
  return [ratio('cos'), ratio('sin')];
}
