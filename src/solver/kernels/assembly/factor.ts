// P·A·Pᵀ = L·D·Lᵀ with the partial pivoting of Bunch and Kaufman (Math. Comp. 31, 1977), by panels.
// Row j of the upper triangle holds column j of A on entry, and D's diagonal and column j of L on return.
import { multiplyAdd } from './multiply';
import { addCombination, at, copyScaled, integerAt, mixPair, offset, put, swap } from './vector';

/** (1 + √17)/8, which minimises the bound on element growth. */
const GROWTH_BALANCE: f64 = 0.6403882032022076;

function largestIndex(values: usize, from: i32, to: i32, skipped: i32): i32 {
  let index = -1;
  let largest: f64 = 0;
  for (let i = from; i < to; i++) {
    const size = abs(at(values, i));
    if (size > largest && i != skipped) {
      largest = size;
      index = i;
    }
  }
  return index;
}

/** Writes column `column` of the remainder at step `k`, with the panel's pending updates applied. */
function currentColumn(target: usize, a: usize, n: i32, panel: usize, first: i32, k: i32, column: i32): void {
  const stride = (<usize>n) << 3;
  for (let i = k; i < column; i++) put(target, i, at(a, i * n + column));
  copyScaled(offset(target, column), offset(a, column * n + column), 1, n - column);
  const finished = offset(a, first * n + k);
  addCombination(offset(target, k), n - k, -1, finished, stride, offset(panel, column), stride, k - first);
}

/** Moves the stored row and column `from` to `to`. The pivot that stood there is already in the panel. */
function displace(a: usize, n: i32, from: i32, to: i32): void {
  put(a, to * n + to, at(a, from * n + from));
  for (let j = from + 1; j < to; j++) put(a, j * n + to, at(a, from * n + j));
  copyScaled(offset(a, to * n + to + 1), offset(a, from * n + to + 1), 1, n - to - 1);
}

/** Eliminates about `width` columns from `first` on, and returns the next one. */
function factorPanel(
  a: usize,
  n: i32,
  first: i32,
  width: i32,
  panel: usize,
  swaps: usize,
  couplings: usize,
): i32 {
  let k = first;
  while (k < n && k - first < width) {
    const column = offset(panel, (k - first) * n);
    const other = offset(column, n);
    currentColumn(column, a, n, panel, first, k, k);
    const diagonal = abs(at(column, k));
    const candidate = largestIndex(column, k + 1, n, -1);
    const largest = candidate < 0 ? 0 : abs(at(column, candidate));
    let pivot = k;
    let size = 1;
    if (diagonal < GROWTH_BALANCE * largest) {
      currentColumn(other, a, n, panel, first, k, candidate);
      const rival = max(largest, abs(at(other, max(k, largestIndex(other, k, n, candidate)))));
      if (diagonal * rival < GROWTH_BALANCE * largest * largest) {
        pivot = candidate;
        if (abs(at(other, pivot)) < GROWTH_BALANCE * rival) size = 2;
        else copyScaled(offset(column, k), offset(other, k), 1, n - k);
      }
    }

    const last = k + size - 1;
    store<i32>(swaps + ((<usize>k) << 2), k);
    store<i32>(swaps + ((<usize>last) << 2), pivot);
    if (pivot != last) {
      displace(a, n, last, pivot);
      for (let j = first; j < k; j++) swap(offset(a, j * n + last), offset(a, j * n + pivot));
      for (let j = 0; j <= last - first; j++) swap(offset(panel, j * n + last), offset(panel, j * n + pivot));
    }

    const corner = offset(a, k * n + k);
    put(couplings, last, 0);
    if (size == 1) {
      // An exactly singular matrix gets a tiny pivot, so that solves stay finite and show the null vector.
      const d = at(column, k) == 0 ? 1e-40 : at(column, k);
      store<f64>(corner, d);
      copyScaled(corner + 8, offset(column, k + 1), 1 / d, n - k - 1);
    } else {
      const p = at(column, k);
      const q = at(column, k + 1);
      const r = at(other, k + 1);
      const inverse = 1 / (p * r - q * q);
      put(corner, 0, p);
      put(corner, 1, 0);
      put(corner, n + 1, r);
      put(couplings, k, q);
      const x = offset(column, k + 2);
      const y = offset(other, k + 2);
      const mixed = -q * inverse;
      mixPair(
        offset(corner, 2),
        offset(corner, n + 2),
        x,
        y,
        r * inverse,
        mixed,
        mixed,
        p * inverse,
        n - k - 2,
      );
    }
    k += size;
  }
  return k;
}

/**
 * @param panel Room for `width + 1` rows.
 * @param swaps Receives, for each step, the row exchanged with that step's own.
 * @param couplings Receives D's entry right of the diagonal, which is zero except in a 2 × 2 pivot.
 * @param panelEnds Room for n integers.
 */
export function factorSymmetric(
  a: usize,
  n: i32,
  width: i32,
  panel: usize,
  swaps: usize,
  couplings: usize,
  panelEnds: usize,
): void {
  const stride = (<usize>n) << 3;
  for (let first = 0; first < n;) {
    const next = factorPanel(a, n, first, width, panel, swaps, couplings);
    const rest = n - next;
    const lower = offset(a, first * n + next);
    const remainder = offset(a, next * n + next);
    multiplyAdd(
      rest,
      rest,
      next - first,
      -1,
      offset(panel, next),
      8,
      stride,
      lower,
      stride,
      8,
      remainder,
      stride,
      true,
    );
    for (; first < next; first++) store<i32>(panelEnds + ((<usize>first) << 2), next);
  }
  // Later panels' exchanges reach the earlier rows only now, one row at a time, which keeps them in cache.
  for (let j = 0; j < n; j++) {
    const row = offset(a, j * n);
    for (let k = integerAt(panelEnds, j); k < n; k++) {
      const pivot = integerAt(swaps, k);
      if (pivot != k) swap(offset(row, k), offset(row, pivot));
    }
  }
}
