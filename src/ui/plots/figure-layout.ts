/** The ticks, titles and paths of a figure, fitted to its size. */
import { decimal } from '../../math/format.ts';
import { linearAxis } from './axes.ts';
import type { Axis, Point } from './chart.ts';
import { xOf, yOf, type PlotFrame, type PlotRow } from './plot-frame.ts';

/** The horizontal axis. */
export interface Across {
  /** It completes `… against`, for screen readers. */
  readonly name: string;
  /** With its unit. */
  readonly title: string;
  /** What one unit on the axis stands for. */
  readonly unitSize: number;
}

const ROUND_FACTORS: readonly number[] = [1, 2, 5, 10, 20, 50];
/** In rems: the least distance between ticks, and the width of a digit. */
const [TICK_PITCH, DIGIT_WIDTH] = [3.6, 0.55];

/** At the finest round step whose labels stay apart. */
export function acrossTicks(frame: PlotFrame, { unitSize }: Across): { x: number; text: string }[] {
  const { fromHz, toHz, left, right, rem } = frame;
  if (!(toHz > fromHz && right > left)) return [];
  const unitsPerRem = ((toHz - fromHz) / unitSize / (right - left)) * rem;
  const decade = 10 ** Math.floor(Math.log10(TICK_PITCH * unitsPerRem));
  for (const step of ROUND_FACTORS.map((factor) => factor * decade)) {
    const ticks = linearAxis('', [fromHz, toHz], String, { unitSize, step })
      .ticks.map(({ height, text }) => ({ x: xOf(frame, height * unitSize), text }))
      .filter(({ x }) => x > left - 0.5 && x < right + 0.5);
    const widest = Math.max(...ticks.map(({ text }) => DIGIT_WIDTH * text.length));
    if (step >= Math.max(TICK_PITCH, widest + 1.5) * unitsPerRem) return ticks;
  }
  return [];
}

/** A short row keeps every second or third tick, counted from zero where it has one. */
export function fittedTicks({ chart, top, bottom }: PlotRow, rem: number): Axis['ticks'] {
  const { ticks } = chart.axis;
  const stride = Math.ceil((1.5 * rem * (ticks.length - 1)) / (bottom - top)) || 1;
  const origin = Math.max(
    0,
    ticks.findIndex(({ text }) => text === '0'),
  );
  return ticks.filter((_, index) => (index - origin) % stride === 0);
}

/** A title too long for its row shrinks to its Greek symbol, or else has its unit on a second line. */
export function fittedTitle(title: string, pixels: number, rem: number): string[] {
  if (0.48 * rem * title.length <= pixels) return [title];
  const symbol = /(?<= )[α-ω](?: \(.*\))?$/.exec(title)?.[0];
  return symbol ? [symbol] : title.split(/ (?=\([^()]*\)$)/);
}

/** Path data for the stretches between a line's gaps, and for the points that have a gap on both sides. */
export function linePath(
  frame: PlotFrame,
  row: PlotRow,
  points: readonly Point[],
): { joined: string; lone: string } {
  const places = points.map(({ frequencyHz, value }) => {
    const y = value === null ? NaN : yOf(row, value);
    return Number.isFinite(y) ? `${decimal(xOf(frame, frequencyHz), 2)} ${decimal(y, 2)}` : null;
  });
  let [joined, lone] = ['', ''];
  places.forEach((place, index) => {
    if (place === null) return;
    if (places[index - 1]) joined += `L${place}`;
    else if (places[index + 1]) joined += `M${place}`;
    else lone += `M${place}h0`;
  });
  return { joined, lone };
}
