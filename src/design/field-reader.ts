import { rounded } from '../math/format.ts';
import type { Vec2, Vec3 } from '../math/vec3.ts';
import {
  ANGLE,
  IMPEDANCE,
  LENGTH,
  NUMBER,
  sameDimension,
  type Dimension,
  type Quantity,
} from './dimensions.ts';
import { evaluate, valueAs, type Scope } from './expression.ts';
import { parseExpression } from './expression-syntax.ts';
import { fieldError, inField } from './field-errors.ts';
import type { Expression, ExpressionPair, ExpressionTriple } from './schema-parts.ts';
import { quote } from './text.ts';
import { toHertz } from './units.ts';

/** Evaluates a document's fields to SI. Each method takes the field's path, for its messages. */
export class FieldReader {
  constructor(readonly scope: Scope) {}

  length(source: Expression, field: string): number {
    return this.measure(source, field, LENGTH);
  }

  positiveLength(source: Expression, field: string): number {
    const metres = this.length(source, field);
    if (metres > 0) return metres;
    const shown = rounded(metres / this.scope.metresPerUnit, 6);
    const cause = typeof source === 'string' ? `${quote(source)} comes to ${shown}` : `it is ${shown}`;
    throw fieldError(field, `must be above zero, but ${cause}`);
  }

  /** Zero where the field is left out. */
  angle(source: Expression | undefined, field: string): number {
    return this.measure(source ?? 0, field, ANGLE);
  }

  number(source: Expression, field: string): number {
    return this.measure(source, field, NUMBER);
  }

  /** A plain number is in ohms. Zero where the field is left out. */
  ohms(source: Expression | undefined, field: string): number {
    const isPlain = sameDimension(this.quantity(source ?? 0, field).dimension, NUMBER);
    return this.measure(source ?? 0, field, isPlain ? NUMBER : IMPEDANCE);
  }

  frequency(source: Expression, field: string): number {
    return inField(field, () => toHertz(this.quantity(source, field)));
  }

  extents([first, second]: ExpressionPair, field: string): Vec2 {
    return [this.positiveLength(first, `${field}[0]`), this.positiveLength(second, `${field}[1]`)];
  }

  /** The origin where the field is left out. */
  planePoint(source: ExpressionPair | undefined, field: string): Vec2 {
    const [s, t] = (source ?? [0, 0]).map((entry, axis) => this.length(entry, `${field}[${axis}]`));
    return [s, t];
  }

  /** The origin where the field is left out. */
  point(source: ExpressionTriple | undefined, field: string): Vec3 {
    const [x, y, z] = (source ?? [0, 0, 0]).map((entry, axis) => this.length(entry, `${field}[${axis}]`));
    return [x, y, z];
  }

  /** A unit vector, from plain numbers or from lengths. */
  direction(source: ExpressionTriple, field: string): Vec3 {
    const isPlain = source.every((entry, axis) =>
      sameDimension(this.quantity(entry, `${field}[${axis}]`).dimension, NUMBER),
    );
    const [x, y, z] = source.map((entry, axis) =>
      this.measure(entry, `${field}[${axis}]`, isPlain ? NUMBER : LENGTH),
    );
    const norm = Math.hypot(x, y, z);
    if (norm === 0) throw fieldError(field, 'a direction cannot be zero');
    return [x / norm, y / norm, z / norm];
  }

  measure(source: Expression, field: string, dimension: Dimension): number {
    return inField(field, () => valueAs(this.quantity(source, field), dimension, this.scope));
  }

  private quantity(source: Expression, field: string): Quantity {
    return inField(field, () => evaluate(parseExpression(source), this.scope));
  }
}
