import { HeapMatrix } from './matrix.ts';

/** Entries of mean 0 and variance 1, the same for the same seed, so that results repeat exactly. */
export function randomMatrix(rows: number, columns: number, seed: number): HeapMatrix {
  const matrix = new HeapMatrix(rows, columns);
  const { data } = matrix;
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  for (let i = 0; i < data.length; i++) {
    // Marsaglia's xorshift.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    data[i] = (Math.sqrt(3) * state) / 2 ** 31;
  }
  return matrix;
}
