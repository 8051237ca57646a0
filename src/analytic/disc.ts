/** A conducting disc of radius a. Its currents are those of the upper face, where ρ/a = sin θ and θ̂ is ρ̂. */
import type { SphericalMode, SurfaceCurrent } from './sphere.ts';
import { spheroidAspect, spheroidCurrent } from './spheroid.ts';
import { spheroidal, spheroidalAngular, spheroidalRadial } from './spheroidal.ts';
import { characteristicValue, type WaveKind } from './waves.ts';

/**
 * The wave function of the spheroid ξ with the disc's radius, pressed flat so that the current across every line
 * is kept. At ξ = 0 it is the disc's own wave function, which breaks the edge condition; a thicker one meets it.
 */
export function discWaveFunction(mode: SphericalMode, ka: number, xi: number): SurfaceCurrent {
  const current = spheroidCurrent(mode, ka / Math.hypot(1, xi), xi);
  return (theta, phi) => {
    const [along, around] = current(theta, phi);
    return [along, around * Math.hypot(1, spheroidAspect(xi) * Math.tan(theta))];
  };
}

/**
 * Only for m = 0 does the vector problem separate: E_φ (TE) or H_φ (TM) is then S₁ₙ(η)·R₁ₙ(ξ). A disc has the TE
 * modes of odd n, which are loops, and the TM modes of even n, which are radial.
 */
export function discEigenvalue(kind: WaveKind, n: number, ka: number): number {
  return characteristicValue(spheroidalRadial(spheroidal(1, n, ka), 0), kind === 'TM' ? 'slope' : 'value');
}

/** The exact characteristic current for m = 0, in arbitrary units: ρ̂·S₁ₙ for TM and φ̂·S₁ₙ/η for TE. */
export function discModeCurrent(kind: WaveKind, n: number, ka: number): SurfaceCurrent {
  const wave = spheroidal(1, n, ka);
  return (theta) => {
    const { value } = spheroidalAngular(wave, theta);
    return kind === 'TM' ? [value, 0] : [0, value / Math.cos(theta)];
  };
}
