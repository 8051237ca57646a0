// From a test triangle's block of pair integrals, laid out as in pairs.ts, to the rows of a matrix.
import { addScaled, at, integerAt, mixPair, offset, put } from './vector';

/** Adds what the point rule misses on near pairs: 9 vector terms and a scalar one for 1/R, then for R. */
export function addCorrections(
  block: usize,
  pitch: i32,
  sources: usize,
  values: usize,
  count: i32,
  k: f64,
): void {
  const vectorWeight = k / (4 * Math.PI);
  const scalarWeight = -1 / (4 * Math.PI * k);
  const second = -0.5 * k * k;
  for (let pair = 0; pair < count; pair++, values += 160) {
    const scalar = scalarWeight * (at(values, 9) + second * at(values, 19));
    let entry = offset(block, integerAt(sources, pair));
    for (let i = 0; i < 9; i++, entry += (<usize>pitch) << 3) {
      store<f64>(
        entry,
        load<f64>(entry) + (vectorWeight * (at(values, i) + second * at(values, 10 + i)) + scalar),
      );
    }
  }
}

/** Each pair counts once and the transpose supplies the rest, so the triangle with itself counts half. */
export function keepUpperPairs(block: usize, pitch: i32, test: i32): void {
  for (let i = 0; i < 9; i++) {
    put(block, i * pitch + test, 0.5 * at(block, i * pitch + test));
    if (test > 0) put(block, i * pitch + test - 1, 0);
  }
}

/** Walsh–Hadamard transform: from one block for each mirror image to one for each parity class. */
export function combineImages(blocks: usize, images: i32, pitch: i32, first: i32): void {
  for (let bit = 1; bit < images; bit <<= 1) {
    for (let image = 0; image < images; image++) {
      if (image & bit) continue;
      for (let i = 0; i < 9; i++) {
        const even = offset(blocks, (9 * image + i) * pitch + first);
        const odd = offset(even, 9 * bit * pitch);
        mixPair(even, odd, even, odd, 1, 1, 1, -1, pitch - first);
      }
    }
  }
}

/**
 * Adds a test triangle's block to the rows of the unknowns that use it.
 * `starts`, `places` and `weights` list each unknown's terms, a place being a byte offset into the block.
 * `userStarts`, `users` and `userWeights` list the unknowns of each of the triangle's three corners.
 */
export function scatterRow(
  block: usize,
  pitch: i32,
  starts: usize,
  places: usize,
  weights: usize,
  firstUnknown: i32,
  n: i32,
  userStarts: usize,
  users: usize,
  userWeights: usize,
  scratch: usize,
  matrix: usize,
): void {
  const second = offset(block, 3 * pitch);
  const third = offset(block, 6 * pitch);
  let term = integerAt(starts, firstUnknown);
  for (let unknown = firstUnknown; unknown < n; unknown++) {
    let sum0: f64 = 0;
    let sum1: f64 = 0;
    let sum2: f64 = 0;
    for (const end = integerAt(starts, unknown + 1); term < end; term++) {
      const place = <usize>integerAt(places, term);
      const weight = at(weights, term);
      sum0 += weight * load<f64>(block + place);
      sum1 += weight * load<f64>(second + place);
      sum2 += weight * load<f64>(third + place);
    }
    put(scratch, unknown, sum0);
    put(scratch, n + unknown, sum1);
    put(scratch, 2 * n + unknown, sum2);
  }
  for (let corner = 0; corner < 3; corner++) {
    const sums = offset(scratch, corner * n + firstUnknown);
    for (let use = integerAt(userStarts, corner); use < integerAt(userStarts, corner + 1); use++) {
      const row = offset(matrix, integerAt(users, use) * n + firstUnknown);
      addScaled(row, sums, at(userWeights, use), n - firstUnknown);
    }
  }
}

/** Leaves B + Bᵀ in the upper triangle. Row i of B is zero left of `rowStarts[i]`. */
export function foldToUpper(matrix: usize, n: i32, rowStarts: usize): void {
  for (let i = 0; i < n; i++) {
    for (let j = integerAt(rowStarts, i); j <= i; j++) {
      put(matrix, j * n + i, at(matrix, j * n + i) + at(matrix, i * n + j));
    }
  }
}
