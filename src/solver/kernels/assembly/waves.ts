// Regular spherical vector waves, from solid harmonics Y = rˡ·Yₗₘ in Cartesian form, which have no poles.
// The two lanes hold the cos mφ and sin mφ harmonics. Harmonic (l, m) has the index l(l + 1)/2 + m.
import { at, integerAt, minusProduct, offset, plusProduct, put, sumOfLanes } from './vector';

const LARGEST_ORDER: i32 = 62;
const HARMONICS: i32 = ((LARGEST_ORDER + 1) * (LARGEST_ORDER + 2)) / 2;
/** Y and its gradient, 64 bytes a harmonic. */
const TABLE = memory.data(HARMONICS * 64, 16);
/** The two factors of the recurrence in l, or for l = m the factor of the recurrence in m. */
const FACTORS = memory.data(HARMONICS * 16, 16);
const RADIAL = memory.data((LARGEST_ORDER + 2) * 8, 16);

function indexOf(l: i32, m: i32): i32 {
  return ((l * (l + 1)) >> 1) + m;
}

function prepareFactors(): void {
  if (at(FACTORS, 0) != 0) return;
  put(FACTORS, 0, sqrt(0.25 / Math.PI));
  for (let l = 1; l <= LARGEST_ORDER; l++) {
    put(FACTORS, 2 * indexOf(l, l), sqrt(<f64>(2 * l + 1) / <f64>(l == 1 ? 1 : 2 * l)));
    for (let m = 0; m < l; m++) {
      const rising = sqrt(<f64>(4 * l * l - 1) / <f64>(l * l - m * m));
      const falling =
        l == m + 1 ? 0 : sqrt(<f64>((l - 1) * (l - 1) - m * m) / <f64>(4 * (l - 1) * (l - 1) - 1));
      put(FACTORS, 2 * indexOf(l, m), rising);
      put(FACTORS, 2 * indexOf(l, m) + 1, rising * falling);
    }
  }
}

function tabulateHarmonics(x: f64, y: f64, z: f64, order: i32): void {
  const zs = f64x2.splat(z);
  const squared = f64x2.splat(x * x + y * y + z * z);
  const twiceX = f64x2.splat(2 * x);
  const twiceY = f64x2.splat(2 * y);
  const twiceZ = f64x2.splat(2 * z);
  let cosine = at(FACTORS, 0);
  let sine: f64 = 0;
  for (let m = 0; m <= order; m++) {
    // The sectoral harmonic is a multiple of (x + jy)ᵐ.
    let previous = TABLE + ((<usize>indexOf(m, m)) << 6);
    if (m > 0) {
      const factor = at(FACTORS, 2 * indexOf(m, m));
      const slope = factor * <f64>m;
      v128.store(previous, f64x2(slope * cosine, slope * sine), 16);
      v128.store(previous, f64x2(-slope * sine, slope * cosine), 32);
      const next = factor * (x * cosine - y * sine);
      sine = factor * (x * sine + y * cosine);
      cosine = next;
    }
    v128.store(previous, f64x2(cosine, sine));
    let older = previous;
    for (let l = m + 1; l <= order; l++) {
      const index = <usize>indexOf(l, m);
      const entry = TABLE + (index << 6);
      const rising = v128.load64_splat(FACTORS + (index << 4));
      const falling = v128.load64_splat(FACTORS + (index << 4), 8);
      const a = f64x2.mul(rising, zs);
      const b = f64x2.mul(falling, squared);
      const value = v128.load(previous);
      const old = f64x2.mul(falling, v128.load(older));
      v128.store(entry, minusProduct(f64x2.mul(a, value), squared, old));
      const alongX = minusProduct(f64x2.mul(a, v128.load(previous, 16)), b, v128.load(older, 16));
      const alongY = minusProduct(f64x2.mul(a, v128.load(previous, 32)), b, v128.load(older, 32));
      const alongZ = minusProduct(f64x2.mul(a, v128.load(previous, 48)), b, v128.load(older, 48));
      v128.store(entry, minusProduct(alongX, twiceX, old), 16);
      v128.store(entry, minusProduct(alongY, twiceY, old), 32);
      v128.store(entry, plusProduct(minusProduct(alongZ, twiceZ, old), rising, value), 48);
      older = previous;
      previous = entry;
    }
  }
}

/** uₗ = (2l + 1)!!·jₗ(x)/xˡ for l up to order + 1: a series for the last two, then the stable recurrence down. */
function tabulateRadial(xSquared: f64, order: i32): void {
  for (let l = order; l <= order + 1; l++) {
    let sum: f64 = 1;
    let term: f64 = 1;
    for (let n = 1; abs(term) > 1e-17; n++) {
      term *= -xSquared / <f64>(2 * n * (2 * l + 2 * n + 1));
      sum += term;
    }
    put(RADIAL, l, sum);
  }
  for (let l = order; l > 1; l--) {
    put(RADIAL, l - 1, at(RADIAL, l) - (xSquared * at(RADIAL, l + 1)) / <f64>((2 * l + 1) * (2 * l + 3)));
  }
}

function along(entry: usize, x: v128, y: v128, z: v128): v128 {
  const planar = plusProduct(f64x2.mul(v128.load(entry, 16), x), v128.load(entry, 32), y);
  return plusProduct(planar, v128.load(entry, 48), z);
}

/**
 * Tests the waves with a triangle's three half basis functions (r − corner)/2A, without the factors that
 * depend on k and l alone. Each corner gets a line of TE cos, TE sin, TM cos, TM sin for every harmonic.
 *   TE: uₗ ∇Y × r     TM: ((l + 1)uₗ − k²r²w) ∇Y + l k² w Y r, with w = uₗ₊₁/(2l + 3)
 * @param rule Three barycentric coordinates and a weight for each point.
 */
export function integrateWaves(
  corners: usize,
  rule: usize,
  points: i32,
  k: f64,
  order: i32,
  lines: usize,
): void {
  prepareFactors();
  const line = (<usize>indexOf(order + 1, 0)) << 5;
  memory.fill(lines, 0, 3 * line);
  for (; points > 0; points--, rule += 32) {
    const x = at(rule, 0) * at(corners, 0) + at(rule, 1) * at(corners, 3) + at(rule, 2) * at(corners, 6);
    const y = at(rule, 0) * at(corners, 1) + at(rule, 1) * at(corners, 4) + at(rule, 2) * at(corners, 7);
    const z = at(rule, 0) * at(corners, 2) + at(rule, 1) * at(corners, 5) + at(rule, 2) * at(corners, 8);
    const xSquared = k * k * (x * x + y * y + z * z);
    tabulateHarmonics(x, y, z, order);
    tabulateRadial(xSquared, order);
    for (let corner = 0; corner < 3; corner++) {
      const ax = 0.5 * at(rule, 3) * (x - at(corners, 3 * corner));
      const ay = 0.5 * at(rule, 3) * (y - at(corners, 3 * corner + 1));
      const az = 0.5 * at(rule, 3) * (z - at(corners, 3 * corner + 2));
      let entry = TABLE + 64;
      let target = lines + <usize>corner * line + 32;
      for (let l = 1; l <= order; l++) {
        const u = at(RADIAL, l);
        const w = at(RADIAL, l + 1) / <f64>(2 * l + 3);
        const slope = <f64>(l + 1) * u - xSquared * w;
        const teX = f64x2.splat(u * (y * az - z * ay));
        const teY = f64x2.splat(u * (z * ax - x * az));
        const teZ = f64x2.splat(u * (x * ay - y * ax));
        const tmX = f64x2.splat(slope * ax);
        const tmY = f64x2.splat(slope * ay);
        const tmZ = f64x2.splat(slope * az);
        const outward = f64x2.splat(<f64>l * k * k * w * (x * ax + y * ay + z * az));
        for (let m = 0; m <= l; m++, entry += 64, target += 32) {
          v128.store(target, f64x2.add(v128.load(target), along(entry, teX, teY, teZ)));
          const tm = plusProduct(along(entry, tmX, tmY, tmZ), outward, v128.load(entry));
          v128.store(target, f64x2.add(v128.load(target, 16), tm), 16);
        }
      }
    }
  }
}

/** Adds the listed waves of each corner's line to the rows of the unknowns that use that corner. */
export function scatterWaves(
  lines: usize,
  order: i32,
  waves: usize,
  count: i32,
  userStarts: usize,
  users: usize,
  userWeights: usize,
  matrix: usize,
): void {
  for (let corner = 0; corner < 3; corner++) {
    const line = offset(lines, 4 * corner * indexOf(order + 1, 0));
    for (let use = integerAt(userStarts, corner); use < integerAt(userStarts, corner + 1); use++) {
      const row = offset(matrix, integerAt(users, use) * count);
      const weight = at(userWeights, use);
      for (let i = 0; i < count; i++) put(row, i, at(row, i) + weight * at(line, integerAt(waves, i)));
    }
  }
}

/**
 * F = Σ jˡ (c_TE ∇Y × r̂ − j c_TM ∇ₜY)/√(l(l + 1)), for each of `sets` lines of coefficients and each unit
 * direction. It writes Re F and Im F, six numbers, direction after direction for each set.
 */
export function sumFarFields(
  directions: usize,
  count: i32,
  order: i32,
  coefficients: usize,
  sets: i32,
  fields: usize,
): void {
  prepareFactors();
  memory.fill(fields, 0, <usize>(sets * count) * 48);
  for (let direction = 0; direction < count; direction++) {
    const x = at(directions, 3 * direction);
    const y = at(directions, 3 * direction + 1);
    const z = at(directions, 3 * direction + 2);
    tabulateHarmonics(x, y, z, order);
    for (let set = 0; set < sets; set++) {
      const field = offset(fields, 6 * (set * count + direction));
      let entry = TABLE + 64;
      let source = offset(coefficients, 4 * set * indexOf(order + 1, 0) + 4);
      for (let l = 1; l <= order; l++) {
        let teX = f64x2.splat(0);
        let teY = teX;
        let teZ = teX;
        let tmX = teX;
        let tmY = teX;
        let tmZ = teX;
        for (let m = 0; m <= l; m++, entry += 64, source += 32) {
          const te = v128.load(source);
          const tm = v128.load(source, 16);
          teX = plusProduct(teX, te, v128.load(entry, 16));
          teY = plusProduct(teY, te, v128.load(entry, 32));
          teZ = plusProduct(teZ, te, v128.load(entry, 48));
          tmX = plusProduct(tmX, tm, v128.load(entry, 16));
          tmY = plusProduct(tmY, tm, v128.load(entry, 32));
          tmZ = plusProduct(tmZ, tm, v128.load(entry, 48));
        }
        const norm = 1 / sqrt(<f64>(l * (l + 1)));
        const ex = sumOfLanes(teX);
        const ey = sumOfLanes(teY);
        const ez = sumOfLanes(teZ);
        addTurned(field, l, norm, ey * z - ez * y, ez * x - ex * z, ex * y - ey * x);
        const mx = sumOfLanes(tmX);
        const my = sumOfLanes(tmY);
        const mz = sumOfLanes(tmZ);
        const radial = mx * x + my * y + mz * z;
        addTurned(field, l - 1, norm, mx - radial * x, my - radial * y, mz - radial * z);
      }
    }
  }
}

/** field += j^quarterTurns·factor·(x, y, z) */
function addTurned(field: usize, quarterTurns: i32, factor: f64, x: f64, y: f64, z: f64): void {
  const part = offset(field, 3 * (quarterTurns & 1));
  const signed = quarterTurns & 2 ? -factor : factor;
  put(part, 0, at(part, 0) + signed * x);
  put(part, 1, at(part, 1) + signed * y);
  put(part, 2, at(part, 2) + signed * z);
}
