/** A mesh made ready for the solver. Plain data, so that it crosses worker boundaries as it is. */
import { edgesByHalfRwg, halfRwgsByEdge, openTriangles, triangleOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { findMirrorPlanes, type MirrorPlane } from '../../geometry/mirror-planes.ts';
import { buildClassBasis, type ClassBasis, type HalfRwgSources } from '../basis/class-basis.ts';
import { isOwnImage, projectSites } from '../basis/site-vectors.ts';
import type { Matrix } from '../linear/matrix.ts';
import { placeMesh, type Frame } from './frame.ts';
import { withGroundImage } from './ground-image.ts';

export interface Model {
  readonly frame: Frame;
  /** The frame axes that the mirrors in use reverse. Image g applies mirror i where g has bit i. */
  readonly mirrors: readonly number[];
  /** Whether the mirror in z is a ground. The model then includes the body's image, and only odd classes. */
  readonly hasGround: boolean;
  /** The frame axis normal to a flat body. */
  readonly flatAxis: number | null;
  /** Triangles in the sector, which holds one from each set of mirror images. */
  readonly triangleCount: number;
  /** x, y, z of the three corners of each sector triangle, in the frame. */
  readonly corners: Float64Array;
  /** For each image, the mesh half RWG that each sector half RWG becomes. */
  readonly imageHalfRwgs: readonly Int32Array[];
  /** Those that have unknowns. */
  readonly classes: readonly ClassBasis[];
  /** For each class, one column a port or load: the current through it for each unknown. */
  readonly sites: readonly Matrix[];
  /** For each sector triangle, its surface resistance over that of the metal. */
  readonly lossFactors: Float64Array;
  readonly unknowns: number;
  readonly enclosesVolume: boolean;
}

/** The 1/√|G| of the class bases. Over a ground only half the power is real, so currents are √2 larger. */
export function currentScale({
  imageHalfRwgs,
  hasGround,
}: Pick<Model, 'imageHalfRwgs' | 'hasGround'>): number {
  return Math.sqrt((hasGround ? 2 : 1) / imageHalfRwgs.length);
}

/** The corners of a mirror image of a sector triangle. */
export function imageCorners(model: Model, triangle: number, image: number): Float64Array {
  const corners = model.corners.slice(9 * triangle, 9 * triangle + 9);
  model.mirrors.forEach((axis, bit) => {
    if (image & (1 << bit)) for (let i = axis; i < 9; i += 3) corners[i] = -corners[i];
  });
  return corners;
}

/**
 * One triangle from each set of images, breadth first from a far end (Cuthill–McKee). Neighbours then have
 * close numbers, which keeps the fill triangular and the charge Laplacian banded.
 */
function chooseSector(edges: readonly (readonly number[])[], images: readonly Int32Array[]): number[] {
  const byHalfRwg = edgesByHalfRwg(edges);
  const orbits = Int32Array.from({ length: byHalfRwg.length / 3 }, (_, triangle) =>
    Math.min(...images.map((halfRwgs) => triangleOf(halfRwgs[3 * triangle]))),
  );
  const spread = (start: number, seen: Set<number>): number[] => {
    const queue = [start];
    seen.add(orbits[start]);
    for (const triangle of queue) {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        for (const next of byHalfRwg[half].map(triangleOf)) {
          if (!seen.has(orbits[next])) queue.push(next);
          seen.add(orbits[next]);
        }
      }
    }
    return queue;
  };
  const seen = new Set<number>();
  return [...orbits].flatMap((orbit, triangle) =>
    seen.has(orbit) ? [] : spread(spread(triangle, new Set()).at(-1) ?? triangle, seen),
  );
}

function halfRwgSources(imageHalfRwgs: readonly Int32Array[], halfCount: number): HalfRwgSources {
  const sources = Array.from({ length: halfCount }, (): { half: number; image: number }[] => []);
  imageHalfRwgs.forEach((halfRwgs, image) =>
    halfRwgs.forEach((meshHalf, half) => sources[meshHalf].push({ half, image })),
  );
  return sources;
}

/** A sheet carries half its current on each face, and a wire's strip stands for its whole circumference. */
const SHEET_LOSS = 0.5;
const WIRE_LOSS = Math.exp(1.5) / (2 * Math.PI);

/** @param loadCount The last sites are loads. A mirror that moves one is not used, since it would couple the classes. */
export function buildModel(given: Mesh, useSymmetry: boolean, loadCount: number = 0): Model {
  const { mesh, ground } = withGroundImage(given);
  const { sites = [], wireTriangles } = given;
  const edges = halfRwgsByEdge(mesh);
  const loads = sites.slice(sites.length - loadCount);
  const metalOf = (triangle: number): number =>
    given.lossFactors?.[triangle % (given.triangles.length / 3)] ?? 1;
  const accepts = (plane: MirrorPlane): boolean =>
    useSymmetry &&
    loads.every((site) => isOwnImage(site, plane, edges)) &&
    plane.halfRwgImages.every((image, half) => metalOf(triangleOf(image)) === metalOf(triangleOf(half)));
  const { frame, planes, vertices } = placeMesh(mesh, findMirrorPlanes(mesh, { given: ground, accepts }));
  const mirrors: number[] = [];
  const images: Int32Array[] = [Int32Array.from(mesh.triangles, (_, half) => half)];
  planes.forEach((plane, axis) => {
    if (!plane || plane.isFlat) return;
    mirrors.push(axis);
    images.push(...images.map((halfRwgs) => halfRwgs.map((half) => plane.halfRwgImages[half])));
  });
  const flatAxis = planes.findIndex((plane) => plane?.isFlat);

  const sector = chooseSector(edges, images);
  const sectorHalves = Int32Array.from(
    sector.flatMap((triangle) => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2]),
  );
  const corners = new Float64Array(3 * sectorHalves.length);
  sectorHalves.forEach((half, i) => {
    const vertex = mesh.triangles[half];
    corners.set(vertices.subarray(3 * vertex, 3 * vertex + 3), 3 * i);
  });
  const imageHalfRwgs = images.map((halfRwgs) => sectorHalves.map((half) => halfRwgs[half]));
  const sources = halfRwgSources(imageHalfRwgs, mesh.triangles.length);
  // An edge's half RWGs are in rising order, so this keeps the edge with the lowest half RWG of each set of images.
  const sectorEdges = edges.filter((edge) =>
    images.every((halfRwgs) => edge.every((half) => halfRwgs[half] >= edge[0])),
  );
  const groundBit = ground ? 1 << mirrors.indexOf(2) : 0;
  const classes = [...images.keys()]
    .filter((parity) => (parity & groundBit) === groundBit)
    .map((parity) => buildClassBasis(sectorEdges, sources, sector.length, parity))
    .filter(({ size }) => size > 0);
  const open = openTriangles(edges);
  const lossOf = (triangle: number): number =>
    wireTriangles?.[triangle % (given.triangles.length / 3)]
      ? WIRE_LOSS
      : open.has(triangle)
        ? SHEET_LOSS
        : 1;
  const hasGround = ground !== undefined;
  return {
    frame,
    mirrors,
    hasGround,
    flatAxis: flatAxis < 0 ? null : flatAxis,
    triangleCount: sector.length,
    corners,
    imageHalfRwgs,
    classes,
    sites: projectSites(sites, classes, sources, currentScale({ imageHalfRwgs, hasGround })),
    // A triangle that is its own image carries the sum of its copies.
    lossFactors: Float64Array.from(
      sector,
      (triangle) => metalOf(triangle) * lossOf(triangle) * sources[3 * triangle].length,
    ),
    unknowns: classes.reduce((sum, { size }) => sum + size, 0),
    enclosesVolume: 3 * open.size < mesh.triangles.length,
  };
}
