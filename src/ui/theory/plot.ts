/** A plot of functions, as data. */
import { significant } from '../../math/format.ts';
import type { Vec2 } from '../../math/vec3.ts';
import { threeDigits } from '../charts/axes.ts';
import { lineThrough } from '../charts/lines.ts';
import { MUTED, type Axis as ChartAxis, type ChartModel, type Pen } from '../charts/model.ts';
import { extentOf } from '../charts/scale.ts';
import { modeColour } from '../modes/mode-style.ts';

export interface Axis {
  /** With its unit, if it has one. */
  readonly title: string;
  /** Without one, the axis spans the curves. */
  readonly range?: Vec2;
  readonly isLog?: boolean;
  /** Between ticks. */
  readonly step?: number;
}

export interface Curve {
  /** For the key, which leaves out a curve without one. */
  readonly name?: string;
  readonly colour: string;
  /** A point that is not finite breaks the line. */
  readonly points: readonly Vec2[];
  readonly style?: 'dashed' | 'dotted' | 'dots' | 'rings';
  /** Drawn lightly, behind the curve that the controls pick. */
  readonly isFaint?: boolean;
}

export interface Plot {
  readonly kind: 'plot';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly curves: readonly Curve[];
  /** The x that a slider picks. */
  readonly cursor?: number;
  /** A y that means something, such as resonance. */
  readonly level?: number;
}

/** Counted from 0. */
export function colourOf(index: number): string {
  return modeColour(index + 1);
}

export function sampled(f: (x: number) => number, [from, to]: Vec2, count: number = 160): Vec2[] {
  return Array.from({ length: count + 1 }, (_, index) => {
    const x = from + ((to - from) * index) / count;
    return [x, f(x)];
  });
}

/** Evenly spaced on a logarithmic axis. */
export function sampledByRatio(f: (x: number) => number, [from, to]: Vec2): Vec2[] {
  return sampled((t) => f(Math.exp(t)), [Math.log(from), Math.log(to)]).map(([t, y]) => [Math.exp(t), y]);
}

/** One curve for each order, with `chosen` in front. An order keeps its colour from plot to plot. */
export function family(
  orders: readonly number[],
  chosen: number,
  name: (order: number) => string,
  points: (order: number) => readonly Vec2[],
): Curve[] {
  return orders.map((order) => ({
    name: name(order),
    colour: colourOf(order),
    points: points(order),
    isFaint: order !== chosen,
  }));
}

export function marker(x: number, y: number, colour: string): Curve {
  return { colour, points: [[x, y]], style: 'dots' };
}

const PENS: Readonly<Record<NonNullable<Curve['style']>, Partial<Pen>>> = {
  dashed: { dash: 'dash' },
  dotted: { dash: 'dot' },
  dots: { dots: 'filled' },
  rings: { dots: 'open' },
};

function axisOf({ title, range, isLog, step }: Axis, values: readonly number[]): ChartAxis {
  const [low, high] = extentOf([0, ...values.filter(Number.isFinite)]);
  return {
    name: title,
    range: range ?? [low, high > low ? high : 1],
    scale: { kind: isLog ? 'log' : 'linear' },
    step,
    format: (value, digits) => (digits ? significant(value, digits) : threeDigits(value)),
  };
}

export function chartOf({ x, y, curves, level, cursor }: Plot): ChartModel {
  const points = curves.flatMap((curve) => curve.points);
  const lines = curves
    .toSorted((a, b) => Number(!a.isFaint) - Number(!b.isFaint))
    .map(({ name = '', colour, style, isFaint, points: own }) =>
      lineThrough(
        name,
        { colour, ...(style && PENS[style]), ...(isFaint && { weight: 'faint' }) },
        own.map(([across, up]) => ({ x: across, value: Number.isFinite(up) ? up : null })),
      ),
    );
  const picked = { value: null, symbol: 'x', colour: MUTED, description: 'The slider’s value' } as const;
  const row = {
    name: y.title,
    axis: axisOf(
      y,
      points.map(([, up]) => up),
    ),
    lines,
    levels: level === undefined ? [] : [level],
    marks: cursor === undefined ? [] : [{ ...picked, x: cursor }],
  };
  return {
    x: axisOf(
      x,
      points.map(([across]) => across),
    ),
    rows: [row],
  };
}
