// One test triangle against every source triangle, two sources at a time.
// Triangle tables have 18 lines of `pitch` entries: x, y, z of the three quadrature points, then of
// centroid − corner. A block has 9 such lines, one for each pair (test corner, source corner).
// The work is split into short loops over a few sources, which the processor overlaps far better than one long one.
import { at, minusProduct, plusProduct } from './vector';

/** Bytes for 64 sources. */
const LINE: usize = 512;
/** Nine lines each: R and then cos(kR)/R for each pair of points, and the product of each pair of arms. */
const GREEN = memory.data(9 * 512, 64);
const ARMS = memory.data(9 * 512, 64);

// The engine rebuilds a vector literal on every use, so the constants are read from memory.
// First the series of cos(πx) in x², lowest power first; then a negligible distance.
const CONSTANTS = memory.data<f64>([
  1, -4.934802200544679, 4.058712126416768, -1.3352627688545895, 0.2353306303588932, -0.02580689139001406,
  0.001929574309403923, 1e-13,
]);

function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return plusProduct(plusProduct(f64x2.mul(ax, bx), ay, by), az, bz);
}

function sum3(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.add(a, b), c);
}

function measureDistances(point: usize, xs: usize, line: usize, bytes: usize, target: usize): void {
  const x = v128.load64_splat(point);
  const y = v128.load64_splat(point, 8);
  const z = v128.load64_splat(point, 16);
  const ys = xs + line;
  const zs = ys + line;
  for (let i: usize = 0; i < bytes; i += 16) {
    const dx = f64x2.sub(x, v128.load(xs + i));
    const dy = f64x2.sub(y, v128.load(ys + i));
    const dz = f64x2.sub(z, v128.load(zs + i));
    v128.store(target + i, f64x2.sqrt(dot3(dx, dy, dz, dx, dy, dz)));
  }
}

/** R becomes cos(kR)/R, or zero where two points coincide. */
function applyGreen(values: usize, bytes: usize, turnsPerLength: f64): void {
  const rate = f64x2.splat(turnsPerLength);
  const one = v128.load64_splat(CONSTANTS);
  const c1 = v128.load64_splat(CONSTANTS, 8);
  const c2 = v128.load64_splat(CONSTANTS, 16);
  const c3 = v128.load64_splat(CONSTANTS, 24);
  const c4 = v128.load64_splat(CONSTANTS, 32);
  const c5 = v128.load64_splat(CONSTANTS, 40);
  const c6 = v128.load64_splat(CONSTANTS, 48);
  const negligible = v128.load64_splat(CONSTANTS, 56);
  for (const end = values + bytes; values < end; values += 16) {
    const distance = v128.load(values);
    const inverse = v128.and(f64x2.div(one, distance), f64x2.gt(distance, negligible));
    const turns = f64x2.mul(distance, rate);
    const fraction = f64x2.sub(turns, f64x2.nearest(turns));
    const u = f64x2.mul(fraction, fraction);
    const uu = f64x2.mul(u, u);
    const low = plusProduct(plusProduct(one, c1, u), uu, plusProduct(c2, c3, u));
    const half = plusProduct(low, f64x2.mul(uu, uu), plusProduct(plusProduct(c4, c5, u), uu, c6));
    // cos 2θ = 2cos²θ − 1, good to 1e-9.
    v128.store(values, f64x2.sub(f64x2.mul(f64x2.mul(half, half), f64x2.add(inverse, inverse)), inverse));
  }
}

/** Writes the dot products of one test arm with the three source arms, which sum to zero. */
function multiplyArms(arm: usize, arms: usize, line: usize, bytes: usize, weight: f64, target: usize): void {
  const x = f64x2.splat(weight * at(arm, 0));
  const y = f64x2.splat(weight * at(arm, 1));
  const z = f64x2.splat(weight * at(arm, 2));
  for (let i: usize = 0; i < bytes; i += 16) {
    const a = arms + i;
    const b = a + 3 * line;
    const first = dot3(x, y, z, v128.load(a), v128.load(a + line), v128.load(a + 2 * line));
    const second = dot3(x, y, z, v128.load(b), v128.load(b + line), v128.load(b + 2 * line));
    v128.store(target + i, first);
    v128.store(target + i, second, LINE);
    v128.store(target + i, f64x2.neg(f64x2.add(first, second)), 2 * LINE);
  }
}

function sumOverPoints(bytes: usize, scalarWeight: f64, block: usize, line: usize): void {
  const scalar = f64x2.splat(scalarWeight);
  const half = f64x2.splat(0.5);
  for (let i: usize = 0; i < bytes; i += 16) {
    const g00 = v128.load(GREEN + i, 0 * LINE);
    const g01 = v128.load(GREEN + i, 1 * LINE);
    const g02 = v128.load(GREEN + i, 2 * LINE);
    const g10 = v128.load(GREEN + i, 3 * LINE);
    const g11 = v128.load(GREEN + i, 4 * LINE);
    const g12 = v128.load(GREEN + i, 5 * LINE);
    const g20 = v128.load(GREEN + i, 6 * LINE);
    const g21 = v128.load(GREEN + i, 7 * LINE);
    const g22 = v128.load(GREEN + i, 8 * LINE);
    const d00 = v128.load(ARMS + i, 0 * LINE);
    const d01 = v128.load(ARMS + i, 1 * LINE);
    const d02 = v128.load(ARMS + i, 2 * LINE);
    const d10 = v128.load(ARMS + i, 3 * LINE);
    const d11 = v128.load(ARMS + i, 4 * LINE);
    const d12 = v128.load(ARMS + i, 5 * LINE);
    const d20 = v128.load(ARMS + i, 6 * LINE);
    const d21 = v128.load(ARMS + i, 7 * LINE);
    const d22 = v128.load(ARMS + i, 8 * LINE);
    const both = sum3(
      dot3(g00, g01, g02, d00, d01, d02),
      dot3(g10, g11, g12, d10, d11, d12),
      dot3(g20, g21, g22, d20, d21, d22),
    );
    const row0 = sum3(g00, g01, g02);
    const row1 = sum3(g10, g11, g12);
    const row2 = sum3(g20, g21, g22);
    const column0 = sum3(g00, g10, g20);
    const column1 = sum3(g01, g11, g21);
    const column2 = sum3(g02, g12, g22);
    const total = sum3(row0, row1, row2);
    const common = plusProduct(f64x2.mul(total, scalar), f64x2.mul(both, half), half);
    const test0 = minusProduct(common, half, dot3(column0, column1, column2, d00, d01, d02));
    const test1 = minusProduct(common, half, dot3(column0, column1, column2, d10, d11, d12));
    const test2 = minusProduct(common, half, dot3(column0, column1, column2, d20, d21, d22));
    const source0 = f64x2.mul(half, dot3(row0, row1, row2, d00, d10, d20));
    const source1 = f64x2.mul(half, dot3(row0, row1, row2, d01, d11, d21));
    const source2 = f64x2.neg(f64x2.add(source0, source1));
    let d = block + i;
    v128.store(d, plusProduct(f64x2.sub(test0, source0), total, d00));
    v128.store((d += line), plusProduct(f64x2.sub(test0, source1), total, d01));
    v128.store((d += line), plusProduct(f64x2.sub(test0, source2), total, d02));
    v128.store((d += line), plusProduct(f64x2.sub(test1, source0), total, d10));
    v128.store((d += line), plusProduct(f64x2.sub(test1, source1), total, d11));
    v128.store((d += line), plusProduct(f64x2.sub(test1, source2), total, d12));
    v128.store((d += line), plusProduct(f64x2.sub(test2, source0), total, d20));
    v128.store((d += line), plusProduct(f64x2.sub(test2, source1), total, d21));
    v128.store(d + line, plusProduct(f64x2.sub(test2, source2), total, d22));
  }
}

/**
 * block[i][j] = Σ G[p][q]·(vectorWeight·(aᵢ − aₚ/2)·(bⱼ − b_q/2) + scalarWeight) over the 3 × 3 points,
 * where a and b are the arms and aᵢ − aₚ/2 runs from corner i to point p.
 */
export function integratePairs(
  test: usize,
  sources: usize,
  pitch: i32,
  first: i32,
  k: f64,
  vectorWeight: f64,
  scalarWeight: f64,
  block: usize,
): void {
  const line = (<usize>pitch) << 3;
  for (let done = (<usize>first) << 3; done < line; done += LINE) {
    const bytes = min(LINE, line - done);
    for (let p: usize = 0; p < 3; p++) {
      for (let q: usize = 0; q < 3; q++)
        measureDistances(
          test + 24 * p,
          sources + done + 3 * q * line,
          line,
          bytes,
          GREEN + (3 * p + q) * LINE,
        );
      multiplyArms(
        test + 72 + 24 * p,
        sources + done + 9 * line,
        line,
        bytes,
        vectorWeight,
        ARMS + 3 * p * LINE,
      );
    }
    const runs: usize = bytes == LINE ? 1 : 9;
    for (let run: usize = 0; run < runs; run++)
      applyGreen(GREEN + run * LINE, (9 * bytes) / runs, k / (2 * Math.PI));
    sumOverPoints(bytes, scalarWeight, block + done, line);
  }
}
