/** A mesh made ready for drawing: centred, scaled to unit radius, with its outline and best viewing side. */
import type { Vec3 } from '../../design/resolved.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { cross, dot, length, minus, unit, vectorAt } from './vectors.ts';

export interface Body {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** In the units of `positions`. */
  readonly areas: Float32Array;
  readonly normals: Float32Array;
  /** Sides of the bounding box in the units of `positions`. */
  readonly extent: Vec3;
  readonly metresPerUnit: number;
  /** Vertex pairs of every edge. */
  readonly edges: Uint32Array;
  /** Vertex pairs of the rims, folds and junctions. */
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
const FOLD_COSINE = Math.cos((40 * Math.PI) / 180);
const FLATNESS = 1e-4;
export const OBLIQUE_VIEW: Vec3 = unit([-0.5, -1, 0.68]);

export function cornersOf(body: Pick<Body, 'positions' | 'triangles'>, triangle: number): Vec3[] {
  return vectorAt(body.triangles, triangle).map((vertex) => vectorAt(body.positions, vertex));
}

function normalise(vertices: Float64Array): Pick<Body, 'positions' | 'extent' | 'metresPerUnit'> {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  vertices.forEach((value, index) => {
    low[index % 3] = Math.min(low[index % 3], value);
    high[index % 3] = Math.max(high[index % 3], value);
  });
  const centred = vertices.map((value, index) => value - (low[index % 3] + high[index % 3]) / 2);
  let radius = 0;
  for (let vertex = 0; vertex < centred.length / 3; vertex++) {
    radius = Math.max(radius, length(vectorAt(centred, vertex)));
  }
  const sides = high.map((value, axis) => (value - low[axis]) / radius);
  return {
    positions: Float32Array.from(centred, (value) => value / radius),
    extent: vectorAt(sides, 0),
    metresPerUnit: radius,
  };
}

function findEdges(mesh: Mesh, normals: Float32Array): Pick<Body, 'edges' | 'outline'> {
  const vertexCount = mesh.vertices.length / 3;
  const facesByEdge = new Map<number, number[]>();
  mesh.triangles.forEach((from, corner) => {
    const triangle = Math.floor(corner / 3);
    const to = mesh.triangles[3 * triangle + ((corner + 1) % 3)];
    const key = Math.min(from, to) * vertexCount + Math.max(from, to);
    facesByEdge.set(key, [...(facesByEdge.get(key) ?? []), triangle]);
  });
  const edges: number[] = [];
  const outline: number[] = [];
  for (const [key, faces] of facesByEdge) {
    const ends = [Math.floor(key / vertexCount), key % vertexCount];
    edges.push(...ends);
    const isSmooth =
      faces.length === 2 &&
      Math.abs(dot(vectorAt(normals, faces[0]), vectorAt(normals, faces[1]))) > FOLD_COSINE;
    if (!isSmooth) outline.push(...ends);
  }
  return { edges: Uint32Array.from(edges), outline: Uint32Array.from(outline) };
}

function findFlatNormal(positions: Float32Array, normal: Vec3): Vec3 | null {
  const height = dot(vectorAt(positions, 0), normal);
  for (let vertex = 1; vertex < positions.length / 3; vertex++) {
    if (Math.abs(dot(vectorAt(positions, vertex), normal) - height) > FLATNESS) return null;
  }
  // Prefer the side that faces up, then the front, then +x.
  return dot(normal, [1e-4, -1e-2, 1]) < 0 ? minus([0, 0, 0], normal) : normal;
}

function prepare(mesh: Mesh): Body {
  const { triangles } = mesh;
  const placed = normalise(mesh.vertices);
  const areas = new Float32Array(triangles.length / 3);
  const normals = new Float32Array(triangles.length);
  let largest = 0;
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const [a, b, c] = cornersOf({ positions: placed.positions, triangles }, triangle);
    const doubleArea = cross(minus(b, a), minus(c, a));
    areas[triangle] = length(doubleArea) / 2;
    normals.set(unit(doubleArea), 3 * triangle);
    if (areas[triangle] > areas[largest]) largest = triangle;
  }
  return {
    ...placed,
    ...findEdges(mesh, normals),
    triangles,
    areas,
    normals,
    flatNormal: findFlatNormal(placed.positions, vectorAt(normals, largest)),
  };
}

const bodies = new WeakMap<Mesh, Body>();

export function bodyOf(mesh: Mesh): Body {
  const body = bodies.get(mesh) ?? prepare(mesh);
  bodies.set(mesh, body);
  return body;
}

/** z points up the screen, or y where the view is along z. */
export function viewFrame(towardEye: Vec3): ViewFrame {
  const right = unit(cross(Math.abs(towardEye[2]) > 0.9999 ? [0, 1, 0] : [0, 0, 1], towardEye));
  return { right, up: cross(towardEye, right), towardEye };
}
