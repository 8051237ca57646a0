/** A perfectly conducting sphere at x = ka. TM and TE are with respect to r. */
import { reciprocal, type Complex } from '../math/complex.ts';
import { clamp } from '../math/scalars.ts';
import { riccatiBessel, sphericalBessel } from './bessel.ts';
import { legendre } from './legendre.ts';
import { characteristicValue, harmonic, outgoingRatio, type Parity, type WaveKind } from './waves.ts';

export interface SphericalMode {
  readonly kind: WaveKind;
  readonly m: number;
  readonly n: number;
  readonly parity: Parity;
}

/** The components along θ̂ and φ̂ on a body of revolution. */
export type SurfaceCurrent = (theta: number, phi: number) => readonly [theta: number, phi: number];

/** How a current varies with θ: the factors of cos mφ or sin mφ, and of that function's derivative. */
export type CurrentProfile = (theta: number) => readonly [ofValue: number, ofSlope: number];

/** The axis is a removable singularity of every profile, and is stepped round by this angle. */
const OFF_AXIS = 1e-5;

/** A TM current is like a gradient along the surface, and a TE current like one turned by 90°. */
export function revolve({ kind, m, parity }: SphericalMode, profile: CurrentProfile): SurfaceCurrent {
  return (theta, phi) => {
    const [a, b] = profile(clamp(theta, OFF_AXIS, Math.PI - OFF_AXIS));
    const { value, slope } = harmonic(parity, m, phi);
    return kind === 'TM' ? [a * value, b * slope] : [-b * slope, a * value];
  };
}

export function sphereProfile(m: number, n: number): CurrentProfile {
  const norm = Math.sqrt(n * (n + 1) * (m === 0 ? 2 : 1) * Math.PI);
  return (theta) => {
    const { value, slope } = legendre(m, n, theta);
    return [slope / norm, value / (norm * Math.sin(theta))];
  };
}

/** The shape that the wave function and the characteristic mode share, with ∫|J|² dΩ = 1. */
export function sphereCurrent(mode: SphericalMode): SurfaceCurrent {
  return revolve(mode, sphereProfile(mode.m, mode.n));
}

/** The 2n + 1 modes that share an eigenvalue. */
export function degenerateSet(kind: WaveKind, n: number): SphericalMode[] {
  return Array.from({ length: 2 * n + 1 }, (_, index) => ({
    kind,
    n,
    m: Math.ceil(index / 2),
    parity: index % 2 === 0 && index > 0 ? 'odd' : 'even',
  }));
}

export function sphereEigenvalue(kind: WaveKind, n: number, x: number): number {
  return characteristicValue(riccatiBessel(n, x), kind === 'TM' ? 'slope' : 'value');
}

/** `sphereCurrent` times this, over a·√η₀, radiates 0.5 W. It is infinite at the cavity's resonances. */
export function sphereModeAmplitude(kind: WaveKind, n: number, x: number): number {
  return 1 / Math.abs(riccatiBessel(n, x).first[kind === 'TM' ? 'slope' : 'value']);
}

/** The outward wave impedance over η₀ at x = kr: j·Ĥ′/Ĥ for TM, and its reciprocal for TE. */
export function sphereWaveImpedance(kind: WaveKind, n: number, x: number): Complex {
  const ratio = outgoingRatio(riccatiBessel(n, x));
  return kind === 'TM' ? ratio : reciprocal(ratio);
}

/** 2ω·max(Wₑ, Wₘ)/P, from the energy stored outside the sphere. TM and TE share it, and Q₁ = 1/x + 1/x³. */
export function sphereQ(n: number, x: number): number {
  const { first, second } = sphericalBessel(n + 1, x);
  const product = (p: number, q: number): number => first[p] * first[q] + second[p] * second[q];
  return (
    x -
    (x ** 3 / 2 + (n + 1) * x) * product(n, n) -
    (x ** 3 / 2) * product(n + 1, n + 1) +
    (n + 1.5) * x * x * product(n, n + 1)
  );
}

/** The Mie series for the monostatic cross-section, over πa². */
export function mieBackscatter(x: number): number {
  let [re, im] = [0, 0];
  for (let n = 1; n < x + 12; n++) {
    for (const kind of ['TM', 'TE'] as const) {
      const value = sphereEigenvalue(kind, n, x);
      const weight = ((kind === 'TM' ? 1 : -1) * (-1) ** n * (2 * n + 1)) / (1 + value * value);
      re += weight;
      im -= weight * value;
    }
  }
  return (re * re + im * im) / (x * x);
}
