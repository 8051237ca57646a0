/** One quantity across the band, as plain data that outlives its model: its values, and its extremes. */
import type { Complex } from '../../math/complex.ts';
import { bestOf, type Series } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import { ratioAt } from './interpolant.ts';
import { magnitudeDb } from './quantities.ts';

export interface Trace {
  readonly frequenciesHz: readonly number[];
  readonly values: Series;
  /** The ratios of waves, where the values are their decibels. A dip in decibels is far from straight. */
  readonly waves?: Series<Complex>;
}

export interface Extreme {
  readonly value: number;
  readonly atHz: number;
}

export function levelTrace(frequenciesHz: readonly number[], waves: Series<Complex>): Trace {
  return { frequenciesHz, values: waves.map((wave) => wave && magnitudeDb(wave)), waves };
}

/** Null outside the points and where they have a gap. */
export function valueAtFrequency({ frequenciesHz, values, waves }: Trace, hz: number): number | null {
  const above = frequenciesHz.findIndex((other) => other >= hz * (1 - 1e-12));
  if (above < 0) return null;
  if (frequenciesHz[above] <= hz * (1 + 1e-12)) return values[above] ?? null;
  const [low, high] = [values[above - 1] ?? null, values[above] ?? null];
  if (low === null || high === null) return null;
  const wave = waves && ratioAt(frequenciesHz, waves, hz);
  if (wave) return magnitudeDb(wave);
  return (
    low + ((high - low) * (hz - frequenciesHz[above - 1])) / (frequenciesHz[above] - frequenciesHz[above - 1])
  );
}

/** The ends of the span count too. A sweep has a point at each dip and peak of a port's level. */
export function extremeWithin(trace: Trace, { fromHz, toHz }: Span, which: 'least' | 'most'): Extreme | null {
  const points = [
    { atHz: fromHz, value: valueAtFrequency(trace, fromHz) },
    ...trace.frequenciesHz.flatMap((atHz, i) =>
      atHz > fromHz && atHz < toHz ? { atHz, value: trace.values[i] } : [],
    ),
    { atHz: toHz, value: valueAtFrequency(trace, toHz) },
  ].filter((point): point is Extreme => point.value !== null);
  return points.length > 0 ? bestOf(points, ({ value }) => (which === 'most' ? value : -value)) : null;
}
