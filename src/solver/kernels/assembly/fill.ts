// One test triangle against every source triangle, two sources at a time.
// Triangle tables have 18 lines of `pitch` entries: x, y, z of the three quadrature points, then of
// centroid − corner. A block has 9 such lines, one for each pair (test corner, source corner).
import { addScaled, at, integerAt, minusProduct, mixPair, offset, plusProduct, put } from './vector';

// The engine rebuilds a vector literal on every use, so the inner loop reads its constants from memory.
// First the series of cos(πx) in x², highest power first; then 1, and the square of a negligible distance.
const CONSTANTS = memory.data<f64>([
  0.001929574309403923, -0.02580689139001406, 0.2353306303588932, -1.3352627688545895, 4.058712126416768,
  -4.934802200544679, 1, 1e-26,
]);

function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return plusProduct(plusProduct(f64x2.mul(ax, bx), ay, by), az, bz);
}

function sum3(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.add(a, b), c);
}

/** cos(kR)/R from one point to a line of points; zero where they coincide. */
function sampleGreen(
  point: usize,
  xs: usize,
  line: usize,
  bytes: usize,
  turnsPerLength: f64,
  target: usize,
): void {
  const x = v128.load64_splat(point);
  const y = v128.load64_splat(point, 8);
  const z = v128.load64_splat(point, 16);
  const rate = f64x2.splat(turnsPerLength);
  const one = v128.load64_splat(CONSTANTS, 48);
  const ys = xs + line;
  const zs = ys + line;
  for (let i: usize = 0; i < bytes; i += 16) {
    const dx = f64x2.sub(x, v128.load(xs + i));
    const dy = f64x2.sub(y, v128.load(ys + i));
    const dz = f64x2.sub(z, v128.load(zs + i));
    const squared = plusProduct(plusProduct(f64x2.mul(dx, dx), dy, dy), dz, dz);
    const distance = f64x2.sqrt(squared);
    const turns = f64x2.mul(distance, rate);
    const fraction = f64x2.sub(turns, f64x2.nearest(turns));
    const u = f64x2.mul(fraction, fraction);
    let half = plusProduct(v128.load64_splat(CONSTANTS, 8), u, v128.load64_splat(CONSTANTS));
    half = plusProduct(v128.load64_splat(CONSTANTS, 16), u, half);
    half = plusProduct(v128.load64_splat(CONSTANTS, 24), u, half);
    half = plusProduct(v128.load64_splat(CONSTANTS, 32), u, half);
    half = plusProduct(v128.load64_splat(CONSTANTS, 40), u, half);
    half = plusProduct(one, u, half);
    // cos 2θ = 2cos²θ − 1, good to 1e-9.
    const cosine = f64x2.sub(f64x2.mul(half, f64x2.add(half, half)), one);
    const apart = f64x2.gt(squared, v128.load64_splat(CONSTANTS, 56));
    v128.store(target + i, v128.and(f64x2.div(cosine, distance), apart));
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
    v128.store(target + line + i, second);
    v128.store(target + 2 * line + i, f64x2.neg(f64x2.add(first, second)));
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
  green: usize,
  block: usize,
): void {
  const line = (<usize>pitch) << 3;
  const bytes = (<usize>(pitch - first)) << 3;
  sources = offset(sources, first);
  block = offset(block, first);
  for (let p: usize = 0; p < 3; p++) {
    for (let q: usize = 0; q < 3; q++) {
      sampleGreen(
        test + 24 * p,
        sources + 3 * q * line,
        line,
        bytes,
        k / (2 * Math.PI),
        green + (3 * p + q) * line,
      );
    }
    multiplyArms(test + 72 + 24 * p, sources + 9 * line, line, bytes, vectorWeight, block + 3 * p * line);
  }
  const scalar = f64x2.splat(scalarWeight);
  const half = f64x2.splat(0.5);
  for (let i: usize = 0; i < bytes; i += 16) {
    let g = green + i;
    const g00 = v128.load(g);
    const g01 = v128.load((g += line));
    const g02 = v128.load((g += line));
    const g10 = v128.load((g += line));
    const g11 = v128.load((g += line));
    const g12 = v128.load((g += line));
    const g20 = v128.load((g += line));
    const g21 = v128.load((g += line));
    const g22 = v128.load(g + line);
    let d = block + i;
    const d00 = v128.load(d);
    const d01 = v128.load((d += line));
    const d02 = v128.load((d += line));
    const d10 = v128.load((d += line));
    const d11 = v128.load((d += line));
    const d12 = v128.load((d += line));
    const d20 = v128.load((d += line));
    const d21 = v128.load((d += line));
    const d22 = v128.load(d + line);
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
    d = block + i;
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
