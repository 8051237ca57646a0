/** Closed bodies that stand for sheet metal, such as the copper of a board, flat or bent. */
import { toRadians } from '../../math/angles.ts';
import { diagonalOf } from '../../math/box.ts';
import { distance, dot, heightAbove, norm, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { Face, Surface } from './raw-mesh.ts';
import {
  areaOf,
  areaVector,
  boxOfFaces,
  connectedPieces,
  edgeKey,
  endsOfKey,
  facesByEdge,
  turnsOf,
} from './triangles.ts';

/** The most that the thickness may be, over the body's diagonal and over the mean width of its face. */
const THICKEST_BY_SIZE = 0.02;
const THICKEST_BY_WIDTH = 0.3;
/** Of the greatest angle between two triangles of one smooth patch. */
const SMOOTH_COSINE = Math.cos(toRadians(40));

export interface ThinSolid {
  readonly faces: readonly Face[];
  readonly thickness: number;
  /** The larger of its two broad sides. */
  readonly skin: readonly Face[];
  /** From the skin to the mid-plane, if the solid is flat. */
  readonly shift: Vec3 | null;
}

/** A connected piece with all its triangles turning the same way, or null if it is not closed. */
function closedAndOriented(piece: readonly Face[]): Face[] | null {
  if ([...facesByEdge(piece).values()].some((sharing) => sharing.length !== 2)) return null;
  const starts = new Map<number, number>();
  return piece.map((face) => {
    const [a, b, c] = face.corners;
    const opposes = turnsOf(face.corners).some(([p, q]) => starts.get(edgeKey(p, q)) === p);
    const turned: Face = opposes ? { ...face, corners: [a, c, b] } : face;
    for (const [p, q] of turnsOf(turned.corners)) starts.set(edgeKey(p, q), p);
    return turned;
  });
}

/** Twice the area over the perimeter: for a long strip, its width. */
function widthOf(points: readonly Vec3[], faces: readonly Face[]): number {
  let perimeter = 0;
  for (const [key, sharing] of facesByEdge(faces)) {
    const [p, q] = endsOfKey(key);
    if (sharing.length === 1) perimeter += distance(points[p], points[q]);
  }
  return (2 * areaOf(points, faces)) / perimeter;
}

function shiftToMidPlane(
  points: readonly Vec3[],
  skin: readonly Face[],
  other: readonly Face[],
  thickness: number,
): Vec3 | null {
  const sum = skin.reduce<Vec3>(
    (total, { corners }) => step(total, areaVector(points, corners), 1),
    [0, 0, 0],
  );
  const [origin, normal] = [points[skin[0].corners[0]], unit(sum)];
  const height = (corner: number): number => heightAbove(points[corner], origin, normal);
  if (!skin.every(({ corners }) => corners.every((corner) => Math.abs(height(corner)) < thickness / 10)))
    return null;
  return step([0, 0, 0], normal, height(other[0].corners[0]) / 2);
}

function asThinSolid(points: readonly Vec3[], piece: readonly Face[]): ThinSolid | null {
  const faces = closedAndOriented(piece);
  if (!faces) return null;
  const origin = points[faces[0].corners[0]];
  const volume = Math.abs(
    faces.reduce(
      (sum, { corners }) => sum + dot(subtract(points[corners[0]], origin), areaVector(points, corners)) / 3,
      0,
    ),
  );
  const roughThickness = (2 * volume) / areaOf(points, faces);
  const size = diagonalOf(boxOfFaces({ points, faces }));
  if (roughThickness > THICKEST_BY_SIZE * size) return null;

  const patches = connectedPieces(faces, (first, second) => {
    const [p, q] = [areaVector(points, first.corners), areaVector(points, second.corners)];
    return dot(p, q) > SMOOTH_COSINE * norm(p) * norm(q);
  });
  // With the narrow walls round its rim taken away, sheet metal falls into two skins of about the same area.
  const skins = connectedPieces(
    patches.filter((patch) => widthOf(points, patch) > 1.5 * roughThickness).flat(),
  );
  if (skins.length !== 2) return null;
  const [skin, other] = skins.toSorted((first, second) => areaOf(points, second) - areaOf(points, first));
  const [larger, smaller] = [areaOf(points, skin), areaOf(points, other)];
  const thickness = (2 * volume) / (larger + smaller);
  if (smaller < 0.8 * larger || thickness > THICKEST_BY_WIDTH * widthOf(points, skin)) return null;
  return { faces: piece, thickness, skin, shift: shiftToMidPlane(points, skin, other, thickness) };
}

export function findThinSolids({ points, faces }: Surface): ThinSolid[] {
  return connectedPieces(faces).flatMap((piece) => asThinSolid(points, piece) ?? []);
}

/** Each solid gives way to its mid-plane, or to its larger skin if it is bent. */
export function withSkins(surface: Surface, solids: readonly ThinSolid[]): Surface {
  const points = [...surface.points];
  for (const { skin, shift } of solids) {
    for (const corner of skin.flatMap(({ corners }) => corners)) {
      points[corner] = step(surface.points[corner], shift ?? [0, 0, 0], 1);
    }
  }
  const gone = new Set(solids.flatMap(({ faces }) => faces));
  const faces = [...surface.faces.filter((face) => !gone.has(face)), ...solids.flatMap(({ skin }) => skin)];
  const edges = facesByEdge(faces);
  return { points, faces, links: surface.links.filter(({ ends }) => edges.has(edgeKey(...ends))) };
}
