/** Where an impedance, known at some frequencies, resonates or comes into match. */
import type { Complex } from '../../math/complex.ts';
import { bisect } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import type { MatchedBand } from '../driven-results.ts';
import { interpolant } from './interpolant.ts';
import { magnitudeDb, reflectionOf } from './quantities.ts';
import { radioBandsWithin } from './radio-bands.ts';

export interface ImpedanceCurve {
  readonly frequenciesHz: readonly number[];
  readonly impedance: readonly (Complex | null)[];
}

const MATCH_LEVELS_DB: readonly number[] = [-6, -10];

/** The frequency within a step at which a test changes its answer. */
function crossingHz(curve: ImpedanceCurve, step: number, holds: (impedance: Complex) => boolean): number {
  const impedanceAt = interpolant(curve.frequenciesHz, curve.impedance, step);
  const atStart = holds(curve.impedance[step]!);
  const share = bisect((t) => holds(impedanceAt(t)) !== atStart, 0, 1);
  const [fromHz, toHz] = curve.frequenciesHz.slice(step, step + 2);
  return fromHz + share * (toHz - fromHz);
}

export function reactanceZeros(curve: ImpedanceCurve): {
  resonancesHz: number[];
  antiresonancesHz: number[];
} {
  const isInductive = ({ im }: Complex): boolean => im > 0;
  const [resonancesHz, antiresonancesHz]: number[][] = [[], []];
  curve.impedance.forEach((start, step) => {
    const end = curve.impedance[step + 1];
    if (!start || !end || isInductive(start) === isInductive(end)) return;
    (isInductive(end) ? resonancesHz : antiresonancesHz).push(crossingHz(curve, step, isInductive));
  });
  return { resonancesHz, antiresonancesHz };
}

/** Where |Γ| is at most `levelDb`. */
export function spansUnder(curve: ImpedanceCurve, reference: Complex, levelDb: number): Span[] {
  const { frequenciesHz, impedance } = curve;
  const isMatched = (z: Complex): boolean => magnitudeDb(reflectionOf(z, reference)) <= levelDb;
  const matched = impedance.map((z) => z !== null && isMatched(z));
  const edgeHz = (inside: number, outside: number): number =>
    impedance[outside] ? crossingHz(curve, Math.min(inside, outside), isMatched) : frequenciesHz[inside];
  const spans: Span[] = [];
  let fromHz = 0;
  matched.forEach((isInside, point) => {
    if (!isInside) return;
    if (!matched[point - 1]) fromHz = edgeHz(point, point - 1);
    if (matched[point + 1]) return;
    const toHz = edgeHz(point, point + 1);
    if (toHz > fromHz) spans.push({ fromHz, toHz });
  });
  return spans;
}

export function matchedBands(curve: ImpedanceCurve, reference: Complex): MatchedBand[] {
  return MATCH_LEVELS_DB.flatMap((levelDb) =>
    spansUnder(curve, reference, levelDb).map(({ fromHz, toHz }) => ({
      levelDb,
      fromHz,
      toHz,
      covers: radioBandsWithin(fromHz, toHz),
    })),
  );
}
