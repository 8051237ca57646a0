/** Ticks for the scales that plotly has none for, and for colour bars. */
import { powerOfTen, short } from '../../math/format.ts';
import { integers } from '../../math/scalars.ts';
import type { Axis, Range } from './model.ts';
import { roundStep, shareOf } from './scale.ts';

export interface Tick {
  readonly quantity: number;
  readonly text: string;
}

/** Within each decade, from the densest. */
const FACTORS: readonly (readonly number[])[] = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1, 3], [1]];

function textOf(count: number): string {
  const size = Math.abs(count);
  if (size === 0 || (size >= 0.999e-3 && size < 1e4)) return short(count, 9);
  const exponent = Math.floor(Math.log10(size) + 1e-9);
  const mantissa = short(size / 10 ** exponent, 9);
  return `${count < 0 ? '−' : ''}${mantissa === '1' ? '' : `${mantissa}×`}${powerOfTen(exponent)}`;
}

function evenCounts([low, high]: Range, most: number): number[] {
  const step = roundStep((high - low) / most);
  return integers(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)).map((index) => index * step);
}

/** Sets of round numbers in each decade, and then in every second decade, every third, and so on. */
function decadeCounts([low, high]: Range, least: number, hasSigns: boolean): number[][] {
  const decades = integers(
    Math.floor(Math.log10(least) + 1e-9),
    Math.floor(Math.log10(Math.max(-low, high, least)) + 1e-9),
  );
  const sets = [
    ...FACTORS.map((factors) => decades.flatMap((decade) => factors.map((factor) => factor * 10 ** decade))),
    ...[2, 3, 5, 10, 50].map((stride) =>
      decades.filter((decade) => (decade - decades.at(-1)!) % stride === 0).map((decade) => 10 ** decade),
    ),
  ];
  const slack = 1e-9 * Math.abs(low);
  return sets.map((sizes) =>
    (hasSigns ? [...sizes.toReversed().map((size) => -size), 0, ...sizes] : sizes).filter(
      (count) => count >= low - slack && count <= high + slack,
    ),
  );
}

/** The most round numbers within `range` that stay 1/`most` of its length apart. */
export function ticksOf(axis: Axis, range: Range, most: number): Tick[] {
  const { scale, unitSize = 1 } = axis;
  const counts: Range = [range[0] / unitSize, range[1] / unitSize];
  const knee = scale?.kind === 'asinh' ? 10 ** Math.ceil(Math.log10(scale.knee / unitSize) - 1e-9) : null;
  const decades =
    scale && scale.kind !== 'linear' ? decadeCounts(counts, knee ?? counts[0], knee !== null) : [];
  const share = (count: number): number => shareOf(axis, range, count * unitSize);
  const isRoomy = (set: readonly number[]): boolean =>
    set.every((count, index) => index === 0 || share(count) - share(set[index - 1]) >= 0.999 / most);
  const [best] = [...decades, ...[1, 2, 4].map((thinning) => evenCounts(counts, most / thinning))]
    .filter(isRoomy)
    .toSorted((a, b) => b.length - a.length);
  return (best ?? []).map((count) => ({ quantity: count * unitSize, text: textOf(count) }));
}
