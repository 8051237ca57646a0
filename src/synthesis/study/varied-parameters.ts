/** The parameters that a study or a search varies: each has one unit, in which its values are read, shown and written. */
import { ANGLE, NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { parametersBehind } from '../../design/expression-fields.ts';
import { orFault } from '../../design/field-errors.ts';
import { evaluateParameter, scopeOf, withParameter } from '../../design/parameters.ts';
import { isWithin } from '../../design/paths.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { withUnit } from '../../design/typed-value.ts';
import { findUnit } from '../../design/units.ts';
import { toDegrees } from '../../math/angles.ts';
import { rounded, unitSymbol } from '../../math/format.ts';

export interface VariedParameter {
  readonly name: string;
  readonly label: string;
  /** Empty for a plain number. */
  readonly unit: string;
  /** What the design has now, in `unit`, as is `range`. */
  readonly value: number;
  readonly range?: { readonly min: number; readonly max: number };
  /** Whether the document takes a bare number to be in `unit`. */
  readonly isWrittenBare: boolean;
}

/** Enough to drop the noise of a change of unit. */
export const CLEAN_DIGITS = 12;

/** The parameters on which the solution depends. */
export function parametersInUse(document: DesignDocument): string[] {
  const used = parametersBehind(
    document,
    (path) => !isWithin(path, 'parameters') && !isWithin(path, 'optimise'),
  );
  return document.parameters.map(({ name }) => name).filter((name) => used.has(name));
}

/** A plain number is a length if the design comes to the same with the unit of length written after it. */
function servesAsLength(document: DesignDocument, name: string, value: number): boolean {
  const [plain, asLength] = [value || 1, withUnit(value || 1, document.lengthUnit)].map((text) =>
    orFault(() =>
      JSON.stringify(resolveDesign(withParameter(document, name, text)), (_, entry: unknown) =>
        typeof entry === 'number' ? rounded(entry, 9) : entry,
      ),
    ),
  );
  return plain === asLength;
}

export function variedParameter(document: DesignDocument, name: string): VariedParameter {
  // For its message, which lists the names that there are.
  withParameter(document, name, 0);
  if (!parametersInUse(document).includes(name))
    throw new InputError(`nothing in the design uses the parameter ${name}, so varying it changes nothing`);
  const written = document.parameters.find((other) => other.name === name)!;
  const { label, unit, value, range } = evaluateParameter(written, scopeOf(document), document.lengthUnit);
  return {
    name,
    label,
    unit: unit === '' && servesAsLength(document, name, value) ? document.lengthUnit : unit,
    value,
    range,
    isWrittenBare: unit === '' || written.unit !== undefined,
  };
}

export function withValues(
  document: DesignDocument,
  varied: readonly VariedParameter[],
  values: readonly number[],
): DesignDocument {
  return varied.reduce(
    (changed, { name, unit, isWrittenBare }, i) =>
      withParameter(changed, name, isWrittenBare ? values[i] : withUnit(values[i], unit)),
    document,
  );
}

/** By name, in the units of every other result: SI, with angles in degrees. */
export function inResultUnits(
  varied: readonly VariedParameter[],
  values: readonly number[],
): Record<string, number> {
  return Object.fromEntries(
    varied.map(({ name, unit }, i) => {
      const { value: size = 1, dimension = NUMBER } = findUnit(unit) ?? {};
      const factor = sameDimension(dimension, ANGLE) ? toDegrees(size) : size;
      return [name, rounded(values[i] * factor, CLEAN_DIGITS)];
    }),
  );
}

/** Such as `85 mm`. */
export function valueText(parameter: Pick<VariedParameter, 'unit'>, value: number): string {
  const symbol = unitSymbol(parameter.unit);
  return `${rounded(value, 7)}${symbol === '' || symbol === '°' ? '' : ' '}${symbol}`;
}

/** Such as `length = 85 mm, width = 40 mm`. */
export function settingsText(varied: readonly VariedParameter[], values: readonly number[]): string {
  return varied.map((parameter, i) => `${parameter.name} = ${valueText(parameter, values[i])}`).join(', ');
}

/** Such as `Length (mm)`. */
export function titleOf(parameter: VariedParameter, name: string = parameter.label): string {
  return parameter.unit ? `${name} (${unitSymbol(parameter.unit)})` : name;
}

/** The slider's travel, or else half the value to each side. */
export function usualRange({ range, value, unit }: VariedParameter): [number, number] {
  if (range) return [range.min, range.max];
  const reach = Math.abs(value) / 2 || (unitSymbol(unit) === '°' ? 90 : 1);
  return [rounded(value - reach, 3), rounded(value + reach, 3)];
}
