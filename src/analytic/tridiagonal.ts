/** One eigenpair of a symmetric tridiagonal matrix: the three-term recurrence of a Mathieu or spheroidal series. */
import { bisect } from '../math/scalars.ts';

export interface Eigenpair {
  readonly value: number;
  /** Of unit length. */
  readonly vector: readonly number[];
}

/** The pivots of the matrix less `shift`, eliminating from the top. */
function pivots(diagonal: readonly number[], beside: readonly number[], shift: number): number[] {
  const found: number[] = [];
  diagonal.forEach((entry, row) => {
    found.push(entry - shift - (row > 0 ? beside[row - 1] ** 2 / found[row - 1] : 0) || 1e-150);
  });
  return found;
}

/**
 * The vector is built outward from its largest entry, as products of ratios. That keeps every digit of the tiny
 * entries of its tail, which the radial series multiply by huge Bessel functions.
 *
 * @param beside Entry i couples rows i and i + 1.
 * @param rank 0 for the lowest eigenvalue.
 */
export function eigenpair(diagonal: readonly number[], beside: readonly number[], rank: number): Eigenpair {
  const reach = 2 * Math.max(...beside.map(Math.abs)) + 1;
  const value = bisect(
    (shift) => pivots(diagonal, beside, shift).filter((pivot) => pivot < 0).length > rank,
    Math.min(...diagonal) - reach,
    Math.max(...diagonal.slice(0, rank + 1)) + reach,
  );
  const down = pivots(diagonal, beside, value);
  const up = pivots(diagonal.toReversed(), beside.toReversed(), value).toReversed();
  const misfits = diagonal.map((entry, row) => Math.abs(down[row] + up[row] - (entry - value)));
  const peak = misfits.indexOf(Math.min(...misfits));
  const vector = diagonal.map(() => 1);
  for (let row = peak - 1; row >= 0; row--) vector[row] = (-beside[row] * vector[row + 1]) / down[row];
  for (let row = peak + 1; row < vector.length; row++)
    vector[row] = (-beside[row - 1] * vector[row - 1]) / up[row];
  const size = Math.hypot(...vector);
  return { value, vector: vector.map((entry) => entry / size) };
}
