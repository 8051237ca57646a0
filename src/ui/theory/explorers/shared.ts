/** Controls, axes and curves that several explorers have. */
import type { Range } from '../../../analytic/ranges.ts';
import type { SphericalMode } from '../../../analytic/sphere.ts';
import type { Parity, WaveKind } from '../../../analytic/waves.ts';
import { SPEED_OF_LIGHT } from '../../../design/constants.ts';
import type { Complex } from '../../../math/complex.ts';
import { subscript } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { ChoiceControl, Control, Readout, Settings } from '../definition.ts';
import { readout } from '../notation.ts';
import { sampled, type Axis, type Curve, type Plot } from '../plot.ts';
import { choice, slider } from '../settings.ts';

export const tex: typeof String.raw = String.raw;

export const KIND: ChoiceControl = choice('kind', 'Wave', { TM: 'TM', TE: 'TE' });
export const PARITY: ChoiceControl = choice('parity', 'Parity', { even: 'Even', odd: 'Odd' });

export function kindOf(settings: Settings): WaveKind {
  return settings.kind === 'TE' ? 'TE' : 'TM';
}

export function parityOf(settings: Settings): Parity {
  return settings.parity === 'odd' ? 'odd' : 'even';
}

/** An odd function of order 0 is zero. */
export function orderLimits(settings: Settings): Partial<Range> {
  return { min: parityOf(settings) === 'odd' ? 1 : 0 };
}

export function sphericalModeControls(highest: number): Control[] {
  return [
    KIND,
    PARITY,
    slider('n', 'n', { min: 1, max: highest, step: 1 }, 1),
    slider('m', 'm', { min: 0, max: highest, step: 1 }, 0, {
      limits: (settings) => ({ ...orderLimits(settings), max: Number(settings.n) }),
    }),
  ];
}

export function sphericalModeOf(settings: Settings): SphericalMode {
  return { kind: kindOf(settings), parity: parityOf(settings), m: Number(settings.m), n: Number(settings.n) };
}

export function modeName({ kind, m, n, parity }: SphericalMode): string {
  return `${kind}${subscript(m, n)}${m > 0 ? `, ${parity}` : ''}`;
}

export function spanOf({ min, max }: Range): Vec2 {
  return [min, max];
}

export function wholeValues({ min, max }: Range): number[] {
  return integers(min, max);
}

/** In radians a metre. */
export function wavenumberAt(frequencyHz: number): number {
  return (2 * Math.PI * frequencyHz) / SPEED_OF_LIGHT;
}

export function reactanceRatio({ re, im }: Complex): number {
  return im / re;
}

/** The characteristic angle, broken where λ passes through infinity. */
export function angleCurve(eigenvalue: (x: number) => number, span: Vec2, count?: number): Vec2[] {
  const points = sampled((x) => characteristicAngleDeg(eigenvalue(x)), span, count);
  return points.flatMap((point, index): Vec2[] =>
    index > 0 && Math.abs(point[1] - points[index - 1][1]) > 160 ? [[NaN, NaN], point] : [point],
  );
}

export function anglePlot(x: Axis, curves: readonly Curve[], cursor: number): Plot {
  const y = { title: 'Angle α (°)', range: [85, 275], step: 45 } as const;
  return { kind: 'plot', title: 'Characteristic angle', x, y, curves, cursor, level: 180 };
}

export const ANGLE_EQUATION: string = tex`\alpha = 180^\circ - \arctan\lambda`;

export function netCurrent(share: number): Readout {
  return readout('Both faces, added', Math.round(100 * share), '%', 3);
}
