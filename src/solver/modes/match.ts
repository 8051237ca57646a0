/** Recognises modes from one frequency to a neighbouring one, by their far fields. */
import { toRadians } from '../../math/angles.ts';
import { memoised } from '../../math/memoised.ts';
import { bestAssignment } from '../linear/assignment.ts';
import { product, rowOf, zeros, type Matrix } from '../linear/matrix.ts';
import type { ModeSet } from './solve-modes.ts';

/** A unit combination of the modes of one set. */
export interface Blend {
  readonly modes: readonly number[];
  readonly weights: readonly number[];
}

export interface Match {
  /** Index into the new set. */
  readonly mode: number;
  /** That mode with the sign it had before; in a degenerate set, the combination that it was before. */
  readonly shape: Blend;
  /** What was looked for, written in the modes that lie within the narrow gap of this one. */
  readonly remembered: Blend;
}

/** Modes this close in angle mix as they meet, and a curve passes through the encounter unchanged. */
export const NARROW_GAP_DEG = 2;
const NARROW_GAP = toRadians(NARROW_GAP_DEG);

/** The angle between two eigenvalues, in radians. It is small across a pole, where λ = +∞ meets −∞. */
export function angleBetween(a: number, b: number): number {
  const difference = Math.abs(Math.atan(a) - Math.atan(b));
  return Math.min(difference, Math.PI - difference);
}

/** For each mode of a set, the modes that share its eigenvalue and those within the narrow gap. Both include it. */
export interface Neighbours {
  readonly degenerate: readonly (readonly number[])[];
  readonly close: readonly (readonly number[])[];
}

export const neighboursIn = memoised(({ eigenvalues }: ModeSet): Neighbours => {
  const angles = eigenvalues.map(Math.atan);
  const close: number[][] = eigenvalues.map(() => []);
  const degenerate: number[][] = eigenvalues.map(() => []);
  for (let i = 0; i < angles.length; i++) {
    for (let j = 0; j < angles.length; j++) {
      const gap = Math.abs(angles[j] - angles[i]);
      if (gap > NARROW_GAP && gap < Math.PI - NARROW_GAP) continue;
      const isSame = Math.abs(eigenvalues[j] - eigenvalues[i]) <= 1e-4 * Math.abs(eigenvalues[i]) + 1e-6;
      if (isSame) degenerate[i].push(j);
      // Passing through a gap that holds 180° would show a crossing where there is no resonance.
      if (isSame || gap > NARROW_GAP || angles[i] * angles[j] > 0) close[i].push(j);
    }
  }
  return { degenerate, close };
});

/** Entry (i, j) is the correlation of pattern i of the first with pattern j of the second. */
export function overlapOf(from: Matrix, to: Matrix): Matrix {
  return product(from, to, { transposeB: true });
}

export function single(mode: number): Blend {
  return { modes: [mode], weights: [1] };
}

/** The blend of a matrix's rows. It may be a view of one, so it is not to be changed. */
export function blendRows({ modes, weights }: Blend, matrix: Matrix): Float64Array {
  if (modes.length === 1 && weights[0] === 1) return rowOf(matrix, modes[0]);
  const { columns, data } = matrix;
  const sum = new Float64Array(columns);
  for (let i = 0; i < modes.length; i++) {
    for (let j = 0; j < columns; j++) sum[j] += weights[i] * data[modes[i] * columns + j];
  }
  return sum;
}

export function energyIn(vector: Float64Array, modes: readonly number[]): number {
  let sum = 0;
  for (const mode of modes) sum += vector[mode] * vector[mode];
  return sum;
}

function restrict(vector: Float64Array, modes: readonly number[], fallback: number): Blend {
  if (modes.length === 1) return { modes, weights: [vector[fallback] < 0 ? -1 : 1] };
  const length = Math.sqrt(energyIn(vector, modes));
  return length > 0 ? { modes, weights: modes.map((mode) => vector[mode] / length) } : single(fallback);
}

/**
 * Pairs each sought pattern with at most one mode, for the greatest total correlation.
 * @param sought Each pattern's correlations with the modes of the set.
 * @param isTaken Modes that may not be chosen.
 */
export function matchModes(
  sought: readonly Float64Array[],
  set: ModeSet,
  isTaken: (mode: number) => boolean = () => false,
): (Match | undefined)[] {
  const { degenerate, close } = neighboursIn(set);
  const scores = zeros(sought.length, set.eigenvalues.length);
  sought.forEach((correlations, row) => {
    for (let mode = 0; mode < scores.columns; mode++) {
      scores.data[row * scores.columns + mode] = isTaken(mode) ? 0 : energyIn(correlations, degenerate[mode]);
    }
  });
  return bestAssignment(scores).map((mode, row) => {
    if (mode < 0 || isTaken(mode)) return undefined;
    const score = scores.data[row * scores.columns + mode];
    if (score < 0.25 && (score < 0.01 || energyIn(sought[row], close[mode]) < 0.5)) return undefined;
    return {
      mode,
      shape: restrict(sought[row], degenerate[mode], mode),
      remembered: restrict(sought[row], close[mode], mode),
    };
  });
}
