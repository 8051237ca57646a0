/** What dragging a handle does. Points are in metres, in space. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { addCleanly, fixed, plus } from '../../design/formula/formula.ts';
import type { Expression, ExpressionPair } from '../../design/schema-parts.ts';
import { clamp } from '../../math/scalars.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { between, frozen, inPlane, scaled, sumOf, valuesOf, type Point } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import {
  arcOf,
  boxFrame,
  cornersOf,
  cornerWith,
  extentsOf,
  frameInSpace,
  placeOf,
  shapeAt,
  shapesIn,
  sheetFrame,
  type Address,
} from './shapes.ts';

const LARGEST_ARC_DEG = 350;

/** Whether the size is that of an earlier sheet, as a wall's width is its board's. */
function isBorrowed({ parts }: DesignDocument, part: number, size: Expression): boolean {
  const shapes = parts.slice(0, part).flatMap((each) => (each.kind === 'sheet' ? shapesIn(each.region) : []));
  return (
    typeof size === 'string' &&
    shapes.some((each) => each.kind !== 'polygon' && extentsOf(each).includes(size))
  );
}

/**
 * Moves a side or corner of a rectangle, keeping the opposite one still, or sets the radii of an ellipse.
 * @param grip −1, 0 or 1 along each of the shape's axes.
 */
export function resize(
  document: DesignDocument,
  address: Address,
  grip: readonly [number, number],
  point: Vec3,
): DesignDocument {
  const sketch = new Sketch(document);
  const box = shapeAt(sketch.document, address);
  if (box.kind === 'polygon') return document;
  const frame = frameInSpace(sheetFrame(sketch, address.part), boxFrame(sketch, box));
  const reached = valuesOf(inPlane(frame, sketch.measured(point)));
  const extents = extentsOf(box);
  const before = valuesOf(sketch.pair(extents));
  let centre: Point = frame.origin.map(({ value }) => fixed(value));
  for (const [axis, sign] of grip.entries()) {
    if (sign === 0) continue;
    const reach = sign * reached[axis];
    const isCentred = box.kind === 'ellipse' || isBorrowed(document, address.part, extents[axis]);
    const size = isCentred ? reach * (box.kind === 'ellipse' ? 1 : 2) : addCleanly(reach, before[axis] / 2);
    if (!(size > 0)) throw new InputError('A size must stay above zero.');
    extents[axis] = sketch.adjusted(extents[axis], size, address.part);
    const direction = frozen(axis === 0 ? frame.u : frame.v);
    if (!isCentred) centre = sumOf(centre, scaled(direction, (sign * addCleanly(size, -before[axis])) / 2));
  }
  // The centre may have a formula that has moved it already.
  const sheet = sheetFrame(sketch, address.part);
  const now = sketch.pair(box.centre);
  const target = inPlane(sheet, centre).map(({ value }, axis) =>
    plus(now[axis], fixed(addCleanly(value, -now[axis].value))),
  );
  const moved = sketch.moved<ExpressionPair>(box.centre ?? [0, 0], target);
  if (box.centre || moved.some((coordinate) => coordinate !== 0)) box.centre = moved;
  return sketch.document;
}

export function moveCorner(
  document: DesignDocument,
  address: Address,
  index: number,
  point: Vec3,
): DesignDocument {
  const sketch = new Sketch(document);
  const shape = shapeAt(sketch.document, address);
  if (shape.kind !== 'polygon') return document;
  const at = placeOf(shape.corners[index]);
  inPlane(sheetFrame(sketch, address.part), sketch.measured(point)).forEach(({ value }, axis) => {
    at[axis] = sketch.adjusted(at[axis], value, address.part);
  });
  return sketch.document;
}

/** Bends the side after a corner into an arc of whole degrees, whose middle is as far out as the point. */
export function bendSide(
  document: DesignDocument,
  address: Address,
  index: number,
  point: Vec3,
): DesignDocument {
  const sketch = new Sketch(document);
  const shape = shapeAt(sketch.document, address);
  if (shape.kind !== 'polygon') return document;
  const corners = cornersOf(sketch, shape);
  const [x, y] = valuesOf(between(corners[index], corners[(index + 1) % corners.length]));
  const reached = inPlane(sheetFrame(sketch, address.part), sketch.measured(point));
  const [s, t] = valuesOf(between(corners[index], reached));
  // An arc that turns anticlockwise through θ stands tan(θ/4) of half its chord to the right of it.
  const degrees = Math.round((720 / Math.PI) * Math.atan((2 * (s * y - t * x)) / (x * x + y * y)));
  const arc = clamp(degrees, -LARGEST_ARC_DEG, LARGEST_ARC_DEG);
  const corner = shape.corners[index];
  shape.corners[index] = cornerWith(
    placeOf(corner),
    sketch.adjusted(arcOf(corner), arc, address.part, 'angle'),
  );
  return sketch.document;
}
