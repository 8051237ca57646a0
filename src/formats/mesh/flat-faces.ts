/** A mesh that consists of a few flat faces, as the outlines of those faces. */
import { line } from '../../geometry/shapes/curve.ts';
import { diagonalOf } from '../../math/box.ts';
import { dot, heightAbove, norm, step, unit, type Vec3 } from '../../math/vec3.ts';
import { simpleCycles } from '../outline/cycles.ts';
import type { Figure } from '../outline/drawing.ts';
import type { Face, Surface } from './raw-mesh.ts';
import { areaVector, boxOfFaces, edgeKey, endsOfKey, turnsOf } from './triangles.ts';

/** A box with a few steps and tabs. More suggest a curved surface. */
const MOST_PLANES = 16;
/** Over the diagonal: what six digits leave of flatness. */
const FLATNESS = 2e-5;
/** Faces that meet must be flatter, for the mesher to join their sheets. */
const FLATNESS_AT_JOINTS = 2e-7;

interface FlatFace {
  readonly faces: readonly Face[];
  readonly normal: Vec3;
  readonly worstHeight: number;
}

function flatFaceThrough(
  points: readonly Vec3[],
  largestFirst: readonly Face[],
  tolerance: number,
): FlatFace {
  const origin = points[largestFirst[0].corners[0]];
  let normal = unit(areaVector(points, largestFirst[0].corners));
  const heightOf = ({ corners }: Face): number =>
    Math.max(...corners.map((corner) => Math.abs(heightAbove(points[corner], origin, normal))));
  // One small triangle gives the plane only roughly, so its neighbours have their say.
  const near = largestFirst.filter((face) => heightOf(face) <= tolerance);
  const sum = near.reduce<Vec3>(
    (total, { corners }) => {
      const area = areaVector(points, corners);
      return step(total, area, Math.sign(dot(area, normal)));
    },
    [0, 0, 0],
  );
  normal = unit(sum);
  const faces = largestFirst.filter((face) => heightOf(face) <= tolerance);
  return { faces, normal, worstHeight: faces.reduce((worst, face) => Math.max(worst, heightOf(face)), 0) };
}

/** Loops of points, with the metal on their left. */
function rimOf(points: readonly Vec3[], { faces, normal }: FlatFace): number[][] {
  /** How often each edge is run from its lower end, less how often from its higher. */
  const balance = new Map<number, number>();
  for (const { corners } of faces) {
    const sense = dot(areaVector(points, corners), normal) < 0 ? -1 : 1;
    for (const [p, q] of turnsOf(corners)) {
      balance.set(edgeKey(p, q), (balance.get(edgeKey(p, q)) ?? 0) + (p < q ? sense : -sense));
    }
  }
  const onward = new Map<number, number[]>();
  for (const [key, runs] of balance) {
    const [from, to] = runs > 0 ? endsOfKey(key) : endsOfKey(key).reverse();
    for (let run = 0; run < Math.abs(runs); run++) {
      if (!onward.has(from)) onward.set(from, []);
      onward.get(from)?.push(to);
    }
  }
  return [...onward.keys()].flatMap((start) => {
    const walk: number[] = [];
    for (let at = onward.get(start)?.pop(); at !== undefined; at = onward.get(at)?.pop()) walk.push(at);
    return simpleCycles(walk, (point) => point);
  });
}

/** One figure for each plane, or null if the surface is not so simple. */
export function flatFigures(surface: Surface): Figure[] | null {
  const { points } = surface;
  const size = diagonalOf(boxOfFaces(surface));
  const areas = new Map(surface.faces.map((face) => [face, norm(areaVector(points, face.corners))]));
  let left = surface.faces.toSorted((first, second) => areas.get(second)! - areas.get(first)!);
  const flats: FlatFace[] = [];
  while (left.length > 0) {
    if (flats.length === MOST_PLANES) return null;
    const flat = flatFaceThrough(points, left, FLATNESS * size);
    const taken = new Set(flat.faces);
    if (taken.size === 0) return null;
    flats.push(flat);
    left = left.filter((face) => !taken.has(face));
  }

  const seen = new Set<number>();
  const joints = new Set<Vec3>();
  for (const { faces } of flats) {
    for (const corner of new Set(faces.flatMap(({ corners }) => corners))) {
      if (seen.has(corner)) joints.add(points[corner]);
      seen.add(corner);
    }
  }
  if (joints.size > 0 && flats.some(({ worstHeight }) => worstHeight > FLATNESS_AT_JOINTS * size))
    return null;
  return flats.map((flat) => ({
    paths: rimOf(points, flat).map((loop) => ({
      segments: loop.map((point, i) => line(points[point], points[loop[(i + 1) % loop.length]])),
      isClosed: true,
    })),
    paint: 'nonzero',
    layer: '',
    line: flat.faces[0].at,
    facets: { joints },
  }));
}
