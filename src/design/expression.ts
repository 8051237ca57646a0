/** Syntax tree → quantity, with the dimensions checked at every step. */
import { SPEED_OF_LIGHT } from './constants.ts';
import {
  ANGLE,
  describeDimension,
  LENGTH,
  NUMBER,
  sameDimension,
  SPEED,
  timesPower,
  type Dimension,
  type Quantity,
} from './dimensions.ts';
import { InputError } from './errors.ts';
import type { Operator, Syntax } from './expression-syntax.ts';
import { listChoices, quote } from './text.ts';

export interface Scope {
  readonly parameters: ReadonlyMap<string, Quantity>;
  /** What a plain number stands for where a length is due. */
  readonly metresPerUnit: number;
}

export const CONSTANTS: ReadonlyMap<string, Quantity> = new Map([
  ['pi', { value: Math.PI, dimension: NUMBER }],
  ['c0', { value: SPEED_OF_LIGHT, dimension: SPEED }],
]);

/** The value in SI. A plain number may stand for a length, and zero for anything. */
export function valueAs(quantity: Quantity, dimension: Dimension, scope: Scope): number {
  if (sameDimension(quantity.dimension, dimension)) return quantity.value;
  if (sameDimension(quantity.dimension, NUMBER)) {
    if (quantity.value === 0) return 0;
    if (sameDimension(dimension, LENGTH)) return quantity.value * scope.metresPerUnit;
    if (sameDimension(dimension, ANGLE))
      throw new InputError('an angle needs its unit, as in 30deg or 0.5rad');
  }
  throw new InputError(
    `expected ${describeDimension(dimension)}, but this is ${describeDimension(quantity.dimension)}`,
  );
}

/** Applies `combine` to quantities that must be of one kind, such as the terms of a sum. */
function combineAlike(
  operands: readonly Quantity[],
  scope: Scope,
  combine: (...values: number[]) => number,
): Quantity {
  const dimension =
    operands.find((operand) => !sameDimension(operand.dimension, NUMBER))?.dimension ?? NUMBER;
  const values = operands.map((operand) => {
    if (sameDimension(operand.dimension, NUMBER) || sameDimension(operand.dimension, dimension)) {
      return valueAs(operand, dimension, scope);
    }
    throw new InputError(
      `cannot combine ${describeDimension(dimension)} with ${describeDimension(operand.dimension)}`,
    );
  });
  return { value: combine(...values), dimension };
}

function power(base: Quantity, exponent: number): Quantity {
  return { value: base.value ** exponent, dimension: timesPower(NUMBER, base.dimension, exponent) };
}

function operate(operator: Operator, left: Quantity, right: Quantity, scope: Scope): Quantity {
  switch (operator) {
    case '+':
      return combineAlike([left, right], scope, (a, b) => a + b);
    case '-':
      return combineAlike([left, right], scope, (a, b) => a - b);
    case '*':
      return { value: left.value * right.value, dimension: timesPower(left.dimension, right.dimension, 1) };
    case '/':
      if (right.value === 0) throw new InputError('division by zero');
      return { value: left.value / right.value, dimension: timesPower(left.dimension, right.dimension, -1) };
    case '^':
      return power(left, valueAs(right, NUMBER, scope));
  }
}

interface MathFunction {
  readonly operandCount: 1 | 2 | 'several';
  readonly apply: (operands: readonly Quantity[], scope: Scope) => Quantity;
}

function mapping(from: Dimension, to: Dimension, map: (value: number) => number): MathFunction {
  return { operandCount: 1, apply: ([x], scope) => ({ value: map(valueAs(x, from, scope)), dimension: to }) };
}

function combining(
  count: MathFunction['operandCount'],
  combine: (...values: number[]) => number,
): MathFunction {
  return { operandCount: count, apply: (operands, scope) => combineAlike(operands, scope, combine) };
}

const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ['sqrt', { operandCount: 1, apply: ([x]) => power(x, 0.5) }],
  ['abs', combining(1, Math.abs)],
  ['min', combining('several', Math.min)],
  ['max', combining('several', Math.max)],
  ['hypot', combining('several', Math.hypot)],
  ['sin', mapping(ANGLE, NUMBER, Math.sin)],
  ['cos', mapping(ANGLE, NUMBER, Math.cos)],
  ['tan', mapping(ANGLE, NUMBER, Math.tan)],
  ['asin', mapping(NUMBER, ANGLE, Math.asin)],
  ['acos', mapping(NUMBER, ANGLE, Math.acos)],
  ['atan', mapping(NUMBER, ANGLE, Math.atan)],
  [
    'atan2',
    { operandCount: 2, apply: (yx, scope) => ({ ...combineAlike(yx, scope, Math.atan2), dimension: ANGLE }) },
  ],
  ['floor', mapping(NUMBER, NUMBER, Math.floor)],
  ['round', mapping(NUMBER, NUMBER, Math.round)],
  ['trunc', mapping(NUMBER, NUMBER, Math.trunc)],
  ['sign', mapping(NUMBER, NUMBER, Math.sign)],
  ['exp', mapping(NUMBER, NUMBER, Math.exp)],
  ['ln', mapping(NUMBER, NUMBER, Math.log)],
  ['log10', mapping(NUMBER, NUMBER, Math.log10)],
]);

function call(name: string, operands: readonly Quantity[], scope: Scope): Quantity {
  const found = FUNCTIONS.get(name);
  if (!found) {
    throw new InputError(`there is no function ${quote(name)}; use ${listChoices([...FUNCTIONS.keys()])}`);
  }
  const { operandCount } = found;
  if (operandCount === 'several' ? operands.length < 2 : operands.length !== operandCount) {
    const wanted = { 1: 'one value', 2: 'two values', several: 'two values or more' }[operandCount];
    throw new InputError(`${name} takes ${wanted}, not ${operands.length}`);
  }
  return found.apply(operands, scope);
}

function evaluateNode(syntax: Syntax, scope: Scope): Quantity {
  switch (syntax.kind) {
    case 'quantity':
      return syntax.quantity;
    case 'name': {
      const found = scope.parameters.get(syntax.name) ?? CONSTANTS.get(syntax.name);
      if (!found) throw new InputError(`there is no parameter ${quote(syntax.name)}`);
      return found;
    }
    case 'negation': {
      const operand = evaluate(syntax.operand, scope);
      // Subtracting from zero never gives −0, which would show as such.
      return { ...operand, value: 0 - operand.value };
    }
    case 'operation':
      return operate(syntax.operator, evaluate(syntax.left, scope), evaluate(syntax.right, scope), scope);
    case 'call':
      return call(
        syntax.name,
        syntax.operands.map((operand) => evaluate(operand, scope)),
        scope,
      );
  }
}

export function evaluate(syntax: Syntax, scope: Scope): Quantity {
  const result = evaluateNode(syntax, scope);
  if (!Number.isFinite(result.value)) throw new InputError('the value is not a finite real number');
  return result;
}
