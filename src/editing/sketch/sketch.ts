/** A working copy of a document, whose fields are read and changed as formulas. */
import { ANGLE, LENGTH, NUMBER, sameDimension, type Quantity } from '../../design/dimensions.ts';
import { MAX_PARAMETERS, type DesignDocument, type Parameter } from '../../design/document.ts';
import type { Scope } from '../../design/expression.ts';
import { namesIn, parseExpression } from '../../design/expression-syntax.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { fixed, isFixed, isZero, minus, plus, soleTerm, type Formula } from '../../design/formula/formula.ts';
import { readFormula } from '../../design/formula/read.ts';
import { tidy, writeAngle, writeFormula } from '../../design/formula/write.ts';
import { scopeOf } from '../../design/parameters.ts';
import { resolveAxes } from '../../design/resolve-region.ts';
import type { Expression, ExpressionTriple, PlaneDocument } from '../../design/schema-parts.ts';
import { findUnit, METRES_PER_UNIT } from '../../design/units.ts';
import { DEGREE } from '../../math/angles.ts';
import { rangeRound } from '../../math/round-numbers.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { freshParameterName } from '../document/names.ts';
import { fixedDirection, type Frame, type Point } from './points.ts';

type Measure = 'length' | 'angle';

const ONE_DEGREE: Quantity = { value: DEGREE, dimension: ANGLE };
/** Keys whose text is not an expression. */
const WORDS: ReadonlySet<string> = new Set(['kind', 'id', 'name', 'hand', 'plane', 'vertices', 'triangles']);

function countMentions(name: string, node: unknown): number {
  if (typeof node === 'string') return node.split(/[^\p{L}\d_]+/u).filter((word) => word === name).length;
  if (typeof node !== 'object' || node === null) return 0;
  return Object.entries(node).reduce(
    (count, [key, child]) => count + (WORDS.has(key) ? 0 : countMentions(name, child)),
    0,
  );
}

export class Sketch {
  readonly document: DesignDocument;
  /** Metres in the document's unit of length. */
  readonly unit: number;
  private scope: Scope;

  /** @param earlier Parameters that it shares with this sketch keep the values they have there. */
  constructor(original: DesignDocument, earlier?: Sketch) {
    // Imported meshes are large, so they are replaced whole and never changed in place.
    const parts = original.parts.map((part) => (part.kind === 'mesh' ? part : structuredClone(part)));
    this.document = { ...structuredClone({ ...original, parts: [] }), parts };
    this.unit = METRES_PER_UNIT[original.lengthUnit];
    const { parameters, metresPerUnit } = scopeOf(original);
    this.scope = {
      metresPerUnit,
      parameters: new Map([...parameters, ...(earlier?.scope.parameters ?? [])]),
    };
  }

  length(source: Expression = 0): Formula {
    return readFormula(source, { value: this.unit, dimension: LENGTH }, this.scope);
  }

  /** In degrees. */
  angle(source: Expression = 0): Formula {
    return readFormula(source, ONE_DEGREE, this.scope);
  }

  number(source: Expression): Formula {
    return readFormula(source, { value: 1, dimension: NUMBER }, this.scope);
  }

  pair(source: readonly Expression[] = [0, 0]): Point {
    return source.map((coordinate) => this.length(coordinate));
  }

  point(source: readonly Expression[] = [0, 0, 0]): Point {
    return this.pair(source);
  }

  /** A point given in metres. */
  measured(metres: Vec3): Point {
    const noise = 1e-11 * Math.hypot(...metres);
    return metres.map((coordinate) => fixed(Math.abs(coordinate) < noise ? 0 : tidy(coordinate / this.unit)));
  }

  /** Directions keep their formulas only where those give unit vectors at right angles as they stand. */
  frame(origin: ExpressionTriple | undefined, plane: PlaneDocument): Frame {
    const read = new FieldReader(this.scope);
    const axes = resolveAxes(plane, 'plane', read);
    const [u, v] = (['u', 'v'] as const).map((key) => {
      const given = typeof plane === 'string' ? [] : plane[key];
      const isExact = (source: Expression, axis: number): boolean =>
        Math.abs(read.length(source, 'plane') / this.unit - axes[key][axis]) < 1e-9;
      const isKept = given.some((source) => typeof source === 'string') && given.every(isExact);
      return isKept ? this.point(given) : fixedDirection(axes[key]);
    });
    return { origin: this.point(origin), u, v };
  }

  /** Makes a parameter of a fixed value, so that it gets a slider and others can follow it. */
  promoted(source: Expression, label: string, measure: Measure = 'length'): Expression {
    const sum = this[measure](source);
    const { parameters, lengthUnit } = this.document;
    if (!isFixed(sum) || parameters.length >= MAX_PARAMETERS) return source;
    const name = freshParameterName(this.document, label);
    const value = tidy(sum.value);
    const [unit, range] =
      measure === 'length' ? [lengthUnit, rangeRound(value)] : ['deg', { min: 5, max: 175, step: 1 }];
    parameters.push({ name, label: label.slice(0, 200), value, unit, range });
    this.scope = scopeOf(this.document);
    return name;
  }

  /**
   * The field with a new value, as from a handle. A parameter's name, or a multiple of a parameter that the part
   * has to itself, sets the parameter. Any other formula stays, with the difference added.
   */
  adjusted(source: Expression, value: number, part: number, measure: Measure = 'length'): Expression {
    const sum = this[measure](source);
    const change = minus(fixed(value), fixed(sum.value));
    if (isZero(change)) return source;
    const name = soleTerm(sum);
    const isOwn =
      name !== undefined &&
      (sum.terms.get(name) === 1 || countMentions(name, this.document.parts.toSpliced(part, 1)) === 0);
    if (isOwn && this.setParameter(name, value / (sum.terms.get(name) ?? 1), measure)) return source;
    return (measure === 'length' ? writeFormula : writeAngle)(plus(sum, change));
  }

  /** The coordinates moved to `target`. One that is a parameter which no other shape uses sets that parameter. */
  moved<T extends Expression[]>(source: T, target: Point): T {
    return source.map((field, axis) => {
      const sum = this.length(field);
      const change = minus(target[axis], sum);
      if (isZero(change)) return field;
      const { parts, parameters } = this.document;
      const isOwn =
        isFixed(change) &&
        typeof field === 'string' &&
        countMentions(field, [parts, parameters.map(({ value }) => value)]) === 1;
      return isOwn && this.setParameter(field, target[axis].value, 'length')
        ? field
        : writeFormula(target[axis]);
    }) as T;
  }

  /** False if there is no such parameter, or it has a formula of its own. */
  setParameter(name: string, value: number, measure: Measure | 'number'): boolean {
    const parameter = this.document.parameters.find((each) => each.name === name);
    const known = this.scope.parameters.get(name);
    if (!parameter || !known || namesIn(parseExpression(parameter.value)).length > 0) return false;
    const symbol = { length: this.document.lengthUnit, angle: 'deg', number: '' }[measure];
    const size = (unit: string): number => findUnit(unit)?.value ?? 1;
    const own = tidy((value * size(symbol)) / size(parameter.unit ?? symbol));
    const needsSymbol = parameter.unit === undefined && !sameDimension(known.dimension, NUMBER);
    parameter.value = needsSymbol ? `${own}${symbol}` : own;
    if (parameter.range) parameter.range = widened(parameter.range, own);
    this.scope = scopeOf(this.document);
    return true;
  }
}

function widened(range: NonNullable<Parameter['range']>, value: number): Parameter['range'] {
  return { ...range, min: Math.min(range.min, value), max: Math.max(range.max, value) };
}
