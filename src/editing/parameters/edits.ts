/** Adding, renaming and deleting parameters. None of these changes what the design comes to. */
import { NUMBER, sameDimension } from '../../design/dimensions.ts';
import { parseDesign, type DesignDocument, type Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { CONSTANTS, evaluate } from '../../design/expression.ts';
import {
  expressionsIn,
  holdsLength,
  mapExpressions,
  meansTheSame,
  namesUsedBy,
  parametersBehind,
  replaceNames,
  type Use,
} from '../../design/expression-fields.ts';
import { parseExpression } from '../../design/expression-syntax.ts';
import { orFault } from '../../design/field-errors.ts';
import { evaluateParameter, readParameters } from '../../design/parameters.ts';
import { entryOf, isWithin, itemOf, outermost, withValue } from '../../design/paths.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { quote } from '../../design/text.ts';
import { tidied, withUnit } from '../../design/typed-value.ts';
import { findUnit } from '../../design/units.ts';
import { rounded } from '../../math/format.ts';
import { isLengthUnit, scaledRange, withBoundsScaled, withUnitsSpelledOut } from './units.ts';

const pathOf = ({ parameters }: DesignDocument, name: string): string =>
  `parameters[${parameters.findIndex((parameter) => parameter.name === name)}]`;

export function addParameter(document: DesignDocument, parameter: Parameter): DesignDocument {
  return { ...document, parameters: [...document.parameters, parameter] };
}

/** The expressions that name it, other than its own. */
export function usesOf(document: DesignDocument, name: string): Use[] {
  const own = pathOf(document, name);
  return expressionsIn(document).filter(
    ({ path, source }) => !isWithin(path, own) && namesUsedBy(source).includes(name),
  );
}

/** All at once, so that two may swap. */
export function withNames(document: DesignDocument, names: ReadonlyMap<string, string>): DesignDocument {
  const renamed = (name: string): string => names.get(name) ?? name;
  const rewritten = mapExpressions(document, ({ source }) => replaceNames(source, renamed));
  return {
    ...rewritten,
    parameters: rewritten.parameters.map((parameter) => ({ ...parameter, name: renamed(parameter.name) })),
  };
}

export function renameParameter(document: DesignDocument, name: string, next: string): DesignDocument {
  if (next !== name && document.parameters.some((parameter) => parameter.name === next)) {
    throw new InputError(`there is already a parameter ${quote(next)}`);
  }
  return parseDesign(withNames(document, new Map([[name, next]])));
}

/** Drops the entries, such as a variable of the optimiser, that hold these keys. A list left empty goes too. */
export function withoutEntries(document: DesignDocument, paths: readonly string[]): DesignDocument {
  return outermost(paths.map((path) => entryOf(path) || path)).reduce((left, entry) => {
    const without = withValue(left, entry, undefined);
    return orFault(() => parseDesign(without)) instanceof InputError
      ? withValue(left, itemOf(entry), undefined)
      : without;
  }, document);
}

/** Its formula, or else its value, takes its place. Throws if it is in use and has no value. */
export function deleteParameter(
  given: DesignDocument,
  name: string,
  describe: (item: string) => string = String,
): DesignDocument {
  const keys = usesOf(given, name).filter(({ kind }) => kind === 'parameter');
  const document = withoutEntries(
    given,
    keys.map(({ path }) => path),
  );
  const parameter = document.parameters.find((other) => other.name === name);
  if (!parameter) return document;
  const rest = withValue(document, pathOf(document, name), undefined);
  const users = new Set(usesOf(document, name).map(({ path }) => describe(itemOf(path))));
  if (users.size === 0) return rest;

  const { scope, faults } = readParameters(document);
  if (faults.has(name)) {
    throw new InputError(
      `${name} has no value to leave behind in ${[...users].join(', ')}. Give it one first.`,
    );
  }
  const { value, unit, isDerived } = evaluateParameter(parameter, scope, document.lengthUnit);
  const inlined = (text: Expression): DesignDocument =>
    mapExpressions(rest, ({ path, source }) => {
      if (String(source).trim() === name)
        return text === withUnit(value, document.lengthUnit) && holdsLength(path) ? value : text;
      const needsBrackets = !/^[\d.]+\p{L}*$/u.test(String(text)) || String(source).includes('^');
      return replaceNames(source, (used) =>
        used !== name ? used : needsBrackets ? `(${text})` : String(text),
      );
    });
  const isLength = isLengthUnit(parameter.unit);
  const formula =
    isDerived &&
    inlined(withUnitsSpelledOut(parameter.value, isLength, isLength ? unit : document.lengthUnit, scope));
  return formula && meansTheSame(document, formula) ? formula : inlined(withUnit(value, unit));
}

/** Between units of one kind the value is converted. Otherwise the number stays, and takes the new meaning. */
export function withParameterUnit(document: DesignDocument, name: string, unit: string): DesignDocument {
  const parameter = document.parameters.find((other) => other.name === name);
  if (!parameter) return document;
  const { scope, faults } = readParameters(document);
  const now = faults.has(name) ? undefined : evaluateParameter(parameter, scope, document.lengthUnit);
  const [from, to] = [findUnit(now?.unit ?? ''), findUnit(unit)];
  const path = pathOf(document, name);
  const changed = withValue(document, `${path}.unit`, unit || undefined);
  if (!now || !from || !to || !sameDimension(from.dimension, to.dimension)) return changed;
  const ratio = from.value / to.value;
  const isLength = isLengthUnit(unit);
  const value = now.isDerived
    ? withUnitsSpelledOut(parameter.value, isLength, isLength ? now.unit : document.lengthUnit, scope)
    : tidied(now.value * ratio);
  const converted = withValue(
    withValue(changed, `${path}.value`, value),
    `${path}.range`,
    scaledRange(parameter.range, ratio),
  );
  return withBoundsScaled(converted, [name], ratio);
}

export function unknownNamesIn({ parameters }: DesignDocument, source: Expression): string[] {
  const isKnown = (name: string): boolean =>
    CONSTANTS.has(name) || parameters.some((other) => other.name === name);
  return [...new Set(namesUsedBy(source))].filter((name) => !isKnown(name));
}

/**
 * Parameters for the unknown names in a field's new text. Where it can be, the last has the value that leaves the
 * field as it is. Empty if no values make sense of the text.
 * @param value What the field comes to now, in `unit`.
 */
export function parametersFor(
  document: DesignDocument,
  text: string,
  value: number,
  unit: string,
): Parameter[] {
  const names = unknownNamesIn(document, text);
  const wanted = findUnit(unit);
  const made = (last: number, lastUnit: string, othersUnit: string): Parameter[] =>
    names.map((name, i) => {
      const [amount, symbol] =
        i === names.length - 1 ? [last, lastUnit] : [othersUnit ? value || 1 : 1, othersUnit];
      return { name, value: amount, ...(symbol && { unit: symbol }) };
    });
  const comesTo = (added: readonly Parameter[]): number => {
    const { scope } = readParameters(added.reduce(addParameter, document));
    const quantity = orFault(() => evaluate(parseExpression(text), scope));
    const fits =
      !(quantity instanceof InputError) && sameDimension(quantity.dimension, wanted?.dimension ?? NUMBER);
    return fits ? quantity.value / (wanted?.value ?? 1) : Number.NaN;
  };
  const own = wanted ? unit : '';
  for (const [last, others] of [
    [own, own],
    ['', own],
    [own, ''],
    [document.lengthUnit, ''],
    ['GHz', ''],
    ['deg', own],
  ]) {
    const at = (x: number): number => comesTo(made(x, last, others));
    const [one, two] = [at(1), at(2)];
    if (Number.isNaN(one)) continue;
    // Exact where the text is linear in the parameter, or in its reciprocal.
    const guesses = [1 + (value - one) / (two - one), 1 / (1 + (one - value) / (2 * (two - one)))].map((x) =>
      rounded(x, 12),
    );
    const exact = guesses.find(
      (x) => Math.abs(at(x) - value) <= 1e-9 * Math.max(Math.abs(value), Math.abs(one)),
    );
    return made(exact !== undefined && (exact !== 0 || value === 0) ? exact : 1, last, others);
  }
  return [];
}

/** Drops the parameters that a change has put out of use, whose sliders would no longer do anything. */
export function withoutOrphans(before: DesignDocument, after: DesignDocument): DesignDocument {
  const wasUsed = parametersBehind(before, (path) => !path.startsWith('parameters['));
  const formerlyUsed = after.parameters.flatMap(({ name }, i) =>
    wasUsed.has(name) ? [`parameters[${i}]`] : [],
  );
  const isUsed = parametersBehind(after, (path) => !formerlyUsed.some((own) => path.startsWith(own)));
  return {
    ...after,
    parameters: after.parameters.filter(({ name }) => isUsed.has(name) || !wasUsed.has(name)),
  };
}
