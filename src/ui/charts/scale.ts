/** From a quantity to its place along an axis, and back. */
import type { Axis, Range } from './model.ts';

export function titleOf({ name, unit }: Axis): string {
  return unit ? `${name} (${unit})` : name;
}

export function plottedOf({ plotted }: Axis, value: number): number {
  return plotted ? plotted(value) : value;
}

/** The coordinate that plotly is given: it is linear in pixels, and on a linear axis it is what the ticks say. */
export function coordinateOf({ scale, unitSize = 1 }: Axis, quantity: number): number {
  if (scale?.kind === 'log') return Math.log10(Math.max(0, quantity));
  return scale?.kind === 'asinh' ? Math.asinh(quantity / scale.knee) : quantity / unitSize;
}

function quantityAt({ scale, unitSize = 1 }: Axis, coordinate: number): number {
  if (scale?.kind === 'log') return 10 ** coordinate;
  return scale?.kind === 'asinh' ? scale.knee * Math.sinh(coordinate) : coordinate * unitSize;
}

/** 0 at the low end of `range` and 1 at its high end. */
export function shareOf(axis: Axis, [low, high]: Range, quantity: number): number {
  const from = coordinateOf(axis, low);
  return (coordinateOf(axis, quantity) - from) / (coordinateOf(axis, high) - from);
}

export function atShare(axis: Axis, [low, high]: Range, share: number): number {
  return quantityAt(axis, (1 - share) * coordinateOf(axis, low) + share * coordinateOf(axis, high));
}

/** The stretch between two shares of `range`, which may lie outside 0 to 1. */
export function partOf(axis: Axis, range: Range, from: number, to: number): Range {
  return [atShare(axis, range, from), atShare(axis, range, to)];
}

/** Narrower than this share of its own size, a range's ticks would need more digits than there is room for. */
const NARROWEST = 1e-6;
/** Beyond these, in the axis's unit, ticks are all zeros. */
const [SMALLEST, LARGEST] = [1e-15, 1e15];

/** Whether the axis can be drawn over `range`. */
export function canShow({ scale, unitSize = 1 }: Axis, [low, high]: Range): boolean {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (scale?.kind === 'log') return low > 0 && high < Infinity && high - low >= NARROWEST * size;
  return high - low >= Math.max(NARROWEST * size, SMALLEST * unitSize) && size <= LARGEST * unitSize;
}

/** The part that two ranges share, or null. */
export function overlapOf(a: Range, b: Range): Range | null {
  const [low, high] = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  return low <= high ? [low, high] : null;
}

/** Of the finite ones. With none it runs backward, from ∞ to −∞. */
export function extentOf(values: readonly (number | null)[]): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === null || !Number.isFinite(value)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [low, high];
}

/** The first of 1, 2, 5, 10, … (in any decade) that is at least `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10);
}
