/** The Smith chart's lines in the plane of Γ, with y downward as in SVG. */
import { magnitude, subtract, type Complex } from '../../../math/complex.ts';
import { decimal } from '../../../math/format.ts';
import type { Series } from '../../../math/scalars.ts';

/** Of resistance and of reactance, over the reference's resistance. */
export const GRID_VALUES: readonly number[] = [0.2, 0.5, 1, 2, 5];

/** A chord this long says nothing of the way between its ends. */
const LONGEST_CHORD = 0.9;

export function resistanceCircle(resistance: number): { cx: number; r: number } {
  return { cx: resistance / (1 + resistance), r: 1 / (1 + resistance) };
}

/** Where the line of a reactance meets the rim: Γ = (jx − 1)/(jx + 1). */
export function rimPoint(reactance: number): readonly [x: number, y: number] {
  const scale = 1 + reactance ** 2;
  return [(reactance ** 2 - 1) / scale, (-2 * reactance) / scale];
}

export function reactanceArc(reactance: number): string {
  const radius = 1 / Math.abs(reactance);
  return `M1 0A${radius} ${radius} 0 0 ${reactance > 0 ? 1 : 0} ${rimPoint(reactance).join(' ')}`;
}

export function locusPath(reflection: Series<Complex>): string {
  return reflection
    .map((point, index) => {
      if (!point) return '';
      const before = reflection[index - 1];
      const isJoined = before && magnitude(subtract(point, before)) < LONGEST_CHORD;
      return `${isJoined ? 'L' : 'M'}${decimal(point.re, 4)} ${decimal(-point.im, 4)}`;
    })
    .join('');
}

/** The index of the entry nearest to a point; −1 if there is none. */
export function nearestIndex(reflection: Series<Complex>, target: Complex): number {
  const distances = reflection.map((point) => (point ? magnitude(subtract(point, target)) : Infinity));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least === Infinity ? -1 : distances.indexOf(least);
}
