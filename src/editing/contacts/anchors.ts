/** A place on the metal, held as a share of the shape that it lies on, so that it can be found again after an edit. */
import { cleanRatio, fixed, times, type Formula } from '../../design/formula/formula.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { encloses, liesOn, parameterOf, pointAt, type Curve } from '../../geometry/shapes/curve.ts';
import {
  cross,
  distance,
  distanceToSegment,
  dot,
  heightAbove,
  nearestFraction,
  subtract,
  type Vec3,
} from '../../math/vec3.ts';
import type { Layout } from '../parts/layout.ts';
import { isOnSheet, type LaidShape, type LaidSheet } from '../parts/sheet.ts';
import { polylineOf, type LaidWire } from '../parts/wire.ts';
import {
  arcOf,
  boxFrame,
  cornersOf,
  extentsOf,
  frameInSpace,
  placeOf,
  shapeAt,
  sheetFrame,
} from '../shapes/shapes.ts';
import { AXES } from '../sketch/isometry.ts';
import {
  between,
  directionOf,
  dotOf,
  inSpace,
  normalTo,
  partWay,
  scaled,
  sumOf,
  type Frame,
  type Point,
} from '../sketch/points.ts';
import type { Sketch } from '../sketch/sketch.ts';

export interface Anchor {
  readonly part: number;
  /** Absent on a wire. */
  readonly sheet?: LaidSheet;
  readonly shape?: LaidShape;
  /** The side of the shape that it lies on; absent inside it. */
  readonly side?: Curve;
  /** The place, with axes that turn with the shape, in a document of the same structure. */
  readonly frameIn: (sketch: Sketch) => Frame;
}

const leftOf = ([s, t]: Point): Point => [times(t, -1), s];

function boxAnchor(
  { part }: LaidSheet,
  { address, region }: LaidShape,
  point: Vec3,
): Anchor['frameIn'] | null {
  if (region.kind === 'polygon') return null;
  const { origin, u, v } = part.plane;
  const [s, t] = [u, v].map((axis, i) => heightAbove(point, origin, axis) - region.centre[i]);
  const [cos, sin] = [Math.cos(region.rotation), Math.sin(region.rotation)];
  const extents = region.kind === 'rectangle' ? region.size : region.radii;
  const shares = [s * cos + t * sin, t * cos - s * sin].map((reach, axis) =>
    cleanRatio(reach / extents[axis]),
  );
  return (sketch) => {
    const box = shapeAt(sketch.document, address);
    if (box.kind === 'polygon') throw new Error('The shape has changed its kind.');
    const frame = frameInSpace(sheetFrame(sketch, address.part), boxFrame(sketch, box));
    const offset = sketch.pair(extentsOf(box)).map((extent, axis) => times(extent, shares[axis]));
    return { ...frame, origin: inSpace(frame, offset) };
  };
}

/** Held to the nearest side: by its share of an arc, or else by how far along and off the chord it is. */
function polygonAnchor(sheet: LaidSheet, shape: LaidShape, point: Vec3, side?: Curve): Anchor['frameIn'] {
  const { address, curves } = shape;
  const reachOf = (curve: Curve): number => distance(point, pointAt(curve, parameterOf(curve, point)));
  const nearest = side ?? curves.reduce((best, curve) => (reachOf(curve) < reachOf(best) ? curve : best));
  const index = curves.indexOf(nearest);
  const start = pointAt(nearest, 0);
  const chord = subtract(pointAt(nearest, 1), start);
  const shares = [chord, cross(sheet.normal, chord)].map(
    (axis) => heightAbove(point, start, axis) / dot(chord, chord),
  );
  return (sketch) => {
    const polygon = shapeAt(sketch.document, address);
    if (polygon.kind !== 'polygon') throw new Error('The shape has changed its kind.');
    const [corner, next] = [index, (index + 1) % curves.length].map((i) => polygon.corners[i]);
    const [from, to] = [corner, next].map((each) => sketch.pair(placeOf(each)));
    let [forward, leftward] = shares;
    if (side) {
      // The chord to a share f of an arc θ is sin(fθ/2)/sin(θ/2) of the whole, and turned by (f − 1)θ/2.
      const [half, share] = [(sketch.angle(arcOf(corner)).value * Math.PI) / 360, parameterOf(side, point)];
      const stretch = half === 0 ? share : Math.sin(share * half) / Math.sin(half);
      [forward, leftward] = [Math.cos, Math.sin].map((ratio) => stretch * ratio((share - 1) * half));
    }
    const origin = sumOf(
      partWay(from, to, cleanRatio(forward)),
      scaled(leftOf(between(from, to)), cleanRatio(leftward)),
    );
    const u = directionOf(between(from, to));
    return frameInSpace(sheetFrame(sketch, address.part), { origin, u, v: leftOf(u) });
  };
}

export function anchorOnShape(sheet: LaidSheet, shape: LaidShape, point: Vec3, tolerance: number): Anchor {
  const side = shape.curves.find((curve) => liesOn(curve, point, tolerance));
  const frameIn = boxAnchor(sheet, shape, point) ?? polygonAnchor(sheet, shape, point, side);
  return { part: sheet.index, sheet, shape, side, frameIn };
}

function anchorOnWire({ index, part }: LaidWire, point: Vec3, tolerance: number): Anchor | null {
  if (part.path.kind !== 'polyline') return null;
  const { points } = part.path;
  const leg = points.findIndex(
    (from, i) => i + 1 < points.length && distanceToSegment(point, from, points[i + 1]) <= tolerance,
  );
  if (leg < 0) return null;
  const share = cleanRatio(nearestFraction(point, points[leg], points[leg + 1]));
  const frameIn = (sketch: Sketch): Frame => {
    const [from, to] = polylineOf(sketch.document.parts[index]).slice(leg, leg + 2);
    const origin = partWay(sketch.point(from), sketch.point(to), share);
    return { origin, u: AXES[0], v: AXES[1] };
  };
  return { part: index, frameIn };
}

/** A point of any wire, as a formula. On an arc, a loop or a helix it keeps its angle. */
export function pointOnWire(sketch: Sketch, wire: LaidWire, point: Vec3, tolerance: number): Point {
  const [written, { path }] = [sketch.document.parts[wire.index], wire.part];
  if (written.kind !== 'wire' || written.path.kind === 'polyline' || path.kind === 'polyline')
    return anchorOnWire(wire, point, tolerance)?.frameIn(sketch).origin ?? sketch.measured(point);
  const { origin, u, v } = path.plane;
  const multipleOf = (source: Expression, axis: Vec3): Formula => {
    const size = sketch.length(source);
    return times(size, cleanRatio(heightAbove(point, origin, axis) / sketch.unit / size.value));
  };
  const frame = sketch.frame(written.path.centre, written.path.plane);
  const onCircle = inSpace(frame, [multipleOf(written.path.radius, u), multipleOf(written.path.radius, v)]);
  if (written.path.kind !== 'helix') return onCircle;
  return sumOf(onCircle, scaled(normalTo(frame), multipleOf(written.path.pitch, cross(u, v))));
}

/**
 * Null off the metal. A rim takes precedence over a face, and an earlier part over a later one.
 * @param before Only parts before this one count.
 */
export function anchorAt(layout: Layout, point: Vec3, before: number = Infinity): Anchor | null {
  const { tolerance } = layout;
  const anchors = layout.sheets
    .filter((sheet) => sheet.index < before && isOnSheet(sheet, point, tolerance))
    .flatMap((sheet) => {
      const isOnRim = sheet.outline.some((curve) => liesOn(curve, point, tolerance));
      const hasOnSide = ({ curves }: LaidShape): boolean =>
        curves.some((curve) => liesOn(curve, point, tolerance));
      const shape =
        (isOnRim ? sheet.shapes.findLast(hasOnSide) : undefined) ??
        sheet.shapes.findLast(
          (each) => !each.isCut && (hasOnSide(each) || encloses(each.curves, sheet.normal, point)),
        );
      return shape ? [anchorOnShape(sheet, shape, point, tolerance)] : [];
    });
  const onWires = layout.wires.flatMap(
    (wire) => (wire.index < before && anchorOnWire(wire, point, tolerance)) || [],
  );
  return anchors.find(({ side }) => side) ?? anchors[0] ?? onWires[0] ?? null;
}

/** Of the straight side that an anchor lies on. */
export function sideLength(sketch: Sketch, { shape, side }: Anchor): Formula {
  if (!shape || !side) return fixed(0);
  const index = shape.curves.indexOf(side);
  const region = shapeAt(sketch.document, shape.address);
  if (region.kind !== 'polygon') return sketch.length(extentsOf(region)[index % 2]);
  const corners = cornersOf(sketch, region);
  const chord = between(corners[index], corners[(index + 1) % corners.length]);
  return dotOf(chord, directionOf(chord));
}
