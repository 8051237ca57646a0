/** A mesh made ready for drawing: centred, scaled to unit radius, with its outline and best viewing side. */
import { isOnWire } from '../../geometry/labels.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { toRadians } from '../../math/angles.ts';
import { cross, dot, norm, subtract, unit, unitOrZero, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { traceWires, type WireSegment } from './wires.ts';

export interface Body {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** In the units of `positions`. */
  readonly areas: Float32Array;
  readonly normals: Float32Array;
  /** Sides of the bounding box in the units of `positions`. */
  readonly extent: Vec3;
  readonly metresPerUnit: number;
  /** Where the origin of `positions` lies in the design, in metres. */
  readonly centre: Vec3;
  /** The ground's z in the units of `positions`, or null. */
  readonly groundLevel: number | null;
  /** Indices of the triangles that are not part of a wire. */
  readonly sheetTriangles: readonly number[];
  readonly wires: readonly WireSegment[];
  /** Vertex pairs of every edge. */
  readonly edges: Uint32Array;
  /** Vertex pairs of the sheets' rims, folds and junctions. */
  readonly outline: Uint32Array;
  /** The common normal of a body that lies in one plane, else null. */
  readonly flatNormal: Vec3 | null;
}

/** Orthonormal; `towardEye` points from the body to the viewer. */
export interface ViewFrame {
  readonly right: Vec3;
  readonly up: Vec3;
  readonly towardEye: Vec3;
}

/** Faces that meet at more than 40° make a fold; a coarse sphere's facets stay below that. */
const FOLD_COSINE = Math.cos(toRadians(40));
const FLATNESS = 1e-4;
/** In order of preference, for a straight wire lies in many planes. */
const WIRE_VIEWS: readonly Vec3[] = [
  [0, 0, 1],
  [0, -1, 0],
  [1, 0, 0],
];
export const OBLIQUE_VIEW: Vec3 = unit([-0.5, -1, 0.68]);

export function cornersOf(body: Pick<Body, 'positions' | 'triangles'>, triangle: number): Vec3[] {
  return vertexAt(body.triangles, triangle).map((vertex) => vertexAt(body.positions, vertex));
}

function normalise(vertices: Float64Array): Pick<Body, 'positions' | 'extent' | 'metresPerUnit' | 'centre'> {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  vertices.forEach((value, index) => {
    low[index % 3] = Math.min(low[index % 3], value);
    high[index % 3] = Math.max(high[index % 3], value);
  });
  const centre = vertexAt(
    low.map((value, axis) => (value + high[axis]) / 2),
    0,
  );
  const centred = vertices.map((value, index) => value - centre[index % 3]);
  let radius = 0;
  for (let vertex = 0; vertex < centred.length / 3; vertex++) {
    radius = Math.max(radius, norm(vertexAt(centred, vertex)));
  }
  const sides = high.map((value, axis) => (value - low[axis]) / radius);
  return {
    positions: Float32Array.from(centred, (value) => value / radius),
    extent: vertexAt(sides, 0),
    metresPerUnit: radius,
    centre,
  };
}

interface Edges extends Pick<Body, 'edges' | 'outline'> {
  readonly isRim: (from: number, to: number) => boolean;
}

function findEdges(mesh: Mesh, normals: Float32Array): Edges {
  const vertexCount = mesh.vertices.length / 3;
  const keyOf = (from: number, to: number): number => Math.min(from, to) * vertexCount + Math.max(from, to);
  const facesByEdge = new Map<number, number[]>();
  mesh.triangles.forEach((from, corner) => {
    const triangle = Math.floor(corner / 3);
    const to = mesh.triangles[3 * triangle + ((corner + 1) % 3)];
    const key = keyOf(from, to);
    facesByEdge.set(key, [...(facesByEdge.get(key) ?? []), triangle]);
  });
  const edges: number[] = [];
  const outline: number[] = [];
  for (const [key, allFaces] of facesByEdge) {
    const faces = allFaces.filter((face) => !isOnWire(mesh, face));
    const ends = [Math.floor(key / vertexCount), key % vertexCount];
    edges.push(...ends);
    const isSmooth =
      faces.length === 2 &&
      Math.abs(dot(vertexAt(normals, faces[0]), vertexAt(normals, faces[1]))) > FOLD_COSINE;
    if (!isSmooth && faces.length > 0) outline.push(...ends);
  }
  return {
    edges: Uint32Array.from(edges),
    outline: Uint32Array.from(outline),
    isRim: (from, to) => facesByEdge.get(keyOf(from, to))?.length === 1,
  };
}

/** A wire counts by its axis, whichever way its strip happens to face. */
function findFlatNormal(body: Omit<Body, 'flatNormal'>): Vec3 | null {
  const { sheetTriangles, wires, areas, normals } = body;
  const points = [
    ...sheetTriangles.flatMap((triangle) => cornersOf(body, triangle)),
    ...wires.flatMap(({ ends }) => ends),
  ];
  const slack = wires.reduce((most, { width }) => Math.max(most, width), FLATNESS);
  const largest = sheetTriangles.reduce(
    (best, each) => (areas[each] > areas[best] ? each : best),
    sheetTriangles[0] ?? 0,
  );
  const candidates = [...(sheetTriangles.length > 0 ? [] : WIRE_VIEWS), vertexAt(normals, largest)];
  const normal = candidates.find((candidate) =>
    points.every((point) => Math.abs(dot(subtract(point, points[0]), candidate)) <= slack),
  );
  if (!normal) return null;
  // Prefer the side that faces up, then the front, then +x.
  return dot(normal, [1e-4, -1e-2, 1]) < 0 ? subtract([0, 0, 0], normal) : normal;
}

function prepare(mesh: Mesh): Body {
  const { triangles, groundZ } = mesh;
  const placed = normalise(mesh.vertices);
  const { positions, centre, metresPerUnit } = placed;
  const areas = new Float32Array(triangles.length / 3);
  const normals = new Float32Array(triangles.length);
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const [a, b, c] = cornersOf({ positions, triangles }, triangle);
    const doubleArea = cross(subtract(b, a), subtract(c, a));
    areas[triangle] = norm(doubleArea) / 2;
    normals.set(unitOrZero(doubleArea), 3 * triangle);
  }
  const { isRim, ...edges } = findEdges(mesh, normals);
  const all = [...areas.keys()];
  const body = {
    ...placed,
    ...edges,
    triangles,
    areas,
    normals,
    groundLevel: groundZ === undefined ? null : (groundZ - centre[2]) / metresPerUnit,
    sheetTriangles: all.filter((triangle) => !isOnWire(mesh, triangle)),
    wires: traceWires(
      { positions, triangles, areas, isRim },
      all.filter((triangle) => isOnWire(mesh, triangle)),
    ),
  };
  return { ...body, flatNormal: findFlatNormal(body) };
}

function haveSameShape(a: Mesh, b: Mesh): boolean {
  return (
    a.groundZ === b.groundZ &&
    (['vertices', 'triangles'] as const).every(
      (key) => a[key].length === b[key].length && a[key].every((value, index) => value === b[key][index]),
    ) &&
    a.triangles.every((_, corner) => corner % 3 > 0 || isOnWire(a, corner / 3) === isOnWire(b, corner / 3))
  );
}

const bodies = new WeakMap<Mesh, Body>();
let latest: Mesh | undefined;

/** A change of sources or loads brings a copy of the same mesh, which keeps its body and all drawn from it. */
export function bodyOf(mesh: Mesh): Body {
  const known = bodies.get(mesh);
  if (known) return known;
  const body = latest && haveSameShape(latest, mesh) ? bodyOf(latest) : prepare(mesh);
  bodies.set(mesh, body);
  latest = mesh;
  return body;
}

/** A point of the design, in the units of the body's `positions`. */
export function inBodyUnits({ centre, metresPerUnit }: Body, point: Vec3): Vec3 {
  const [x, y, z] = subtract(point, centre);
  return [x / metresPerUnit, y / metresPerUnit, z / metresPerUnit];
}

/** z points up the screen, or y where the view is along z. */
export function viewFrame(towardEye: Vec3): ViewFrame {
  const right = unit(cross(Math.abs(towardEye[2]) > 0.9999 ? [0, 1, 0] : [0, 0, 1], towardEye));
  return { right, up: cross(towardEye, right), towardEye };
}
