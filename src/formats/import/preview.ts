/** A flat picture of imported metal: face on if it is flat, and otherwise seen from a corner. */
import type { DesignDocument } from '../../design/document.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Part, Plane, Region } from '../../design/resolved.ts';
import { samplesOf } from '../../geometry/shapes/curve.ts';
import { loopOf } from '../../geometry/shapes/region.ts';
import { boxOf, diagonalOf, sidesOf } from '../../math/box.ts';
import { decimal } from '../../math/format.ts';
import { sum } from '../../math/scalars.ts';
import { cross, dot, unit, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { planeOf } from '../outline/planes.ts';

/** SVG path data, to fill by the nonzero rule. */
export interface Patch {
  readonly metal: string;
  /** Cut out of this patch alone. */
  readonly holes: string;
}

export interface Preview {
  /** Of the box round the metal, along x, y and z. */
  readonly sizeMetres: Vec3;
  /** Of the picture, whose corner is at the origin. */
  readonly width: number;
  readonly height: number;
  readonly patches: readonly Patch[];
  /** Zero for sheets. */
  readonly triangles: number;
}

type Loop = readonly Vec3[];

interface Shape {
  readonly metal: readonly Loop[];
  readonly holes: readonly Loop[];
}

const PICTURE_DIAGONAL = 1000;
const FROM_A_CORNER: Pick<Plane, 'u' | 'v'> = { u: unit([3, 2, 0]), v: unit(cross([2, -3, 2], [3, 2, 0])) };

function shapesOfRegion(region: Region, plane: Plane): Shape[] {
  if (!('operands' in region))
    return [{ metal: [loopOf(region, plane, 0).flatMap((curve) => samplesOf(curve))], holes: [] }];
  const [first, ...others] = region.operands.map((operand) => shapesOfRegion(operand, plane));
  if (region.kind !== 'difference') return [first, ...others].flat();
  const cuts = others.flat();
  return [
    ...first.map(({ metal, holes }) => ({ metal, holes: [...holes, ...cuts.flatMap((cut) => cut.metal)] })),
    ...cuts.flatMap(({ holes }) => (holes.length > 0 ? { metal: holes, holes: [] } : [])),
  ];
}

function shapesOf(part: Part): Shape[] {
  if (part.kind === 'sheet') return shapesOfRegion(part.region, part.plane);
  if (part.kind !== 'mesh') return [];
  const metal = Array.from({ length: part.triangles.length / 3 }, (_, i) =>
    Array.from(part.triangles.subarray(3 * i, 3 * i + 3), (vertex) => vertexAt(part.vertices, vertex)),
  );
  return [{ metal, holes: [] }];
}

/** For the design of a mesh or a drawing. */
export function previewOf(document: DesignDocument): Preview {
  const { parts } = resolveDesign(document);
  const shapes = parts.flatMap(shapesOf);
  const points = shapes.flatMap(({ metal }) => metal.flat());
  const body = boxOf(points);
  const { u, v } = planeOf(points, 0.01 * diagonalOf(body)) ?? FROM_A_CORNER;
  const seen = (point: Vec3): Vec3 => [dot(point, u), -dot(point, v), 0];
  const frame = boxOf(points.map(seen));
  const zoom = PICTURE_DIAGONAL / diagonalOf(frame);
  const pathOf = (loop: Loop): string => {
    const flat = loop.map(seen).map(([x, y]) => [(x - frame.low[0]) * zoom, (y - frame.low[1]) * zoom]);
    // All one way round, so that a triangle behind another does not cancel it.
    const area = flat.reduce((sum, [x, y], i) => sum + x * flat.at(i - 1)![1] - y * flat.at(i - 1)![0], 0);
    return `M${(area < 0 ? flat.reverse() : flat).map((point) => point.map((value) => decimal(value, 1)).join(' ')).join('L')}Z`;
  };
  const [width, height] = sidesOf(frame).map((side) => side * zoom);
  return {
    sizeMetres: sidesOf(body),
    width,
    height,
    patches: shapes.map(({ metal, holes }) => ({
      metal: metal.map(pathOf).join(''),
      holes: holes.map(pathOf).join(''),
    })),
    triangles: sum(parts.map((part) => (part.kind === 'mesh' ? part.triangles.length / 3 : 0))),
  };
}
