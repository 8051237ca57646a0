/** The grips of the selected shape or wire. */
import type { DesignDocument } from '../../design/document.ts';
import { isWithin } from '../../design/paths.ts';
import type { Plane } from '../../design/resolved.ts';
import { kindOf, setRadius } from '../../editing/parts/kinds.ts';
import type { Layout } from '../../editing/parts/layout.ts';
import type { LaidShape, LaidSheet } from '../../editing/parts/sheet.ts';
import { moveWirePoint } from '../../editing/parts/wire.ts';
import { bendSide, moveCorner, resize } from '../../editing/shapes/reshape.ts';
import { addressOf, CORNER_SIGNS, pathTo } from '../../editing/shapes/shapes.ts';
import { pointAt } from '../../geometry/shapes/curve.ts';
import { pointIn } from '../../geometry/shapes/region.ts';
import { nearestMultiple } from '../../math/round-numbers.ts';
import { distance, lerp, step, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { pixelsBetween } from '../design/drawing/camera.ts';
import { viewOf } from '../design/parts/kinds.tsx';
import type { Scene } from './scene.ts';
import { planeThrough } from './snapping.ts';

export interface Handle {
  readonly kind: 'size' | 'corner' | 'bulge';
  readonly point: Vec3;
  /** It may stand a little off its point, so as not to cover a narrow shape. */
  readonly pixel: Vec2;
  /** In which it is dragged. */
  readonly plane: Plane;
  readonly isSpatial?: boolean;
  /** What it belongs to. */
  readonly path: string;
  readonly dragTo: (document: DesignDocument, point: Vec3) => DesignDocument;
}

const MOST_SHAPES = 4;
const MOST_CORNERS = 120;
/** Pixels from the middle of a shape to its nearest handles. */
const LEAST_REACH = 17;
const SIDE_GRIPS: readonly (readonly [number, number])[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** The shapes that show handles and dimensions when a path is selected: a whole sheet shows its metal ones. */
export function shapesOfPath(layout: Layout, path: string): { sheet: LaidSheet; shape: LaidShape }[] {
  const address = addressOf(path);
  const sheet = layout.sheets.find(({ index }) => index === address?.part);
  if (!address || !sheet) return [];
  const shapes = sheet.shapes.filter(
    (shape) => isWithin(shape.path, pathTo(address)) && (address.operands.length > 0 || !shape.isCut),
  );
  return shapes.length > MOST_SHAPES ? [] : shapes.map((shape) => ({ sheet, shape }));
}

function shapeHandles(
  { projection }: Scene,
  sheet: LaidSheet,
  { region, curves, address, path }: LaidShape,
): Handle[] {
  if (!projection.faces(sheet.normal) || curves.length === 0 || curves.length > MOST_CORNERS) return [];
  const plane = planeThrough(sheet.part.plane, sheet.part.plane.origin);
  const handle = (kind: Handle['kind'], point: Vec3, dragTo: Handle['dragTo']): Handle => ({
    kind,
    point,
    pixel: projection.at(point),
    plane,
    path,
    dragTo,
  });
  if (region.kind === 'polygon') {
    return curves.flatMap((curve, i) => {
      const corner = handle('corner', pointAt(curve, 0), (document, point) =>
        moveCorner(document, address, i, point),
      );
      const bulge = handle('bulge', pointAt(curve, 0.5), (document, point) =>
        bendSide(document, address, i, point),
      );
      return pixelsBetween(corner.pixel, bulge.pixel) > 12 ? [corner, bulge] : [corner];
    });
  }
  const centre = projection.at(pointIn(sheet.part.plane, region.centre));
  const sides = SIDE_GRIPS.map((grip, i) => {
    const middle =
      region.kind === 'ellipse' ? pointAt(curves[0], ((i + 3) % 4) / 4) : pointAt(curves[i], 0.5);
    const side = handle('size', middle, (document, point) => resize(document, address, grip, point));
    const stretch = Math.max(1, LEAST_REACH / pixelsBetween(side.pixel, centre));
    const [x, y] = lerp([...centre, 0], [...side.pixel, 0], stretch);
    return { ...side, pixel: [x, y] as const, stretch };
  });
  if (region.kind === 'ellipse' || sides.some(({ stretch }) => stretch > 1)) return sides;
  const corners = CORNER_SIGNS.map((grip, i) =>
    handle('corner', pointAt(curves[i], 0), (document, point) => resize(document, address, grip, point)),
  );
  return [...corners, ...sides];
}

function radiusHandle({ projection, pitch }: Scene, index: number, plane: Plane, radius: number): Handle {
  const point = step(plane.origin, plane.v, radius);
  const dragTo: Handle['dragTo'] = (document, to) =>
    setRadius(document, index, nearestMultiple(distance(to, plane.origin), pitch / 2));
  return { kind: 'size', point, pixel: projection.at(point), plane, path: `parts[${index}]`, dragTo };
}

export function handlesOf(scene: Scene): Handle[] {
  const { layout, selection, projection, isStale } = scene;
  const [path] = selection;
  const index = selection.length === 1 && !isStale ? addressOf(path)?.part : undefined;
  const part = index === undefined ? undefined : layout.design.parts[index];
  if (index === undefined || !part) return [];
  const written = scene.document.parts[index];
  const circle = written && kindOf(written).circleOf?.(written) && viewOf(part).circleOf?.(part, projection);
  if (circle) return [radiusHandle(scene, index, circle.plane, circle.radius)];
  const points = layout.wires.find((wire) => wire.index === index)?.points;
  if (!points)
    return shapesOfPath(layout, path).flatMap(({ sheet, shape }) => shapeHandles(scene, sheet, shape));
  const distinct =
    points.length > MOST_CORNERS ? [] : points[0] === points.at(-1) ? points.slice(0, -1) : points;
  return distinct.map((point, i) => ({
    kind: 'corner',
    point,
    pixel: projection.at(point),
    plane: planeThrough(scene.plane, point),
    isSpatial: true,
    path,
    dragTo: (document, to) => moveWirePoint(document, index, i, to),
  }));
}
