/** Bessel functions of every order up to a given one at once, as the series of this folder need them. For x > 0. */
import type { Sloped } from './numerics.ts';

export const EULER_GAMMA = 0.5772156649015329;

/** Indexed by order. */
export interface BesselTable {
  /** Jₙ or jₙ. */
  readonly first: readonly number[];
  /** Yₙ or yₙ. */
  readonly second: readonly number[];
}

/** The regular and the irregular solution of a radial equation. The outgoing wave is first − j·second. */
export interface RadialPair {
  readonly first: Sloped;
  readonly second: Sloped;
}

/** Miller's downward recurrence for the orders n + `offset`, up to a common factor. It runs well past `top`. */
function recurDown(top: number, x: number, offset: number): number[] {
  const start = Math.ceil(Math.max(top, x) + 16 + 4 * Math.sqrt(x));
  const values = Array.from({ length: start + 2 }, () => 0);
  values[start] = 1;
  for (let n = start; n > 0; n--) {
    values[n - 1] = ((2 * (n + offset)) / x) * values[n] - values[n + 1];
    if (Math.abs(values[n - 1]) > 1e100) for (let i = n - 1; i <= start; i++) values[i] *= 1e-100;
  }
  return values;
}

function recurUp(lowest: readonly [number, number], top: number, x: number, offset: number): number[] {
  const values = [...lowest];
  for (let n = 1; n < top; n++) values.push(((2 * (n + offset)) / x) * values[n] - values[n - 1]);
  return values;
}

/** Jₙ is scaled by J₀ + 2ΣJ₂ₖ = 1, and goes on until it is negligible. Y₀ and Y₁ follow from Neumann's series. */
export function cylindricalBessel(top: number, x: number): BesselTable {
  const unscaled = recurDown(top, x, 0);
  const total = unscaled.reduce((sum, value, n) => sum + (n % 2 === 0 ? 2 * value : 0), -unscaled[0]);
  const first = unscaled.map((value) => value / total);
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let [y0, y1] = [logarithm * first[0], logarithm * first[1] - first[0] / x];
  for (let k = 1; 2 * k + 1 < first.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * first[2 * k];
    y1 += weight * (first[2 * k - 1] - first[2 * k + 1]);
  }
  return { first, second: recurUp([(2 * y0) / Math.PI, (2 * y1) / Math.PI], top, x, 0) };
}

/** jₙ is scaled by the Wronskian j₁y₀ − j₀y₁ = 1/x², which has no zeros to fall into. */
export function sphericalBessel(top: number, x: number): BesselTable {
  const second = recurUp([-Math.cos(x) / x, -(Math.cos(x) / x + Math.sin(x)) / x], top, x, 0.5);
  const unscaled = recurDown(top, x, 0.5);
  const total = x * x * (unscaled[1] * second[0] - unscaled[0] * second[1]);
  return { first: unscaled.map((value) => value / total), second };
}

/** An entry of a table, cylindrical or spherical, with its derivative. The table must reach one order higher. */
export function withSlope(values: readonly number[], n: number, x: number): Sloped {
  return { value: values[n], slope: (n / x) * values[n] - values[n + 1] };
}

/** Jₙ(x), for x ≥ 0. */
export function besselJ(n: number, x: number): Sloped {
  if (x < 1e-12) return { value: n === 0 ? 1 : 0, slope: n === 1 ? 0.5 : 0 };
  return withSlope(cylindricalBessel(n + 1, x).first, n, x);
}

/** x·jₙ(x) and x·yₙ(x), whose Wronskian is 1. */
export function riccatiBessel(n: number, x: number): RadialPair {
  const table = sphericalBessel(n + 1, x);
  const [first, second] = [table.first, table.second].map((values): Sloped => {
    const { value, slope } = withSlope(values, n, x);
    return { value: x * value, slope: value + x * slope };
  });
  return { first, second };
}
