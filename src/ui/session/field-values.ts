/** What a box and its slider show and edit: a parameter, or a value that is written into the document itself. */
import { NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument, Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { evaluate, type Scope } from '../../design/expression.ts';
import { expressionsIn, namesUsedBy } from '../../design/expression-fields.ts';
import { parseExpression } from '../../design/expression-syntax.ts';
import { orFault } from '../../design/field-errors.ts';
import { evaluateParameter, readParameters, type EvaluatedParameter } from '../../design/parameters.ts';
import { findUnit, NUMBER_WITH_UNIT } from '../../design/units.ts';
import { exponential, rounded, unitSymbol } from '../../math/format.ts';
import { memoised } from '../../math/memoised.ts';
import type { CircuitField, Measure } from './circuit-fields.ts';
import type { FieldKey } from './edits.ts';

/** `value` is NaN while the text cannot be evaluated, or is empty. */
export interface FieldValue extends Pick<EvaluatedParameter, 'text' | 'value' | 'range' | 'isDerived'> {
  readonly key: FieldKey;
  /** The unit of `value` and `range`, as an expression writes it and as the screen shows it. */
  readonly unit: string;
  readonly symbol: string;
  /** The text is just a number in that unit. */
  readonly isPlain: boolean;
  /** The parameter that is edited, if it is one, and whether other fields are just its name too. */
  readonly link: { readonly name: string; readonly isShared: boolean } | null;
}

const LITERAL = new RegExp(`^([+-]?)${NUMBER_WITH_UNIT}$`, 'u');
/** A converted or dragged value has more digits than a box has room for. */
const SHOWN_DIGITS = 7;

function shownText(written: string, unit: string): Pick<FieldValue, 'text' | 'isPlain'> {
  const [, sign, digits, symbol = unit] = LITERAL.exec(written.trim()) ?? [];
  const sizeOf = (name: string): string => JSON.stringify(findUnit(name) ?? name);
  if (digits === undefined || sizeOf(symbol) !== sizeOf(unit)) return { text: written, isPlain: false };
  const shortened = rounded(Number(digits), SHOWN_DIGITS);
  const text =
    shortened >= 1e7
      ? exponential(shortened).replace('+', '')
      : digits.length > SHOWN_DIGITS
        ? String(shortened)
        : digits;
  return { text: sign + text, isPlain: true };
}

export function parameterValue(parameter: EvaluatedParameter, isShared: boolean = false): FieldValue {
  const { name, text, value, range, isDerived, unit } = parameter;
  const symbol = unitSymbol(unit);
  return {
    key: `parameter ${name}`,
    ...shownText(text, unit),
    value,
    range,
    isDerived,
    unit,
    symbol,
    link: { name, isShared },
  };
}

interface Evaluated {
  readonly scope: Scope;
  readonly parameters: readonly EvaluatedParameter[];
  /** How many fields hold each text. It is counted when first needed. */
  links?: Map<string, number>;
}

function shownParameter(
  parameter: Parameter,
  scope: Scope,
  { lengthUnit }: DesignDocument,
): EvaluatedParameter {
  const { name, label = name, value, unit = '', range } = parameter;
  if (!scope.parameters.has(name))
    return { name, label, text: String(value), value: Number.NaN, unit, range, isDerived: true };
  // `900MHz` stays in MHz past 1 GHz, so that its slider does not jump.
  const written = range ? undefined : LITERAL.exec(String(value))?.[3];
  return evaluateParameter({ ...parameter, unit: parameter.unit ?? written }, scope, lengthUnit);
}

/** Every field on the screen asks at each step of a slider. */
export const evaluated = memoised((document: DesignDocument): Evaluated => {
  const { scope } = readParameters(document);
  return { scope, parameters: document.parameters.map((each) => shownParameter(each, scope, document)) };
});

function isShared(document: DesignDocument, name: string): boolean {
  const known = evaluated(document);
  known.links ??= expressionsIn(document)
    .filter(({ kind }) => kind === 'expression')
    .map(({ source }) => String(source).trim())
    .reduce((counts, text) => counts.set(text, (counts.get(text) ?? 0) + 1), new Map<string, number>());
  return (known.links.get(name) ?? 0) > 1;
}

export function symbolOf({ unit, symbol }: Measure): string {
  return symbol ?? unitSymbol(unit);
}

/** What an expression comes to in a unit, which a plain number is taken to be in. NaN if it has a fault. */
export function valueIn(document: DesignDocument, source: string | number, unit: string): number {
  const quantity = orFault(() => evaluate(parseExpression(source), evaluated(document).scope));
  if (quantity instanceof InputError) return Number.NaN;
  const unitSize = sameDimension(quantity.dimension, NUMBER) ? 1 : (findUnit(unit)?.value ?? 1);
  const value = rounded(quantity.value / unitSize, 14);
  // The cosine of a right angle comes out as 6e-17.
  return Math.abs(value) < 1e-12 && /\b(sin|cos|tan)\(/.test(String(source)) ? 0 : value;
}

/** A field that holds just a parameter's name edits that parameter, so the link is kept. */
export function fieldValue(document: DesignDocument, field: CircuitField): FieldValue {
  const { scope, parameters } = evaluated(document);
  const written = String(field.source).trim();
  const parameter = parameters.find(({ name }) => name === written);
  if (parameter) {
    const linked = parameterValue(parameter, isShared(document, written));
    if (parameter.unit !== field.unit && parameter.unit !== '') return linked;
    return { ...linked, symbol: symbolOf(field), range: parameter.range ?? field.range };
  }
  return {
    key: `field ${field.path}`,
    ...shownText(written, field.unit),
    value: valueIn(document, field.source, field.unit),
    range: field.range,
    isDerived: namesUsedBy(written).some((name) => scope.parameters.has(name)),
    unit: field.unit,
    symbol: symbolOf(field),
    link: null,
  };
}

export function digitsOf(value: number, digits: number = 5): string {
  return Number.isNaN(value) ? '?' : String(rounded(value, digits)).replace(/^-/, '−');
}

/** Such as `90°` or `1.5 pF`. */
export function amountOf({ value, symbol }: Pick<FieldValue, 'value' | 'symbol'>): string {
  return symbol === '°' ? `${digitsOf(value)}°` : `${digitsOf(value)} ${symbol}`.trim();
}
