/** What lies under the pointer. It goes by what is drawn, and reads no line. */
import { clamp } from '../../math/scalars.ts';
import { isInSight, pixelPoints, rowAt, xAt, xPixel, yPixel, type Frame, type FrameRow } from './frame.ts';
import type { Line, Mark } from './model.ts';
import { placeStrips } from './strips.ts';

export type Pixel = readonly [x: number, y: number];

export interface Target {
  readonly row: FrameRow;
  /** That of the mark or the dot if there is one, or else the pointer's. */
  readonly x: number;
  readonly mark?: Mark;
  /** The nearest, and any that coincide with it there. The one on top comes first. */
  readonly lines: readonly Line[];
  /** Their names. */
  readonly strips: readonly string[];
}

/** In pixels: how near a mark or a line must be, and how near a second line must be to the first. */
const [REACH, TIE] = [7, 1];

function distanceToSegment([x, y]: Pixel, [x0, y0]: Pixel, [x1, y1]: Pixel): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(x0 + share * dx - x, y0 + share * dy - y);
}

/** How far off it is, and the index of the point that starts its nearest stretch. */
function approachOf(
  frame: Frame,
  row: FrameRow,
  line: Line,
  pixel: Pixel,
): { pixels: number; index: number } {
  const points = pixelPoints(frame, row, line);
  let nearest = { pixels: Infinity, index: 0 };
  points.forEach(({ x, value }, index) => {
    if (value === null) return;
    const next = line.pen.dots ? undefined : points[index + 1];
    const end: Pixel = !next || next.value === null ? [x, value] : [next.x, next.value];
    const pixels = distanceToSegment(pixel, [x, value], end);
    if (pixels < nearest.pixels) nearest = { pixels, index };
  });
  return nearest;
}

/** Null outside the rows. A mark comes before a line, and a line before a strip. */
export function targetAt(frame: Frame, pixel: Pixel): Target | null {
  const [across, down] = pixel;
  const row = rowAt(frame, down);
  if (down < row.top || down > row.bottom || across < frame.left - REACH || across > frame.right + REACH)
    return null;
  const nothing: Target = { row, x: xAt(frame, across), lines: [], strips: [] };
  const [mark] = (row.marks ?? [])
    .filter(({ x }) => isInSight(frame, x))
    .map((one) => {
      const rise = one.value === null ? REACH - 1 : yPixel(row, one.value) - down;
      return { one, pixels: Math.hypot(xPixel(frame, one.x) - across, rise) };
    })
    .filter(({ pixels }) => pixels <= REACH)
    .toSorted((a, b) => a.pixels - b.pixels);
  if (mark) return { ...nothing, x: mark.one.x, mark: mark.one };

  const near = row.lines
    .toReversed()
    .filter(({ name }) => name !== '')
    .map((line) => ({ line, ...approachOf(frame, row, line, pixel) }));
  const least = Math.min(...near.map(({ pixels }) => pixels));
  if (least <= REACH) {
    const tied = near.filter(({ pixels }) => pixels <= least + TIE);
    const [{ line, index }] = tied;
    return {
      ...nothing,
      x: line.pen.dots ? line.points[index].x : nothing.x,
      lines: tied.map((one) => one.line),
    };
  }
  const strips = down > row.bottom - frame.rem ? placeStrips(frame, row.strips ?? []) : [];
  const under = strips.filter(({ left, right }) => across >= left - 2 && across <= right + 2);
  return { ...nothing, strips: under.map(({ name }) => name) };
}
