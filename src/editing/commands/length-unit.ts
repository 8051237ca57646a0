/** Another unit of length for the same physical design. */
import type { DesignDocument } from '../../design/document.ts';
import {
  expressionsIn,
  holdsLength,
  mapExpressions,
  meansTheSame,
  namesUsedBy,
} from '../../design/expression-fields.ts';
import { evaluateParameter, scopeOf } from '../../design/parameters.ts';
import { indexIn, isWithin, withValue } from '../../design/paths.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { tidied } from '../../design/typed-value.ts';
import { findUnit, METRES_PER_UNIT, type LengthUnit } from '../../design/units.ts';
import { isLengthUnit, scaledRange, withBoundsScaled, withUnitsSpelledOut } from '../parameters/units.ts';
import { kindOf } from '../parts/kinds.ts';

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
  const parts = converted.parts.map((part) => kindOf(part).converted?.(part, ratio) ?? part);
  return withBoundsScaled({ ...converted, lengthUnit, parameters, parts }, followers, ratio);
}
