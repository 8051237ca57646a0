/**
 * The infinite elliptic cylinder ξ, which is a strip of width W = 2f at ξ = 0. TM and TE are with respect to its
 * axis z, along which nothing varies. Lengths are in units of f.
 */
import { reciprocal, type Complex } from '../math/complex.ts';
import { mathieu, mathieuAngular, mathieuRadial, type Mathieu } from './mathieu.ts';
import { characteristicValue, netShare, outgoingRatio, type Parity, type WaveKind } from './waves.ts';

/** s for a strip whose width is given in wavelengths. */
export function stripParameter(width: number): number {
  return ((Math.PI * width) / 2) ** 2;
}

/** h = √(cosh²ξ − cos²η). */
export function ellipticMetric(xi: number, eta: number): number {
  return Math.hypot(Math.sinh(xi), Math.sin(eta));
}

/** The current along ẑ (TM) or η̂ (TE), without the complex constant that the radial function brings. */
export function cylinderCurrent(kind: WaveKind, wave: Mathieu, xi: number, eta: number): number {
  return mathieuAngular(wave, eta).value / (kind === 'TM' ? ellipticMetric(xi, eta) : 1);
}

/** `netShare` of the front and the back, along which η runs the other way. */
export function cylinderNetShare(kind: WaveKind, wave: Mathieu, xi: number): number {
  return netShare(
    (eta) => [cylinderCurrent(kind, wave, xi, eta)],
    (eta) => [(kind === 'TM' ? 1 : -1) * cylinderCurrent(kind, wave, xi, -eta)],
  );
}

/** The outward wave impedance over η₀ on the minor axis. X/R is the same all round. */
export function cylinderWaveImpedance(kind: WaveKind, wave: Mathieu, xi: number): Complex {
  const { re, im } = outgoingRatio(mathieuRadial(wave, xi));
  const kh = 2 * Math.sqrt(wave.s) * Math.cosh(xi);
  const ratio = { re: re / kh, im: im / kh };
  return kind === 'TE' ? ratio : reciprocal(ratio);
}

/** The parity whose current is the same on both faces of a strip. The other cancels, and does not radiate. */
export function radiatingParity(kind: WaveKind): Parity {
  return kind === 'TM' ? 'even' : 'odd';
}

/** The function of a strip's characteristic mode, numbered from 1: Se₀, Se₁, … for TM and So₁, So₂, … for TE. */
export function stripMode(kind: WaveKind, number: number, width: number): Mathieu {
  return mathieu(radiatingParity(kind), kind === 'TM' ? number - 1 : number, stripParameter(width));
}

export function stripEigenvalue(kind: WaveKind, number: number, width: number): number {
  return characteristicValue(
    mathieuRadial(stripMode(kind, number, width), 0),
    kind === 'TM' ? 'value' : 'slope',
  );
}

/** A mode of a vanishingly narrow strip at u = 2x/W: Tₚ(u)/√(1 − u²) or Uₚ(u)·√(1 − u²), where p = number − 1. */
export function chebyshevCurrent(kind: WaveKind, number: number, u: number): number {
  let [below, value] = [kind === 'TM' ? u : 0, 1];
  for (let p = 1; p < number; p++) [below, value] = [value, 2 * u * value - below];
  const edge = Math.sqrt(1 - u * u);
  // T₀ is scaled to the norm of the others, as Se₀ is.
  return kind === 'TM' ? (value / edge) * (number === 1 ? Math.SQRT1_2 : 1) : value * edge;
}

/** The share of ∫S² dη that each Chebyshev function holds, by its degree p. The shares add up to 1. */
export function chebyshevShares({ parity, terms }: Mathieu): { degree: number; share: number }[] {
  return terms.map(({ order, weight }) => ({
    degree: parity === 'even' ? order : order - 1,
    share: (order === 0 ? 2 : 1) * weight * weight,
  }));
}
