/** Rotations and translations of points. Angles are in degrees. */
import { circular, minus, plus, scaled, times, type Term } from './term.ts';
import { pointOf, type Point } from './wires.ts';

export type Motion = (point: Point) => Point;

/** About x, then y, then z, each in the right-handed sense. */
export function rotation(angles: readonly Term[]): Motion {
  const turns = angles.map((angle) => ({ cos: circular('cos', angle), sin: circular('sin', angle) }));
  return (start) =>
    turns.reduce((point, { cos, sin }, axis) => {
      const [u, v] = [point[(axis + 1) % 3], point[(axis + 2) % 3]];
      const turned = [point[axis], minus(times(cos, u), times(sin, v)), plus(times(sin, u), times(cos, v))];
      return pointOf((i) => turned[(i + 3 - axis) % 3]);
    }, start);
}

export const shifted = (point: Point, by: Point): Point => pointOf((axis) => plus(point[axis], by[axis]));

/** A rotation about one axis and then a shift, done once, twice and so on. Multiplying the angle keeps formulas short. */
export function* repeatedMotion(angles: readonly Term[], shift: Point): Generator<Motion, never> {
  for (let [count, offset] = [1, shift]; ; count++) {
    const [turn, by] = [rotation(angles.map((angle) => scaled(angle, count))), offset];
    yield (point) => shifted(turn(point), by);
    offset = shifted(offset, turn(shift));
  }
}
