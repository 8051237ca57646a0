/** Rigid motions and reflections: p → Σ pᵢ·axesᵢ + shift. */
import { fixed, isFixed, minus, times, type Formula } from '../../design/formula/formula.ts';
import { cosineAndSine } from '../../design/formula/write.ts';
import { between, dotOf, fixedDirection, scaled, sumOf, type Point } from './points.ts';

export interface Isometry {
  /** What becomes of x, y and z. */
  readonly axes: readonly Point[];
  readonly shift: Point;
  readonly isMirror: boolean;
  /** Of a rotation whose angle is a formula. */
  readonly turn?: { readonly axis: Point; readonly degrees: Formula };
}

export const AXES: readonly Point[] = [
  fixedDirection([1, 0, 0]),
  fixedDirection([0, 1, 0]),
  fixedDirection([0, 0, 1]),
];

export function turned({ axes }: Pick<Isometry, 'axes'>, direction: Point): Point {
  return sumOf(...axes.map((axis, i) => scaled(axis, direction[i])));
}

export const mapped = (isometry: Isometry, point: Point): Point =>
  sumOf(turned(isometry, point), isometry.shift);

export const translation = (shift: Point): Isometry => ({ axes: AXES, shift, isMirror: false });

function about(centre: Point, axes: readonly Point[], isMirror: boolean): Isometry {
  return { axes, shift: between(turned({ axes }, centre), centre), isMirror };
}

/** In the plane through a point that has the given unit normal. */
export function reflection(through: Point, normal: Point): Isometry {
  const axes = AXES.map((axis) => sumOf(axis, scaled(normal, times(dotOf(axis, normal), -2))));
  return about(through, axes, true);
}

/** Anticlockwise seen from where the unit axis points, by Rodrigues' formula. */
export function rotation(centre: Point, axis: Point, angle: Formula | number): Isometry {
  const degrees = typeof angle === 'number' ? fixed(angle) : angle;
  const [cos, sin] = cosineAndSine(degrees);
  const [x, y, z] = axis.map(({ value }) => value);
  const crossed = [fixedDirection([0, z, -y]), fixedDirection([-z, 0, x]), fixedDirection([y, -x, 0])];
  const axes = AXES.map((each, i) =>
    sumOf(
      scaled(each, cos),
      scaled(crossed[i], sin),
      scaled(axis, times(minus(fixed(1), cos), axis[i].value)),
    ),
  );
  return { ...about(centre, axes, false), ...(!isFixed(degrees) && { turn: { axis, degrees } }) };
}
