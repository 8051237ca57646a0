/** Axis limits as they are typed. */
import { InputError } from '../../design/errors.ts';
import { short } from '../../math/format.ts';
import type { Axis, Range } from './model.ts';
import { canShow } from './scale.ts';

/** In the axis's unit, with enough digits to tell the two ends apart. */
export function limitText({ unitSize = 1 }: Axis, [low, high]: Range, quantity: number): string {
  const digits = 4 + Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low)));
  return short(quantity / unitSize, Math.max(4, digits));
}

function readLimit(axis: Axis, text: string): number {
  const bare = text.trim().replace('−', '-');
  if (/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(bare)) return Number(bare) * (axis.unitSize ?? 1);
  if (axis.parse) return axis.parse(text);
  throw new InputError('Type a number, such as −2.5');
}

/** `range` with one end as typed. `bounds` are what it must stay within; an end beyond them stops there. */
export function withTypedLimit(axis: Axis, range: Range, end: 0 | 1, text: string, bounds?: Range): Range {
  const typed = readLimit(axis, text);
  const [least, most] = bounds ?? [-Infinity, Infinity];
  if (end === 0 ? typed >= most : typed <= least) {
    const words = bounds ? `Outside the data, ${axis.format(least)} to ${axis.format(most)}` : 'Too large';
    throw new InputError(words);
  }
  let [low, high] = end === 0 ? [Math.max(least, typed), range[1]] : [range[0], Math.min(most, typed)];
  // To move to another stretch one end has to be typed first, so the other gives way.
  if (low >= high && bounds) [low, high] = end === 0 ? [low, most] : [least, high];
  if (low >= high) throw new InputError(`Must be ${end === 0 ? 'below the upper' : 'above the lower'} limit`);
  if (axis.scale?.kind === 'log' && low <= 0) throw new InputError('Must be above zero on this axis');
  if (!canShow(axis, [low, high]))
    throw new InputError('The limits are too close, or too far apart, to draw');
  return [low, high];
}
