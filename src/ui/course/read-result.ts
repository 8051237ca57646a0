/** Reads a lesson's quantities off a result of the solver. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { Measure } from '../../examples/index.ts';
import type { Value } from '../../lessons/conditions.ts';
import type { DrivenKind, ModalKind, StudioQuantity } from '../../lessons/quantities.ts';
import { toRadians } from '../../math/angles.ts';
import { divide, ONE, type Complex } from '../../math/complex.ts';
import type { Series } from '../../math/scalars.ts';
import type { DrivenResult, Observation, Terminal } from '../../solver/driven-results.ts';
import { characteristicAngleDeg, modalSignificance } from '../../solver/modal-quantities.ts';
import { impedanceOf } from '../../solver/network/circuit.ts';
import { ratioAt } from '../../solver/network/interpolant.ts';
import {
  decibels,
  magnitudeDb,
  matchingCoefficient,
  radiationEfficiency,
} from '../../solver/network/quantities.ts';
import { valueAtFrequency } from '../../solver/network/trace.ts';
import { axialRatio, powerIn, type Polarisation } from '../../solver/polarisation.ts';
import type { ModalResult } from '../../solver/results.ts';
import { readFigure } from '../examples/read-figure.ts';
import { worded } from './wording.ts';

export interface Solved {
  readonly design: ResolvedDesign;
  readonly result: ModalResult;
  /** The result at one frequency alone, for as long as the solver holds its model. */
  readonly resultAt?: (hz: number) => ModalResult | undefined;
}

/** A linear wave's is infinite, which cannot be interpolated. */
const GREATEST_AXIAL_RATIO = 1000;

function each<T>(items: readonly (T | null)[] | undefined, read: (item: T) => number | null): Series {
  return items?.map((item) => (item === null ? null : read(item))) ?? [];
}

const valueAt = (frequenciesHz: readonly number[], values: Series, hz: number): number | null =>
  valueAtFrequency({ frequenciesHz, values }, hz);

/** The port and the coupling at one frequency, since none of their figures is straight between two points. */
function portAt(driven: DrivenResult, port: Terminal, hz: number): PortState {
  const at = (ratios: Series<Complex>): Complex | null => ratioAt(driven.frequenciesHz, ratios, hz);
  return {
    reflection: at(port.reflection),
    impedance: at(port.impedance),
    coupling: at(driven.scattering.map(([row]) => row.at(1) ?? null)),
  };
}

const shareIn = (part: Polarisation) => (driven: DrivenResult) =>
  each(driven.observation, ({ field, directivity }: Observation) => powerIn(field, part) / directivity);

type PortState = Readonly<Record<'reflection' | 'impedance' | 'coupling', Complex | null>>;

const OF_PORT = {
  match: ({ reflection }) => reflection && magnitudeDb(reflection),
  'matching coefficient': ({ reflection }) => reflection && matchingCoefficient(reflection),
  resistance: ({ impedance }) => impedance && impedance.re,
  reactance: ({ impedance }) => impedance && impedance.im,
  conductance: ({ impedance }) => impedance && divide(ONE, impedance).re,
  coupling: ({ coupling }) => coupling && magnitudeDb(coupling),
} satisfies Partial<Record<DrivenKind, (state: PortState) => number | null>>;

const DRIVEN: Readonly<Record<Exclude<DrivenKind, keyof typeof OF_PORT>, (driven: DrivenResult) => Series>> =
  {
    correlation: (driven) => driven.pairs.at(0)?.correlationFromPatterns ?? [],
    'group delay': (driven) => driven.pairs.at(0)?.groupDelay ?? [],
    efficiency: (driven) => each(driven.power, radiationEfficiency),
    'realised gain': (driven) =>
      each(driven.observation, ({ realisedGain }) => (realisedGain === null ? null : decibels(realisedGain))),
    'axial ratio': (driven) =>
      each(
        driven.observation,
        ({ field }) => 2 * decibels(Math.min(GREATEST_AXIAL_RATIO, axialRatio(field))),
      ),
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

const isKeyOf = <T extends object>(table: T, kind: string): kind is keyof T & string => kind in table;

function readNumber(
  quantity: StudioQuantity,
  { design, result, resultAt }: Solved,
  cursorHz: number,
): number | null {
  const hz = ('atHz' in quantity && quantity.atHz) || cursorHz;
  const mode = result.modes.find(({ label }) => 'mode' in quantity && label === quantity.mode);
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
      return readModal(quantity.kind, quantity.mode, hz, resultAt?.(hz) ?? result);
  }
  const { kind } = quantity;
  if (!isKeyOf(OF_PORT, kind) && !isKeyOf(DRIVEN, kind))
    return readFigure(quantity as Measure, result)?.value ?? null;
  const { driven } = resultAt?.(hz) ?? result;
  const port = driven?.networkInput ?? driven?.ports.at(0);
  if (!driven || !port) return null;
  return isKeyOf(OF_PORT, kind)
    ? OF_PORT[kind](portAt(driven, port, hz))
    : valueAt(driven.frequenciesHz, DRIVEN[kind](driven), hz);
}

export function readResult(quantity: StudioQuantity, solved: Solved, cursorHz: number): Value {
  return worded(quantity.kind, readNumber(quantity, solved, cursorHz));
}
