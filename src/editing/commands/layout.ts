/** Where a design's parts lie: what its bridges stand on, and where there is room for more. */
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import type { Part, ResolvedDesign } from '../../design/resolved.ts';
import { samplesOf } from '../../geometry/shapes/curve.ts';
import { NearMiss } from '../../geometry/shapes/near-miss.ts';
import { distanceTo, figureOf, type Figure } from '../../geometry/shapes/nearest.ts';
import { extentOf } from '../../geometry/shapes/region.ts';
import { boxOf, diagonalOf, type Box } from '../../math/box.ts';
import { add, subtract, vertexAt, type Vec3 } from '../../math/vec3.ts';

/** Points this close, over the size of the design, are one point, as they are to the mesher. */
export const TOUCHING = 1e-6;

/** Undefined for a solid or a mesh, and for a sheet whose outline has a fault. */
export function soundFigure(part: Part): Figure | undefined {
  if (part.kind !== 'sheet' && part.kind !== 'wire') return undefined;
  const size = part.kind === 'sheet' ? extentOf(part.region, part.plane) : part.radius;
  try {
    const figure = orFault(() => figureOf(part, TOUCHING * size));
    return figure instanceof InputError || figure.curves.length === 0 ? undefined : figure;
  } catch (error) {
    if (error instanceof NearMiss) return undefined;
    throw error;
  }
}

function pointsOf(part: Part): Vec3[] {
  if (part.kind === 'mesh')
    return Array.from({ length: part.vertices.length / 3 }, (_, i) => vertexAt(part.vertices, i));
  if (part.kind !== 'spheroid') return soundFigure(part)?.curves.flatMap((curve) => samplesOf(curve)) ?? [];
  const [x, y, z] = part.axis.map((cosine) =>
    Math.hypot(part.polarRadius * cosine, part.equatorialRadius * Math.sqrt(Math.max(0, 1 - cosine ** 2))),
  );
  return [add(part.centre, [x, y, z]), subtract(part.centre, [x, y, z])];
}

export function boxOfParts(parts: readonly Part[]): Box | undefined {
  const points = parts.flatMap(pointsOf);
  return points.length > 0 ? boxOf(points) : undefined;
}

/** For each port or load on a bridge, the paths of what each of its two ends stands on: parts, or `ground`. */
export function bridgeFeet({ parts, circuitry, groundZ }: ResolvedDesign): Map<string, string[][]> {
  const bridges = [...(circuitry?.ports ?? []), ...(circuitry?.loads ?? [])].flatMap(({ field, at }) =>
    at.kind === 'bridge' ? [{ field, ends: [at.from, at.to] }] : [],
  );
  const box = bridges.length > 0 && boxOfParts(parts);
  if (!box) return new Map();
  const tolerance = 10 * TOUCHING * diagonalOf(box);
  const figures = parts.map((part) => ({ field: part.field, figure: soundFigure(part) }));
  const under = (point: Vec3): string[] => [
    ...figures
      .filter(({ figure }) => figure && distanceTo(figure, point) <= tolerance)
      .map(({ field }) => field),
    ...(Math.abs(point[2] - (groundZ ?? Infinity)) <= tolerance ? ['ground'] : []),
  ];
  return new Map(bridges.map(({ field, ends }) => [field, ends.map(under)]));
}
