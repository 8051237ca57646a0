/** Applies an isometry to a region, a part or a site. Formulas are carried through, not evaluated. */
import { InputError } from '../../design/errors.ts';
import { cleanRatio, fixed, isFixed, isZero, minus, plus, times } from '../../design/formula/formula.ts';
import { tidy, writeAngle, writeFormula } from '../../design/formula/write.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type { Expression, PartDocument, RegionDocument } from '../../design/schema-parts.ts';
import { toDegrees } from '../../math/angles.ts';
import { AXES, mapped, turned, type Isometry } from '../sketch/isometry.ts';
import {
  between,
  directionOf,
  dotOf,
  frozen,
  inPlane,
  inSpace,
  isSamePoint,
  normalTo,
  scaled,
  valuesOf,
  writePlane,
  writeTriple,
  type Frame,
  type Point,
} from '../sketch/points.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { arcOf, cornerWith, placeOf, type SheetDocument } from './shapes.ts';

const withFixedAxes = ({ origin, u, v }: Frame): Frame => ({ origin, u: frozen(u), v: frozen(v) });

export class Transformer {
  /** @param isCopy The original stays, so parameters must keep their values. */
  constructor(
    private readonly sketch: Sketch,
    private readonly isometry: Isometry,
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
    const pair = (at: [Expression, Expression]): [Expression, Expression] =>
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

  part(part: PartDocument): PartDocument {
    if (part.kind === 'sheet') return this.sheet(part);
    if (part.kind === 'mesh') {
      if (this.isometry.turn)
        throw new InputError('An imported mesh cannot follow a parameter. Type the angle as a number.');
      const [shift, ...axes] = [this.isometry.shift, ...this.isometry.axes].map(valuesOf);
      const at = ([x, y, z]: number[], i: number): number =>
        tidy(shift[i] + x * axes[0][i] + y * axes[1][i] + z * axes[2][i]);
      return {
        ...part,
        vertices: part.vertices.map((vertex) => [at(vertex, 0), at(vertex, 1), at(vertex, 2)]),
      };
    }
    if (part.kind !== 'wire') {
      const centre = this.triple(part.centre);
      if (part.kind === 'sphere' || this.isShift) return { ...part, centre };
      const axis = turned(this.isometry, this.sketch.point(part.axis ?? [0, 0, 1]));
      return { ...part, centre, axis: writeTriple(axis.every(isFixed) ? directionOf(axis) : axis) };
    }
    const { path } = part;
    if (path.kind === 'polyline')
      return { ...part, path: { ...path, points: path.points.map((point) => this.triple(point)) } };
    const centre = this.triple(path.centre);
    if (this.isShift) return { ...part, path: { ...path, centre } };
    const { u, v } = this.sketch.frame(path.centre, path.plane);
    // A helix rises along u × v, which a mirror would reverse: it changes hands instead.
    const isOtherHand = path.kind === 'helix' && this.isometry.isMirror;
    const plane = writePlane(
      turned(this.isometry, u),
      scaled(turned(this.isometry, v), isOtherHand ? -1 : 1),
    );
    const hand = isOtherHand ? ({ hand: path.hand === 'right' ? 'left' : 'right' } as const) : {};
    return { ...part, path: { ...path, centre, plane, ...hand } };
  }

  place(at: PlaceDocument): PlaceDocument {
    return 'from' in at ? { ...at, from: this.triple(at.from), to: this.triple(at.to) } : at;
  }

  private get isShift(): boolean {
    return this.isometry.axes.every((axis, i) => isSamePoint(axis, AXES[i]));
  }

  private sheet(sheet: SheetDocument): SheetDocument {
    const frame = this.sketch.frame(sheet.origin, sheet.plane);
    const movesByRegion = !this.isShift || (!sheet.origin && 'centre' in sheet.region);
    if (movesByRegion && !this.isometry.turn && this.maps(frame, frame))
      return { ...sheet, region: this.region(sheet.region, frame) };
    const [u, v] = [frame.u, frame.v].map((axis) => turned(this.isometry, axis));
    return {
      ...sheet,
      origin: this.triple(sheet.origin),
      plane: this.isShift ? sheet.plane : writePlane(u, v),
    };
  }

  private triple(at: [Expression, Expression, Expression] = [0, 0, 0]): [Expression, Expression, Expression] {
    return this.put(at, mapped(this.isometry, this.sketch.point(at)));
  }

  private put<T extends Expression[]>(source: T, target: Point): T {
    if (!this.isCopy) return this.sketch.moved(source, target);
    const isSame = (field: Expression, axis: number): boolean =>
      isZero(minus(target[axis], this.sketch.length(field)));
    return source.map((field, axis) => (isSame(field, axis) ? field : writeFormula(target[axis]))) as T;
  }
}
