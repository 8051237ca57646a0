/** Modal quantities as the screen shows them. */
import { exponential, fixed, significant } from '../../math/format.ts';
import { characteristicAngleDeg, modalSignificance } from '../../solver/modal-quantities.ts';
import type { Resonance } from '../../solver/results.ts';

export function formatEigenvalue(eigenvalue: number): string {
  if (!Number.isFinite(eigenvalue)) return eigenvalue > 0 ? '∞' : '−∞';
  if (Math.abs(eigenvalue) >= 1e5) return exponential(eigenvalue, 1).replace('-', '−').replace('+', '');
  return Math.abs(eigenvalue) < 1 ? fixed(eigenvalue, 3) : significant(eigenvalue, 3);
}

export function formatAngle(eigenvalue: number): string {
  return `${fixed(characteristicAngleDeg(eigenvalue), 1)}°`;
}

export function formatSignificance(eigenvalue: number): string {
  return fixed(modalSignificance(eigenvalue), 3);
}

/** Half-power bandwidth in percent of the resonance; a lower bound where an edge lies outside the band. */
export function formatBandwidth(resonance: Resonance, fromHz: number, toHz: number): string {
  const [lowerHz, upperHz] = resonance.halfPowerHz;
  const percent = (100 * ((upperHz ?? toHz) - (lowerHz ?? fromHz))) / resonance.frequencyHz;
  return `${lowerHz === null || upperHz === null ? '> ' : ''}${significant(percent, 2)} %`;
}
