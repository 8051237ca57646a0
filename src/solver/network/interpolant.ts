/** An impedance or a ratio of waves between the frequencies at which it was solved. */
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
import type { Series } from '../../math/scalars.ts';

/**
 * Z(t) = Z₀ + t·(Z₁ − Z₀)/(1 + c·(t − 1)) over one step, with t from 0 to 1. It passes through the nearest third
 * sample too. Such a ratio of linear terms fits a series and a parallel resonance alike, however sharp.
 */
export function interpolant(
  frequenciesHz: readonly number[],
  ratios: Series<Complex>,
  step: number,
): (t: number) => Complex {
  const [start, end] = [ratios[step]!, ratios[step + 1]!];
  const rise = subtract(end, start);
  const [third] = [step - 1, step + 2]
    .filter((point) => ratios[point] && squaredMagnitude(subtract(ratios[point], start)) > 0)
    .map((point) => ({
      t: (frequenciesHz[point] - frequenciesHz[step]) / (frequenciesHz[step + 1] - frequenciesHz[step]),
      rise: subtract(ratios[point]!, start),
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

/** Between the samples, or at the nearer end outside them. */
export function ratioAt(
  frequenciesHz: readonly number[],
  ratios: Series<Complex>,
  hz: number,
): Complex | null {
  const above = frequenciesHz.findIndex((other) => other >= hz);
  if (above <= 0 || frequenciesHz[above] === hz) return ratios.at(above) ?? null;
  if (!ratios[above - 1] || !ratios[above]) return null;
  const share = (hz - frequenciesHz[above - 1]) / (frequenciesHz[above] - frequenciesHz[above - 1]);
  const value = interpolant(frequenciesHz, ratios, above - 1)(share);
  return Number.isFinite(squaredMagnitude(value)) ? value : ratios[above];
}
