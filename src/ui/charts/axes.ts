/** Axes that fit their values. */
import { exponential, fixed, powerOfTen, significant, unitFor, withUnit } from '../../math/format.ts';
import type { Axis, Line, Range } from './model.ts';
import { extentOf, roundStep } from './scale.ts';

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
function extentWith(lines: readonly Line[], ...included: number[]): Range {
  return extentOf([...valuesOf(lines), ...included]);
}

function fittedAxis(lines: readonly Line[], axisFor: (lines: readonly Line[]) => Axis): Axis {
  const refit = (others: readonly Line[]): Axis => ({ ...axisFor(others), refit });
  return refit(lines);
}

/** From a round number at or below `least` to one at or above `most`. */
export function linearAxis(
  name: string,
  [least, most]: Range,
  format: Axis['format'],
  options: Pick<Axis, 'unit' | 'unitSize' | 'step' | 'reach'> = {},
): Axis {
  const { unitSize = 1, step = roundStep((most - least || unitSize) / unitSize / 6) } = options;
  // A hair past a tick, as rounding leaves it, does not earn another.
  const first = Math.floor(least / unitSize / step + 0.02);
  const last = Math.max(first + 1, Math.ceil(most / unitSize / step - 0.02));
  return { name, range: [first * step * unitSize, last * step * unitSize], format, ...options };
}

/** Linear and through zero, in the SI multiple of `unit` that suits the values. */
export function siAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentWith(drawn, 0);
    const { symbol, size } = unitFor(Math.max(-least, most), unit);
    return linearAxis(name, [least, most], (value) => withUnit(value, unit, 3), {
      unit: symbol,
      unitSize: size,
    });
  });
}

/** Linear and through zero, for a unit that takes no prefix. */
export function plainAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentWith(drawn, 0);
    const thousands = Math.floor(Math.log10(Math.max(-least, most) || 1) / 3 + 0.5);
    return linearAxis(name, [least, most], (value) => `${threeDigits(value)} ${unit}`, {
      unit: thousands === 0 ? unit : `${powerOfTen(3 * thousands)} ${unit}`,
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
    const range = extentWith(drawn, 0);
    const peak = Math.max(-range[0], range[1]);
    if (peak <= TALL_PEAK * usual || usual === 0) return siAxis(name, unit, drawn);
    const firstTick = 10 ** Math.round(Math.log10(Math.max(usual, peak * 1e-4)));
    const { symbol, size } = unitFor(firstTick, unit);
    return {
      name,
      unit: symbol,
      unitSize: size,
      scale: { kind: 'asinh', knee: firstTick / 2 },
      range,
      format: (value) => withUnit(value, unit, 3),
    };
  });
}

const MOST_DECADES = 5;

export function logAxis(name: string, unit: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentWith(drawn);
    const top = most > 0 ? Math.ceil(Math.log10(most)) : 0;
    const bottom = Math.min(
      top - 1,
      Math.max(top - MOST_DECADES, least > 0 ? Math.floor(Math.log10(least)) : -Infinity),
    );
    return {
      name,
      unit,
      scale: { kind: 'log' },
      range: [10 ** bottom, 10 ** top],
      format: (value) => `${threeDigits(value)} ${unit}`.trim(),
    };
  });
}

/** Below this a level is rounding error about a null. */
const NULL_DB = -120;

export function formatDecibels(value: number, unit: string = 'dB'): string {
  if (value < NULL_DB) return `−∞ ${unit}`;
  return `${Number.isFinite(value) ? fixed(value, 1) : '∞'} ${unit}`;
}

/**
 * At most `depth` decibels below the peak, so that a null does not flatten the rest; a zoom follows it further.
 * `included` always shows.
 */
export function decibelAxis(
  name: string,
  unit: string,
  lines: readonly Line[],
  depth: number,
  ...included: number[]
): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, peak] = extentWith(drawn, ...included);
    const most = peak > NULL_DB ? peak : 0;
    const floor = Math.min(most - 1, Math.max(least, most - depth));
    return linearAxis(name, [floor, most], (value) => formatDecibels(value, unit), {
      unit,
      reach: [NULL_DB, Infinity],
    });
  });
}

/** Of ratios, from 0 to 100 % or as far beyond as they go. */
export function percentAxis(name: string, lines: readonly Line[]): Axis {
  return fittedAxis(lines, (drawn) => {
    const [least, most] = extentWith(drawn, 0, 1);
    const extent = [Math.max(-1, least), Math.min(2, most)] as const;
    return linearAxis(name, extent, (value) => `${fixed(100 * value, 1)} %`, {
      unit: '%',
      unitSize: 0.01,
      step: 25,
    });
  });
}

export const PHASE_AXIS: Axis = linearAxis('Phase', [-180, 180], (value) => `${fixed(value, 0)}°`, {
  unit: '°',
  step: 90,
});
