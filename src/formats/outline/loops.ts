/** Closed outlines in a plane, as the rectangles, ellipses and polygons of a sheet. */
import type { Region } from '../../design/resolved.ts';
import {
  encloses,
  isClosed,
  liesOn,
  pointAt,
  samplesOf,
  sweptArea,
  type Arc,
  type Curve,
} from '../../geometry/shapes/curve.ts';
import { TURN } from '../../math/angles.ts';
import { boxesMeet, boxOf, diagonalOf, sidesOf as sidesOfBox, type Box } from '../../math/box.ts';
import { mean, sum } from '../../math/scalars.ts';
import { add, distance, dot, lerp, norm, scale, step, UP, type Vec3 } from '../../math/vec3.ts';
import { bulgedSide, pointsOf, type Segment } from './drawing.ts';
import { FIT_TOLERANCE, sidesOf, type Side } from './fit-arcs.ts';
import { tidied, withArcs } from './simplify.ts';

export type Primitive = Exclude<Region, { operands: readonly Region[] }>;

export interface Loop {
  readonly region: Primitive;
  /** In the order and sense in which it was drawn. */
  readonly curves: readonly Curve[];
  readonly box: Box;
  readonly area: number;
}

/** A drawn outline with more straight sides than this is a flattened curve. */
const MOST_DRAWN_CORNERS = 100;

function loopFrom(region: Primitive, curves: readonly Curve[]): Loop {
  const points = curves.flatMap((curve) => samplesOf(curve));
  const area = sum(curves.map((curve) => sweptArea(curve, UP, points[0]).area));
  return { region, curves, box: boxOf(points), area: Math.abs(area) };
}

/** From any two conjugate half-axes. */
function ellipseOf({ centre, a, b }: Arc): Loop {
  const isRound = Math.abs(dot(a, a) - dot(b, b)) + Math.abs(dot(a, b)) <= 1e-9 * dot(a, a);
  const angle = isRound ? 0 : Math.atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
  const major = step(scale(a, Math.cos(angle)), b, Math.sin(angle));
  const minor = step(scale(b, Math.cos(angle)), a, -Math.sin(angle));
  const [first, second] = Math.abs(major[0]) >= Math.abs(major[1]) ? [major, minor] : [minor, major];
  const rotation = isRound ? 0 : Math.atan(first[1] / first[0]);
  const region: Primitive = {
    kind: 'ellipse',
    centre: [centre[0], centre[1]],
    radii: [norm(first), norm(second)],
    rotation,
  };
  return loopFrom(region, [{ kind: 'arc', centre, a: major, b: minor, start: 0, sweep: TURN }]);
}

function asCircle(curves: readonly Curve[], tolerance: number): Primitive | null {
  const arcs = curves.filter((curve) => curve.kind === 'arc');
  if (arcs.length < curves.length || Math.abs(sum(arcs.map(({ sweep }) => sweep)) - TURN) > 0.1) return null;
  const centre = scale(arcs.map((arc) => arc.centre).reduce(add), 1 / arcs.length);
  const radii = arcs.flatMap((arc) => [0, 0.5].map((t) => distance(pointAt(arc, t), centre)));
  const radius = mean(radii);
  if (radii.some((each) => Math.abs(each - radius) > tolerance / 4)) return null;
  return { kind: 'ellipse', centre: [centre[0], centre[1]], radii: [radius, radius], rotation: 0 };
}

function asRectangle(sides: readonly Side[], noise: number): Primitive | null {
  const isAlong =
    (axis: number) =>
    ({ from, to, bulge }: Side) =>
      bulge === 0 && Math.abs(from[1 - axis] - to[1 - axis]) <= noise / 100;
  if (sides.length !== 4 || [0, 1].some((axis) => sides.filter(isAlong(axis)).length !== 2)) return null;
  const box = boxOf(sides.map(({ from }) => from));
  const [[s, t], [width, height]] = [lerp(box.low, box.high, 0.5), sidesOfBox(box)];
  return { kind: 'rectangle', centre: [s, t], size: [width, height], rotation: 0 };
}

export interface LoopOptions {
  /** Points closer than this are one. */
  readonly noise: number;
  /** Given for a mesh's rim: whether a point must stay a corner. */
  readonly isJoint?: (point: Vec3) => boolean;
  /** Called for each side that a curve is cut into. */
  readonly onFittedSide?: () => void;
}

/** Null if the segments enclose nothing. A straight side closes any gap at their end. */
export function loopThrough(
  segments: readonly Segment[],
  { noise, isJoint, onFittedSide }: LoopOptions,
): Loop | null {
  const tolerance = Math.max(noise, FIT_TOLERANCE * diagonalOf(boxOf(pointsOf(segments))));
  const [only] = segments;
  if (segments.length === 1 && only.kind === 'arc' && isClosed(only)) {
    const ellipse = ellipseOf(only);
    return ellipse.area > noise * diagonalOf(ellipse.box) ? ellipse : null;
  }
  const drawn: Side[] = [];
  for (const segment of segments) {
    for (const side of sidesOf(segment, tolerance)) {
      if (segment.kind !== 'line') onFittedSide?.();
      drawn.push(side);
    }
  }
  if (drawn.length === 0) return null;
  const end = drawn[drawn.length - 1].to;
  let sides = tidied([...drawn, { from: end, to: drawn[0].from, bulge: 0 }], noise);
  if (isJoint || sides.length > MOST_DRAWN_CORNERS) {
    sides = withArcs(sides, tolerance, isJoint !== undefined, isJoint ?? (() => false));
  }
  const isStraight = ({ from, to, bulge }: Side): boolean =>
    Math.abs(bulge) * distance(from, to) <= 2 * noise;
  if (sides.length < 3 && sides.every(isStraight)) return null;
  const curves = sides.map(({ from, to, bulge }) => bulgedSide(from, to, bulge));
  const corners = sides.map(({ from, bulge }) => ({ at: [from[0], from[1]] as const, bulge }));
  const polygon: Primitive = { kind: 'polygon', corners };
  return loopFrom(asCircle(curves, tolerance) ?? asRectangle(sides, noise) ?? polygon, curves);
}

/** Whether `inner` lies within `outer`. They may touch, or be the same. */
export function contains(outer: Loop, inner: Loop, noise: number): boolean {
  const slack = Math.max(2 * noise, 3e-3 * diagonalOf(outer.box));
  const isInBox = (point: Vec3): boolean => boxesMeet(outer.box, { low: point, high: point }, slack);
  if (!isInBox(inner.box.low) || !isInBox(inner.box.high)) return false;
  const marks = ({ curves }: Loop): Vec3[] =>
    curves.flatMap((curve) =>
      curve.kind === 'line' ? [curve.from, pointAt(curve, 0.5)] : samplesOf(curve, TURN / 16),
    );
  const isOn = ({ curves }: Loop, point: Vec3): boolean =>
    curves.some((curve) => liesOn(curve, point, 2 * noise));
  return (
    marks(inner).every((point) => encloses(outer.curves, UP, point) || isOn(outer, point)) &&
    marks(outer).every(
      (point) =>
        !boxesMeet(inner.box, { low: point, high: point }, 0) ||
        !encloses(inner.curves, UP, point) ||
        isOn(inner, point),
    )
  );
}
