/** Where a port's curves need another point: at their dips and peaks, and where they bend between two points. */
import { add, magnitude, scale, subtract, type Complex } from '../../math/complex.ts';
import { bestOf, bisect, steps, type Series } from '../../math/scalars.ts';
import { interpolant } from './interpolant.ts';
import { magnitudeDb } from './quantities.ts';

/** How far a straight line between two points may stray: in decibels, and on the Smith chart. */
const [LEVEL_TOLERANCE_DB, LOCUS_TOLERANCE] = [0.25, 0.01];
/** The flanks of a deep dip are followed however narrow it is: to within this, and down to that level. */
const [FLANK_TOLERANCE_DB, FLANK_DEPTH_DB] = [0.75, -40];
/** A dip or a peak gets a point of its own if it passes both its neighbours by this. */
const EXTREME_TOLERANCE_DB = 0.003;
/** Symmetry leaves a coupling at rounding error, whose dips mean nothing. */
const FLOOR_DB = -100;
const SHARES = steps(0, 1, 8);

const levelOf = (wave: Complex): number => Math.max(FLOOR_DB, magnitudeDb(wave));

/** The share of a step at which the level has a dip or a peak that its ends do not show. */
function hiddenExtreme(waveAt: (t: number) => Complex, levels: readonly number[]): number | undefined {
  const found = [-1, 1].flatMap((sign) => {
    const height = (t: number): number => sign * levelOf(waveAt(t));
    const top = bestOf([...SHARES.keys()], (i) => sign * levels[i]);
    const isFalling = (t: number): boolean => height(t + 1e-7) < height(t - 1e-7);
    const [low, high] = [SHARES[top - 1] ?? 0, SHARES[top + 1] ?? 1];
    if (isFalling(low) || !isFalling(high)) return [];
    const t = bisect(isFalling, low, high);
    return height(t) > Math.max(height(0), height(1)) + EXTREME_TOLERANCE_DB ? t : [];
  });
  return found.at(0);
}

/** In decibels, from the straight line between the ends. */
function strayAt(levels: readonly number[], i: number): number {
  return Math.abs(levels[i] - (1 - SHARES[i]) * levels[0] - SHARES[i] * levels.at(-1)!);
}

function isBent(waves: readonly Complex[], levels: readonly number[]): boolean {
  return SHARES.some((t, i) => {
    const onChord = add(scale(waves[0], 1 - t), scale(waves.at(-1)!, t));
    return (
      magnitude(subtract(waves[i], onChord)) > LOCUS_TOLERANCE || strayAt(levels, i) > LEVEL_TOLERANCE_DB
    );
  });
}

function isOnFlank(levels: readonly number[]): boolean {
  return levels.some((level, i) => level > FLANK_DEPTH_DB && strayAt(levels, i) > FLANK_TOLERANCE_DB);
}

/**
 * At most one frequency a step, the widest steps first. The interpolant only says where to look.
 * @param curves Reflections and couplings.
 * @param isCoarse Whether a step is wide enough to be seen, and so worth halving.
 */
export function sharpFrequencies(
  frequenciesHz: readonly number[],
  curves: readonly Series<Complex>[],
  isCoarse: (fromHz: number, toHz: number) => boolean,
): number[] {
  const wanted = frequenciesHz.slice(1).flatMap((toHz, step) => {
    const fromHz = frequenciesHz[step];
    if (toHz - fromHz < 1e-9 * toHz) return [];
    let share: number | undefined;
    for (const curve of curves) {
      if (!curve[step] || !curve[step + 1]) continue;
      const waveAt = interpolant(frequenciesHz, curve, step);
      const waves = SHARES.map(waveAt);
      const levels = waves.map(levelOf);
      if (!levels.every(Number.isFinite)) continue;
      if (isCoarse(fromHz, toHz) ? isBent(waves, levels) : isOnFlank(levels)) {
        share = 0.5;
        break;
      }
      share ??= hiddenExtreme(waveAt, levels);
    }
    return share === undefined ? [] : { hz: fromHz + share * (toHz - fromHz), width: toHz - fromHz };
  });
  return wanted.toSorted((a, b) => b.width - a.width).map(({ hz }) => hz);
}
