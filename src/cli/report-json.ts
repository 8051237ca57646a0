import type { Report } from './report.ts';

/** Tools differ on these, so every export states them. */
const CONVENTIONS = {
  units: 'SI: metres and hertz; angles in degrees',
  timeDependence: 'exp(+jωt), peak phasors',
  eigenproblem: 'X J = λ R J, with Z = R + jX; λ < 0 is capacitive and λ > 0 inductive',
  normalisation: 'JᵀRJ = 1, so that a mode radiates 0.5 W',
  characteristicAngle: '180° − atan λ',
  modalSignificance: '1 / |1 + jλ|',
  modalQ: '(f / 2) |dλ/df| at resonance',
  nullEigenvalue: 'the mode radiates too little at that frequency to be resolved',
} as const;

export function reportAsJson({ name, triangles, sizeMetres, result, meshCheck }: Report): string {
  const modes = result.modes.map((mode) => ({
    ...mode,
    resonancesHz: mode.resonances.map(({ frequencyHz }) => frequencyHz),
  }));
  return `${JSON.stringify({ name, triangles, sizeMetres, ...result, modes, meshCheck, conventions: CONVENTIONS })}\n`;
}
