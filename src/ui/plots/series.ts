/** Turns the solver's series into points, cut wherever a joining line would be false. */
import { toDegrees } from '../../math/angles.ts';
import { conjugate, magnitude, multiply, phase, type Complex } from '../../math/complex.ts';
import type { Series } from '../../math/scalars.ts';
import type { Point } from '../charts/model.ts';

/** `isCut(i)` says that no line may join entry i − 1 to entry i. */
export function pointsOf<T>(
  frequenciesHz: readonly number[],
  series: Series<T>,
  read: (entry: T) => number | null,
  isCut: (index: number) => boolean = () => false,
): Point[] {
  return frequenciesHz.flatMap((frequencyHz, index) => {
    const entry = series[index];
    const point = { x: frequencyHz, value: entry === null ? null : read(entry) };
    if (index === 0 || !isCut(index)) return [point];
    return [{ x: (frequenciesHz[index - 1] + frequencyHz) / 2, value: null }, point];
  });
}

/** Radians from one entry's phase to the next one's, the short way round. */
function turnInto(series: Series<Complex>, index: number): number {
  const [before, after] = [series[index - 1], series[index]];
  return before && after ? Math.abs(phase(multiply(after, conjugate(before)))) : 0;
}

/** A sign change is by way of ∞ rather than 0 if the value grows toward it from both sides. */
function hasPoleBefore(series: Series<Complex>, index: number): boolean {
  if (turnInto(series, index) < 0.75 * Math.PI) return false;
  const [a, b, c, d] = [-2, -1, 0, 1].map((offset) => {
    const entry = series[index + offset];
    return entry ? magnitude(entry) : 0;
  });
  return b > a && c > d;
}

/** The real or imaginary part of an impedance or admittance. */
export function partPoints(
  frequenciesHz: readonly number[],
  series: Series<Complex>,
  part: keyof Complex,
): Point[] {
  return pointsOf(
    frequenciesHz,
    series,
    (entry) => entry[part],
    (index) => hasPoleBefore(series, index),
  );
}

/** Below this share of a series' peak, a phase is that of rounding error. */
const NULL_RATIO = 1e-7;

/** In degrees, cut where it wraps round and where it flips through a null. */
export function phasePoints(frequenciesHz: readonly number[], series: Series<Complex>): Point[] {
  const floor = NULL_RATIO * peakOf(series, magnitude);
  // Half a turn must not flicker between its two names.
  const degrees = series.map((entry) => {
    if (!entry || magnitude(entry) <= floor) return null;
    const angle = toDegrees(phase(entry));
    return angle < -179.999 ? 180 : angle;
  });
  const isCut = (index: number): boolean => Math.abs((degrees[index] ?? 0) - (degrees[index - 1] ?? 0)) > 135;
  return pointsOf(frequenciesHz, degrees, (angle) => angle, isCut);
}

export function peakOf<T>(series: Series<T>, size: (entry: T) => number): number {
  return series.reduce((peak, entry) => (entry === null ? peak : Math.max(peak, size(entry))), 0);
}
