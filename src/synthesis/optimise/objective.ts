/** What the search needs to know of a goal. */
import { formatFrequency } from '../../design/units.ts';
import { spread, type Span } from '../../math/span.ts';
import type { ModalResult } from '../../solver/results.ts';
import type { Vector } from './simplex.ts';

/** How one design stands against one goal. */
export interface Standing {
  /** In hertz, dB or as a fraction. Null for a resonance that is not in the band. */
  readonly value: number | null;
  /** The same with its unit. */
  readonly text: string;
  /** Null for a goal with no target. */
  readonly isMet: boolean | null;
}

export interface Evaluation extends Standing {
  /** Quantities that vary smoothly with the design, from which `miss` follows. */
  readonly responses: Vector;
  /** Met with room for the error of the mesh. */
  readonly isGoodEnough: boolean;
}

export interface Objective {
  /** The goal in words. */
  readonly title: string;
  readonly modeId?: number;
  /** Where the goal is measured. The result must have a point at each. */
  readonly frequenciesHz?: readonly number[];
  /** Throws an InputError if the result lacks what the goal speaks of. */
  evaluate(result: ModalResult): Evaluation;
  /** Zero a little past the goal, and about 1 for a plain failure. */
  miss(responses: Vector): number;
}

const LEAST_SAMPLES = 9;
const MOST_SAMPLES = 401;

/** The ends of the span and the band's points within it, with more where those are few. */
export function samplesIn(span: Span, { frequenciesHz }: ModalResult): number[] {
  const inside = frequenciesHz.filter((hz) => hz > span.fromHz && hz < span.toHz);
  if (inside.length > MOST_SAMPLES) return spread(span, MOST_SAMPLES);
  const ends = spread(span, inside.length < LEAST_SAMPLES ? LEAST_SAMPLES : 2);
  return [...new Set([...ends, ...inside])].toSorted((a, b) => a - b);
}

/** The magnitudes of complex numbers that are laid out as re, im, re, im. */
export function magnitudesOf(parts: Vector): number[] {
  const sizes: number[] = [];
  for (let i = 0; i < parts.length; i += 2) sizes.push(Math.sqrt(parts[i] ** 2 + parts[i + 1] ** 2));
  return sizes;
}

export function spanText({ fromHz, toHz }: Span): string {
  const [from, to] = [fromHz, toHz].map((hz) => formatFrequency(hz, 6));
  return from === to ? `at ${from}` : `from ${from} to ${to}`;
}
