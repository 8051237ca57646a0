/**
 * A thin circular loop of radius b and wire radius a. Each current cos nφ or sin nφ is a characteristic mode, with
 * an impedance in proportion to j·[kb(Kₙ₊₁ + Kₙ₋₁)/2 − n²Kₙ/kb]. Kₙ is a Fourier coefficient of b·e^{−jkR}/R.
 */
import type { Complex } from '../math/complex.ts';
import { cylindricalBessel, EULER_GAMMA } from './bessel.ts';
import { integrate, nthZero } from './numerics.ts';

/** I₀(x)·K₀(x) from the power series, for x below 1. */
function besselProduct(x: number): number {
  let [term, harmonicNumber, regular, rest] = [1, 0, 1, 0];
  for (let k = 1; k < 12; k++) {
    term *= (x / (2 * k)) ** 2;
    harmonicNumber += 1 / k;
    regular += term;
    rest += term * harmonicNumber;
  }
  return regular * (rest - (Math.log(x / 2) + EULER_GAMMA) * regular);
}

/** Kₙ at zero frequency, where the wire's thickness matters. */
function staticKernel(n: number, thickness: number): number {
  if (n === 0) return Math.log(8 / thickness) / Math.PI;
  let sum = besselProduct(n * thickness) + Math.log(4 * n) + EULER_GAMMA;
  for (let i = 0; i < n; i++) sum -= 2 / (2 * i + 1);
  return sum / Math.PI;
}

/** The imaginary part is −½∫J₂ₙ up to 2kb. As a sum of Bessel functions it keeps its digits however small it is. */
function kernel(n: number, kb: number, thickness: number): Complex {
  const retardation = integrate(
    (phi) => (Math.sin(kb * Math.sin(phi / 2)) ** 2 / Math.sin(phi / 2)) * Math.cos(n * phi),
    0,
    Math.PI,
  );
  const { first } = cylindricalBessel(2 * n + 1, 2 * kb);
  return {
    re: staticKernel(n, thickness) - retardation / Math.PI,
    im: -first.reduce((sum, value, order) => sum + (order > 2 * n && order % 2 === 1 ? value : 0), 0),
  };
}

/**
 * The impedance over η₀ that the current cos nφ presents, referred to its peak.
 *
 * @param thickness a/b.
 */
export function loopImpedance(n: number, kb: number, thickness: number): Complex {
  const [below, own, above] = [Math.abs(n - 1), n, n + 1].map((order) => kernel(order, kb, thickness));
  const part = (key: keyof Complex): number =>
    (n === 0 ? Math.PI : Math.PI / 2) * ((kb * (above[key] + below[key])) / 2 - (n * n * own[key]) / kb);
  return { re: -part('im'), im: part('re') };
}

export function loopEigenvalue(n: number, kb: number, thickness: number): number {
  const { re, im } = loopImpedance(n, kb, thickness);
  return im / re;
}

/** The kb at which the pair n ≥ 1 resonates, a little above n. */
export function loopResonance(n: number, thickness: number): number {
  return nthZero((kb) => loopImpedance(n, kb, thickness).im, 1, n - 0.25, 0.25);
}
