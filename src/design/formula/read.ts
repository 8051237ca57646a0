/** An expression of the design as a linear formula. */
import { NUMBER, sameDimension, type Quantity } from '../dimensions.ts';
import { CONSTANTS, evaluate, valueAs, type Scope } from '../expression.ts';
import { parseExpression, type Syntax } from '../expression-syntax.ts';
import type { Expression } from '../schema-parts.ts';
import { normaliseTyping } from '../units.ts';
import { fixed, minus, plus, term, times, type Formula } from './formula.ts';

function plainNumber(syntax: Syntax): number | undefined {
  if (syntax.kind === 'negation') {
    const operand = plainNumber(syntax.operand);
    return operand === undefined ? undefined : -operand;
  }
  const isPlain = syntax.kind === 'quantity' && sameDimension(syntax.quantity.dimension, NUMBER);
  return isPlain ? syntax.quantity.value : undefined;
}

/** Null unless the expression is a sum of multiples of parameters. Its `value` is not filled in. */
function linearSum(syntax: Syntax, unit: Quantity): Formula | null {
  if (syntax.kind === 'name') return CONSTANTS.has(syntax.name) ? null : term(syntax.name, 0);
  if (syntax.kind === 'call') return null;
  if (syntax.kind === 'quantity') {
    const { value, dimension } = syntax.quantity;
    return fixed(sameDimension(dimension, NUMBER) ? value : value / unit.value);
  }
  const scaled = (operand: Syntax, factor: number | undefined): Formula | null => {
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

/** A term that is not linear, with the sign and the factors that `writeFormula` puts round it taken off. */
function opaqueSum(text: string): Formula {
  const [, sign, factor = '1', core, divisor = '1'] =
    /^([-+]?) ?(?:([\d.]+(?:e-?\d+)?)\*)?(.+?)(?:\/(\d+))?$/.exec(text) ?? [];
  return times(term(/^[-+]/.test(core) ? `(${core})` : core, 0), Number(sign + factor) / Number(divisor));
}

/** @param unit What the sum's numbers count, which also fixes the dimension. */
export function readFormula(source: Expression, unit: Quantity, scope: Scope): Formula {
  if (typeof source === 'number') return fixed(source);
  const syntax = parseExpression(source);
  const value = valueAs(evaluate(syntax, scope), unit.dimension, scope) / unit.value;
  const readTerm = (text: string): Formula => linearSum(parseExpression(text), unit) ?? opaqueSum(text);
  const sum = linearSum(syntax, unit) ?? plus(...termsOf(normaliseTyping(source)).map(readTerm));
  return { ...sum, value };
}
