/** Far fields in their θ and φ parts, as they are seen from the global origin. */
import type { Direction } from '../../design/circuitry.ts';
import { DEGREE } from '../../math/angles.ts';
import { dot, type Vec3 } from '../../math/vec3.ts';
import type { Cut } from '../driven-results.ts';
import { zeros, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import { farFields, type WaveCoefficients } from './far-field.ts';

export interface UnitVectors {
  readonly radial: readonly Vec3[];
  readonly theta: readonly Vec3[];
  readonly phi: readonly Vec3[];
}

export const THETA_COUNT = 37;
export const PHI_COUNT = 73;

export function unitVectorsOf(directions: readonly Direction[]): UnitVectors {
  const { sin, cos } = Math;
  return {
    radial: directions.map(({ theta, phi }) => [sin(theta) * cos(phi), sin(theta) * sin(phi), cos(theta)]),
    theta: directions.map(({ theta, phi }) => [cos(theta) * cos(phi), cos(theta) * sin(phi), -sin(theta)]),
    phi: directions.map(({ phi }) => [-sin(phi), cos(phi), 0]),
  };
}

let grid: UnitVectors | undefined;

export function patternGrid(): UnitVectors {
  return (grid ??= unitVectorsOf(
    Array.from({ length: THETA_COUNT * PHI_COUNT }, (_, i) => ({
      theta: (Math.PI * Math.floor(i / PHI_COUNT)) / (THETA_COUNT - 1),
      phi: (2 * Math.PI * (i % PHI_COUNT)) / (PHI_COUNT - 1),
    })),
  ));
}

export function cutVectors(cut: Cut): UnitVectors {
  return unitVectorsOf(
    Array.from({ length: 361 }, (_, angle) => {
      if (cut.kind === 'azimuth') return { theta: cut.thetaDeg * DEGREE, phi: angle * DEGREE };
      return angle <= 180
        ? { theta: angle * DEGREE, phi: cut.phiDeg * DEGREE }
        : { theta: (360 - angle) * DEGREE, phi: (cut.phiDeg + 180) * DEGREE };
    }),
  );
}

/**
 * One row a source, with Re θ, Im θ, Re φ and Im φ for each direction. The phase is at the frame's origin.
 * Unit coefficients give ∮|F|² dΩ = 1 over the space that is not ground, and the ground gets zero.
 */
export function polarisedFields(
  model: Model,
  sources: readonly WaveCoefficients[],
  order: number,
  { radial, theta, phi }: UnitVectors,
): Matrix {
  const { data } = farFields(model, sources, order, radial);
  const fields = zeros(sources.length, 4 * radial.length);
  for (let i = 0; i < sources.length * radial.length; i++) {
    const direction = i % radial.length;
    const factor = !model.hasGround ? 1 : radial[direction][2] < -1e-9 ? 0 : Math.SQRT2;
    for (let part = 0; part < 4; part++) {
      const unit = part < 2 ? theta[direction] : phi[direction];
      const at = 6 * i + 3 * (part & 1);
      fields.data[4 * i + part] =
        factor * (data[at] * unit[0] + data[at + 1] * unit[1] + data[at + 2] * unit[2]);
    }
  }
  return fields;
}

/** k·r̂·(the frame's origin), which moves a far field's phase to the global origin. */
export function phaseLead({ origin, radius }: Model['frame'], k: number, radial: Vec3): number {
  return (k * dot(origin, radial)) / radius;
}
