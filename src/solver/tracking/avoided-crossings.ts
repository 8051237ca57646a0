import { toDegrees } from '../../math/angles.ts';
import { dot } from '../linear/matrix.ts';
import { blendRows } from '../modes/match.ts';
import { eigenvalueAt, type Curve } from './follow.ts';

export interface Encounter {
  readonly k: number;
  readonly gapDeg: number;
}

const WIDEST_GAP_DEG = 30;
/** Encounters of modes weaker than this |λ| make no difference to an antenna. */
const WEAKEST = 30;
/** Patterns are compared where the gap has doubled, by when two-thirds of an exchange is over, or else is widest. */
const OPENING = 2;

function patternAt({ stations, steps }: Curve, index: number): Float64Array {
  const step = steps[index];
  return step ? blendRows(step.shape, stations[index].modes.patterns) : new Float64Array(0);
}

/** Where two curves of one class approach, exchange their patterns and part on the sides they came from. */
export function avoidedCrossingsOf(first: Curve, second: Curve): Encounter[] {
  const { stations } = first;
  const gaps = stations.map((_, i) => {
    const [a, b] = [eigenvalueAt(first, i), eigenvalueAt(second, i)];
    return a === null || b === null ? NaN : toDegrees(Math.atan(a) - Math.atan(b));
  });
  const openedAt = (closest: number, direction: 1 | -1): number | null => {
    let widest: number | null = null;
    for (let i = closest + direction; gaps[i] / gaps[closest] > 1; i += direction) {
      if (widest === null || gaps[i] / gaps[widest] > 1) widest = i;
      if (gaps[i] / gaps[closest] > OPENING) break;
    }
    return widest;
  };
  return gaps.flatMap((gap, index) => {
    if (!(Math.abs(gap) < WIDEST_GAP_DEG) || Math.abs(eigenvalueAt(first, index) ?? Infinity) > WEAKEST)
      return [];
    const [before, after] = [openedAt(index, -1), openedAt(index, 1)];
    if (before === null || after === null) return [];
    const earlier = [first, second].map((curve) => patternAt(curve, before));
    const later = [first, second].map((curve) => patternAt(curve, after));
    const kept = dot(earlier[0], later[0]) ** 2 + dot(earlier[1], later[1]) ** 2;
    const exchanged = dot(earlier[0], later[1]) ** 2 + dot(earlier[1], later[0]) ** 2;
    return exchanged > Math.max(kept, 0.5) ? [{ k: stations[index].k, gapDeg: Math.abs(gap) }] : [];
  });
}
