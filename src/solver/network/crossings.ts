/** Where an impedance, known at some frequencies, resonates or comes into match. */
import {
  add,
  divide,
  ONE,
  scale,
  squaredMagnitude,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { bisect } from '../../math/scalars.ts';
import type { MatchedBand } from '../driven-results.ts';
import { magnitudeDb, reflectionOf } from './quantities.ts';
import { radioBandsWithin } from './radio-bands.ts';

export interface ImpedanceCurve {
  readonly frequenciesHz: readonly number[];
  readonly impedance: readonly (Complex | null)[];
}

const MATCH_LEVELS_DB: readonly number[] = [-6, -10];

/**
 * Z(t) = Z₀ + t·(Z₁ − Z₀)/(1 + c·(t − 1)) over one step, with t from 0 to 1. It passes through the nearest third
 * sample too. Such a ratio of linear terms fits a series and a parallel resonance alike, however sharp.
 */
function interpolant({ frequenciesHz, impedance }: ImpedanceCurve, step: number): (t: number) => Complex {
  const [start, end] = [impedance[step]!, impedance[step + 1]!];
  const rise = subtract(end, start);
  const [third] = [step - 1, step + 2]
    .filter((point) => impedance[point] && squaredMagnitude(subtract(impedance[point], start)) > 0)
    .map((point) => ({
      t: (frequenciesHz[point] - frequenciesHz[step]) / (frequenciesHz[step + 1] - frequenciesHz[step]),
      rise: subtract(impedance[point]!, start),
    }))
    .sort((a, b) => Math.abs(a.t - 0.5) - Math.abs(b.t - 0.5)) as (
    { t: number; rise: Complex } | undefined
  )[];
  // With two samples alone, it is the admittance that is taken as linear where the reactance falls.
  const bendOfTwo = start.im > 0 && end.im <= 0 ? scale(divide(rise, start), -1) : ZERO;
  const bend = third
    ? scale(subtract(scale(divide(rise, third.rise), third.t), ONE), 1 / (third.t - 1))
    : bendOfTwo;
  return (t) => add(start, divide(scale(rise, t), add(ONE, scale(bend, t - 1))));
}

/** Between the samples, or at the nearer end outside them. It suits any ratio of waves as well. */
export function impedanceAt(curve: ImpedanceCurve, hz: number): Complex | null {
  const { frequenciesHz, impedance } = curve;
  const above = frequenciesHz.findIndex((other) => other >= hz);
  if (above <= 0 || frequenciesHz[above] === hz) return impedance.at(above) ?? null;
  if (!impedance[above - 1] || !impedance[above]) return null;
  const share = (hz - frequenciesHz[above - 1]) / (frequenciesHz[above] - frequenciesHz[above - 1]);
  const value = interpolant(curve, above - 1)(share);
  return Number.isFinite(squaredMagnitude(value)) ? value : impedance[above];
}

/** The frequency within a step at which a test changes its answer. */
function crossingHz(curve: ImpedanceCurve, step: number, holds: (impedance: Complex) => boolean): number {
  const impedanceAt = interpolant(curve, step);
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

export function matchedBands(curve: ImpedanceCurve, reference: Complex): MatchedBand[] {
  const { frequenciesHz, impedance } = curve;
  return MATCH_LEVELS_DB.flatMap((levelDb) => {
    const isMatched = (z: Complex): boolean => magnitudeDb(reflectionOf(z, reference)) <= levelDb;
    const matched = impedance.map((z) => z !== null && isMatched(z));
    const edgeHz = (inside: number, outside: number): number =>
      impedance[outside] ? crossingHz(curve, Math.min(inside, outside), isMatched) : frequenciesHz[inside];
    const bands: MatchedBand[] = [];
    let fromHz = 0;
    matched.forEach((isInside, point) => {
      if (!isInside) return;
      if (!matched[point - 1]) fromHz = edgeHz(point, point - 1);
      if (matched[point + 1]) return;
      const toHz = edgeHz(point, point + 1);
      if (toHz > fromHz) bands.push({ levelDb, fromHz, toHz, covers: radioBandsWithin(fromHz, toHz) });
    });
    return bands;
  });
}
