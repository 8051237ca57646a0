/** What a solve found, and the same as the plain data that `cma-studio solve --json` prints. */
import type { Direction } from '../design/circuitry.ts';
import type { Complex } from '../math/complex.ts';
import type { DrivenResult, Terminal } from '../solver/driven-results.ts';
import type { MeshCheck, ModalResult, Mode } from '../solver/results.ts';

/** What a solve found, before it is written as tables or as JSON. */
export interface Findings {
  readonly name: string;
  readonly triangles: number;
  /** Of the box round the body, along x, y and z. It shows a wrong unit at a glance. */
  readonly sizeMetres: readonly number[];
  /** False for a list, between whose frequencies nothing is known. */
  readonly isBand: boolean;
  /** How many modes were asked for at each frequency. */
  readonly modeCount: number;
  /** Its driven part, if any, holds the same frequencies as the rest. */
  readonly result: ModalResult;
  readonly observation?: Direction;
  readonly meshCheck?: MeshCheck;
}

/** With each complex number as a pair. */
type Paired<T> = T extends Complex
  ? readonly [re: number, im: number]
  : T extends object
    ? { readonly [Key in keyof T]: Paired<T[Key]> }
    : T;

type PortReport = Omit<Terminal, 'impedance'> & { readonly inputOhm: Terminal['impedance'] };

interface Content extends Omit<ModalResult, 'modes' | 'driven'> {
  readonly name: string;
  readonly triangles: number;
  /** The sides of the box round the body. */
  readonly sizeMetres: readonly number[];
  readonly modes: readonly (Mode & { readonly resonancesHz: readonly number[] })[];
  readonly ports: readonly PortReport[];
  /** Null for a body with no port or plane wave. */
  readonly driven:
    | (Omit<DrivenResult, 'frequenciesHz' | 'ports' | 'networkInput'> & {
        readonly networkInput: PortReport | null;
      })
    | null;
  readonly meshCheck?: MeshCheck;
  /** Signs, normalisation and units, in words. */
  readonly conventions: Readonly<Record<string, string>>;
}

/** docs/reference/command-line.md describes each key. A series has one entry for each of `frequenciesHz`. */
export interface Report extends Paired<Content> {}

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

const portReport = ({ name, impedance, ...rest }: Terminal): PortReport => ({
  name,
  inputOhm: impedance,
  ...rest,
});

function drivenReport({ frequenciesHz: _hz, ports: _ports, ...driven }: DrivenResult): Content['driven'] {
  return { ...driven, networkInput: driven.networkInput && portReport(driven.networkInput) };
}

export function reportAsJson({ name, triangles, sizeMetres, result, meshCheck }: Findings): string {
  const content: Content = {
    name,
    triangles,
    sizeMetres,
    ...result,
    modes: result.modes.map((mode) => ({
      ...mode,
      resonancesHz: mode.resonances.map(({ frequencyHz }) => frequencyHz),
    })),
    ports: result.driven?.ports.map(portReport) ?? [],
    driven: result.driven ? drivenReport(result.driven) : null,
    meshCheck,
    conventions: CONVENTIONS,
  };
  return JSON.stringify(content, (_, value: unknown) => (isComplex(value) ? [value.re, value.im] : value));
}

/** Read back from the text, so that it is what the command prints, down to the null for an infinite number. */
export const reportOf = (findings: Findings): Report => JSON.parse(reportAsJson(findings));
