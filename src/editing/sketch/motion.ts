/** How a frame has moved between two versions of a document, and what that does to points near it. */
import { isFixed, isZero, minus } from '../../design/formula/formula.ts';
import type { ExpressionTriple } from '../../design/schema-parts.ts';
import {
  between,
  dotOf,
  frozen,
  isSamePoint,
  normalTo,
  scaled,
  sumOf,
  writeTriple,
  type Frame,
  type Point,
} from './points.ts';
import type { Sketch } from './sketch.ts';

export class Motion {
  readonly isTurn: boolean;

  constructor(
    private readonly from: Frame,
    private readonly to: Frame,
  ) {
    this.isTurn = !isSamePoint(from.u, to.u) || !isSamePoint(from.v, to.v);
  }

  direction(direction: Point): Point {
    if (!this.isTurn) return direction;
    const [before, after] = [this.from, this.to].map((frame) => [frame.u, frame.v, normalTo(frame)]);
    // Axes that both have formulas have turned by a fixed amount.
    const axes = before.flat().every(isFixed) ? after : after.map(frozen);
    return sumOf(...axes.map((axis, i) => scaled(axis, dotOf(direction, frozen(before[i])))));
  }

  point(point: Point): Point {
    return sumOf(this.to.origin, this.direction(between(this.from.origin, point)));
  }

  /** Coordinates that have not moved keep their text. */
  field(sketch: Sketch, source: ExpressionTriple): ExpressionTriple {
    const before = sketch.point(source);
    const after = this.point(before);
    const [x, y, z] = writeTriple(after).map((text, i) =>
      isZero(minus(after[i], before[i])) ? source[i] : text,
    );
    return [x, y, z];
  }
}
