/** Lines through points, and their readings. */
import type { Axis, Line, Pen, Point, Reader } from './model.ts';

/** The value at a share of the way from one value to the next. */
export type Blend = (from: number, to: number, share: number) => number;

export const linearly: Blend = (from, to, share) => (1 - share) * from + share * to;

/** Null outside the points and where they have a gap. */
export function interpolate(points: readonly Point[], x: number, blend: Blend = linearly): number | null {
  const index = points.findIndex((point) => point.x >= x);
  if (index < 0) return null;
  const after = points[index];
  if (after.x === x) return after.value;
  const before = points[index - 1];
  if (index === 0 || before.value === null || after.value === null) return null;
  return blend(before.value, after.value, (x - before.x) / (after.x - before.x));
}

export function lineThrough(name: string, pen: Pen, points: readonly Point[]): Line {
  return { name, pen, points, valueAt: (x) => interpolate(points, x) };
}

export const readLine: Reader = (line, x) => line.valueAt(x);

/** With its unit, or a dash where the line has a gap. */
export function readingText(axis: Axis, value: number | null): string {
  return value === null || Number.isNaN(value) ? '–' : axis.format(value);
}

/** Whether the cursor and the markers read it. */
export function isRead({ name, isQuiet, pen }: Line): boolean {
  return name !== '' && !isQuiet && !pen.dots;
}
