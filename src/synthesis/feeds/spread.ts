/** Averages a density over the size of a coupler, which is what a real feed sees of it. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import { isOnWire } from '../../geometry/labels.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { WIDTH_PER_RADIUS } from '../../geometry/wires/conductors.ts';
import { bestOf } from '../../math/scalars.ts';
import {
  add,
  cross,
  distanceToSegment,
  norm,
  scale,
  subtract,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import { sizeOf, toleranceOf } from '../sites/find-sites.ts';
import { wireObstacles } from '../sites/obstacles.ts';

/** Of the body's size: the standard deviation of the average on a sheet. */
const BLUR = 1 / 40;
/** A coupler on a sheet takes the current of a band this many blurs wide, as a gap takes that of a whole wire. */
const BLURS_TAKEN = 3;
/** Heights count this much more than distances along a sheet, so that one deck of a fold is not mixed with another. */
const HEIGHT_WEIGHT = 9;

/**
 * One value a vertex, from 0 to 1 at the greatest. The singularity at a rim is integrable, so it leaves no peak
 * that depends on the mesh.
 * @param samples One for each triangle, or for each of its corners.
 */
export function spreadOverCoupler(
  design: ResolvedDesign,
  mesh: Mesh,
  samples: ArrayLike<number>,
): Float32Array {
  const { vertices, triangles } = mesh;
  const blur = BLUR * sizeOf(mesh);
  const [totals, weights] = [0, 1].map(() => new Float64Array(vertices.length / 3));
  const touchesWire = new Uint8Array(totals.length);
  triangles.forEach(
    (vertex, corner) => (touchesWire[vertex] |= Number(isOnWire(mesh, Math.floor(corner / 3)))),
  );
  const sampleAt = (corner: number): number =>
    samples[samples.length === triangles.length ? corner : Math.floor(corner / 3)];

  for (let first = 0; first < triangles.length; first += 3) {
    const own = vertexAt(triangles, first / 3);
    const [a, b, c] = own.map((vertex) => vertexAt(vertices, vertex));
    const twiceArea = cross(subtract(b, a), subtract(c, a));
    const area = norm(twiceArea) / 2;
    const isWire = isOnWire(mesh, first / 3);
    own.forEach((vertex, corner) => {
      if (Boolean(touchesWire[vertex]) !== isWire) return;
      // On a sheet this only stands in where the cells are much larger than the blur.
      const weight = isWire ? area : 1e-3 * area;
      totals[vertex] += weight * sampleAt(first + corner);
      weights[vertex] += weight;
    });
    if (isWire) continue;
    const [[x, y, z], [nx, ny, nz]] = [scale(add(add(a, b), c), 1 / 3), scale(twiceArea, 1 / (2 * area))];
    const value = (sampleAt(first) + sampleAt(first + 1) + sampleAt(first + 2)) / 3;
    const variance = Math.max(blur * blur, area / 2);
    for (let vertex = 0; vertex < totals.length; vertex++) {
      const [dx, dy, dz] = [
        vertices[3 * vertex] - x,
        vertices[3 * vertex + 1] - y,
        vertices[3 * vertex + 2] - z,
      ];
      const exponent =
        (dx * dx + dy * dy + dz * dz + HEIGHT_WEIGHT * (dx * nx + dy * ny + dz * nz) ** 2) / (2 * variance);
      if (exponent > 6 || touchesWire[vertex]) continue;
      const weight = (area * Math.exp(-exponent) * blur * blur) / variance;
      totals[vertex] += weight * value;
      weights[vertex] += weight;
    }
  }

  const stretches = wireObstacles(design.parts, toleranceOf(design));
  const wireWidthAt = (point: Vec3): number => {
    const part = design.parts[bestOf(stretches, ({ from, to }) => -distanceToSegment(point, from, to)).wire];
    return part.kind === 'wire' ? WIDTH_PER_RADIUS * part.radius : 0;
  };
  const values = totals.map(
    (total, vertex) =>
      (total / (weights[vertex] || 1)) *
      (touchesWire[vertex] ? wireWidthAt(vertexAt(vertices, vertex)) : BLURS_TAKEN * blur),
  );
  const peak = values.reduce((most, value) => Math.max(most, value), Number.MIN_VALUE);
  return Float32Array.from(values, (value) => value / peak);
}
