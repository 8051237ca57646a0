/**
 * Which triangles meet at each edge. A half RWG, 3·triangle + corner, names the side opposite that corner,
 * and also the half basis function (r − corner)/2A that carries one ampere out through that side.
 */
import { vertexAt, type Vec3 } from '../math/vec3.ts';
import { mediumOf } from './labels.ts';
import type { Mesh } from './mesh.ts';

/** The half RWGs on each edge: one on an open edge, two on an ordinary one, more at a junction. */
export function halfRwgsByEdge(mesh: Mesh): number[][] {
  const edges = new Map<number, number[]>();
  for (let half = 0; half < mesh.triangles.length; half++) {
    const [a, b] = endsOfSide(mesh, half);
    const key = Math.min(a, b) * mesh.vertices.length + Math.max(a, b);
    const halfRwgs = edges.get(key);
    if (halfRwgs) halfRwgs.push(half);
    else edges.set(key, [half]);
  }
  return [...edges.values()];
}

/** The same for the metal's triangles alone, which are those that carry RWG functions. */
export function metalEdges(mesh: Mesh, edges: number[][] = halfRwgsByEdge(mesh)): number[][] {
  const isMetal = (half: number): boolean => mediumOf(mesh, triangleOf(half)).kind === 'metal';
  return edges.map((edge) => edge.filter(isMetal)).filter(({ length }) => length > 0);
}

export const cornersOf = ({ vertices, triangles }: Mesh, triangle: number): Vec3[] =>
  [0, 1, 2].map((corner) => vertexAt(vertices, triangles[3 * triangle + corner]));

/** The two vertices of a half RWG's side. */
export function endsOfSide({ triangles }: Mesh, half: number): [number, number] {
  const first = 3 * triangleOf(half);
  return [triangles[first + ((half + 1) % 3)], triangles[first + ((half + 2) % 3)]];
}

export function liesOnGround(mesh: Mesh, half: number): boolean {
  return endsOfSide(mesh, half).every((vertex) => mesh.vertices[3 * vertex + 2] === mesh.groundZ);
}

export function triangleOf(half: number): number {
  return Math.floor(half / 3);
}

/** An edge shared by m triangles carries m − 1 basis functions. */
export function countUnknowns(edges: readonly (readonly number[])[]): number {
  return edges.reduce((count, halfRwgs) => count + halfRwgs.length - 1, 0);
}

/** The edge that each half RWG lies on. */
export function edgesByHalfRwg(edges: readonly (readonly number[])[]): (readonly number[])[] {
  const byHalfRwg: (readonly number[])[] = [];
  for (const halfRwgs of edges) for (const half of halfRwgs) byHalfRwg[half] = halfRwgs;
  return byHalfRwg;
}

/** The triangles that enclose no volume: those that come away when the surface is peeled from its open edges. */
export function openTriangles(edges: readonly (readonly number[])[]): Set<number> {
  const byHalfRwg = edgesByHalfRwg(edges);
  const peeled = new Set(edges.filter((halfRwgs) => halfRwgs.length === 1).map(([half]) => triangleOf(half)));
  for (const triangle of peeled) {
    for (let corner = 0; corner < 3; corner++) {
      const left = byHalfRwg[3 * triangle + corner].filter((half) => !peeled.has(triangleOf(half)));
      if (left.length === 1) peeled.add(triangleOf(left[0]));
    }
  }
  return peeled;
}
