/** A drawing as its reader gives it: exact pieces in space, in the file's unit, with every block expanded. */
import { line, pointAt, reversed, type Curve } from '../../geometry/shapes/curve.ts';
import { TURN } from '../../math/angles.ts';
import { add, lerp, scale, step, subtract, type Vec3 } from '../../math/vec3.ts';
import type { Scale } from '../common/document.ts';

/** A smooth curve, made of `spans` polynomial pieces as t runs from 0 to 1. */
export interface FreeCurve {
  readonly kind: 'free';
  readonly at: (t: number) => Vec3;
  readonly spans: number;
}

/** An arc's two half-axes need not be at right angles here, so that any affine map keeps it an arc. */
export type Segment = Curve | FreeCurve;

export interface Path {
  readonly segments: readonly Segment[];
  /** A straight line closes it, if its ends differ. */
  readonly isClosed: boolean;
}

export interface Figure {
  /** A triangle or quadrilateral of a surface in space. */
  readonly isFace?: boolean;
  readonly paths: readonly Path[];
  /** An outline may be one of many pieces of a loop, and is a hole if it lies within another. The rest are fill rules. */
  readonly paint: 'outline' | 'nonzero' | 'evenodd';
  readonly layer: string;
  readonly line: number;
  /** It clears the metal drawn before it, as white paint does. */
  readonly clears?: boolean;
  /** For a line with a width: the rim of the area that it covers, to fill by the nonzero rule. */
  readonly track?: () => Path[];
  /** Its sides are a mesh's, and so may stand for arcs. `joints` are the points that other faces share. */
  readonly facets?: { readonly joints: ReadonlySet<Vec3> };
}

export interface Drawing {
  readonly figures: readonly Figure[];
  readonly stated?: Scale;
  /** Those that are switched off. */
  readonly hiddenLayers: ReadonlySet<string>;
  /** What a line with a width most often means in this format. */
  readonly usualStrokes: 'outline' | 'track';
  readonly notes: readonly string[];
}

/** Takes (a, b, c) to origin + a·x + b·y + c·z. */
export interface Affine {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export const IDENTITY: Affine = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

const turn = ({ x, y, z }: Affine, [a, b, c]: Vec3): Vec3 => step(step(scale(x, a), y, b), z, c);
export const place = (map: Affine, point: Vec3): Vec3 => add(map.origin, turn(map, point));

/** The last map acts first. */
export function composed(...maps: readonly Affine[]): Affine {
  return maps.reduce((outer, { origin, x, y, z }) => ({
    origin: place(outer, origin),
    x: turn(outer, x),
    y: turn(outer, y),
    z: turn(outer, z),
  }));
}

export const translation = (origin: Vec3): Affine => ({ ...IDENTITY, origin });
export const scaling = (x: number, y: number, z: number = 1): Affine => ({
  ...IDENTITY,
  x: [x, 0, 0],
  y: [0, y, 0],
  z: [0, 0, z],
});

/** From x toward y. */
export function rotation(degrees: number): Affine {
  const [cos, sin] = [Math.cos((degrees * TURN) / 360), Math.sin((degrees * TURN) / 360)];
  return { ...IDENTITY, x: [cos, sin, 0], y: [-sin, cos, 0] };
}

export function placedSegment(map: Affine, segment: Segment): Segment {
  if (segment.kind === 'line') return line(place(map, segment.from), place(map, segment.to));
  if (segment.kind === 'free') return { ...segment, at: (t) => place(map, segment.at(t)) };
  return { ...segment, centre: place(map, segment.centre), a: turn(map, segment.a), b: turn(map, segment.b) };
}

export function placedPaths(map: Affine, paths: readonly Path[]): Path[] {
  return paths.map((path) => ({
    ...path,
    segments: path.segments.map((segment) => placedSegment(map, segment)),
  }));
}

export function placedFigure(map: Affine, figure: Figure): Figure {
  const { paths, track } = figure;
  return { ...figure, paths: placedPaths(map, paths), track: track && (() => placedPaths(map, track())) };
}

export function pointOn(segment: Segment, t: number): Vec3 {
  if (segment.kind === 'line' && (t === 0 || t === 1)) return t === 0 ? segment.from : segment.to;
  return segment.kind === 'free' ? segment.at(t) : pointAt(segment, t);
}

export function backwards(segment: Segment): Segment {
  return segment.kind === 'free' ? { ...segment, at: (t) => segment.at(1 - t) } : reversed(segment);
}

/** Points along the segments, each with both its ends: enough for a box or a plane. */
export function pointsOf(segments: readonly Segment[]): Vec3[] {
  return segments.flatMap((segment) => {
    if (segment.kind === 'line') return [segment.from, segment.to];
    const count =
      segment.kind === 'arc' ? Math.max(2, Math.ceil((8 * segment.sweep) / TURN)) : 4 * segment.spans;
    return Array.from({ length: count + 1 }, (_, i) => pointOn(segment, i / count));
  });
}

export function piecesIn(paths: readonly Path[]): number {
  return paths
    .flatMap(({ segments }) => segments)
    .reduce((sum, segment) => sum + (segment.kind === 'free' ? segment.spans : 1), 0);
}

/** A side in a plane of constant z. The bulge is tan(θ/4) of an arc that turns through θ anticlockwise. */
export function bulgedSide(from: Vec3, to: Vec3, bulge: number): Curve {
  if (Math.abs(bulge) < 1e-8) return line(from, to);
  const [dx, dy] = subtract(to, from);
  const centre = step(lerp(from, to, 0.5), [-dy, dx, 0], (1 - bulge ** 2) / (4 * bulge));
  const a = subtract(from, centre);
  return {
    kind: 'arc',
    centre,
    a,
    b: scale([-a[1], a[0], 0], Math.sign(bulge)),
    start: 0,
    sweep: 4 * Math.atan(Math.abs(bulge)),
  };
}

export function polylineOf(points: readonly Vec3[], isClosed: boolean): Path {
  return { segments: points.slice(1).map((point, i) => line(points[i], point)), isClosed };
}
