/** Applies an isometry to points, regions and sites. Formulas are carried through, not evaluated. */
import { InputError } from '../../design/errors.ts';
import { cleanRatio, fixed, isZero, minus, plus, times } from '../../design/formula/formula.ts';
import { writeAngle, writeFormula } from '../../design/formula/write.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type {
  Expression,
  ExpressionPair,
  ExpressionTriple,
  RegionDocument,
} from '../../design/schema-parts.ts';
import { toDegrees } from '../../math/angles.ts';
import { AXES, mapped, turned, type Isometry } from '../sketch/isometry.ts';
import {
  between,
  dotOf,
  frozen,
  inPlane,
  inSpace,
  isSamePoint,
  normalTo,
  valuesOf,
  type Frame,
  type Point,
} from '../sketch/points.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { arcOf, cornerWith, placeOf } from './shapes.ts';

const withFixedAxes = ({ origin, u, v }: Frame): Frame => ({ origin, u: frozen(u), v: frozen(v) });

export class Transformer {
  /** @param isCopy The original stays, so parameters must keep their values. */
  constructor(
    readonly sketch: Sketch,
    readonly isometry: Isometry,
    private readonly isCopy: boolean,
  ) {}

  /** Whether the image of one plane is the other. */
  maps(from: Frame, to: Frame): boolean {
    const normal = frozen(normalTo(to));
    const offset = between(to.origin, mapped(this.isometry, from.origin));
    const isLevel = (direction: Point): boolean =>
      Math.abs(dotOf(direction, normal).value) <= 1e-9 * Math.hypot(...valuesOf(direction));
    const { turn } = this.isometry;
    if (turn && ![from.u, from.v].every((side) => Math.abs(dotOf(side, turn.axis).value) < 1e-9))
      return false;
    return [offset, turned(this.isometry, from.u), turned(this.isometry, from.v)].every(isLevel);
  }

  /** @param to The plane in whose coordinates the image is given. */
  region(region: RegionDocument, from: Frame, to: Frame = from): RegionDocument {
    if (!this.maps(from, to))
      throw new InputError(
        'A shape must stay in the plane of its sheet. Select the whole sheet to take it out.',
      );
    if ('operands' in region)
      return { ...region, operands: region.operands.map((operand) => this.region(operand, from, to)) };
    const source = withFixedAxes(from);
    const pair = (at: ExpressionPair): ExpressionPair =>
      this.put(at, inPlane(to, mapped(this.isometry, inSpace(source, this.sketch.pair(at)))));
    const [[a, b], [c, d]] = [source.u, source.v].map((axis) =>
      [to.u, to.v].map((other) => cleanRatio(dotOf(turned(this.isometry, axis), other).value)),
    );
    const sense = Math.sign(a * d - b * c);
    if (region.kind === 'polygon') {
      const arc = (given: Expression): Expression =>
        sense > 0 ? given : writeAngle(times(this.sketch.angle(given), -1));
      return {
        ...region,
        corners: region.corners.map((each) => cornerWith(pair(placeOf(each)), arc(arcOf(each)))),
      };
    }
    const before = this.sketch.angle(region.rotation);
    const { turn } = this.isometry;
    const added = turn
      ? times(turn.degrees, Math.sign(dotOf(turn.axis, normalTo(to)).value))
      : fixed(toDegrees(Math.atan2(b, a)));
    const after = plus(times(before, sense), added);
    // Both shapes are their own mirror images, so a half turn that comes of a reflection is dropped.
    const halfTurns = sense < 0 ? Math.round(after.constant / 180) : 2 * Math.round(after.constant / 360);
    const angle = minus(after, fixed(180 * halfTurns));
    const rotation = isZero(minus(angle, before)) ? {} : { rotation: writeAngle(angle) };
    return { ...region, centre: pair(region.centre ?? [0, 0]), ...rotation };
  }

  place(at: PlaceDocument): PlaceDocument {
    return 'from' in at ? { ...at, from: this.point(at.from), to: this.point(at.to) } : at;
  }

  get isShift(): boolean {
    return this.isometry.axes.every((axis, i) => isSamePoint(axis, AXES[i]));
  }

  point(at: ExpressionTriple = [0, 0, 0]): ExpressionTriple {
    return this.put(at, mapped(this.isometry, this.sketch.point(at)));
  }

  private put<T extends Expression[]>(source: T, target: Point): T {
    if (!this.isCopy) return this.sketch.moved(source, target);
    const isSame = (field: Expression, axis: number): boolean =>
      isZero(minus(target[axis], this.sketch.length(field)));
    return source.map((field, axis) => (isSame(field, axis) ? field : writeFormula(target[axis]))) as T;
  }
}
