/** Points and directions whose coordinates are formulas, in a plane or in space. */
import {
  cleanRatio,
  fixed,
  isFixed,
  isZero,
  minus,
  plus,
  times,
  type Formula,
} from '../../design/formula/formula.ts';
import { writeFormula } from '../../design/formula/write.ts';
import type { ExpressionPair, ExpressionTriple, PlaneDocument } from '../../design/schema-parts.ts';
import type { Vec3 } from '../../math/vec3.ts';

export type Point = readonly Formula[];

/** A place, and the two unit directions of a plane through it. */
export interface Frame {
  readonly origin: Point;
  readonly u: Point;
  readonly v: Point;
}

export const fixedDirection = (values: readonly number[]): Point => values.map(cleanRatio).map(fixed);
export const valuesOf = ([x, y, z]: Point): Vec3 => [x.value, y.value, z?.value ?? 0];
/** The direction as it is now, without its formulas. */
export const frozen = (direction: Point): Point => fixedDirection(direction.map(({ value }) => value));
export const scaled = (point: Point, by: Formula | number): Point => point.map((sum) => times(sum, by));
export const between = (from: Point, to: Point): Point => to.map((sum, axis) => minus(sum, from[axis]));
export const isSamePoint = (a: Point, b: Point): boolean => between(a, b).every(isZero);
export const dotOf = (a: Point, b: Point): Formula => plus(...a.map((sum, axis) => times(sum, b[axis])));
export const sizeOf = (point: Point): number => Math.hypot(...valuesOf(point));
/** The unit vector along it, as it is now. */
export const directionOf = (point: Point): Point => frozen(scaled(point, 1 / sizeOf(point)));

export function sumOf(...points: readonly Point[]): Point {
  return points[0].map((_, axis) => plus(...points.map((point) => point[axis])));
}

export function partWay(from: Point, to: Point, fraction: number): Point {
  return sumOf(scaled(from, 1 - fraction), scaled(to, fraction));
}

export function normalTo({ u, v }: Frame): Point {
  const minor = (a: number, b: number): Formula => minus(times(u[a], v[b]), times(u[b], v[a]));
  return [minor(1, 2), minor(2, 0), minor(0, 1)];
}

/** The direction in space of a direction within the frame's plane. */
export function along({ u, v }: Frame, [s, t]: Point): Point {
  return sumOf(scaled(u, s), scaled(v, t));
}

export const inSpace = (frame: Frame, point: Point): Point => sumOf(frame.origin, along(frame, point));

/** The coordinates in the frame's plane of a point in space. */
export function inPlane({ origin, u, v }: Frame, point: Point): Point {
  return [u, v].map((axis) => dotOf(between(origin, point), frozen(axis)));
}

export const writePair = ([s, t]: Point): ExpressionPair => [writeFormula(s), writeFormula(t)];
export const writeTriple = ([x, y, z]: Point): ExpressionTriple => [
  writeFormula(x),
  writeFormula(y),
  writeFormula(z),
];

/** 0, 1 or 2 if the direction is fixed along x, y or z, either way; otherwise −1. */
export function axisOf(direction: Point): number {
  return direction.every(isFixed)
    ? direction.findIndex(({ value }) => Math.abs(cleanRatio(value)) === 1)
    : -1;
}

export function writePlane(u: Point, v: Point): PlaneDocument {
  const letters = [u, v].map((direction) =>
    direction[axisOf(direction)]?.value > 0 ? axisOf(direction) : -1,
  );
  const named = (['xy', 'xz', 'yz'] as const).find((name) => name === letters.map((i) => 'xyz'[i]).join(''));
  return named ?? { u: writeTriple(u), v: writeTriple(v) };
}
