/** A mesh made ready for the solver. Plain data, so that it crosses worker boundaries as it is. */
import { halfRwgsByEdge, metalEdges, openTriangles, triangleOf } from '../../geometry/edges.ts';
import { isOnWire, mediumOf } from '../../geometry/labels.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { findMirrorPlanes, type MirrorPlane } from '../../geometry/mirror-planes.ts';
import { sum } from '../../math/scalars.ts';
import { sourcesOf, spaceOf } from '../basis/block.ts';
import { metalBlock, type ClassBasis } from '../basis/class-basis.ts';
import { buildSector, type Sector } from '../basis/sector.ts';
import { isOwnImage, projectSites } from '../basis/site-vectors.ts';
import type { Matrix } from '../linear/matrix.ts';
import { placeMesh, type Frame } from './frame.ts';
import { withGroundImage } from './ground-image.ts';

export interface Model {
  readonly frame: Frame;
  readonly sector: Sector;
  /** Whether the mirror in z is a ground. The model then includes the body's image, and only odd classes. */
  readonly hasGround: boolean;
  /** The frame axis normal to a flat body. */
  readonly flatAxis: number | null;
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
export function currentScale({ sector, hasGround }: Pick<Model, 'sector' | 'hasGround'>): number {
  return Math.sqrt((hasGround ? 2 : 1) / sector.imageHalfRwgs.length);
}

/** A sheet carries half its current on each face, and a wire's strip stands for its whole circumference. */
const SHEET_LOSS = 0.5;
const WIRE_LOSS = Math.exp(1.5) / (2 * Math.PI);

/** @param loadCount The last sites are loads. A mirror that moves one is not used, since it would couple the classes. */
export function buildModel(given: Mesh, useSymmetry: boolean, loadCount: number = 0): Model {
  const { mesh, ground } = withGroundImage(given);
  const { sites = [] } = given;
  const allEdges = halfRwgsByEdge(mesh);
  const edges = metalEdges(mesh, allEdges);
  const loads = sites.slice(sites.length - loadCount);
  const accepts = (plane: MirrorPlane): boolean =>
    useSymmetry && loads.every((site) => isOwnImage(site, plane, edges));
  const { frame, planes, vertices } = placeMesh(mesh, findMirrorPlanes(mesh, { given: ground, accepts }));
  const mirrors: number[] = [];
  const images: Int32Array[] = [Int32Array.from(mesh.triangles, (_, half) => half)];
  planes.forEach((plane, axis) => {
    if (!plane || plane.isFlat) return;
    mirrors.push(axis);
    images.push(...images.map((halfRwgs) => halfRwgs.map((half) => plane.halfRwgImages[half])));
  });
  const flatAxis = planes.findIndex((plane) => plane?.isFlat);

  const sector = buildSector({ ...mesh, vertices }, allEdges, mirrors, images);
  const sources = sourcesOf(sector.imageHalfRwgs);
  // An edge's half RWGs are in rising order, so this keeps the edge with the lowest half RWG of each set of images.
  const sectorEdges = edges.filter((edge) =>
    images.every((halfRwgs) => edge.every((half) => halfRwgs[half] >= edge[0])),
  );
  const block = metalBlock(sector, sectorEdges);
  const groundBit = ground ? 1 << mirrors.indexOf(2) : 0;
  const classes = [...images.keys()]
    .filter((parity) => (parity & groundBit) === groundBit)
    .map((parity): ClassBasis => {
      const metal = spaceOf(block, parity, sources);
      return { parity, size: metal.size, blocks: { metal } };
    })
    .filter(({ size }) => size > 0);
  const open = openTriangles(edges);
  const lossOf = (triangle: number): number => {
    const medium = mediumOf(mesh, triangle);
    const shape = isOnWire(mesh, triangle) ? WIRE_LOSS : open.has(triangle) ? SHEET_LOSS : 1;
    // A triangle that is its own image carries the sum of its copies.
    return medium.kind === 'metal' ? medium.lossFactor * shape * sources[3 * triangle].length : 0;
  };
  const hasGround = ground !== undefined;
  return {
    frame,
    sector,
    hasGround,
    flatAxis: flatAxis < 0 ? null : flatAxis,
    classes,
    sites: projectSites(sites, classes, sources, currentScale({ sector, hasGround })),
    lossFactors: Float64Array.from({ length: sector.triangleCount }, (_, t) =>
      lossOf(triangleOf(sector.imageHalfRwgs[0][3 * t])),
    ),
    unknowns: sum(classes.map(({ size }) => size)),
    enclosesVolume: 3 * open.size < sum(edges.map(({ length }) => length)),
  };
}
