/** Where an axis puts its values and its ticks. */
import { fixed, powerOfTen } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import type { Axis } from './plot.ts';

export interface Scale {
  /** 0 at the axis's start and 1 at its end. */
  readonly shareOf: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

function spanOf(values: readonly number[]): Vec2 {
  const finite = values.filter(Number.isFinite);
  const [low, high] = [Math.min(0, ...finite), Math.max(0, ...finite)];
  const margin = 0.06 * (high - low) || 1;
  return [low - margin, high + margin];
}

function multiplesWithin([low, high]: Vec2, step: number): number[] {
  return integers(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)).map((index) => index * step);
}

function logScale([low, high]: Vec2, mostTicks: number): Scale {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  return {
    shareOf: (value) => (Math.log10(value) - from) / (to - from),
    ticks: multiplesWithin([from, to], Math.ceil((to - from) / mostTicks)).map((power) => ({
      value: 10 ** power,
      text: Math.abs(power) <= 2 ? fixed(10 ** power, Math.max(0, -power)) : powerOfTen(power),
    })),
  };
}

export function scaleOf(axis: Axis, values: readonly number[], mostTicks: number): Scale {
  const [low, high] = axis.range ?? spanOf(values);
  if (axis.isLog) return logScale([low, high], mostTicks);
  const least = (high - low) / mostTicks;
  const unit = axis.step ?? 10 ** Math.floor(Math.log10(least));
  const step = unit * ([1, 2, 5].find((factor) => unit * factor >= least) ?? 10);
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  return {
    shareOf: (value) => (value - low) / (high - low),
    ticks: multiplesWithin([low, high], step).map((value) => ({ value, text: fixed(value, decimals) })),
  };
}
