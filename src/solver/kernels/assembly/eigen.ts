// The steps of a symmetric eigensolver: Householder reduction, implicit QR, and back-transformation.
import {
  addScaled,
  at,
  copyScaled,
  dot,
  minusProduct,
  mixPair,
  offset,
  plusProduct,
  put,
  sumOfLanes,
} from './vector';

/** product = A·v, from the upper triangle of A. */
function multiplySymmetric(a: usize, stride: i32, size: i32, v: usize, product: usize): void {
  memory.fill(product, 0, (<usize>size) << 3);
  for (let i = 0; i < size; i++) {
    const row = offset(a, i * stride);
    const own = at(v, i);
    const owns = f64x2.splat(own);
    let low = f64x2.splat(0);
    let high = low;
    let j = i + 1;
    for (; j + 4 <= size; j += 4) {
      const first = v128.load(offset(row, j));
      const second = v128.load(offset(row, j), 16);
      const target = offset(product, j);
      low = plusProduct(low, first, v128.load(offset(v, j)));
      high = plusProduct(high, second, v128.load(offset(v, j), 16));
      v128.store(target, plusProduct(v128.load(target), first, owns));
      v128.store(target, plusProduct(v128.load(target, 16), second, owns), 16);
    }
    let sum = sumOfLanes(f64x2.add(low, high)) + at(row, i) * own;
    for (; j < size; j++) {
      sum += at(row, j) * at(v, j);
      put(product, j, at(product, j) + at(row, j) * own);
    }
    put(product, i, at(product, i) + sum);
  }
}

/** A −= v·wᵀ + w·vᵀ on the upper triangle. Returns the sum of squares of that triangle. */
function subtractSymmetric(a: usize, stride: i32, size: i32, v: usize, w: usize): f64 {
  let total: f64 = 0;
  for (let i = 0; i < size; i++) {
    const row = offset(a, i * stride);
    const vs = v128.load64_splat(offset(v, i));
    const ws = v128.load64_splat(offset(w, i));
    let squares = f64x2.splat(0);
    let j = i;
    for (; j + 2 <= size; j += 2) {
      const partly = minusProduct(v128.load(offset(row, j)), vs, v128.load(offset(w, j)));
      const entry = minusProduct(partly, ws, v128.load(offset(v, j)));
      v128.store(offset(row, j), entry);
      squares = plusProduct(squares, entry, entry);
    }
    total += sumOfLanes(squares);
    if (j < size) {
      const entry = at(row, j) - at(v, i) * at(w, j) - at(w, i) * at(v, j);
      put(row, j, entry);
      total += entry * entry;
    }
  }
  return total;
}

/**
 * Step k of the reduction to tridiagonal form. It leaves the reflector I − v·vᵀ right of the diagonal in
 * row k, and returns a bound on the norm of the part not yet reduced.
 */
export function reduceColumn(a: usize, n: i32, k: i32, diagonal: usize, beside: usize, scratch: usize): f64 {
  const size = n - k - 1;
  const v = offset(a, k * n + k + 1);
  const norm = sqrt(dot(v, v, size));
  put(diagonal, k, at(a, k * n + k));
  put(beside, k, 0);
  if (norm > 0) {
    const head = at(v, 0);
    put(beside, k, -copysign(norm, head));
    put(v, 0, head + copysign(norm, head));
    copyScaled(v, v, 1 / sqrt(norm * (norm + abs(head))), size);
  }
  const rest = offset(v, n);
  multiplySymmetric(rest, n, size, v, scratch);
  addScaled(scratch, v, -0.5 * dot(scratch, v, size), size);
  return sqrt(2 * subtractSymmetric(rest, n, size, v, scratch) + norm * norm);
}

/** One implicit QR sweep over rows top..bottom, with Wilkinson's shift. */
function sweep(d: usize, e: usize, top: i32, bottom: i32, vectors: usize, n: i32): void {
  const half = 0.5 * (at(d, bottom - 1) - at(d, bottom));
  const corner = at(e, bottom - 1);
  const shift =
    at(d, bottom) - (corner * corner) / (half + copysign(sqrt(half * half + corner * corner), half));
  let x = at(d, top) - shift;
  let bulge = at(e, top);
  for (let k = top; k < bottom; k++) {
    const length = sqrt(x * x + bulge * bulge);
    const c = length > 0 ? x / length : 1;
    const s = length > 0 ? bulge / length : 0;
    if (k > top) put(e, k - 1, length);
    const between = at(e, k);
    const mixed = (at(d, k + 1) - at(d, k)) * s + 2 * c * between;
    put(d, k, at(d, k) + s * mixed);
    put(d, k + 1, at(d, k + 1) - s * mixed);
    x = c * mixed - between;
    put(e, k, x);
    if (k + 1 < bottom) {
      bulge = s * at(e, k + 1);
      put(e, k + 1, c * at(e, k + 1));
    }
    const row = offset(vectors, k * n);
    const next = offset(row, n);
    mixPair(row, next, row, next, c, s, -s, c, n);
  }
}

function isNegligible(d: usize, e: usize, k: i32): bool {
  return abs(at(e, k)) <= 1.2e-16 * (abs(at(d, k)) + abs(at(d, k + 1)));
}

/** Turns `d` into the eigenvalues and the rows of `vectors` into the eigenvectors. False if it does not converge. */
export function diagonaliseTridiagonal(d: usize, e: usize, n: i32, vectors: usize): bool {
  memory.fill(vectors, 0, (<usize>(n * n)) << 3);
  for (let i = 0; i < n; i++) put(vectors, i * n + i, 1);
  let sweepsLeft = 30 * n;
  for (let bottom = n - 1; bottom > 0;) {
    let top = bottom;
    while (top > 0 && !isNegligible(d, e, top - 1)) top--;
    if (top == bottom) bottom--;
    else if (sweepsLeft-- == 0) return false;
    else sweep(d, e, top, bottom, vectors, n);
  }
  return true;
}

/** Applies the first `steps` reflectors of `a`, last first, to each of `count` rows of length n. */
export function applyReflectors(a: usize, n: i32, steps: i32, rows: usize, count: i32): void {
  for (let k = steps - 1; k >= 0; k--) {
    const v = offset(a, k * n + k + 1);
    const size = n - k - 1;
    for (let i = 0; i < count; i++) {
      const tail = offset(rows, i * n + k + 1);
      addScaled(tail, v, -dot(tail, v, size), size);
    }
  }
}
