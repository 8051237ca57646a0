/** Places where triangles meet without sharing their nodes. */
import { boxOf } from '../../math/box.ts';
import { BoxTree } from '../../math/box-tree.ts';
import {
  add,
  cross,
  distanceToSegment,
  dot,
  heightAbove,
  lerp,
  norm,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import type { Face, Link, Surface } from './raw-mesh.ts';
import { areaVector, endsOfKey, facesByEdge, turnsOf } from './triangles.ts';

export interface Contacts {
  /** Pairs of faces that cover some of the same area. */
  readonly overlaps: readonly (readonly [Face, Face])[];
  /** The middles of open edges that lie on another face. */
  readonly loose: readonly Vec3[];
  readonly isComplete: boolean;
}

export function findContacts({ points, faces }: Surface, tolerance: number): Contacts {
  const cornersOf = (face: Face): Vec3[] => face.corners.map((corner) => points[corner]);
  const normals = faces.map(({ corners }) => unit(areaVector(points, corners)));
  const tree = new BoxTree(faces.map((face) => boxOf(cornersOf(face))));
  /** The faces other than `own` that hold the point, at least `depth` from their sides. */
  const holding = (point: Vec3, own: Face, depth: number): number[] =>
    tree.near({ low: point, high: point }, tolerance).filter(
      (index) =>
        faces[index] !== own &&
        Math.abs(heightAbove(point, points[faces[index].corners[0]], normals[index])) <= tolerance &&
        turnsOf(faces[index].corners).every(([p, q]) => {
          const inward = unit(cross(normals[index], subtract(points[q], points[p])));
          return heightAbove(point, points[p], inward) >= depth;
        }),
    );
  const overlaps = faces.flatMap((face, index) => {
    const corners = cornersOf(face);
    const centre = scale(corners.reduce(add), 1 / 3);
    const other = [centre, ...corners.map((corner) => lerp(centre, corner, 0.7))]
      .flatMap((point) => holding(point, face, tolerance))
      .find((candidate) => norm(cross(normals[candidate], normals[index])) < 1e-3);
    return other === undefined ? [] : [[faces[other], face] as const];
  });
  const loose = [...facesByEdge(faces)].flatMap(([key, sharing]) => {
    const [p, q] = endsOfKey(key);
    const middle = lerp(points[p], points[q], 0.5);
    return sharing.length === 1 && holding(middle, sharing[0], -tolerance / 100).length > 0 ? [middle] : [];
  });
  return { overlaps, loose, isComplete: !tree.isSpent };
}

/** Splits each triangle at the nodes that lie along its sides, so that current can cross there. */
export function joinHangingNodes(
  { points, faces, links }: Surface,
  tolerance: number,
): { surface: Surface; joined: number } {
  const nodes = [...new Set(faces.flatMap(({ corners }) => corners))];
  const tree = new BoxTree(nodes.map((node) => ({ low: points[node], high: points[node] })));
  const joined = new Set<number>();
  let splitsLeft = 4 * faces.length + 100;
  const hangingOn = (p: number, q: number, opposite?: number): number | undefined => {
    const isBetween = (point: Vec3): boolean =>
      distanceToSegment(point, points[p], points[q]) <= tolerance &&
      dot(subtract(point, points[p]), subtract(point, points[q])) < 0;
    const found = tree
      .near(boxOf([points[p], points[q]]), tolerance)
      .filter((i) => isBetween(points[nodes[i]]));
    const node = found.length > 0 ? nodes[found[found.length >> 1]] : undefined;
    return node === undefined || node === opposite || splitsLeft-- <= 0 ? undefined : node;
  };

  const mended: Face[] = [];
  const waiting = faces.toReversed();
  for (let face = waiting.pop(); face; face = waiting.pop()) {
    const count = waiting.length;
    for (const [p, q, r] of turnsOf(face.corners)) {
      const node = hangingOn(p, q, r);
      if (node === undefined) continue;
      joined.add(node);
      waiting.push({ ...face, corners: [p, node, r] }, { ...face, corners: [node, q, r] });
      break;
    }
    if (waiting.length === count) mended.push(face);
  }
  if (joined.size === 0) return { surface: { points, faces, links }, joined: 0 };

  const halves: Link[] = [];
  const whole = links.toReversed();
  for (let link = whole.pop(); link; link = whole.pop()) {
    const [p, q] = link.ends;
    const node = hangingOn(p, q);
    if (node === undefined) halves.push(link);
    else whole.push({ ...link, ends: [node, q] }, { ...link, ends: [p, node] });
  }
  return { surface: { points, faces: mended, links: halves }, joined: joined.size };
}
