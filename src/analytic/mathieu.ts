/**
 * Mathieu functions, with s = (kf/2)², which most tables call q:
 *
 *   S″ + (a − 2s·cos 2η)S = 0        R″ − (a − 2s·cosh 2ξ)R = 0
 *
 * ∫S² dη = π over a turn. Far out, R⁽¹⁾ and R⁽²⁾ tend to Jₘ and Yₘ of 2√s·cosh ξ.
 */
import { bestOf, integers } from '../math/scalars.ts';
import { cylindricalBessel, withSlope, type RadialPair } from './bessel.ts';
import type { Sloped } from './numerics.ts';
import { eigenpair } from './tridiagonal.ts';
import { harmonic, type Parity } from './waves.ts';

export interface Mathieu {
  readonly parity: Parity;
  readonly m: number;
  readonly s: number;
  /** aₘ or bₘ. */
  readonly separation: number;
  /** S = Σ weight·cos(order·η), or the same in sines. */
  readonly terms: readonly { readonly order: number; readonly weight: number }[];
}

const TERMS = 26;

export function lowestOrder(parity: Parity): number {
  return parity === 'even' ? 0 : 1;
}

export function mathieu(parity: Parity, m: number, s: number): Mathieu {
  const lowest = m % 2 === 1 ? 1 : 2 * lowestOrder(parity);
  const orders = integers(0, TERMS - 1).map((index) => lowest + 2 * index);
  // cos 2η folds order 1 onto itself, and the constant term has twice the others' norm.
  const fold = parity === 'even' ? s : -s;
  const { value, vector } = eigenpair(
    orders.map((order) => order * order + (order === 1 ? fold : 0)),
    orders.slice(0, -1).map((order) => (order === 0 ? Math.SQRT2 * s : s)),
    (m - lowest) / 2,
  );
  const withSign = (sign: number): Mathieu => ({
    parity,
    m,
    s,
    separation: value,
    terms: orders.map((order, index) => ({
      order,
      weight: sign * vector[index] * (order === 0 ? Math.SQRT1_2 : 1),
    })),
  });
  // The functions gather about η = 90°, so the sign is safely read there.
  const [found, plain] = [mathieuAngular(withSign(1), Math.PI / 2), harmonic(parity, m, Math.PI / 2)];
  return withSign(Math.sign(found.value * plain.value + found.slope * plain.slope));
}

/** Seₘ or Soₘ. */
export function mathieuAngular({ parity, terms }: Mathieu, eta: number): Sloped {
  let [value, slope] = [0, 0];
  for (const { order, weight } of terms) {
    const term = harmonic(parity, order, eta);
    value += weight * term.value;
    slope += weight * term.slope;
  }
  return { value, slope };
}

/** Of any integer order, with the derivative by ln x. */
function besselTerm(values: readonly number[], order: number, x: number): Sloped {
  const sign = order < 0 && order % 2 !== 0 ? -1 : 1;
  const { value, slope } = withSlope(values, Math.abs(order), x);
  return { value: sign * value, slope: sign * x * slope };
}

/**
 * Reₘ or Roₘ of both kinds, whose Wronskian is 2/π. The series of products of Bessel functions converges down to
 * ξ = 0, and is centred on the largest Fourier term so that little cancels.
 */
export function mathieuRadial({ parity, m, s, terms }: Mathieu, xi: number): RadialPair {
  const centre = bestOf(terms, ({ weight }) => Math.abs(weight));
  const [near, far] = [Math.sqrt(s) * Math.exp(-xi), Math.sqrt(s) * Math.exp(xi)];
  const top = (terms[TERMS - 1].order + centre.order) / 2 + 1;
  const inner = cylindricalBessel(top, near).first;
  const outer = cylindricalBessel(top, far);
  const divisor = centre.weight * (centre.order === 0 ? 2 : 1);
  const [first, second] = [outer.first, outer.second].map((values): Sloped => {
    let [value, slope] = [0, 0];
    const addProduct = (factor: number, innerOrder: number, outerOrder: number): void => {
      const [a, b] = [besselTerm(inner, innerOrder, near), besselTerm(values, outerOrder, far)];
      value += factor * a.value * b.value;
      slope += factor * (a.value * b.slope - a.slope * b.value);
    };
    for (const { order, weight } of terms) {
      const factor = ((order - m) % 4 === 0 ? weight : -weight) / divisor;
      const [low, high] = [(order - centre.order) / 2, (order + centre.order) / 2];
      addProduct(factor, low, high);
      addProduct(parity === 'even' ? factor : -factor, high, low);
    }
    return { value, slope };
  });
  return { first, second };
}
