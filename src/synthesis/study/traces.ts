/** The curves and figures that a study keeps of each result, as plain data. */
import type { Complex } from '../../math/complex.ts';
import type { DrivenResult } from '../../solver/driven-results.ts';
import { decibels, fedTerminals, totalEfficiency } from '../../solver/network/quantities.ts';
import { levelTrace, type Trace } from '../../solver/network/trace.ts';
import type { ModalResult } from '../../solver/results.ts';

/** A mode, a port, a pair of ports or the whole antenna. */
export interface Subject {
  /** The same at every point of a study. */
  readonly key: string;
  readonly kind: 'mode' | 'port' | 'pair' | 'antenna';
  readonly name: string;
  readonly modeId?: number;
  readonly traces: Readonly<Partial<Record<TraceId, Trace>>>;
  readonly figures: Readonly<Partial<Record<FigureId, number>>>;
}

/** Levels are in dB, and shares are fractions. */
export type TraceId =
  | 'eigenvalue'
  | 'share'
  | 'reflection'
  | 'resistance'
  | 'reactance'
  | 'coupling'
  | 'correlation'
  | 'gain'
  | 'efficiency';
/** Those of a mode belong to its first resonance, and a matched band is the widest one. */
export type FigureId = 'resonance' | 'q' | 'halfPower' | 'portResonance' | 'matched10' | 'matched6';

function drivenSubjects(driven: DrivenResult): Subject[] {
  const { frequenciesHz, ports, pairs, scattering } = driven;
  const trace = <T>(series: readonly (T | null)[], read: (entry: T) => number | null): Trace => ({
    frequenciesHz,
    values: series.map((entry) => (entry === null ? null : read(entry))),
  });
  const terminals = fedTerminals(driven).map(
    ({ id, name, reflection, impedance, matchedBands, resonancesHz }): Subject => {
      const widest = (levelDb: number): number =>
        Math.max(0, ...matchedBands.map((band) => (band.levelDb === levelDb ? band.toHz - band.fromHz : 0)));
      return {
        key: `port ${id}`,
        kind: 'port',
        name,
        traces: {
          reflection: levelTrace(frequenciesHz, reflection),
          resistance: trace<Complex>(impedance, ({ re }) => re),
          reactance: trace<Complex>(impedance, ({ im }) => im),
        },
        figures: { portResonance: resonancesHz.at(0), matched10: widest(-10), matched6: widest(-6) },
      };
    },
  );
  const couples = pairs.map(({ ports: [row, column], correlationFromPatterns }): Subject => ({
    key: `pair ${row} ${column}`,
    kind: 'pair',
    name: `${ports[row].name} and ${ports[column].name}`,
    traces: {
      coupling: levelTrace(
        frequenciesHz,
        scattering.map((matrix) => matrix[row][column]),
      ),
      correlation: { frequenciesHz, values: correlationFromPatterns },
    },
    figures: {},
  }));
  if (driven.excitedBy !== 'ports') return [...terminals, ...couples];
  const traces = {
    gain: trace(driven.observation, ({ realisedGain }) =>
      realisedGain === null ? null : decibels(realisedGain),
    ),
    efficiency: trace(driven.power, totalEfficiency),
  };
  return [
    ...terminals,
    ...couples,
    { key: 'antenna', kind: 'antenna', name: 'Antenna', traces, figures: {} },
  ];
}

export function subjectsOf({ modes, driven }: ModalResult): Subject[] {
  const ofModes = modes.map(({ id, label, curve, resonances }, index): Subject => {
    const { frequencyHz, q, halfPowerHz: [below = null, above = null] = [] } = resonances.at(0) ?? {};
    const isExcited = driven && driven.excitedBy !== 'nothing';
    return {
      key: `mode ${id}`,
      kind: 'mode',
      name: label,
      modeId: id,
      traces: {
        eigenvalue: { frequenciesHz: curve.frequenciesHz, values: curve.eigenvalues },
        ...(isExcited && {
          share: { frequenciesHz: driven.frequenciesHz, values: driven.modes[index].powerShare },
        }),
      },
      figures: {
        resonance: frequencyHz,
        q,
        halfPower: below && above ? (above - below) / frequencyHz! : undefined,
      },
    };
  });
  return [...ofModes, ...(driven ? drivenSubjects(driven) : [])];
}
