/** Entry `index` of an array of doubles. */
export function at(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

export function put(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

export function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

/** The address of entry `index` of an array of doubles. */
export function offset(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

/** a + b·c */
export function plusProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** a − b·c */
export function minusProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}

export function sumOfLanes(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

export function dot(x: usize, y: usize, length: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (; length >= 4; length -= 4, x += 32, y += 32) {
    low = plusProduct(low, v128.load(x), v128.load(y));
    high = plusProduct(high, v128.load(x, 16), v128.load(y, 16));
  }
  let sum = sumOfLanes(f64x2.add(low, high));
  for (; length > 0; length--, x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** target += factor·source */
export function addScaled(target: usize, source: usize, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length >= 4; length -= 4, target += 32, source += 32) {
    v128.store(target, plusProduct(v128.load(target), factors, v128.load(source)));
    v128.store(target, plusProduct(v128.load(target, 16), factors, v128.load(source, 16)), 16);
  }
  for (; length > 0; length--, target += 8, source += 8) {
    store<f64>(target, load<f64>(target) + factor * load<f64>(source));
  }
}

/** (first, second) = (a·x + b·y, c·x + d·y). The targets may be the sources. */
export function mixPair(
  first: usize,
  second: usize,
  x: usize,
  y: usize,
  a: f64,
  b: f64,
  c: f64,
  d: f64,
  length: i32,
): void {
  const aa = f64x2.splat(a);
  const bb = f64x2.splat(b);
  const cc = f64x2.splat(c);
  const dd = f64x2.splat(d);
  const end = (<usize>(length & ~1)) << 3;
  for (let i: usize = 0; i < end; i += 16) {
    const u = v128.load(x + i);
    const v = v128.load(y + i);
    v128.store(first + i, plusProduct(f64x2.mul(aa, u), bb, v));
    v128.store(second + i, plusProduct(f64x2.mul(cc, u), dd, v));
  }
  if (length & 1) {
    const u = load<f64>(x + end);
    const v = load<f64>(y + end);
    store<f64>(first + end, a * u + b * v);
    store<f64>(second + end, c * u + d * v);
  }
}

/** target = factor·source */
export function copyScaled(target: usize, source: usize, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length >= 2; length -= 2, target += 16, source += 16) {
    v128.store(target, f64x2.mul(factors, v128.load(source)));
  }
  if (length > 0) store<f64>(target, factor * load<f64>(source));
}

export function swap(x: usize, y: usize): void {
  const kept = load<f64>(x);
  store<f64>(x, load<f64>(y));
  store<f64>(y, kept);
}

/** target += sign·Σ weights[p]·rows[p] over `count` rows. */
export function addCombination(
  target: usize,
  length: i32,
  sign: f64,
  rows: usize,
  rowStride: usize,
  weights: usize,
  weightStride: usize,
  count: i32,
): void {
  if (count == 0) return;
  const signs = f64x2.splat(sign);
  const lastWeight = weights + <usize>count * weightStride;
  for (; length >= 8; length -= 8, target += 64, rows += 64) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let row = rows, weight = weights; weight != lastWeight; row += rowStride, weight += weightStride) {
      const w = v128.load64_splat(weight);
      s0 = plusProduct(s0, w, v128.load(row));
      s1 = plusProduct(s1, w, v128.load(row, 16));
      s2 = plusProduct(s2, w, v128.load(row, 32));
      s3 = plusProduct(s3, w, v128.load(row, 48));
    }
    v128.store(target, plusProduct(v128.load(target), signs, s0));
    v128.store(target, plusProduct(v128.load(target, 16), signs, s1), 16);
    v128.store(target, plusProduct(v128.load(target, 32), signs, s2), 32);
    v128.store(target, plusProduct(v128.load(target, 48), signs, s3), 48);
  }
  for (; length > 0; length--, target += 8, rows += 8) {
    let sum: f64 = 0;
    for (let row = rows, weight = weights; weight != lastWeight; row += rowStride, weight += weightStride) {
      sum += load<f64>(weight) * load<f64>(row);
    }
    store<f64>(target, load<f64>(target) + sign * sum);
  }
}
