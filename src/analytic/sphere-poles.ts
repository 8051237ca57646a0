/**
 * The natural resonances outside a conducting sphere: the zeros of Ĥₙ(ka) for TE and of Ĥₙ′(ka) for TM.
 * With p = j·ka, Ĥₙ is e^{−p}·θₙ(p)/pⁿ times a constant, where θₙ is the reverse Bessel polynomial.
 */
import { multiply, reciprocal, subtract, type Complex } from '../math/complex.ts';
import { integers } from '../math/scalars.ts';
import type { WaveKind } from './waves.ts';

/** From the highest power down: θₙ for TE, and (p + n)·θₙ − p·θₙ′ for TM. */
function polynomial(kind: WaveKind, n: number): number[] {
  const theta = [1];
  for (let k = 1; k <= n; k++) theta.push((theta[k - 1] * (n + k) * (n - k + 1)) / (2 * k));
  return kind === 'TE'
    ? theta
    : [...theta, 0].map((entry, k) => entry + (k > 0 ? (k - 1) * theta[k - 1] : 0));
}

/** The Durand–Kerner iteration, for a leading coefficient of 1. */
function roots(coefficients: readonly number[]): Complex[] {
  const degree = coefficients.length - 1;
  const found = integers(1, degree).map((index) => {
    const angle = 0.4 + (2 * Math.PI * index) / degree;
    return { re: degree * Math.cos(angle), im: degree * Math.sin(angle) };
  });
  for (let pass = 0; pass < 60; pass++) {
    found.forEach((root, index) => {
      let step: Complex = { re: 0, im: 0 };
      for (const entry of coefficients) step = subtract(multiply(step, root), { re: -entry, im: 0 });
      for (const other of found) if (other !== root) step = multiply(step, reciprocal(subtract(root, other)));
      found[index] = subtract(root, step);
    });
  }
  return found;
}

/** The n (TE) or n + 1 (TM) values of ka, from the largest real part down. The first is the least damped. */
export function spherePoles(kind: WaveKind, n: number): Complex[] {
  return roots(polynomial(kind, n))
    .map((p) => ({ re: Math.abs(p.im) < 1e-9 ? 0 : p.im, im: -p.re }))
    .sort((a, b) => b.re - a.re);
}

export function poleQ({ re, im }: Complex): number {
  return Math.abs(re) / (2 * im);
}

/** The real part of e^{jωt}, at a time in units of a/c. */
export function ringing({ re, im }: Complex, time: number): number {
  return Math.exp(-im * time) * Math.cos(re * time);
}
