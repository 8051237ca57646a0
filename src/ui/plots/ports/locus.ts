/** A reflection's way across the Smith chart. */
import { magnitude, subtract, type Complex } from '../../../math/complex.ts';
import type { Series } from '../../../math/scalars.ts';

/** A chord this long says nothing of the way between its ends. */
const LONGEST_CHORD = 0.9;

/** With a gap wherever two neighbours lie across the chart. */
export function cutLocus(reflection: Series<Complex>): Series<Complex> {
  return reflection.flatMap((point, index) => {
    const before = reflection[index - 1];
    return point && before && magnitude(subtract(point, before)) >= LONGEST_CHORD ? [null, point] : [point];
  });
}

/** The index of the entry nearest to a point; −1 if there is none. */
export function nearestIndex(reflection: Series<Complex>, target: Complex): number {
  const distances = reflection.map((point) => (point ? magnitude(subtract(point, target)) : Infinity));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least === Infinity ? -1 : distances.indexOf(least);
}
