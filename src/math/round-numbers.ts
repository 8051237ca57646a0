/** Round numbers for grids, sliders and default sizes. */
import { rounded } from './format.ts';

/** The largest of …, 0.5, 1, 2, 5, 10, … that is at most `value`. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return rounded(decade * ([5, 2].find((digit) => digit * decade <= value * (1 + 1e-9)) ?? 1), 12);
}

export function nearestMultiple(value: number, pitch: number): number {
  return rounded(Math.round(value / pitch) * pitch, 12);
}

/** A slider's travel for a length above zero: from about half of it to about one and a half times it. */
export function rangeRound(value: number): { min: number; max: number; step: number } {
  const pitch = roundDown(value / 4);
  const [min, max] = [0.5, 1.5].map((share) => nearestMultiple(share * value, pitch));
  return { min, max, step: roundDown(value / 50) };
}
