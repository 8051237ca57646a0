import { allocate, doublesAt, placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, type Matrix } from './matrix.ts';

export interface Eigenpairs {
  /** By falling magnitude. */
  readonly values: readonly number[];
  /** Orthonormal rows. */
  readonly vectors: Matrix;
}

export interface Wanted {
  /** At least this many, as far as they lie above the floor. */
  readonly count: number;
  /** And all of greater magnitude than this. */
  readonly above: number;
}

/** Eigenvalues below this fraction of the largest are lost in its rounding error. */
export const NUMERIC_FLOOR = 1e-13;
/** An eigenvalue this many times the unreduced remainder is right to better than the square of it. */
const SEPARATION = 300;

/** How many eigenvalues of a tridiagonal matrix lie below x (Sturm sequence). */
function countBelow(diagonal: Float64Array, beside: Float64Array, size: number, x: number): number {
  let count = 0;
  let pivot = 1;
  for (let i = 0; i < size; i++) {
    pivot = diagonal[i] - x - (i > 0 ? (beside[i - 1] * beside[i - 1]) / pivot : 0) || Number.MIN_VALUE;
    if (pivot < 0) count++;
  }
  return count;
}

/**
 * The eigenpairs of largest magnitude of a symmetric matrix, whose upper triangle is destroyed. The
 * reduction to tridiagonal form stops once the remainder is too small to matter, which is early for the
 * quickly decaying spectra of radiation.
 */
export function dominantEigenpairs(matrix: HeapMatrix, wanted: Wanted): Eigenpairs {
  const n = matrix.rows;
  return withScratch(() => {
    const [diagonalAt, besideAt, scratch] = [allocate(8 * n), allocate(8 * n), allocate(8 * n)];
    const diagonal = doublesAt(diagonalAt, n);
    const beside = doublesAt(besideAt, n);
    let size = 0;
    let largest = 0;
    while (size < n) {
      const remainder = kernels().reduceColumn(matrix.address, n, size, diagonalAt, besideAt, scratch);
      largest = Math.max(largest, Math.abs(diagonal[size]), Math.abs(beside[size]));
      size++;
      if (remainder <= 0.01 * NUMERIC_FLOOR * largest) break;
      const safe = SEPARATION * remainder;
      if (size < wanted.count || safe > wanted.above) continue;
      const settled =
        countBelow(diagonal, beside, size, -safe) + size - countBelow(diagonal, beside, size, safe);
      if (settled >= wanted.count) break;
    }

    const valuesAt = placeDoubles(diagonal.slice(0, size));
    const small = new HeapMatrix(size, size);
    if (!kernels().diagonaliseTridiagonal(valuesAt, besideAt, size, small.address)) {
      throw new Error('The eigenvalue iteration did not converge.');
    }
    const all = Array.from(doublesAt(valuesAt, size));
    const order = all.map((_, i) => i).toSorted((i, j) => Math.abs(all[j]) - Math.abs(all[i]));
    const floor = NUMERIC_FLOOR * Math.abs(all[order[0]]);
    const chosen = order.filter((i, rank) => Math.abs(all[i]) > (rank < wanted.count ? floor : wanted.above));

    const vectors = HeapMatrix.zeros(chosen.length, n);
    const [source, target] = [small.data, vectors.data];
    chosen.forEach((i, row) => target.set(source.subarray(i * size, (i + 1) * size), row * n));
    kernels().applyReflectors(matrix.address, n, size - 1, vectors.address, chosen.length);
    return { values: chosen.map((i) => all[i]), vectors: vectors.keep() };
  });
}
