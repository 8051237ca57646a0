/** Where a mode resonates, or would if the band were wider. */
import { rounded } from '../../math/format.ts';
import { bestOf } from '../../math/scalars.ts';
import type { Mode } from '../../solver/results.ts';

export interface ResonanceEstimate {
  readonly hz: number;
  /** False where it is only a guess that tells the search which way to go. */
  readonly isFound: boolean;
}

/** Of asinh λ against ln f. A flatter curve is taken to be this steep. */
const LEAST_SLOPE = 1;

/** Follows the tangent at one end of the curve to λ = 0, if that lies outward. λ rises through a resonance. */
function beyondEnd(points: readonly { hz: number; height: number }[], outward: 1 | -1): number[] {
  const [end, inner = end] = outward > 0 ? points.toReversed() : points;
  if (!end || end.height * outward > 0) return [];
  const slope = Math.max(LEAST_SLOPE, (end.height - inner.height) / Math.log(end.hz / inner.hz) || 0);
  return [end.hz * Math.exp(-end.height / slope)];
}

/** Of several, the nearest to `wantedHz`. Null for a mode that is nowhere resolved. */
export function estimateResonance(mode: Mode, wantedHz: number): ResonanceEstimate | null {
  const nearest = (all: readonly number[]): number => bestOf(all, (hz) => -Math.abs(Math.log(hz / wantedHz)));
  if (mode.resonances.length > 0)
    return { hz: nearest(mode.resonances.map(({ frequencyHz }) => frequencyHz)), isFound: true };
  if (mode.nearResonanceFromHz !== null) return { hz: mode.nearResonanceFromHz, isFound: false };
  const { frequenciesHz, eigenvalues } = mode.curve;
  const points = eigenvalues.flatMap((value, i) =>
    value === null ? [] : { hz: frequenciesHz[i], height: Math.asinh(value) },
  );
  if (points.length === 0) return null;
  const guesses = [...beyondEnd(points, -1), ...beyondEnd(points, 1)];
  // With neither, λ crossed zero too gently to be listed.
  const hz = guesses.length > 0 ? nearest(guesses) : bestOf(points, ({ height }) => -Math.abs(height)).hz;
  return { hz, isFound: false };
}

/** The mode that resonates first in the band, or else the first that will above it. */
export function firstToResonate(modes: readonly Mode[]): Mode {
  return bestOf(modes, (mode) => {
    const [startHz] = mode.curve.frequenciesHz;
    const hz = estimateResonance(mode, startHz)?.hz ?? 0;
    // Rounded, so that the lower number wins within a degenerate set.
    return hz < startHz ? -Infinity : -rounded(hz, 4);
  });
}
