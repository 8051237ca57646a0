/** Time-harmonic fields at an instant and at their peak. Vectors are packed as x, y, z. */
import { toRadians } from '../../math/angles.ts';
import type { Phasors } from '../../solver/driven-results.ts';

export function magnitudes(vectors: Float32Array): Float32Array {
  const sizes = new Float32Array(vectors.length / 3);
  for (let index = 0, at = 0; index < sizes.length; index++, at += 3) {
    sizes[index] = Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2);
  }
  return sizes;
}

export function atPhase({ re, im }: Phasors, phaseDeg: number): Float32Array {
  const [cosine, sine] = [Math.cos(toRadians(phaseDeg)), Math.sin(toRadians(phaseDeg))];
  const values = new Float32Array(re.length);
  for (let at = 0; at < re.length; at++) values[at] = re[at] * cosine - im[at] * sine;
  return values;
}

/**
 * The greatest magnitude that each value of `parts` components reaches in a period. For a vector, that is the
 * semi-major axis of its ellipse: √((A·A* + |A·A|) / 2).
 */
export function peakMagnitudes({ re, im }: Phasors, parts: 1 | 3): Float32Array {
  const peaks = new Float32Array(re.length / parts);
  for (let index = 0; index < peaks.length; index++) {
    let real = 0;
    let imaginary = 0;
    let mixed = 0;
    for (let at = parts * index; at < parts * (index + 1); at++) {
      real += re[at] * re[at];
      imaginary += im[at] * im[at];
      mixed += re[at] * im[at];
    }
    peaks[index] = Math.sqrt((real + imaginary + Math.sqrt((real - imaginary) ** 2 + 4 * mixed ** 2)) / 2);
  }
  return peaks;
}

/** Keeps the choice steady where no phase is stronger than another, as in a travelling wave. */
const LEAN_TO_ZERO = 0.02;

/** The phase within ±90° at which ∫|value|² dA is greatest. The values are shared evenly among the `areas`. */
export function strongestPhaseDeg({ re, im }: Phasors, areas: Float32Array): number {
  const perArea = re.length / areas.length;
  let real = 0;
  let imaginary = 0;
  let mixed = 0;
  for (let at = 0; at < re.length; at++) {
    const area = areas[(at / perArea) | 0];
    real += area * re[at] * re[at];
    imaginary += area * im[at] * im[at];
    mixed += area * re[at] * im[at];
  }
  return (Math.atan2(-2 * mixed, real - imaginary + LEAN_TO_ZERO * (real + imaginary)) * 90) / Math.PI;
}
