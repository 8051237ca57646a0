/** Reads a printed figure's counterpart off a result. */
import type { Measure } from '../../examples/index.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { extremeWithin, levelTrace } from '../../solver/network/trace.ts';
import type { ModalResult } from '../../solver/results.ts';

export interface ComputedFigure {
  readonly value: number;
  /** The curve only nears resonance from this value on, or the matched band runs past the end of the sweep. */
  readonly caveat?: 'near resonance' | 'past the sweep';
  /** Where to look for it. */
  readonly atHz?: number;
}

type Of<Kind extends Measure['kind']> = Measure & { readonly kind: Kind };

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
  const { frequenciesHz } = driven;
  const match = levelTrace(frequenciesHz, port.reflection);
  switch (measure.kind) {
    case 'share': {
      const index = result.modes.findIndex(({ label }) => label === measure.mode);
      return index < 0
        ? null
        : extremeWithin(
            { frequenciesHz, values: driven.modes[index].powerShare },
            { fromHz: 0, toHz: Infinity },
            'most',
          );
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
      const values = match.values.map((db, i, all) =>
        db !== null && [-1, 1].every((side) => db > (all[i + side] ?? Infinity)) ? db : null,
      );
      return frequency(extremeWithin({ frequenciesHz, values }, measure, 'most')?.atHz);
    }
    case 'worst match':
      return extremeWithin(match, measure, 'most');
    case 'least matching coefficient': {
      const worst = extremeWithin(match, measure, 'most');
      return worst && { ...worst, value: 1 - 10 ** (worst.value / 10) };
    }
    case 'worst coupling':
    case 'least coupling': {
      const coupling = levelTrace(
        frequenciesHz,
        driven.scattering.map(([row]) => row.at(1) ?? null),
      );
      return extremeWithin(coupling, measure, measure.kind === 'worst coupling' ? 'most' : 'least');
    }
    case 'worst correlation':
      return driven.pairs.length > 0
        ? extremeWithin({ frequenciesHz, values: driven.pairs[0].correlationFromS }, measure, 'most')
        : null;
  }
}
