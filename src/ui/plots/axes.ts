/** Vertical axes that fit their values. */
import {
  exponential,
  fixed,
  powerOfTen,
  rounded,
  significant,
  unitFor,
  withUnit,
} from '../../math/format.ts';
import { fittedAxis, type Axis, type Line } from './chart.ts';

type Format = Axis['format'];

function tickText(value: number): string {
  return String(rounded(value, 10)).replace('-', '−');
}

/** Three digits, with an exponent only where they would drown in zeros. */
export function threeDigits(value: number): string {
  if (!Number.isFinite(value)) return '∞';
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) return significant(value, 3);
  const [mantissa, exponent] = exponential(value, 1).split('e');
  return `${mantissa.replace('-', '−')}×${powerOfTen(Number(exponent))}`;
}

function valuesOf(lines: readonly Line[]): number[] {
  return lines.flatMap(({ points }) =>
    points.flatMap(({ value }) => (value !== null && Number.isFinite(value) ? value : [])),
  );
}

/** The least and the greatest value, stretched to take in `included`. */
function extentOf(lines: readonly Line[], ...included: number[]): [number, number] {
  return [...valuesOf(lines), ...included].reduce<[number, number]>(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  );
}

/** The first of 1, 2, 5, 10, … (in any decade) that is at least `least`. */
function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10);
}

/** With a margin, and with heights held near it so that a pole leaves the plot rather than breaks it. */
function axisOver(
  title: string,
  [low, high]: readonly [number, number],
  scale: (value: number) => number,
  ticks: Axis['ticks'],
  format: Format,
): Axis {
  const span = high - low;
  const height = (value: number): number => Math.max(low - 3 * span, Math.min(high + 3 * span, scale(value)));
  return { title, height, range: [low - 0.04 * span, high + 0.04 * span], ticks, format };
}

interface LinearOptions {
  /** What one unit on the axis stands for. */
  readonly unitSize?: number;
  readonly step?: number;
}

/** From a tick at or below `least` to one at or above `most`. */
export function linearAxis(
  title: string,
  [least, most]: readonly [number, number],
  format: Format,
  { unitSize = 1, step = roundStep((most - least || unitSize) / unitSize / 6) }: LinearOptions = {},
): Axis {
  // A hair past a tick, as rounding leaves it, does not earn another.
  const first = Math.floor(least / unitSize / step + 0.02);
  const last = Math.max(first + 1, Math.ceil(most / unitSize / step - 0.02));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return axisOver(
    title,
    [first * step, last * step],
    (value) => value / unitSize,
    ticks.map((height) => ({ height, text: tickText(height) })),
    format,
  );
}

/** Linear and through zero, in the SI multiple of `unit` that suits the values. */
export function siAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentOf(drawn, 0);
    const { symbol, size } = unitFor(Math.max(-least, most), unit);
    return linearAxis(`${name} (${symbol})`, [least, most], (value) => withUnit(value, unit, 3), {
      unitSize: size,
    });
  });
}

/** Linear and through zero, for a unit that takes no prefix. */
export function plainAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentOf(drawn, 0);
    const thousands = Math.floor(Math.log10(Math.max(-least, most) || 1) / 3 + 0.5);
    const title = `${name} (${thousands === 0 ? '' : `${powerOfTen(3 * thousands)} `}${unit})`;
    return linearAxis(title, [least, most], (value) => `${threeDigits(value)} ${unit}`, {
      unitSize: 1000 ** thousands,
    });
  });
}

/** Peaks more than this many times the usual value would flatten the rest. */
const TALL_PEAK = 8;

/** The size that three quarters of a line's values stay under. */
function usualSize(lines: readonly Line[]): number {
  const sizes = valuesOf(lines)
    .map(Math.abs)
    .sort((a, b) => a - b);
  return sizes[Math.floor(0.75 * sizes.length)] ?? 0;
}

/** Linear, or where there are tall peaks asinh: linear near zero and logarithmic beyond the usual value. */
export function peakedAxis(name: string, unit: string, lines: readonly Line[], usualValue?: number): Axis {
  return fittedAxis(lines, (drawn) => {
    const usual = usualValue ?? usualSize(drawn);
    const [least, most] = extentOf(drawn, 0);
    const peak = Math.max(-least, most);
    if (peak <= TALL_PEAK * usual || usual === 0) return siAxis(name, unit, drawn);
    const knee = 10 ** Math.round(Math.log10(Math.max(usual, peak * 1e-4)));
    const { symbol, size } = unitFor(knee, unit);
    const scale = (value: number): number => Math.asinh((2 * value) / knee);
    const isRoomy = scale(most) - scale(least) < 7;
    const sizes = [0, 1, 2, 3, 4].flatMap((decade) =>
      (isRoomy ? [1, 3] : [1]).map((factor) => factor * knee * 10 ** decade),
    );
    const ticks = [...sizes.toReversed().map((value) => -value), 0, ...sizes]
      .filter((value) => value >= least && value <= most)
      .map((value) => ({ height: scale(value), text: tickText(value / size).replace(/000$/, 'k') }));
    return axisOver(`${name} (${symbol})`, [scale(least), scale(most)], scale, ticks, (value) =>
      withUnit(value, unit, 3),
    );
  });
}

const MOST_DECADES = 5;

export function logAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentOf(drawn);
    const top = most > 0 ? Math.ceil(Math.log10(most)) : 0;
    const bottom = Math.min(
      top - 1,
      Math.max(top - MOST_DECADES, least > 0 ? Math.floor(Math.log10(least)) : -Infinity),
    );
    const ticks = Array.from({ length: top - bottom + 1 }, (_, index) => bottom + index).map((height) => ({
      height,
      text: Math.abs(height) <= 3 ? tickText(10 ** height) : powerOfTen(height),
    }));
    return axisOver(
      `${name} (${unit})`,
      [bottom, top],
      Math.log10,
      ticks,
      (value) => `${threeDigits(value)} ${unit}`,
    );
  });
}

/** Below this a level is rounding error about a null. */
const NULL_DB = -120;

export function formatDecibels(value: number, unit: string = 'dB'): string {
  if (value < NULL_DB) return `−∞ ${unit}`;
  return `${Number.isFinite(value) ? fixed(value, 1) : '∞'} ${unit}`;
}

/** At most `depth` decibels below the peak, so that a null does not flatten the rest. `included` always shows. */
export function decibelAxis(
  name: string,
  unit: string,
  lines: readonly Line[],
  depth: number,
  ...included: number[]
): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, peak] = extentOf(drawn, ...included);
    const most = peak > NULL_DB ? peak : 0;
    const floor = Math.min(most - 1, Math.max(least, most - depth));
    return linearAxis(`${name} (${unit})`, [floor, most], (value) => formatDecibels(value, unit));
  });
}

/** Of ratios, from 0 to 100 % or as far beyond as they go. */
export function percentAxis(name: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentOf(drawn, 0, 1);
    const extent = [Math.max(-1, least), Math.min(2, most)] as const;
    return linearAxis(`${name} (%)`, extent, (value) => `${fixed(100 * value, 1)} %`, {
      unitSize: 0.01,
      step: 25,
    });
  });
}

export const PHASE_AXIS: Axis = linearAxis('Phase (°)', [-180, 180], (value) => `${fixed(value, 0)}°`, {
  step: 90,
});
