import type { Direction } from '../../design/circuitry.ts';
import { toDegrees } from '../../math/angles.ts';
import { short } from '../../math/format.ts';

export function directionText({ theta, phi }: Direction): string {
  return `θ = ${short(toDegrees(theta), 4)}°, φ = ${short(toDegrees(phi), 4)}°`;
}
