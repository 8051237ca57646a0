/** A document's named parameters, which may refer to each other in any order. */
import { rounded } from '../math/format.ts';
import { baseUnitsOf, FREQUENCY, LENGTH, NUMBER, sameDimension, type Quantity } from './dimensions.ts';
import type { DesignDocument, Parameter } from './document.ts';
import { InputError } from './errors.ts';
import { evaluate, valueAs, type Scope } from './expression.ts';
import { namesIn, parseExpression } from './expression-syntax.ts';
import { inField, orFault } from './field-errors.ts';
import { listChoices, quote } from './text.ts';
import { findUnit, frequencyUnitFor, METRES_PER_UNIT, type LengthUnit } from './units.ts';

/** A parameter as a form shows it. */
export interface EvaluatedParameter {
  readonly name: string;
  /** The name, where the document gives no label. */
  readonly label: string;
  /** The expression as it was typed. */
  readonly text: string;
  /** In `unit`. */
  readonly value: number;
  /** Empty for a plain number. */
  readonly unit: string;
  /** In `unit`. */
  readonly range?: Parameter['range'];
  /** Whether it is computed from other parameters, so that a slider would overwrite a formula. */
  readonly isDerived: boolean;
}

function withDeclaredUnit(quantity: Quantity, unit: Quantity | undefined, scope: Scope): Quantity {
  if (!unit) return quantity;
  const isBare = sameDimension(quantity.dimension, NUMBER);
  return { ...unit, value: isBare ? quantity.value * unit.value : valueAs(quantity, unit.dimension, scope) };
}

export interface ParameterReading {
  /** It holds the parameters that can be evaluated. */
  readonly scope: Scope;
  /** For each of the others, the fault in it or in one that it uses. */
  readonly faults: ReadonlyMap<string, InputError>;
}

/** In a parameter with a unit of length, bare numbers are in that unit. */
export function ownScopeOf({ unit: symbol }: Parameter, scope: Scope): Scope {
  const unit = findUnit(symbol ?? '');
  return unit && sameDimension(unit.dimension, LENGTH) ? { ...scope, metresPerUnit: unit.value } : scope;
}

export function readParameters(document: DesignDocument): ParameterReading {
  const indexByName = new Map(document.parameters.map(({ name }, index) => [name, index]));
  const parameters = new Map<string, Quantity>();
  const faults = new Map<string, InputError>();
  const scope: Scope = { parameters, metresPerUnit: METRES_PER_UNIT[document.lengthUnit] };
  const pending: string[] = [];

  const define = (name: string): void => {
    const index = indexByName.get(name);
    if (index === undefined || parameters.has(name)) return;
    if (faults.has(name)) throw faults.get(name);
    if (pending.includes(name)) {
      const circle = [...pending.slice(pending.indexOf(name)), name];
      throw new InputError(`the definition is circular: ${circle.join(' → ')}`);
    }
    const parameter = document.parameters[index];
    const ownScope = ownScopeOf(parameter, scope);
    const compute = (): Quantity => {
      const syntax = parseExpression(parameter.value);
      namesIn(syntax).forEach(define);
      return withDeclaredUnit(evaluate(syntax, ownScope), findUnit(parameter.unit ?? ''), ownScope);
    };
    pending.push(name);
    const quantity = orFault(() => inField(`parameters[${index}].value`, compute, `parameter ${name}`));
    pending.pop();
    if (!(quantity instanceof InputError)) return void parameters.set(name, quantity);
    faults.set(name, quantity);
    throw quantity;
  };

  for (const { name } of document.parameters) orFault(() => define(name));
  return { scope, faults };
}

/** What the document's expressions may refer to. */
export function scopeOf(document: DesignDocument): Scope {
  const { scope, faults } = readParameters(document);
  const [fault] = faults.values();
  if (fault) throw fault;
  return scope;
}

const NATURAL_UNITS: readonly string[] = ['deg', 'ohm', 'pF', 'nH', 'ns'];

function naturalUnit({ value, dimension }: Quantity, lengthUnit: LengthUnit): string | undefined {
  if (sameDimension(dimension, LENGTH)) return lengthUnit;
  if (sameDimension(dimension, FREQUENCY)) return frequencyUnitFor(value);
  return NATURAL_UNITS.find((symbol) => sameDimension(dimension, findUnit(symbol)?.dimension ?? NUMBER));
}

/** The parameter must be in the scope. */
export function evaluateParameter(
  { name, label, value, unit, range }: Parameter,
  scope: Scope,
  lengthUnit: LengthUnit,
): EvaluatedParameter {
  const quantity = evaluate({ kind: 'name', name }, scope);
  const symbol = unit ?? naturalUnit(quantity, lengthUnit);
  return {
    name,
    label: label ?? name,
    text: String(value),
    // The trip through SI leaves noise in the last digits.
    value: rounded(quantity.value / (findUnit(symbol ?? '')?.value ?? 1), 14),
    unit: symbol ?? baseUnitsOf(quantity.dimension),
    range,
    isDerived: namesIn(parseExpression(value)).some((used) => scope.parameters.has(used)),
  };
}

/** Every parameter, in the document's order. */
export function evaluateParameters(document: DesignDocument): EvaluatedParameter[] {
  const scope = scopeOf(document);
  return document.parameters.map((parameter) => evaluateParameter(parameter, scope, document.lengthUnit));
}

/** A copy of the document with one parameter retyped. Faults in the text show when it is evaluated. */
export function withParameter(document: DesignDocument, name: string, text: string | number): DesignDocument {
  const names = document.parameters.map((parameter) => parameter.name);
  if (!names.includes(name)) {
    const hint = names.length > 0 ? `use ${listChoices(names)}` : 'this design has none';
    throw new InputError(`there is no parameter ${quote(name)}; ${hint}`);
  }
  const parameters = document.parameters.map((parameter) =>
    parameter.name === name ? { ...parameter, value: text } : parameter,
  );
  return { ...document, parameters };
}
