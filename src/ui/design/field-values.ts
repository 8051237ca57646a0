/** What a box and its slider show and edit: a parameter, or a value that is written into the document itself. */
import { NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument } from '../../design/document.ts';
import { namesIn, parseExpression } from '../../design/expression-syntax.ts';
import { evaluate, type Scope } from '../../design/expression.ts';
import { evaluateParameters, scopeOf, type EvaluatedParameter } from '../../design/parameters.ts';
import { findUnit, NUMBER_WITH_UNIT } from '../../design/units.ts';
import { fieldsOf, linkCounts, type CircuitField, type Measure } from './circuit-fields.ts';
import type { FieldKey } from './edits.ts';

export interface FieldValue extends Pick<EvaluatedParameter, 'text' | 'value' | 'range' | 'isDerived'> {
  readonly key: FieldKey;
  /** The unit of `value` and `range`, as an expression writes it and as the screen shows it. */
  readonly unit: string;
  readonly symbol: string;
  /** The parameter that is edited, if it is one, and whether other fields follow it too. */
  readonly link: { readonly name: string; readonly isShared: boolean } | null;
}

const SYMBOLS: Readonly<Record<string, string>> = { deg: '°', ohm: 'Ω', kohm: 'kΩ' };
const LITERAL = new RegExp(`^(-?)${NUMBER_WITH_UNIT}$`, 'u');

export function parameterValue(parameter: EvaluatedParameter, isShared: boolean = false): FieldValue {
  const { name, text, value, range, isDerived, unit } = parameter;
  const symbol = SYMBOLS[unit] ?? unit;
  return { key: `parameter ${name}`, text, value, range, isDerived, unit, symbol, link: { name, isShared } };
}

interface Evaluated {
  readonly scope: Scope;
  readonly parameters: readonly EvaluatedParameter[];
  readonly links: ReadonlyMap<string, number>;
}

/** Every field on the screen asks at each step of a slider. */
const evaluatedDocuments = new WeakMap<DesignDocument, Evaluated>();

function evaluated(document: DesignDocument): Evaluated {
  const known = evaluatedDocuments.get(document) ?? {
    scope: scopeOf(document),
    parameters: evaluateParameters(document),
    links: linkCounts(fieldsOf(document)),
  };
  evaluatedDocuments.set(document, known);
  return known;
}

function symbolOf({ unit, symbol }: Measure): string {
  return symbol ?? SYMBOLS[unit] ?? unit;
}

/** A field that holds just a parameter's name edits that parameter, so the link is kept. */
export function fieldValue(document: DesignDocument, field: CircuitField): FieldValue {
  const { scope, parameters, links } = evaluated(document);
  const written = String(field.source).trim();
  const parameter = parameters.find(({ name }) => name === written);
  if (parameter) {
    const linked = parameterValue(parameter, links.get(written) !== 1);
    if (parameter.unit !== field.unit) return linked;
    return { ...linked, symbol: symbolOf(field), range: parameter.range ?? field.range };
  }
  const syntax = parseExpression(field.source);
  const quantity = evaluate(syntax, scope);
  const unitSize = sameDimension(quantity.dimension, NUMBER) ? 1 : (findUnit(field.unit)?.value ?? 1);
  const [, sign, digits, unit = field.unit] = LITERAL.exec(written) ?? [];
  return {
    key: `field ${field.path}`,
    text: digits !== undefined && findUnit(unit) === findUnit(field.unit) ? sign + digits : written,
    value: Number((quantity.value / unitSize).toPrecision(14)),
    range: field.range,
    isDerived: namesIn(syntax).some((name) => scope.parameters.has(name)),
    unit: field.unit,
    symbol: symbolOf(field),
    link: null,
  };
}

/** Such as `90°` or `1.5 pF`. */
export function amountOf({ value, symbol }: FieldValue): string {
  const digits = String(Number(value.toPrecision(5))).replace(/^-/, '−');
  return symbol === '°' ? `${digits}°` : `${digits} ${symbol}`.trim();
}
