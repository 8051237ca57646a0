/** Finds narrow slots: open edges that face each other across a short gap. */
import { halfRwgsByEdge, triangleOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import {
  distance,
  dot,
  lerp,
  nearestFraction,
  reject,
  scale,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import type { Facet } from '../fields/facets.ts';

interface Rim {
  readonly from: Vec3;
  readonly to: Vec3;
  /** In the sheet, from the edge into the metal. */
  readonly inward: Vec3;
}

/** As fractions of the body's diagonal: the widest slot, and how far its current reaches into the metal. */
const WIDEST_SLOT = 0.07;
const REACH = 0.02;
const FACING = 0.9;

function nearestOn({ from, to }: Rim, point: Vec3): Vec3 {
  return lerp(from, to, nearestFraction(point, from, to));
}

function slotRims(mesh: Mesh, facets: readonly Facet[], widest: number): Rim[] {
  const rims = halfRwgsByEdge(mesh)
    .filter((slots) => slots.length === 1)
    .map(([slot]): Rim => {
      const triangle = triangleOf(slot);
      const [from, to] = [1, 2].map((turn) =>
        vertexAt(mesh.vertices, mesh.triangles[3 * triangle + ((slot + turn) % 3)]),
      );
      const inward = unit(reject(subtract(facets[triangle].centre, from), unit(subtract(to, from))));
      return { from, to, inward };
    });
  return rims.filter(({ from, to, inward }) => {
    const middle = lerp(from, to, 0.5);
    return rims.some((other) => {
      if (dot(inward, other.inward) > -FACING) return false;
      const across = nearestOn(other, middle);
      const gap = distance(middle, across);
      return gap < widest && dot(subtract(middle, across), inward) > FACING * gap;
    });
  });
}

/** For each facet, the way out from the nearest slot, with a length that fades from 1 at the slot's rim. */
export function awayFromSlots(mesh: Mesh, facets: readonly Facet[], diagonal: number): Vec3[] {
  const rims = slotRims(mesh, facets, WIDEST_SLOT * diagonal);
  return facets.map(({ centre }) => {
    let [away, least]: [Vec3, number] = [[0, 0, 0], Infinity];
    for (const rim of rims) {
      const gap = distance(centre, nearestOn(rim, centre));
      if (gap < least) [away, least] = [rim.inward, gap];
    }
    return scale(away, Math.exp(-least / (REACH * diagonal)));
  });
}
