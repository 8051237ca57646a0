import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { fixed } from '../../design/formula/formula.ts';
import { tidy, writeAngle } from '../../design/formula/write.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { toDegrees } from '../../math/angles.ts';
import type { Edited } from '../document/items.ts';
import { between, directionOf, scaled, sizeOf, sumOf, valuesOf, writePair } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import {
  arcOf,
  cornersOf,
  cornerWith,
  pathTo,
  promoteSize,
  replaceRegion,
  shapeAt,
  shapeName,
  type Address,
} from './shapes.ts';

export interface Bevel {
  /** How far the cut reaches back along the side that arrives at the corner, and along the one that leaves it. */
  readonly size: Expression;
  readonly isRound: boolean;
}

/** The parameter of an earlier bevel of this size, so that one slider moves both. */
function sharedSize(sketch: Sketch, size: Expression, label: string): Expression {
  const { value } = sketch.length(size);
  const earlier = sketch.document.parameters.find(
    (parameter) => parameter.label === label && tidy(sketch.length(parameter.name).value) === tidy(value),
  );
  return earlier && typeof size === 'number' ? earlier.name : sketch.promoted(size, label);
}

/** Cuts or rounds a corner. A rectangle becomes a polygon, whose corners follow its length and width. */
export function bevelCorner(
  document: DesignDocument,
  address: Address,
  index: number,
  { size, isRound }: Bevel,
): Edited {
  const sketch = new Sketch(document);
  if (!(sketch.length(size).value > 0)) throw new InputError('The size of a bevel must be above zero.');
  promoteSize(sketch, address);
  const shape = shapeAt(sketch.document, address);
  const points = cornersOf(sketch, shape);
  if (index >= points.length) throw new InputError('There is no such corner.');
  const corners = shape.kind === 'polygon' ? shape.corners : points.map(writePair);
  const [before, after] = [points.length - 1, 1].map((step) => (index + step) % points.length);
  if ([before, index].some((side) => sketch.angle(arcOf(corners[side])).value !== 0))
    throw new InputError('Only a corner between two straight sides can be bevelled.');
  const sides = [before, after].map((other) => between(points[index], points[other]));
  const room = Math.min(...sides.map(sizeOf));
  const reach = sketch.length(sharedSize(sketch, size, `${shapeName(document, address)} bevel`));
  if (reach.value >= room * (1 - 1e-9))
    throw new InputError(
      `A bevel here must be under ${tidy(room)} ${document.lengthUnit}, the shorter side.`,
    );
  const [start, end] = sides.map((side) => writePair(sumOf(points[index], scaled(directionOf(side), reach))));
  const [[a, b], [c, d]] = sides.map(valuesOf);
  const turn = toDegrees(Math.atan2(b * c - a * d, -(a * c + b * d)));
  const cut = [cornerWith(start, isRound ? writeAngle(fixed(turn)) : 0), end];
  const { name } = shape;
  replaceRegion(sketch, address, {
    kind: 'polygon',
    ...(name && { name }),
    corners: corners.toSpliced(index, 1, ...cut),
  });
  return { document: sketch.document, paths: [pathTo(address)] };
}
