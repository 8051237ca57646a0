/** Rotations and translations of points. Angles are in degrees. */
import { times, type Formula } from '../../design/formula/formula.ts';
import { circular, minus, plus, product } from './operations.ts';
import { pointOf, type Point } from './wires.ts';

export type Motion = (point: Point) => Point;

/** About x, then y, then z, each in the right-handed sense. */
export function rotation(angles: readonly Formula[]): Motion {
  const turns = angles.map((angle) => ({ cos: circular('cos', angle), sin: circular('sin', angle) }));
  return (start) =>
    turns.reduce((point, { cos, sin }, axis) => {
      const [u, v] = [point[(axis + 1) % 3], point[(axis + 2) % 3]];
      const turned = [
        point[axis],
        minus(product(cos, u), product(sin, v)),
        plus(product(sin, u), product(cos, v)),
      ];
      return pointOf((i) => turned[(i + 3 - axis) % 3]);
    }, start);
}

export const shifted = (point: Point, by: Point): Point => pointOf((axis) => plus(point[axis], by[axis]));

/** A rotation about one axis and then a shift, done once, twice and so on. Multiplying the angle keeps formulas short. */
export function* repeatedMotion(angles: readonly Formula[], shift: Point): Generator<Motion, never> {
  for (let [count, offset] = [1, shift]; ; count++) {
    const [turn, by] = [rotation(angles.map((angle) => times(angle, count))), offset];
    yield (point) => shifted(turn(point), by);
    offset = shifted(offset, turn(shift));
  }
}
