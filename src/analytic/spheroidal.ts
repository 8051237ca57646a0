/**
 * Oblate spheroidal wave functions, with c = k·d/2 and η = cos θ:
 *
 *   [(1 − η²)S′]′ + [λ + c²η² − m²/(1 − η²)]S = 0
 *   [(1 + ξ²)R′]′ − [λ − c²ξ² − m²/(1 + ξ²)]R = 0
 *
 * S has the norm of Pₙᵐ, to which it tends as c → 0. Far out, R⁽¹⁾ and R⁽²⁾ tend to jₙ(cξ) and yₙ(cξ).
 */
import { integers } from '../math/scalars.ts';
import { sphericalBessel, withSlope, type RadialPair } from './bessel.ts';
import { legendreCoupling, legendreNorm, legendreTable } from './legendre.ts';
import type { Sloped } from './numerics.ts';
import { eigenpair } from './tridiagonal.ts';

export interface Spheroidal {
  readonly m: number;
  readonly n: number;
  readonly c: number;
  /** λ. */
  readonly separation: number;
  /** S = Σ weight·P̄ᵐ of each degree. */
  readonly terms: readonly { readonly degree: number; readonly weight: number }[];
}

const TERMS = 36;
/** The series for R⁽²⁾ converges as (1 + ξ²)⁻ʳ, so nearer in than this the differential equation takes over. */
const SERIES_FROM_XI = 2;
/** A quarter of the distance to the equation's singular points, ±j. */
const TAYLOR_STEP = 0.25;
const TAYLOR_TERMS = 32;

export function spheroidal(m: number, n: number, c: number): Spheroidal {
  const degrees = integers(0, TERMS - 1).map((index) => m + ((n - m) % 2) + 2 * index);
  const a = (degree: number): number => legendreCoupling(m, degree);
  const { value, vector } = eigenpair(
    degrees.map((l) => l * (l + 1) - c * c * (a(l) ** 2 + a(l + 1) ** 2)),
    degrees.slice(0, -1).map((l) => -c * c * a(l + 1) * a(l + 2)),
    Math.floor((n - m) / 2),
  );
  // Oblate functions gather at the poles, so the sign is safely read there.
  const nearPole = legendreTable(m, degrees[TERMS - 1], 0.01);
  const sign = Math.sign(degrees.reduce((sum, l, index) => sum + vector[index] * nearPole[l - m].value, 0));
  const terms = degrees.map((degree, index) => ({
    degree,
    weight: sign * legendreNorm(m, n) * vector[index],
  }));
  return { m, n, c, separation: value, terms };
}

/** S(cos θ) with its derivative by θ. */
export function spheroidalAngular({ m, terms }: Spheroidal, theta: number): Sloped {
  const felt = terms.slice(0, terms.findLastIndex(({ weight }) => Math.abs(weight) > 1e-18) + 1);
  const table = legendreTable(m, felt[felt.length - 1].degree, theta);
  let [value, slope] = [0, 0];
  for (const { degree, weight } of felt) {
    value += weight * table[degree - m].value;
    slope += weight * table[degree - m].slope;
  }
  return { value, slope };
}

/** The wave's expansion in spherical waves, read in the plane η = 0, where r = √(1 + ξ²). */
function equatorialSeries({ m, n, c, terms }: Spheroidal, xi: number, kind: keyof RadialPair): Sloped {
  const isOdd = (n - m) % 2 === 1;
  const top = terms[TERMS - 1].degree;
  const r = Math.hypot(1, xi);
  const bessel = sphericalBessel(top + 1, c * r)[kind];
  const equator = legendreTable(m, top, Math.PI / 2);
  let [angular, value, slope] = [0, 0, 0];
  for (const { degree, weight } of terms) {
    const share = weight * equator[degree - m][isOdd ? 'slope' : 'value'];
    const wave = withSlope(bessel, degree, c * r);
    const signed = (degree - n) % 4 === 0 ? share : -share;
    angular += share;
    value += signed * wave.value;
    slope += (signed * wave.slope * c * xi) / r;
  }
  // An odd wave vanishes in that plane, so its derivative by η is read, which brings a factor ξ/r.
  if (isOdd) [value, slope] = [(value * xi) / r, (slope * xi) / r + value / r ** 3];
  return { value: value / angular, slope: slope / angular };
}

/** One step of (1 + ξ²)U″ + 2(m + 1)ξU′ + [m(m + 1) − λ + c²ξ²]U = 0, where R = (1 + ξ²)^{m/2}·U. */
function taylorStep({ m, c, separation }: Spheroidal, start: Sloped, xi: number, step: number): Sloped {
  const u = [start.value, start.slope];
  for (let k = 0; k < TAYLOR_TERMS; k++) {
    const sum =
      2 * xi * (k + 1) * (k + m + 1) * u[k + 1] +
      ((k + m) * (k + m + 1) - separation + c * c * xi * xi) * u[k] +
      c * c * ((k > 0 ? 2 * xi * u[k - 1] : 0) + (k > 1 ? u[k - 2] : 0));
    u.push(-sum / ((1 + xi * xi) * (k + 1) * (k + 2)));
  }
  let [value, slope] = [0, 0];
  for (const entry of u.toReversed()) [value, slope] = [value * step + entry, slope * step + value];
  return { value, slope };
}

/** Times (1 + ξ²)^{power/2}. */
function timesRadius({ value, slope }: Sloped, xi: number, power: number): Sloped {
  const factor = Math.hypot(1, xi) ** power;
  return { value: factor * value, slope: factor * (slope + (power * xi * value) / (1 + xi * xi)) };
}

/** R⁽²⁾ grows inward, so that is the stable way to integrate it. */
function secondKind(wave: Spheroidal, xi: number): Sloped {
  if (xi >= SERIES_FROM_XI) return equatorialSeries(wave, xi, 'second');
  let u = timesRadius(equatorialSeries(wave, SERIES_FROM_XI, 'second'), SERIES_FROM_XI, -wave.m);
  const steps = Math.ceil((SERIES_FROM_XI - xi) / TAYLOR_STEP);
  const step = (xi - SERIES_FROM_XI) / steps;
  for (let index = 0; index < steps; index++) u = taylorStep(wave, u, SERIES_FROM_XI + index * step, step);
  return timesRadius(u, xi, wave.m);
}

/** R⁽¹⁾ and R⁽²⁾, whose Wronskian is 1/(c(1 + ξ²)). */
export function spheroidalRadial(wave: Spheroidal, xi: number): RadialPair {
  return { first: equatorialSeries(wave, xi, 'first'), second: secondKind(wave, xi) };
}
