/** Where in space the pointer is taken to be: on a corner, a midpoint, a centre, an edge or the grid. */
import { isWithin } from '../../design/paths.ts';
import type { Plane } from '../../design/resolved.ts';
import type { Layout } from '../../editing/parts/layout.ts';
import { endsOf } from '../../geometry/shapes/crossings.ts';
import { line, parameterOf, pointAt, samplesOf, type Curve } from '../../geometry/shapes/curve.ts';
import { normalOf, pointIn } from '../../geometry/shapes/region.ts';
import { boxOf, centreOf } from '../../math/box.ts';
import { memoised } from '../../math/memoised.ts';
import { nearestMultiple } from '../../math/round-numbers.ts';
import { clamp } from '../../math/scalars.ts';
import { heightAbove, lerp, step, subtract, unit, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { pixelsBetween } from '../design/drawing/camera.ts';
import type { Pointer, Snapped } from './editor-store.ts';
import { nearestOnLines } from './picking.ts';
import type { Scene } from './scene.ts';
import { coordinatesIn } from './work-plane.ts';

interface Feature {
  readonly path: string;
  readonly curves: readonly Curve[];
  readonly marks: readonly Snapped[];
}

export interface SnapOptions {
  /** In place of the work plane. */
  readonly plane?: Plane;
  /** Things off the plane count too. */
  readonly isSpatial?: boolean;
  /** The paths of what is being dragged. */
  readonly ignored?: readonly string[];
  /** The line through this point square to the plane catches the pointer. */
  readonly riser?: Vec3;
}

function marksOn(curve: Curve): Snapped[] {
  const ends = endsOf(curve).map((point) => ({ point, caught: 'Corner' }));
  if (curve.kind === 'line') return [...ends, { point: pointAt(curve, 0.5), caught: 'Midpoint' }];
  const shares = ends.length > 0 ? [0.5] : [0, 0.25, 0.5, 0.75];
  const caught = ends.length > 0 ? 'Midpoint' : 'Tip';
  return [
    ...ends,
    { point: curve.centre, caught: 'Centre' },
    ...shares.map((t) => ({ point: pointAt(curve, t), caught })),
  ];
}

export const featuresOf: (layout: Layout) => Feature[] = memoised((layout) => [
  ...layout.sheets.flatMap(({ shapes }) =>
    shapes.map(({ path, curves, region }) => {
      const centre = { point: centreOf(boxOf(curves.flatMap(endsOf))), caught: 'Centre' };
      return {
        path,
        curves,
        marks: [...curves.flatMap(marksOn), ...(region.kind === 'rectangle' ? [centre] : [])],
      };
    }),
  ),
  ...layout.wires.map(({ part: { field, path }, points }) => {
    const curves = path.kind === 'arc' ? [] : points.slice(1).map((to, i) => line(points[i], to));
    const ends = [points[0], points[points.length - 1]].map((point) => ({ point, caught: 'End' }));
    const centre = path.kind === 'arc' ? [{ point: path.plane.origin, caught: 'Centre' }] : [];
    return { path: field, curves, marks: [...ends, ...centre, ...curves.flatMap(marksOn)] };
  }),
]);

/** The point of a straight edge at which the coordinate that changes most along it is on the grid. */
function onGridAlong(curve: Curve, point: Vec3, pitch: number): Vec3 {
  if (curve.kind === 'arc') return pointAt(curve, parameterOf(curve, point));
  const way = unit(subtract(curve.to, curve.from)).map(Math.abs);
  const axis = way.indexOf(Math.max(...way));
  const share =
    (nearestMultiple(point[axis], pitch) - curve.from[axis]) / (curve.to[axis] - curve.from[axis]);
  return lerp(curve.from, curve.to, clamp(share, 0, 1));
}

/** The corner, midpoint or centre near a pixel. */
export function markNear(
  scene: Scene,
  pixel: Vec2,
  radius: number,
  marks: readonly Snapped[],
): Snapped | undefined {
  const reachOf = ({ point }: Snapped): number => pixelsBetween(scene.projection.at(point), pixel);
  return marks.filter((mark) => reachOf(mark) <= radius).toSorted((a, b) => reachOf(a) - reachOf(b))[0];
}

/** Null if the plane is edge-on and nothing is caught. */
export function snap(
  scene: Scene,
  { pixel, radius, isFree }: Pointer,
  options: SnapOptions = {},
): Snapped | null {
  const { plane = scene.plane, isSpatial = false, ignored = [], riser } = options;
  const { projection, layout } = scene;
  const normal = normalOf(plane);
  const pitch = isFree ? scene.pitch / 20 : scene.pitch;
  if (!isFree) {
    const counts = (point: Vec3): boolean =>
      isSpatial || Math.abs(heightAbove(point, plane.origin, normal)) <= layout.tolerance;
    const others = featuresOf(layout).filter(({ path }) => !ignored.some((each) => isWithin(path, each)));
    const marks = others.flatMap((feature) => feature.marks).filter(({ point }) => counts(point));
    const mark = markNear(scene, pixel, 0.8 * radius, marks);
    if (mark) return mark;
    const height = riser && projection.alongLine(pixel, riser, normal);
    if (riser && height && Math.abs(height) > 2 * pitch) {
      const isNear = pixelsBetween(projection.at(step(riser, normal, height)), pixel) <= 0.6 * radius;
      if (isNear) return { point: step(riser, normal, nearestMultiple(height, pitch)), caught: 'Upright' };
    }
    const curves = others
      .flatMap((feature) => feature.curves)
      .filter((curve) => [0, 0.4, 0.8].every((t) => counts(pointAt(curve, t))));
    const edge = nearestOnLines(
      projection,
      pixel,
      curves.map((curve) => samplesOf(curve)),
    );
    if (edge && edge.pixels <= 0.5 * radius)
      return { point: onGridAlong(curves[edge.index], edge.point, pitch), caught: 'Edge' };
  }
  const point = projection.onPlane(pixel, plane.origin, normal);
  if (!point) return null;
  const [s, t] = coordinatesIn(plane, point).map((coordinate) => nearestMultiple(coordinate, pitch));
  return { point: pointIn(plane, [s, t]), caught: null };
}

/** The plane parallel to another through a point, with its grid still lined up with the design's origin. */
export function planeThrough(plane: Plane, point: Vec3): Plane {
  const normal = normalOf(plane);
  return { ...plane, origin: step([0, 0, 0], normal, heightAbove(point, [0, 0, 0], normal)) };
}
