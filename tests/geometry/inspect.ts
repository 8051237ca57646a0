/** Measurements of a finished mesh, made without the mesher's own tables. */
import type { Mesh } from '../../src/geometry/mesh.ts';
import {
  cross,
  distance,
  distanceToSegment,
  dot,
  heightAbove,
  lerp,
  norm,
  reflect,
  subtract,
  unit,
  type Vec3,
} from '../../src/math/vec3.ts';

export interface MeshEdge {
  readonly ends: readonly [number, number];
  readonly from: Vec3;
  readonly to: Vec3;
  /** The far corner of each triangle on the edge. */
  readonly apexes: Vec3[];
}

export function pointsOf({ vertices }: Mesh): Vec3[] {
  return Array.from({ length: vertices.length / 3 }, (_, i) => [
    vertices[3 * i],
    vertices[3 * i + 1],
    vertices[3 * i + 2],
  ]);
}

function cornersOf({ triangles }: Mesh): number[][] {
  return Array.from({ length: triangles.length / 3 }, (_, i) => [...triangles.subarray(3 * i, 3 * i + 3)]);
}

export function trianglesOf(mesh: Mesh): Vec3[][] {
  const points = pointsOf(mesh);
  return cornersOf(mesh).map((corners) => corners.map((i) => points[i]));
}

export function edgesOf(mesh: Mesh): MeshEdge[] {
  const points = pointsOf(mesh);
  const edges = new Map<number, MeshEdge>();
  for (const corners of cornersOf(mesh)) {
    corners.forEach((p, i) => {
      const q = corners[(i + 1) % 3];
      const key = Math.min(p, q) * points.length + Math.max(p, q);
      const edge = edges.get(key) ?? { ends: [p, q], from: points[p], to: points[q], apexes: [] };
      edge.apexes.push(points[corners[(i + 2) % 3]]);
      edges.set(key, edge);
    });
  }
  return [...edges.values()];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const areaVector = ([a, b, c]: readonly Vec3[]): Vec3 => cross(subtract(b, a), subtract(c, a));

export const areaOf = (mesh: Mesh): number =>
  sum(trianglesOf(mesh).map((corners) => norm(areaVector(corners)) / 2));
export const unknownsOf = (mesh: Mesh): number => sum(edgesOf(mesh).map((edge) => edge.apexes.length - 1));

export function volumeOf(mesh: Mesh): number {
  return Math.abs(sum(trianglesOf(mesh).map((corners) => dot(corners[0], areaVector(corners)) / 6)));
}

/** The total length of the edges that have exactly this many triangles: 1 gives the open boundary. */
export function lengthSharedBy(mesh: Mesh, triangleCount: number): number {
  const edges = edgesOf(mesh).filter((edge) => edge.apexes.length === triangleCount);
  return sum(edges.map((edge) => distance(edge.from, edge.to)));
}

function sizeOf(points: readonly Vec3[]): number {
  return Math.max(...points.map((point) => distance(point, points[0])));
}

/** Whether an edge passes through the inside of a triangle, or over it in its own plane. */
function cutsInto({ from, to }: MeshEdge, corners: readonly Vec3[], noise: number): boolean {
  const normal = unit(areaVector(corners));
  const [atFrom, atTo] = [from, to].map((end) => heightAbove(end, corners[0], normal));
  const inwards = corners.map((corner, i) => unit(cross(normal, subtract(corners[(i + 1) % 3], corner))));
  const depths = (point: Vec3): number[] =>
    corners.map((corner, i) => heightAbove(point, corner, inwards[i]) - noise);
  if (Math.max(Math.abs(atFrom), Math.abs(atTo)) > noise) {
    const pierces = atFrom * atTo < 0 && Math.min(Math.abs(atFrom), Math.abs(atTo)) > noise;
    return pierces && depths(lerp(from, to, atFrom / (atFrom - atTo))).every((depth) => depth > 0);
  }
  let [enter, leave] = [0, 1];
  const ends = depths(to);
  depths(from).forEach((start, i) => {
    if (start < 0 && ends[i] < 0) leave = -1;
    else if (start < 0) enter = Math.max(enter, start / (start - ends[i]));
    else if (ends[i] < 0) leave = Math.min(leave, start / (start - ends[i]));
  });
  return enter < leave;
}

/** The ways in which a mesh fails to conform; empty for a sound one. */
export function flawsOf(mesh: Mesh): string[] {
  const [points, edges, triangles] = [pointsOf(mesh), edgesOf(mesh), trianglesOf(mesh)];
  const noise = 1e-10 * sizeOf(points);
  const flaws = new Set<string>();
  if (new Set(mesh.triangles).size !== points.length) flaws.add('unused vertex');
  if (!points.flat().every(Number.isFinite)) flaws.add('vertex that is not a number');
  const balls = triangles.map((corners) => ({ centre: corners[0], radius: sizeOf(corners) }));
  if (triangles.some((corners, i) => norm(areaVector(corners)) < 100 * noise * balls[i].radius))
    flaws.add('flat triangle');
  for (const edge of edges) {
    const { from, to, ends, apexes } = edge;
    const [middle, reach] = [lerp(from, to, 0.5), distance(from, to) / 2 + noise];
    const hangs = (point: Vec3, i: number): boolean =>
      distance(point, middle) <= reach && !ends.includes(i) && distanceToSegment(point, from, to) < noise;
    if (points.some(hangs)) flaws.add('hanging or doubled vertex');
    const sides = apexes.map((apex) => unit(areaVector([from, to, apex])));
    if (sides.some((side, i) => sides.slice(0, i).some((other) => distance(side, other) < 1e-7)))
      flaws.add('doubled metal');
    const cuts = (corners: Vec3[], i: number): boolean =>
      distance(balls[i].centre, middle) <= balls[i].radius + reach &&
      !(corners.some((p) => distance(p, from) === 0) && corners.some((p) => distance(p, to) === 0)) &&
      cutsInto(edge, corners, 10 * noise);
    if (triangles.some(cuts)) flaws.add('edge across a triangle');
  }
  return [...flaws];
}

/** Whether the vertices and triangles map on to each other, to rounding, in the given plane. */
export function isMirrored(mesh: Mesh, origin: Vec3, normal: Vec3): boolean {
  const points = pointsOf(mesh);
  const noise = 1e-12 * (sizeOf(points) + norm(origin));
  const images = points.map((point) => {
    const image = reflect(point, origin, normal);
    return points.findIndex((other) => distance(other, image) <= noise);
  });
  const keyOf = (corners: number[]): string => corners.toSorted((p, q) => p - q).join();
  const keys = new Set(cornersOf(mesh).map(keyOf));
  return cornersOf(mesh).every((corners) => keys.has(keyOf(corners.map((i) => images[i]))));
}
