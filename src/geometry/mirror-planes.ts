/** Finds the mirror planes of a finished mesh, wherever it lies and however it is turned. */
import { bestOf } from '../math/scalars.ts';
import { add, cross, dot, norm, scale, subtract, unit, type Vec3, vertexAt } from '../math/vec3.ts';
import { endsOfSide, triangleOf } from './edges.ts';
import { mediumOf } from './labels.ts';
import type { Mesh } from './mesh.ts';

export interface MirrorPlane {
  readonly normal: Vec3;
  /** The mirror image of each vertex. */
  readonly vertexImages: Int32Array;
  /** The mirror image of each half RWG (see edges.ts). */
  readonly halfRwgImages: Int32Array;
  /** The whole mesh lies in the plane. */
  readonly isFlat: boolean;
}

export interface MeshSymmetry {
  /** The mean of the vertices, which lies on every mirror plane. */
  readonly centre: Vec3;
  /** At most three, at right angles to each other. */
  readonly planes: readonly MirrorPlane[];
}

/** As a fraction of the body's radius, how far a vertex may lie from its mirror image. */
const TOLERANCE = 1e-6;
/** Nearly parallel normals are the same plane, and nearly perpendicular ones are at right angles. */
export const ANGLE_TOLERANCE = 1e-5;
export const areParallel = (p: Vec3, q: Vec3): boolean => norm(cross(p, q)) < ANGLE_TOLERANCE;
export const areOrthogonal = (p: Vec3, q: Vec3): boolean => Math.abs(dot(p, q)) < ANGLE_TOLERANCE;
export const GLOBAL_AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Any direction along which the vertices of a tidy mesh do not line up. */
const SORTING_DIRECTION: Vec3 = unit([0.5403, 0.6216, 0.5671]);

/** Returns a search for the vertex at a point, which gives −1 if there is none. */
function vertexFinder(points: Map<number, Vec3>, tolerance: number): (point: Vec3) => number {
  const sorted = [...points].map(([vertex, point]) => ({
    vertex,
    point,
    key: dot(point, SORTING_DIRECTION),
  }));
  sorted.sort((a, b) => a.key - b.key);
  return (point) => {
    const key = dot(point, SORTING_DIRECTION);
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle].key < key - tolerance) low = middle + 1;
      else high = middle;
    }
    for (; low < sorted.length && sorted[low].key <= key + tolerance; low++) {
      if (norm(subtract(sorted[low].point, point)) <= tolerance) return sorted[low].vertex;
    }
    return -1;
  };
}

/** Returns a search for the half RWG with a given corner and opposite side. */
function halfRwgFinder(mesh: Mesh): (corner: number, a: number, b: number) => number | undefined {
  const count = mesh.vertices.length / 3;
  const keyOf = (corner: number, a: number, b: number): number =>
    (corner * count + Math.min(a, b)) * count + Math.max(a, b);
  const halfRwgs = new Map<number, number>();
  mesh.triangles.forEach((corner, half) => halfRwgs.set(keyOf(corner, ...endsOfSide(mesh, half)), half));
  return (corner, a, b) => halfRwgs.get(keyOf(corner, a, b));
}

/**
 * A mirror through the centre either contains two given vertices, or takes one of them to another vertex at
 * the same distance from the centre. So these normals include every mirror's.
 */
function candidateNormals(points: readonly Vec3[], tolerance: number): Vec3[] {
  const first = bestOf(points, norm);
  const second = bestOf(points, (point) => norm(cross(first, point)));
  const normals = [cross(first, second)];
  for (const chosen of [first, second]) {
    for (const point of points) {
      const step = subtract(point, chosen);
      if (Math.abs(norm(point) - norm(chosen)) <= tolerance && norm(step) > tolerance) normals.push(step);
    }
  }
  return [...GLOBAL_AXES, ...normals.filter((normal) => norm(normal) > 0).map(unit)];
}

/** The largest set at right angles to each other; of equal sets, the one that comes first. */
function perpendicularSet(planes: readonly MirrorPlane[], room: number): MirrorPlane[] {
  let best: MirrorPlane[] = [];
  for (const [index, plane] of planes.entries()) {
    if (best.length === room) break;
    const others = planes.slice(index + 1).filter((other) => areOrthogonal(other.normal, plane.normal));
    const set = [plane, ...perpendicularSet(others, room - 1)];
    if (set.length > best.length) best = set;
  }
  return best;
}

export interface MirrorChoice {
  /** A known mirror that must be among those returned. */
  readonly given?: MirrorPlane;
  /** Whether a mirror may be used. The plane of a flat mesh always is. */
  readonly accepts?: (plane: MirrorPlane) => boolean;
}

export function findMirrorPlanes(
  mesh: Mesh,
  { given, accepts = () => true }: MirrorChoice = {},
): MeshSymmetry {
  const { vertices, triangles } = mesh;
  const used = [...new Set(triangles)];
  const positions = used.map((vertex) => vertexAt(vertices, vertex));
  const centre = scale(positions.reduce(add), 1 / used.length);
  const offsets = positions.map((position) => subtract(position, centre));
  const points = new Map(used.map((vertex, i) => [vertex, offsets[i]]));
  const tolerance = TOLERANCE * norm(bestOf(offsets, norm));
  const findVertex = vertexFinder(points, tolerance);
  const findHalfRwg = halfRwgFinder(mesh);

  function tryPlane(normal: Vec3): MirrorPlane | null {
    const isFlat = offsets.every((point) => Math.abs(dot(point, normal)) <= tolerance / 2);
    if (isFlat) {
      const vertexImages = Int32Array.from({ length: vertices.length / 3 }, (_, vertex) => vertex);
      return { normal, vertexImages, halfRwgImages: Int32Array.from(triangles, (_, half) => half), isFlat };
    }
    const vertexImages = new Int32Array(vertices.length / 3);
    for (const [vertex, point] of points) {
      vertexImages[vertex] = findVertex(subtract(point, scale(normal, 2 * dot(point, normal))));
      if (vertexImages[vertex] < 0) return null;
    }
    if (used.some((vertex) => vertexImages[vertexImages[vertex]] !== vertex)) return null;
    const halfRwgImages = new Int32Array(triangles.length);
    for (let half = 0; half < triangles.length; half++) {
      const [a, b] = endsOfSide(mesh, half);
      const image = findHalfRwg(vertexImages[triangles[half]], vertexImages[a], vertexImages[b]);
      // A mirror may exchange parts, but not media.
      if (image === undefined || mediumOf(mesh, triangleOf(image)) !== mediumOf(mesh, triangleOf(half)))
        return null;
      halfRwgImages[half] = image;
    }
    return { normal, vertexImages, halfRwgImages, isFlat };
  }

  const found: MirrorPlane[] = [];
  for (const normal of candidateNormals(offsets, tolerance)) {
    if (found.some((plane) => areParallel(plane.normal, normal))) continue;
    const plane = tryPlane(normal);
    if (plane) found.push(plane);
  }
  const usable = found.filter(
    (plane) => (!given || areOrthogonal(plane.normal, given.normal)) && (plane.isFlat || accepts(plane)),
  );
  return { centre, planes: given ? [given, ...perpendicularSet(usable, 2)] : perpendicularSet(usable, 3) };
}
