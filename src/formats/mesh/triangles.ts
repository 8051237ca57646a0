/** Small measures of a surface's triangles, and how they hang together. */
import { boxOf, type Box } from '../../math/box.ts';
import { sum } from '../../math/scalars.ts';
import { cross, distance, norm, scale, subtract, type Vec3 } from '../../math/vec3.ts';
import type { Corners, Face, Surface } from './raw-mesh.ts';

/** The same for either order of the ends, which are below 2²⁶. */
export const edgeKey = (p: number, q: number): number => Math.min(p, q) * 2 ** 26 + Math.max(p, q);
export const endsOfKey = (key: number): [number, number] => [Math.floor(key / 2 ** 26), key % 2 ** 26];

/** The triangle three times over, starting from each corner: the first two are the ends of a side. */
export const turnsOf = ([a, b, c]: Corners): Corners[] => [
  [a, b, c],
  [b, c, a],
  [c, a, b],
];

/** The normal, as long as the area. */
export function areaVector(points: readonly Vec3[], [a, b, c]: Corners): Vec3 {
  return scale(cross(subtract(points[b], points[a]), subtract(points[c], points[a])), 0.5);
}

export function areaOf(points: readonly Vec3[], faces: readonly Face[]): number {
  return sum(faces.map(({ corners }) => norm(areaVector(points, corners))));
}

export function sideLengths(points: readonly Vec3[], corners: Corners): number[] {
  return turnsOf(corners).map(([p, q]) => distance(points[p], points[q]));
}

export function boxOfFaces({ points, faces }: Pick<Surface, 'points' | 'faces'>): Box {
  return boxOf(faces.flatMap(({ corners }) => corners.map((corner) => points[corner])));
}

export function facesByEdge(faces: readonly Face[]): Map<number, Face[]> {
  const edges = new Map<number, Face[]>();
  for (const face of faces) {
    for (const [p, q] of turnsOf(face.corners)) {
      const sharing = edges.get(edgeKey(p, q));
      if (sharing) sharing.push(face);
      else edges.set(edgeKey(p, q), [face]);
    }
  }
  return edges;
}

/** The sets of faces that shared edges connect, where `joins` allows. Each lists a face after a neighbour. */
export function connectedPieces(
  faces: readonly Face[],
  joins: (first: Face, second: Face) => boolean = () => true,
): Face[][] {
  const edges = facesByEdge(faces);
  const left = new Set(faces);
  const pieces: Face[][] = [];
  for (const seed of left) {
    const piece = [seed];
    left.delete(seed);
    for (const face of piece) {
      for (const [p, q] of turnsOf(face.corners)) {
        for (const other of edges.get(edgeKey(p, q)) ?? []) {
          if (left.has(other) && joins(face, other) && left.delete(other)) piece.push(other);
        }
        // Each edge once, however many faces share it.
        edges.delete(edgeKey(p, q));
      }
    }
    pieces.push(piece);
  }
  return pieces;
}
