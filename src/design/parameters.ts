/** A document's named parameters, which may refer to each other in any order. */
import { ANGLE, baseUnitsOf, FREQUENCY, LENGTH, NUMBER, sameDimension, type Quantity } from './dimensions.ts';
import type { DesignDocument, Parameter } from './document.ts';
import { InputError } from './errors.ts';
import { namesIn, parseExpression } from './expression-syntax.ts';
import { evaluate, valueAs, type Scope } from './expression.ts';
import { inField } from './field-errors.ts';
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

/** What the document's expressions may refer to. */
export function scopeOf(document: DesignDocument): Scope {
  const indexByName = new Map(document.parameters.map(({ name }, index) => [name, index]));
  const parameters = new Map<string, Quantity>();
  const scope: Scope = { parameters, metresPerUnit: METRES_PER_UNIT[document.lengthUnit] };
  const pending: string[] = [];

  const define = (name: string): void => {
    const index = indexByName.get(name);
    if (index === undefined || parameters.has(name)) return;
    if (pending.includes(name)) {
      const circle = [...pending.slice(pending.indexOf(name)), name];
      throw new InputError(`the definition is circular: ${circle.join(' → ')}`);
    }
    const { value, unit: symbol } = document.parameters[index];
    const unit = symbol === undefined ? undefined : findUnit(symbol);
    const ownScope =
      unit && sameDimension(unit.dimension, LENGTH) ? { parameters, metresPerUnit: unit.value } : scope;
    const compute = (): Quantity => {
      const syntax = parseExpression(value);
      namesIn(syntax).forEach(define);
      return withDeclaredUnit(evaluate(syntax, ownScope), unit, ownScope);
    };
    pending.push(name);
    parameters.set(name, inField(`parameters[${index}].value`, compute, `parameter ${name}`));
    pending.pop();
  };

  for (const { name } of document.parameters) define(name);
  return scope;
}

function naturalUnit({ value, dimension }: Quantity, lengthUnit: LengthUnit): string | undefined {
  if (sameDimension(dimension, LENGTH)) return lengthUnit;
  if (sameDimension(dimension, FREQUENCY)) return frequencyUnitFor(value);
  return sameDimension(dimension, ANGLE) ? 'deg' : undefined;
}

/** Every parameter, in the document's order. */
export function evaluateParameters(document: DesignDocument): EvaluatedParameter[] {
  const scope = scopeOf(document);
  return document.parameters.map(({ name, label, value, unit, range }) => {
    const quantity = evaluate({ kind: 'name', name }, scope);
    const symbol = unit ?? naturalUnit(quantity, document.lengthUnit);
    return {
      name,
      label: label ?? name,
      text: String(value),
      // The trip through SI leaves noise in the last digits.
      value: Number((quantity.value / (findUnit(symbol ?? '')?.value ?? 1)).toPrecision(14)),
      unit: symbol ?? baseUnitsOf(quantity.dimension),
      range,
      isDerived: namesIn(parseExpression(value)).some((used) => scope.parameters.has(used)),
    };
  });
}

/** A copy of the document with one parameter retyped. Faults in the text show when it is evaluated. */
export function withParameter(document: DesignDocument, name: string, text: string): DesignDocument {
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
