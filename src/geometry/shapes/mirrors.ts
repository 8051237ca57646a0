/** Finds the mirror planes of a body before it is meshed, so that one sector can be meshed and reflected. */
import type { SpheroidPart } from '../../design/resolved.ts';
import {
  add,
  cross,
  distance,
  heightAbove,
  norm,
  perpendicular,
  reflect,
  reject,
  scale,
  step,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { ANGLE_TOLERANCE, areOrthogonal, areParallel, GLOBAL_AXES } from '../mirror-planes.ts';
import { boundingBall, liesOn, pointAt } from './curve.ts';
import type { Panel } from './panel.ts';
import { PointPool } from './point-pool.ts';

export interface Mirrors {
  /** A point common to all the planes. */
  readonly centre: Vec3;
  /** Normals of the planes that bound the sector, pointing into it. */
  readonly walls: readonly Vec3[];
  /** Normals of the planes in which to reflect, in turn, to unfold the sector into the whole body. */
  readonly reflections: readonly Vec3[];
}

/** A point whose mirror image must be another of the same size. */
export interface Landmark {
  readonly at: Vec3;
  readonly size: number;
}

export interface Body {
  readonly panels: readonly Panel[];
  readonly spheroids: readonly SpheroidPart[];
  /** Of the wires, ports and loads. */
  readonly landmarks?: readonly Landmark[];
  /** Over a ground, only upright planes can be mirrors. */
  readonly groundZ?: number;
}

type MirrorTest = (normal: Vec3) => boolean;

const ORIGIN: Vec3 = [0, 0, 0];
/** Enough to hold three orthogonal planes, without testing every plane of a many-sided polygon. */
const MOST_MIRRORS = 16;

export const isSphere = (part: SpheroidPart): boolean =>
  Math.abs(part.polarRadius / part.equatorialRadius - 1) < 1e-9;

function centreOf({ panels, spheroids, landmarks = [] }: Body): Vec3 {
  const surfaces = [
    ...panels.map((panel) => ({ at: panel.centroid, mass: panel.area })),
    ...spheroids.map((part) => ({ at: part.centre, mass: part.equatorialRadius * part.polarRadius })),
  ];
  const masses = surfaces.length > 0 ? surfaces : landmarks.map(({ at }) => ({ at, mass: 1 }));
  const total = masses.reduce((sum, { mass }) => sum + mass, 0);
  return masses.reduce(
    (sum, { at, mass }) => step(sum, subtract(at, masses[0].at), mass / total),
    masses[0].at,
  );
}

function mirrorTest(
  { panels, spheroids, landmarks = [], groundZ }: Body,
  centre: Vec3,
  tolerance: number,
): MirrorTest {
  const pool = new PointPool(tolerance);
  const sizesAt: number[][] = [];
  for (const { at, size } of landmarks) (sizesAt[pool.add(at)] ??= []).push(size);
  const balls = new Map(panels.map((panel) => [panel, panel.outline.map(boundingBall)]));
  const onOutline = (panel: Panel, point: Vec3): boolean =>
    (balls.get(panel) ?? []).some(
      (ball, i) =>
        distance(point, ball.centre) <= ball.radius + tolerance && liesOn(panel.outline[i], point, tolerance),
    );
  return (normal) => {
    if (groundZ !== undefined && Math.abs(normal[2]) > 1e-9) return false;
    const image = (point: Vec3): Vec3 => reflect(point, centre, normal);
    const panelHasImage = (panel: Panel): boolean => {
      const twin = panels.find(
        (other) =>
          distance(other.centroid, image(panel.centroid)) <= tolerance &&
          areParallel(other.normal, reflect(panel.normal, ORIGIN, normal)),
      );
      return (
        twin !== undefined &&
        panel.outline.every((curve) =>
          (curve.kind === 'line' ? [0, 0.5] : [0, 0.19, 0.41, 0.6, 0.83]).every((t) =>
            onOutline(twin, image(pointAt(curve, t))),
          ),
        )
      );
    };
    const spheroidHasImage = (part: SpheroidPart): boolean =>
      spheroids.some(
        (other) =>
          distance(other.centre, image(part.centre)) <= tolerance &&
          Math.abs(other.equatorialRadius - part.equatorialRadius) <= tolerance &&
          Math.abs(other.polarRadius - part.polarRadius) <= tolerance &&
          (isSphere(part) || areParallel(other.axis, reflect(part.axis, ORIGIN, normal))),
      );
    const landmarkHasImage = ({ at, size }: Landmark): boolean => {
      const twin = pool.find(image(at));
      return twin !== undefined && sizesAt[twin].some((other) => Math.abs(other - size) <= tolerance);
    };
    return (
      landmarks.every(landmarkHasImage) && spheroids.every(spheroidHasImage) && panels.every(panelHasImage)
    );
  };
}

/** Points that any mirror must permute, relative to the centre. */
function landmarksOf({ panels, spheroids, landmarks = [] }: Body, centre: Vec3): Vec3[] {
  const tips = (at: Vec3, arm: Vec3): Vec3[] => [add(at, arm), subtract(at, arm)];
  const onSheets = panels.flatMap((panel) =>
    panel.outline.flatMap((curve) => {
      if (curve.kind === 'line') return [curve.from, curve.to];
      const excess = norm(curve.a) / norm(curve.b) - 1;
      return Math.abs(excess) < 1e-9 ? [curve.centre] : tips(curve.centre, excess > 0 ? curve.a : curve.b);
    }),
  );
  const onSolids = spheroids.flatMap((part) =>
    isSphere(part) ? [part.centre] : tips(part.centre, scale(part.axis, part.polarRadius)),
  );
  return [...onSheets, ...onSolids, ...landmarks.map(({ at }) => at)].map((point) => subtract(point, centre));
}

/** A mirror either swaps one of three independent landmarks with another, or holds every landmark. */
function candidateNormals(body: Body, centre: Vec3, tolerance: number): Vec3[] {
  const landmarks = landmarksOf(body, centre);
  const anchors: Vec3[] = [];
  let residues = landmarks;
  for (let rank = 0; rank < 3; rank++) {
    const best = residues.reduce((most, p, i) => (norm(p) > norm(residues[most]) + tolerance ? i : most), 0);
    if (norm(residues[best]) <= 10 * tolerance) break;
    anchors.push(landmarks[best]);
    const direction = unit(residues[best]);
    residues = residues.map((residue) => reject(residue, direction));
  }
  const swaps = anchors.flatMap((anchor) =>
    landmarks
      .filter(
        (other) =>
          Math.abs(norm(other) - norm(anchor)) <= tolerance && distance(other, anchor) > 10 * tolerance,
      )
      .map((other) => unit(subtract(anchor, other))),
  );
  const axes = [
    ...body.panels.flatMap(({ plane, normal }) => [normal, plane.u, plane.v]),
    ...body.spheroids.flatMap(({ axis }) => [axis, perpendicular(axis), cross(axis, perpendicular(axis))]),
    ...((body.landmarks?.length ?? 0) > 0 || body.groundZ !== undefined ? GLOBAL_AXES.toReversed() : []),
  ];
  const holding = anchors
    .flatMap((anchor) => [...anchors, ...axes].map((other) => cross(unit(anchor), unit(other))))
    .filter((normal) => norm(normal) > ANGLE_TOLERANCE)
    .map(unit);
  return [...axes, ...swaps, ...holding];
}

/** The mirrors found, and the largest set of them at right angles to each other, made exactly so. */
function searchMirrors(candidates: readonly Vec3[], isMirror: MirrorTest): { found: Vec3[]; frame: Vec3[] } {
  const tried: Vec3[] = [];
  const found: Vec3[] = [];
  let frame: Vec3[] = [];
  for (const normal of candidates) {
    if (found.length === MOST_MIRRORS) break;
    if (tried.some((other) => norm(cross(other, normal)) < 1e-10)) continue;
    tried.push(normal);
    if (found.some((other) => areParallel(other, normal)) || !isMirror(normal)) continue;
    if (frame.length === 0) frame = [normal];
    for (const first of found.filter((other) => areOrthogonal(other, normal))) {
      const second = unit(reject(normal, first));
      const third = cross(first, second);
      if (isMirror(third)) return { found, frame: [first, second, third] };
      if (frame.length < 2) frame = [first, second];
    }
    found.push(normal);
  }
  return { found, frame };
}

/** Narrows the sector to a wedge of π/n about an axis, which keeps the mode pairs of a square or disc degenerate. */
function wedgeMirrors(
  frame: readonly Vec3[],
  axis: Vec3,
  order: number,
  isMirror: MirrorTest,
): Omit<Mirrors, 'centre'> | undefined {
  const ends = frame.filter((normal) => areParallel(normal, axis));
  const sides = frame.filter((normal) => areOrthogonal(normal, axis));
  if (ends.length + sides.length < frame.length || sides.length !== 2 - (order % 2)) return undefined;
  const along = cross(sides[0], axis);
  const normalAt = (turns: number): Vec3 =>
    step(scale(sides[0], Math.cos((turns * Math.PI) / order)), along, -Math.sin((turns * Math.PI) / order));
  if (!isMirror(normalAt(1))) return undefined;
  const doublings = [1, 2, 4].filter((turns) => turns < order).map(normalAt);
  return {
    walls: [sides[0], scale(normalAt(1), -1), ...ends],
    reflections: [...doublings, sides[0], ...ends],
  };
}

/** @param highestOrder The most planes through one axis to use: a narrower wedge would force smaller cells. */
export function findMirrors(body: Body, highestOrder: number, tolerance: number): Mirrors {
  const centre = centreOf(body);
  // Stricter than the tolerance for joining, so that what lies in a mirror is surely seen to.
  const isMirror = mirrorTest(body, centre, tolerance / 4);
  const { found, frame } = searchMirrors(candidateNormals(body, centre, tolerance), isMirror);
  const mirrors = { centre, walls: frame, reflections: frame };
  if (body.spheroids.length > 0 || frame.length === 0) return mirrors;

  const normals = [...frame.slice(1), ...found].filter((normal) => !areParallel(normal, frame[0]));
  const axes = [...frame, ...normals.slice(0, 2).map((normal) => unit(cross(frame[0], normal)))];
  for (let order = highestOrder; order >= 3; order--) {
    for (const axis of axes) {
      const wedge = wedgeMirrors(frame, axis, order, isMirror);
      if (wedge) return { centre, ...wedge };
    }
  }
  return mirrors;
}

/** Moves a point exactly on to the walls that it lies in to within the tolerance. */
export function snapToWalls(point: Vec3, { centre, walls }: Mirrors, tolerance: number): Vec3 {
  const normals: Vec3[] = [];
  for (const wall of walls) {
    if (Math.abs(heightAbove(point, centre, wall)) <= tolerance)
      normals.push(unit(normals.reduce(reject, wall)));
  }
  return normals.reduce((p, normal) => step(p, normal, -heightAbove(p, centre, normal)), point);
}
