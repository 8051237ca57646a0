import type { Complex } from '../math/complex.ts';
import type { Terminal } from '../solver/driven-results.ts';
import type { Report } from './report.ts';

/** Tools differ on these, so every export states them. */
const CONVENTIONS = {
  units: 'SI: metres, hertz, seconds, ohms, siemens and watts; angles in degrees',
  timeDependence: 'exp(+jωt), peak phasors',
  eigenproblem: 'X J = λ R J, with Z = R + jX; λ < 0 is capacitive and λ > 0 inductive',
  normalisation: 'JᵀRJ = 1, so that a mode radiates 0.5 W',
  characteristicAngle: '180° − atan λ',
  modalSignificance: '1 / |1 + jλ|',
  modalQ: '(f / 2) |dλ/df| at resonance',
  nullEigenvalue: 'the mode radiates too little at that frequency to be resolved',
  complexNumbers: '[re, im]',
  inputOhm: 'the active impedance V / I with all the sources on',
  scattering: 'power waves; the reflection is (Z − Z₀*) / (Z + Z₀)',
  modalWeight: 'bₙ = JₙᵀV / (1 + jλₙ), and the mode radiates |bₙ|² / 2',
  gain: 'linear ratios to isotropic, not dB',
} as const;

function isComplex(value: unknown): value is Complex {
  return typeof value === 'object' && value !== null && 're' in value && 'im' in value;
}

function complexAsPair(_key: string, value: unknown): unknown {
  return isComplex(value) ? [value.re, value.im] : value;
}

function terminalAsJson({ name, impedance, ...rest }: Terminal): object {
  return { name, inputOhm: impedance, ...rest };
}

export function reportAsJson({ name, triangles, sizeMetres, result, meshCheck }: Report): string {
  const modes = result.modes.map((mode) => ({
    ...mode,
    resonancesHz: mode.resonances.map(({ frequencyHz }) => frequencyHz),
  }));
  const { driven } = result;
  const output = {
    name,
    triangles,
    sizeMetres,
    ...result,
    modes,
    ports: driven?.ports.map(terminalAsJson) ?? [],
    driven: driven
      ? {
          ...driven,
          frequenciesHz: undefined,
          ports: undefined,
          networkInput: driven.networkInput && terminalAsJson(driven.networkInput),
        }
      : null,
    meshCheck,
    conventions: CONVENTIONS,
  };
  return `${JSON.stringify(output, complexAsPair)}\n`;
}

/** The same as plain data, to place within a larger output. */
export function reportAsObject(report: Report): Record<string, unknown> {
  return JSON.parse(reportAsJson(report)) as Record<string, unknown>;
}
