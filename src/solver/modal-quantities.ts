import { toDegrees } from '../math/angles.ts';

/** Characteristic angle α = 180° − atan λ. */
export function characteristicAngleDeg(eigenvalue: number): number {
  return 180 - toDegrees(Math.atan(eigenvalue));
}

/** Modal significance 1/|1 + jλ|. */
export function modalSignificance(eigenvalue: number): number {
  return 1 / Math.hypot(1, eigenvalue);
}
