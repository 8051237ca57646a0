/** The current through a cut, as weights on the mesh's half RWGs (see geometry/edges.ts). */
import { isOnWire } from '../../geometry/labels.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import {
  cross,
  distance,
  dot,
  heightAbove,
  lerp,
  nearestFraction,
  norm,
  reject,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import type { Cut } from './site.ts';

export type Flux = readonly (readonly [half: number, weight: number])[];

/** The middle of the part of a chord that belongs to the cut, and its length times the cut's weight there. */
function shareOf(
  cut: Exclude<Cut, { kind: 'halfRwgs' }>,
  [p, q]: readonly Vec3[],
): { at: Vec3; length: number } | null {
  if (cut.kind === 'wire') {
    const at = lerp(p, q, 0.5);
    return distance(at, cut.at) <= cut.reach ? { at, length: distance(p, q) } : null;
  }
  const { from, to, weights } = cut;
  const [span, along] = [distance(from, to), unit(subtract(to, from))];
  if ([p, q].some((end) => norm(reject(subtract(end, from), along)) > 1e-3 * span)) return null;
  const [first, last] = [p, q].map((end) => nearestFraction(end, from, to));
  const middle = (first + last) / 2;
  const weight = weights[0] + middle * (weights[1] - weights[0]);
  return { at: lerp(from, to, middle), length: Math.abs(last - first) * span * weight };
}

/** Integrating across the cut leaves no trace of the current's singularity at a rim. */
export function fluxThrough(mesh: Mesh, cut: Cut): Flux {
  const { vertices, triangles } = mesh;
  if (cut.kind === 'halfRwgs') return Array.from(cut.halfRwgs, (half, i) => [half, cut.weights[i]]);
  const origin = cut.kind === 'wire' ? cut.at : cut.from;
  const heights = new Float64Array(vertices.length / 3).map((_, vertex) =>
    heightAbove(vertexAt(vertices, vertex), origin, cut.across),
  );
  const flux: [number, number][] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const isAbove = heights[triangles[first]] >= 0;
    if (isAbove === heights[triangles[first + 1]] >= 0 && isAbove === heights[triangles[first + 2]] >= 0)
      continue;
    if (isOnWire(mesh, first / 3) !== (cut.kind === 'wire')) continue;
    const indices = vertexAt(triangles, first / 3);
    const corners = indices.map((vertex) => vertexAt(vertices, vertex));
    const chord = corners.flatMap((corner, i) => {
      const [here, next] = [heights[indices[i]], heights[indices[(i + 1) % 3]]];
      return here >= 0 === next >= 0 ? [] : [lerp(corner, corners[(i + 1) % 3], here / (here - next))];
    });
    const share = shareOf(cut, chord);
    if (!share?.length) continue;
    const twiceArea = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
    const across = unit(reject(cut.across, unit(twiceArea)));
    // One ampere out of a half RWG is the current (r − corner)/2A.
    corners.forEach((corner, i) =>
      flux.push([first + i, (share.length * dot(subtract(share.at, corner), across)) / norm(twiceArea)]),
    );
  }
  return flux;
}

export function currentThrough(flux: Flux, halfRwgCurrents: Float64Array): number {
  return flux.reduce((total, [half, weight]) => total + weight * halfRwgCurrents[half], 0);
}
