/** Reads a lesson's quantities off a result of the solver. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { Measure } from '../../examples/index.ts';
import type { Value } from '../../lessons/conditions.ts';
import type { DrivenKind, ModalKind, StudioQuantity } from '../../lessons/quantities.ts';
import { toRadians } from '../../math/angles.ts';
import type { Complex } from '../../math/complex.ts';
import type { Series } from '../../math/scalars.ts';
import type { DrivenResult, Observation, Terminal } from '../../solver/driven-results.ts';
import { characteristicAngleDeg, modalSignificance } from '../../solver/modal-quantities.ts';
import { impedanceOf } from '../../solver/network/circuit.ts';
import {
  decibels,
  magnitudeDb,
  matchingCoefficient,
  radiationEfficiency,
} from '../../solver/network/quantities.ts';
import { axialRatio, powerIn, type Polarisation } from '../../solver/polarisation.ts';
import type { ModalResult } from '../../solver/results.ts';
import { interpolate } from '../charts/lines.ts';
import { readFigure } from '../examples/read-figure.ts';
import { worded } from './wording.ts';

export interface Solved {
  readonly design: ResolvedDesign;
  readonly result: ModalResult;
}

/** A linear wave's is infinite, which cannot be interpolated. */
const GREATEST_AXIAL_RATIO = 1000;

function each<T>(items: readonly (T | null)[] | undefined, read: (item: T) => number | null): Series {
  return items?.map((item) => (item === null ? null : read(item))) ?? [];
}

function valueAt(frequenciesHz: readonly number[], series: Series, hz: number): number | null {
  return interpolate(
    frequenciesHz.map((x, i) => ({ x, value: series[i] ?? null })),
    hz,
  );
}

const shareIn = (part: Polarisation) => (driven: DrivenResult) =>
  each(driven.observation, ({ field, directivity }: Observation) => powerIn(field, part) / directivity);

const DRIVEN: Readonly<Record<DrivenKind, (driven: DrivenResult, port: Terminal) => Series>> = {
  match: (_, port) => each(port.reflection, magnitudeDb),
  'matching coefficient': (_, port) => each(port.reflection, matchingCoefficient),
  resistance: (_, port) => each(port.impedance, ({ re }) => re),
  reactance: (_, port) => each(port.impedance, ({ im }) => im),
  conductance: (_, port) => each(port.impedance, ({ re, im }: Complex) => re / (re * re + im * im)),
  coupling: (driven) => each(driven.scattering, ([row]) => (row.length > 1 ? magnitudeDb(row[1]) : null)),
  correlation: (driven) => driven.pairs.at(0)?.correlationFromPatterns ?? [],
  'group delay': (driven) => driven.pairs.at(0)?.groupDelay ?? [],
  efficiency: (driven) => each(driven.power, radiationEfficiency),
  'realised gain': (driven) =>
    each(driven.observation, ({ realisedGain }) => (realisedGain === null ? null : decibels(realisedGain))),
  'axial ratio': (driven) =>
    each(driven.observation, ({ field }) => 2 * decibels(Math.min(GREATEST_AXIAL_RATIO, axialRatio(field)))),
  'theta share': shareIn('theta'),
  'phi share': shareIn('phi'),
  'rhcp share': shareIn('rhcp'),
  'lhcp share': shareIn('lhcp'),
};

function readModal(kind: ModalKind, name: string, hz: number, { modes, driven }: ModalResult): number | null {
  const mode = modes.find(({ label }) => label === name);
  if (!mode) return null;
  if (kind === 'angle' || kind === 'eigenvalue' || kind === 'significance') {
    // The angle is smooth where the eigenvalue is steep.
    const angle = valueAt(mode.curve.frequenciesHz, each(mode.curve.eigenvalues, characteristicAngleDeg), hz);
    if (angle === null || kind === 'angle') return angle;
    const eigenvalue = -Math.tan(toRadians(angle));
    return kind === 'eigenvalue' ? eigenvalue : modalSignificance(eigenvalue);
  }
  const fed = driven?.modes.find(({ id }) => id === mode.id);
  if (!driven || !fed) return null;
  const part = kind === 'modal conductance' ? 're' : 'im';
  const series = kind === 'power share' ? fed.powerShare : each(fed.admittance[0], (y) => y[part]);
  return valueAt(driven.frequenciesHz, series, hz);
}

function isDriven(kind: string): kind is DrivenKind {
  return kind in DRIVEN;
}

function readNumber(quantity: StudioQuantity, { design, result }: Solved, cursorHz: number): number | null {
  const hz = ('atHz' in quantity && quantity.atHz) || cursorHz;
  const mode = result.modes.find(({ label }) => 'mode' in quantity && label === quantity.mode);
  const { driven } = result;
  const { ports = [], loads = [] } = design.circuitry ?? {};
  switch (quantity.kind) {
    case 'cursor':
      return cursorHz;

    case 'q':
      return mode?.resonances.at(0)?.q ?? null;
    case 'least eigenvalue':
      return mode ? Math.min(...mode.eigenvalues.filter((eigenvalue) => eigenvalue !== null)) : null;
    case 'load reactance':
      return loads.length > 0 ? impedanceOf(loads[0].circuit, hz).im : null;
    case 'feed x':
    case 'feed y': {
      const [at, axis] = [ports.at(0)?.at, quantity.kind === 'feed x' ? 0 : 1];
      return at && 'from' in at ? Math.abs(at.from[axis] + at.to[axis]) / 2 : null;
    }
    case 'angle':
    case 'eigenvalue':
    case 'significance':
    case 'power share':
    case 'modal conductance':
    case 'modal susceptance':
      return readModal(quantity.kind, quantity.mode, hz, result);
  }
  if (!isDriven(quantity.kind)) return readFigure(quantity as Measure, result)?.value ?? null;
  const port = driven?.networkInput ?? driven?.ports.at(0);
  return driven && port ? valueAt(driven.frequenciesHz, DRIVEN[quantity.kind](driven, port), hz) : null;
}

export function readResult(quantity: StudioQuantity, solved: Solved, cursorHz: number): Value {
  return worded(quantity.kind, readNumber(quantity, solved, cursorHz));
}
