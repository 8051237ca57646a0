/** Reads a printed figure's counterpart off a result. */
import type { Measure } from '../../examples/index.ts';
import type { Series } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { magnitudeDb, matchingCoefficient } from '../../solver/network/quantities.ts';
import type { ModalResult } from '../../solver/results.ts';

export interface ComputedFigure {
  readonly value: number;
  /** The curve only nears resonance from this value on, or the matched band runs past the end of the sweep. */
  readonly caveat?: 'near resonance' | 'past the sweep';
  /** Where to look for it. */
  readonly atHz?: number;
}

type Of<Kind extends Measure['kind']> = Measure & { readonly kind: Kind };

/** The largest of a series between two frequencies, or with a sign of −1 the least. */
function extreme(
  { frequenciesHz }: DrivenResult,
  series: Series,
  { fromHz, toHz }: Span,
  sign: 1 | -1 = 1,
): Required<Omit<ComputedFigure, 'caveat'>> | null {
  const points = frequenciesHz.flatMap((atHz, i) => {
    const value = series[i];
    return value !== null && atHz >= fromHz && atHz <= toHz ? [{ value, atHz }] : [];
  });
  return points.toSorted((a, b) => sign * (b.value - a.value)).at(0) ?? null;
}

function frequency(hz: number | undefined): ComputedFigure | null {
  return hz === undefined ? null : { value: hz, atHz: hz };
}

function readResonance(name: string, { modes }: ModalResult): ComputedFigure | null {
  const mode = modes.find(({ label }) => label === name);
  const nearHz = mode?.nearResonanceFromHz;
  const near: ComputedFigure | null = nearHz
    ? { value: nearHz, atHz: nearHz, caveat: 'near resonance' }
    : null;
  return frequency(mode?.resonances.at(0)?.frequencyHz) ?? near;
}

function readBand(
  { kind, levelDb, aroundHz }: Of<'lower edge' | 'upper edge' | 'width' | 'relative width'>,
  { matchedBands }: Terminal,
  { frequenciesHz }: DrivenResult,
): ComputedFigure | null {
  const band = matchedBands.find(
    (one) => one.levelDb === levelDb && one.fromHz <= aroundHz && one.toHz >= aroundHz,
  );
  if (!band) return null;
  const { fromHz, toHz } = band;
  const edges = {
    'lower edge': [fromHz],
    'upper edge': [toHz],
    width: [fromHz, toHz],
    'relative width': [fromHz, toHz],
  }[kind];
  const isCut = edges.some((hz) => hz <= frequenciesHz[0] || hz >= frequenciesHz[frequenciesHz.length - 1]);
  const width = kind === 'width' ? toHz - fromHz : (2 * (toHz - fromHz)) / (toHz + fromHz);
  return {
    ...(edges.length === 1 ? { value: edges[0], atHz: edges[0] } : { value: width }),
    ...(isCut && { caveat: 'past the sweep' }),
  };
}

/** Null where the result has no such thing. */
export function readFigure(measure: Measure, result: ModalResult): ComputedFigure | null {
  if (measure.kind === 'resonance') return readResonance(measure.mode, result);
  const { driven } = result;
  const port = driven?.networkInput ?? driven?.ports.at(0);
  if (!driven || !port) return null;
  const matchDb = port.reflection.map((reflection) => reflection && magnitudeDb(reflection));
  switch (measure.kind) {
    case 'share': {
      const index = result.modes.findIndex(({ label }) => label === measure.mode);
      return index < 0
        ? null
        : extreme(driven, driven.modes[index].powerShare, { fromHz: 0, toHz: Infinity });
    }
    case 'port resonance':
      return frequency(port.resonancesHz.at(measure.index));
    case 'antiresonance':
      return frequency(port.antiresonancesHz.at(measure.index));
    case 'lower edge':
    case 'upper edge':
    case 'width':
    case 'relative width':
      return readBand(measure, port, driven);
    case 'notch': {
      // The worst match at an end of the range is a slope, not a notch.
      const peaks = matchDb.map((db, i) =>
        db !== null && [-1, 1].every((side) => db > (matchDb[i + side] ?? Infinity)) ? db : null,
      );
      return frequency(extreme(driven, peaks, measure)?.atHz);
    }
    case 'worst match':
      return extreme(driven, matchDb, measure);
    case 'least matching coefficient':
      return extreme(
        driven,
        port.reflection.map((reflection) => reflection && matchingCoefficient(reflection)),
        measure,
        -1,
      );
    case 'worst coupling':
    case 'least coupling': {
      const couplingDb = driven.scattering.map(([row]) => (row.length > 1 ? magnitudeDb(row[1]) : null));
      return extreme(driven, couplingDb, measure, measure.kind === 'worst coupling' ? 1 : -1);
    }
    case 'worst correlation':
      return driven.pairs.length > 0 ? extreme(driven, driven.pairs[0].correlationFromS, measure) : null;
  }
}
