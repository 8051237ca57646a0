/** Where the directions of a cut lie on a polar plot of unit radius, with y pointing down. */
import { DEGREE } from '../../math/angles.ts';
import type { Vec2 } from '../../math/vec3.ts';
import type { Cut, Phasors } from '../../solver/driven-results.ts';
import { farFieldAt, powerIn } from '../../solver/polarisation.ts';

/** The greatest θ over a ground. */
export const HORIZON_DEG = 90;

/** θ runs clockwise from the top, and φ anticlockwise from the right. */
export function pointOnCut(kind: Cut['kind'], angleDeg: number, radius: number): Vec2 {
  const [cosine, sine] = [Math.cos(angleDeg * DEGREE), Math.sin(angleDeg * DEGREE)];
  return kind === 'elevation' ? [radius * sine, -radius * cosine] : [radius * cosine, -radius * sine];
}

/** The nearest whole degree, from 0 to 359. */
export function angleAtPoint(kind: Cut['kind'], [x, y]: Vec2): number {
  const angle = kind === 'elevation' ? Math.atan2(x, -y) : Math.atan2(-y, x);
  return (Math.round(angle / DEGREE) + 360) % 360;
}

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
