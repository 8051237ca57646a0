/** What lies under the pointer. */
import { hertz } from '../../math/format.ts';
import { modeOf, readingOf, type Line, type Mark } from './chart.ts';
import { frequencyAt, xOf, yOf, type PlotFrame, type PlotRow } from './plot-frame.ts';
import { radioBandsAt } from './radio-band-labels.ts';

export type Target = Pick<Mark, 'modeId' | 'description'> & { readonly frequencyHz: number | null };

const REACH_PIXELS = 7;

function nearest<T>(items: readonly T[], distance: (item: T) => number): T | undefined {
  return items
    .map((item) => ({ item, pixels: distance(item) }))
    .filter(({ pixels }) => pixels <= REACH_PIXELS)
    .toSorted((a, b) => a.pixels - b.pixels)[0]?.item;
}

/** Looks to both sides as well, so that a steep line can be hit. */
function distanceToLine(frame: PlotFrame, row: PlotRow, line: Line, x: number, y: number): number {
  let least = Infinity;
  for (let dx = -REACH_PIXELS; dx <= REACH_PIXELS; dx += 0.5) {
    const value = line.valueAt(frequencyAt(frame, x + dx));
    if (value !== null) least = Math.min(least, Math.hypot(dx, yOf(row, value) - y));
  }
  return least;
}

/** The mark, or else the line, or else the radio band under a pixel. */
export function targetAt(frame: PlotFrame, x: number, y: number): Target | null {
  const row = frame.rows.find(({ top, bottom }) => y >= top && y <= bottom);
  if (!row) return null;
  const { marks = [], lines, overlaid = [], axis, matched } = row.chart;
  const mark = nearest(marks, ({ frequencyHz, value }) =>
    Math.hypot(xOf(frame, frequencyHz) - x, value === null ? REACH_PIXELS - 1 : yOf(row, value) - y),
  );
  if (mark) return mark;
  const frequencyHz = frequencyAt(frame, x);
  const line = nearest([...lines, ...overlaid], (candidate) => distanceToLine(frame, row, candidate, x, y));
  if (line) {
    const modeId = (lines.includes(line) ? modeOf(line)?.id : null) ?? null;
    const description = `${line.name}: ${readingOf(axis, line, frequencyHz)} at ${hertz(frequencyHz)}`;
    return { modeId, description, frequencyHz: modeId === null ? frequencyHz : null };
  }
  const bands = matched && y > row.bottom - frame.rem ? radioBandsAt(frame, x) : [];
  return bands.length > 0 ? { modeId: null, description: bands.join(', '), frequencyHz } : null;
}
