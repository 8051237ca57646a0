/** A chart under a view, laid out in pixels. Plotly's drawing and all that lies over it follow this. */
import { bestOf, clamp } from '../../math/scalars.ts';
import type { Size } from '../controls/use-size.ts';
import { interpolate } from './lines.ts';
import { keyOf, MARKER_NAMES } from './model.ts';
import type { Axis, ChartModel, ChartView, Line, Range, Row } from './model.ts';
import { atShare, canShow, extentOf, overlapOf, partOf, plottedOf, shareOf, titleOf } from './scale.ts';

/** Without its hidden lines. */
export interface FrameRow extends Row {
  /** What shows of its axis. */
  readonly range: Range;
  /** Whether the user set that. */
  readonly isSet: boolean;
  readonly top: number;
  readonly bottom: number;
}

export interface Frame extends Size, ChartModel {
  readonly left: number;
  readonly right: number;
  readonly rows: readonly FrameRow[];
  /** What shows of the x axis. */
  readonly sight: Range;
  readonly isXZoomed: boolean;
  /** Those that lie on the x axis. */
  readonly markers: readonly number[];
}

/** In rems. The cursor's flag goes above, and the ticks, the title and the tools below. */
const [ABOVE, BETWEEN, BELOW, LEFT, RIGHT] = [1.7, 1, 3.6, 4.8, 1.3];
/** In rems: the width of the tools at the right with and without their names, and the height of a line of them. */
const [NAMED_TOOLS, BARE_TOOLS, TOOL_LINE] = [15, 7.4, 1.6];
/** In rems: the least width at which the tools have names. The same as in surface.css. */
const NAMED_FROM = 40;
/** In pixels: the least height of a row that stands alone, and of one in a stack. */
const [LEAST_ALONE, LEAST_STACKED] = [102, 82];
/** In rems: the room at each end of a row for a mark on the last tick, and at its foot for the strips' names. */
const [END_ROOM, FOOT_ROOM] = [0.55, 2.2];
/** Of a row's range: the most that either may add. */
const MOST_ROOM = 0.3;
/** Of the whole axis: the least height that a flat line is given. */
const FLAT = 1e-3;

/** In pixels, for ticks and labels. */
export function typeSize(rem: number): number {
  return Math.max(11, 0.85 * rem);
}

/** An estimate, in the unit of `rem`. */
export function titleWidth(title: string, rem: number): number {
  return 0.48 * rem * title.length;
}

/** In pixels. The tools go under a title that would reach them. */
function marginsOf({ width, rem }: Size, x: Axis): [above: number, between: number, below: number] {
  const titleEnd = (width + (LEFT - RIGHT) * rem + titleWidth(titleOf(x), rem)) / 2;
  const isCrowded = titleEnd > width - (width > NAMED_FROM * rem ? NAMED_TOOLS : BARE_TOOLS) * rem;
  const below = BELOW + (isCrowded ? TOOL_LINE : 0);
  return [Math.round(ABOVE * rem), Math.round(BETWEEN * rem), Math.round(below * rem)];
}

/** In pixels, with the axes and the tools. */
export function leastHeightOf(size: Size, { x, rows }: ChartModel): number {
  const [above, between, below] = marginsOf(size, x);
  return above + below - between + rows.length * (between + (rows.length > 1 ? LEAST_STACKED : LEAST_ALONE));
}

export function canBeLog({ scale, range }: Axis): boolean {
  return (scale?.kind ?? 'linear') === 'linear' && range[0] > 0;
}

function drawnPoints(axis: Axis, { points }: Line): Line['points'] {
  const { plotted } = axis;
  return plotted
    ? points.map(({ x, value }) => ({ x, value: value === null ? null : plotted(value) }))
    : points;
}

/** The range of what is drawn within `sight`, as far as the axis reaches. */
function rangeInSight({ axis, lines }: Row, sight: Range): Range {
  const extent = extentOf(
    lines.flatMap((line) => {
      const points = drawnPoints(axis, line);
      const within = points.filter(({ x }) => x >= sight[0] && x <= sight[1]).map(({ value }) => value);
      return line.pen.dots ? within : [...within, ...sight.map((x) => interpolate(points, x))];
    }),
  );
  const fitted = overlapOf(extent, axis.reach ?? axis.range);
  if (!fitted) return axis.range;
  const [from, to] = fitted.map((end) => shareOf(axis, axis.range, end));
  const spare = Math.max(0, FLAT - (to - from)) / 2;
  const range = partOf(axis, axis.range, from - spare, to + spare);
  return canShow(axis, range) ? range : axis.range;
}

function withoutHidden(row: Row, hidden: readonly string[]): Row {
  const lines = row.lines.filter((line) => !hidden.includes(keyOf(line)));
  if (lines.length === row.lines.length) return row;
  const marks = row.marks?.filter(({ lineKey }) => lineKey === undefined || !hidden.includes(lineKey));
  return { ...row, lines, marks, axis: (lines.length > 0 && row.axis.refit?.(lines)) || row.axis };
}

/** What `view` asks for and the chart cannot show is ignored, so a view outlives a change of the data. */
export function frameOf(size: Size, model: ChartModel, view: ChartView = {}): Frame {
  const { width, height, rem } = size;
  const x: Axis = view.isLog && canBeLog(model.x) ? { ...model.x, scale: { kind: 'log' } } : model.x;
  const asked = view.x && overlapOf(view.x, x.range);
  const sight = asked && canShow(x, asked) ? asked : x.range;
  const isXZoomed = sight[0] > x.range[0] || sight[1] < x.range[1];
  const [above, between, below] = marginsOf(size, x);
  const pitch = Math.max(between + rem, (height - above - below + between) / model.rows.length);
  const rows = model.rows.map((whole, index): FrameRow => {
    const row = withoutHidden(whole, view.hidden ?? []);
    const place = { top: above + index * pitch, bottom: above + (index + 1) * pitch - between };
    const limits = view.y && Object.hasOwn(view.y, keyOf(row)) && view.y[keyOf(row)];
    if (limits && canShow(row.axis, limits)) return { ...row, ...place, range: limits, isSet: true };
    const roomOf = (rems: number): number => Math.min(MOST_ROOM, (rems * rem) / (pitch - between));
    const [end, foot] = [roomOf(END_ROOM), row.strips ? roomOf(FOOT_ROOM) : 0];
    const fitted = isXZoomed ? rangeInSight(row, sight) : row.axis.range;
    return { ...row, ...place, range: partOf(row.axis, fitted, -end - foot, 1 + end), isSet: false };
  });
  const left = Math.round(LEFT * rem);
  const right = Math.max(left + rem, width - Math.round(RIGHT * rem));
  return { ...size, ...model, x, left, right, rows, sight, isXZoomed, markers: [] };
}

/** Kept apart from `frameOf`, so that moving a marker redraws no row. */
export function withMarkers(frame: Frame, markers: ChartView['markers'] = []): Frame {
  const [low, high] = frame.x.range;
  return { ...frame, markers: markers.filter((x) => x >= low && x <= high).slice(0, MARKER_NAMES.length) };
}

export function xPixel({ left, right, x: axis, sight }: Frame, x: number): number {
  return left + shareOf(axis, sight, x) * (right - left);
}

export function isInSight(frame: Frame, x: number): boolean {
  const pixel = xPixel(frame, x);
  return pixel > frame.left - 0.5 && pixel < frame.right + 0.5;
}

export function shareAcross({ left, right }: Frame, pixel: number): number {
  return (pixel - left) / (right - left);
}

/** Within what is in sight, or at the axis's nearest stop. */
export function xAt(frame: Frame, pixel: number): number {
  const x = clamp(atShare(frame.x, frame.sight, shareAcross(frame, pixel)), ...frame.sight);
  return frame.x.stops?.length ? bestOf(frame.x.stops, (stop) => -Math.abs(stop - x)) : x;
}

export function shareUp({ top, bottom }: FrameRow, pixel: number): number {
  return (bottom - pixel) / (bottom - top);
}

/** In heights of a row: where an infinite value is drawn. */
const FAR = 20;

/** Where a line's value lies up the row: 0 at its foot and 1 at its top. Finite for ±∞ too. */
export function heightOf({ axis, range }: FrameRow, value: number): number {
  const share = shareOf(axis, range, plottedOf(axis, value));
  return Math.abs(share) === Infinity ? FAR * Math.sign(share) : share;
}

export function yPixel(row: FrameRow, value: number): number {
  return row.bottom - heightOf(row, value) * (row.bottom - row.top);
}

/** A line as it is drawn, in pixels. */
export function pixelPoints(frame: Frame, row: FrameRow, { points }: Line): Line['points'] {
  return points.map(({ x, value }) => ({
    x: xPixel(frame, x),
    value: value === null || Number.isNaN(value) ? null : yPixel(row, value),
  }));
}

/** The row that a pixel lies in or is nearest to. */
export function rowAt({ rows, rem }: Frame, y: number): FrameRow {
  return rows.find(({ bottom }) => y <= bottom + (BETWEEN * rem) / 2) ?? rows[rows.length - 1];
}

/** With as many digits as tell one pixel from the next. */
export function xText({ x: axis, sight: [low, high] }: Frame, x: number): string {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return axis.format(x, Math.max(4, Math.ceil(Math.log10(size / (high - low))) + 3));
}
