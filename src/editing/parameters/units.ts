/** The units of parameters, and of the numbers that go with them. */
import { LENGTH, NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument, Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { evaluate, valueAs, type Scope } from '../../design/expression.ts';
import { expressionsIn } from '../../design/expression-fields.ts';
import { formatExpression, parseExpression, type Syntax } from '../../design/expression-syntax.ts';
import { orFault } from '../../design/field-errors.ts';
import { ownScopeOf, scopeOf } from '../../design/parameters.ts';
import { valueAt, withValue } from '../../design/paths.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { tidied, withUnit } from '../../design/typed-value.ts';
import { findUnit } from '../../design/units.ts';
import { rounded } from '../../math/format.ts';
import { roundDown } from '../../math/round-numbers.ts';

export function isLengthUnit(symbol: string | undefined): boolean {
  return sameDimension(findUnit(symbol ?? '')?.dimension ?? NUMBER, LENGTH);
}

/** Writes the unit wherever a plain number stands for a length. It gives `syntax` itself if there is no such place. */
function spelledOut(syntax: Syntax, isLength: boolean, unit: string, scope: Scope): Syntax {
  const quantity = evaluate(syntax, scope);
  const has = (term: Syntax): boolean => sameDimension(evaluate(term, scope).dimension, LENGTH);
  const inner = (terms: readonly Syntax[], areAlike: boolean): readonly Syntax[] => {
    const areLengths = areAlike && terms.some(has);
    const spelled = terms.map((term) => spelledOut(term, areLengths, unit, scope));
    return spelled.every((term, i) => term === terms[i]) ? terms : spelled;
  };
  let result = syntax;
  if (syntax.kind === 'negation') {
    const operand = spelledOut(syntax.operand, isLength, unit, scope);
    return operand === syntax.operand ? syntax : { ...syntax, operand };
  } else if (syntax.kind === 'operation') {
    const [left, right] = inner([syntax.left, syntax.right], '+-'.includes(syntax.operator));
    if (left !== syntax.left || right !== syntax.right) result = { ...syntax, left, right };
  } else if (syntax.kind === 'call') {
    const operands = inner(syntax.operands, true);
    if (operands !== syntax.operands) result = { ...syntax, operands };
  }
  if (!isLength || !sameDimension(quantity.dimension, NUMBER)) return result;
  if (result.kind === 'quantity') return quantity.value === 0 ? result : parseExpression(result.text + unit);
  return { kind: 'operation', operator: '*', left: result, right: parseExpression(`1${unit}`) };
}

/** The expression, with the same meaning whatever the design's unit. One with a fault is left alone. */
export function withUnitsSpelledOut(
  source: Expression,
  isLength: boolean,
  unit: string,
  scope: Scope,
): Expression {
  const text = orFault(() => {
    const syntax = parseExpression(source);
    const spelled = spelledOut(syntax, isLength, unit, scope);
    return spelled === syntax ? source : formatExpression(spelled);
  });
  return text instanceof InputError ? source : text;
}

/** A slider's stops stay round numbers. */
export function scaledRange(range: Parameter['range'], ratio: number): Parameter['range'] {
  if (range?.step === undefined)
    return range && { min: tidied(range.min * ratio), max: tidied(range.max * ratio) };
  const step = roundDown(range.step * ratio);
  const stop = (value: number, round: (steps: number) => number): number =>
    tidied(step * round(tidied((value * ratio) / step)));
  return {
    min: stop(range.min, (steps) => (range.min > 0 && steps < 1 ? steps : Math.floor(steps))),
    max: stop(range.max, Math.ceil),
    step,
  };
}

/** Scales the bounds that stand beside a key naming the parameter, which are in its unit. */
export function withBoundsScaled(
  document: DesignDocument,
  names: readonly string[],
  ratio: number,
): DesignDocument {
  const bounds = expressionsIn(document)
    .filter(({ kind, source }) => kind === 'parameter' && names.includes(String(source)))
    .flatMap(({ path }) => ['min', 'max', 'from', 'to', 'step'].map((key) => path.replace(/\w+$/, key)));
  return bounds.reduce((scaled, path) => {
    const value = valueAt(scaled, path);
    return typeof value === 'number' ? withValue(scaled, path, tidied(value * ratio)) : scaled;
  }, document);
}

/** In the parameter's unit, which a bare number is in too. */
export function readValue(
  document: DesignDocument,
  { name, unit }: { name: string; unit: string },
  source: Expression,
): number {
  const scope = ownScopeOf({ name, value: 0, unit }, scopeOf(document));
  const quantity = evaluate(parseExpression(source), scope);
  if (sameDimension(quantity.dimension, NUMBER)) return quantity.value;
  const one = evaluate(parseExpression(withUnit(1, unit)), scope);
  return rounded(valueAs(quantity, one.dimension, scope) / one.value, 12);
}
