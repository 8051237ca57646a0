/** The directions along a cut. */
import type { Cut, Phasors } from '../../solver/driven-results.ts';
import { farFieldAt, powerIn } from '../../solver/polarisation.ts';

/** The greatest θ over a ground. */
export const HORIZON_DEG = 90;

export function directionOnCut(cut: Cut, angleDeg: number): { thetaDeg: number; phiDeg: number } {
  if (cut.kind === 'azimuth') return { thetaDeg: cut.thetaDeg, phiDeg: angleDeg };
  if (angleDeg <= 180) return { thetaDeg: angleDeg, phiDeg: cut.phiDeg };
  return { thetaDeg: 360 - angleDeg, phiDeg: (cut.phiDeg + 180) % 360 };
}

/** The strongest direction, or an axis that is as strong to within 0.01 dB. */
export function strongestAngleDeg(fields: Phasors): number {
  const powers = Array.from({ length: 360 }, (_, angle) => powerIn(farFieldAt(fields, angle), 'total'));
  const peak = Math.max(...powers);
  return [0, 90, 180, 270].find((angle) => powers[angle] >= 0.9977 * peak) ?? powers.indexOf(peak);
}
