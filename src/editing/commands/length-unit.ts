/** Another unit of length for the same physical design. */
import { LENGTH, NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument, Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { evaluate, type Scope } from '../../design/expression.ts';
import {
  expressionsIn,
  holdsLength,
  mapExpressions,
  meansTheSame,
  namesUsedBy,
} from '../../design/expression-fields.ts';
import { formatExpression, parseExpression, type Syntax } from '../../design/expression-syntax.ts';
import { orFault } from '../../design/field-errors.ts';
import { evaluateParameter, scopeOf } from '../../design/parameters.ts';
import { indexIn, isWithin, valueAt, withValue } from '../../design/paths.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { tidied } from '../../design/typed-value.ts';
import { findUnit, METRES_PER_UNIT, type LengthUnit } from '../../design/units.ts';
import { roundDown } from '../../math/round-numbers.ts';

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

const isNumber = (source: Expression): boolean =>
  String(source).trim() !== '' && Number.isFinite(Number(source));

/** A plain number that serves as a length becomes one, where that changes nothing, so that it too is converted. */
function withLengthsDeclared(document: DesignDocument): DesignDocument {
  const alone = expressionsIn(document)
    .filter(({ path }) => holdsLength(path))
    .map(({ source }) => namesUsedBy(source))
    .filter((names) => names.length === 1);
  const candidates = new Set(alone.flat());
  return document.parameters.reduce((declared, { name, unit, value }, index) => {
    if (unit !== undefined || !isNumber(value) || !candidates.has(name)) return declared;
    const trial = withValue(declared, `parameters[${index}].unit`, document.lengthUnit);
    return meansTheSame(declared, trial, name) ? trial : declared;
  }, document);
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

/** Numbers are converted, and formulas get the old unit written out. Throws while a parameter has a fault. */
export function withLengthUnit(given: DesignDocument, lengthUnit: LengthUnit): DesignDocument {
  const old = given.lengthUnit;
  if (old === lengthUnit) return given;
  const document = withLengthsDeclared(given);
  const scope = scopeOf(document);
  const ratio = METRES_PER_UNIT[old] / METRES_PER_UNIT[lengthUnit];
  const follows = (unit: string | undefined): boolean =>
    findUnit(unit ?? '')?.value === METRES_PER_UNIT[old] && isLengthUnit(unit);

  const converted = mapExpressions(document, ({ path, source }) => {
    const unit = isWithin(path, 'parameters') ? document.parameters[indexIn(path)].unit : undefined;
    if (isLengthUnit(unit) && !follows(unit)) return source;
    const isLength = holdsLength(path) || follows(unit);
    return isLength && isNumber(source)
      ? tidied(Number(source) * ratio)
      : withUnitsSpelledOut(source, isLength, old, scope);
  });
  const followers = document.parameters
    .filter((parameter) => follows(evaluateParameter(parameter, scope, old).unit))
    .map(({ name }) => name);
  const parameters = converted.parameters.map((parameter) => {
    if (!followers.includes(parameter.name)) return parameter;
    const range = scaledRange(parameter.range, ratio);
    return { ...parameter, ...(parameter.unit && { unit: lengthUnit }), ...(range && { range }) };
  });
  const scaled = ([x, y, z]: readonly number[]): [number, number, number] => [
    tidied(x * ratio),
    tidied(y * ratio),
    tidied(z * ratio),
  ];
  const parts = converted.parts.map((part) =>
    part.kind === 'mesh' ? { ...part, vertices: part.vertices.map(scaled) } : part,
  );
  return withBoundsScaled({ ...converted, lengthUnit, parameters, parts }, followers, ratio);
}

export function isLengthUnit(symbol: string | undefined): boolean {
  return sameDimension(findUnit(symbol ?? '')?.dimension ?? NUMBER, LENGTH);
}
