// Solves with the factors that factor.ts leaves. The right-hand sides are the m columns of an n × m matrix.
import { multiplyAdd } from './multiply';
import { addCombination, at, copyScaled, integerAt, mixPair, offset, swap } from './vector';

const SMALLEST_SPLIT: i32 = 16;

function exchangeRows(b: usize, m: i32, row: i32, other: i32): void {
  if (row == other) return;
  for (let j = 0; j < m; j++) swap(offset(b, row * m + j), offset(b, other * m + j));
}

function middleOf(from: i32, to: i32): i32 {
  return from + ((((to - from) >> 1) + 3) & ~3);
}

function forward(a: usize, n: i32, b: usize, m: i32, from: i32, to: i32): void {
  const aStride = (<usize>n) << 3;
  const bStride = (<usize>m) << 3;
  const solved = offset(b, from * m);
  if (to - from <= SMALLEST_SPLIT) {
    for (let i = from + 1; i < to; i++) {
      addCombination(offset(b, i * m), m, -1, solved, bStride, offset(a, from * n + i), aStride, i - from);
    }
    return;
  }
  const middle = middleOf(from, to);
  forward(a, n, b, m, from, middle);
  const block = offset(a, from * n + middle);
  const rest = offset(b, middle * m);
  multiplyAdd(to - middle, m, middle - from, -1, block, 8, aStride, solved, bStride, 8, rest, bStride, false);
  forward(a, n, b, m, middle, to);
}

function backward(a: usize, n: i32, b: usize, m: i32, from: i32, to: i32): void {
  const bStride = (<usize>m) << 3;
  if (to - from <= SMALLEST_SPLIT) {
    for (let i = to - 2; i >= from; i--) {
      const row = offset(b, i * m);
      addCombination(row, m, -1, row + bStride, bStride, offset(a, i * n + i + 1), 8, to - i - 1);
    }
    return;
  }
  const middle = middleOf(from, to);
  backward(a, n, b, m, middle, to);
  const block = offset(a, from * n + middle);
  const solved = offset(b, middle * m);
  const rest = offset(b, from * m);
  multiplyAdd(
    middle - from,
    m,
    to - middle,
    -1,
    block,
    (<usize>n) << 3,
    8,
    solved,
    bStride,
    8,
    rest,
    bStride,
    false,
  );
  backward(a, n, b, m, from, middle);
}

/** B ← L⁻¹·P·B */
export function solveLower(a: usize, n: i32, swaps: usize, b: usize, m: i32): void {
  for (let k = 0; k < n; k++) exchangeRows(b, m, k, integerAt(swaps, k));
  forward(a, n, b, m, 0, n);
}

/** B ← Pᵀ·L⁻ᵀ·B */
export function solveUpper(a: usize, n: i32, swaps: usize, b: usize, m: i32): void {
  backward(a, n, b, m, 0, n);
  for (let k = n - 1; k >= 0; k--) exchangeRows(b, m, k, integerAt(swaps, k));
}

/** target ← D⁻¹·B. The target may be B. */
export function solveDiagonal(a: usize, n: i32, couplings: usize, b: usize, m: i32, target: usize): void {
  for (let k = 0; k < n; k++) {
    const p = at(a, k * n + k);
    const q = at(couplings, k);
    const from = offset(b, k * m);
    const to = offset(target, k * m);
    if (q == 0) {
      copyScaled(to, from, 1 / p, m);
      continue;
    }
    k++;
    const r = at(a, k * n + k);
    const inverse = 1 / (p * r - q * q);
    mixPair(
      to,
      offset(to, m),
      from,
      offset(from, m),
      r * inverse,
      -q * inverse,
      -q * inverse,
      p * inverse,
      m,
    );
  }
}
