/** What a drag, a pinch, the wheel and the keys do to a view. */
import { clamp } from '../../math/scalars.ts';
import { isInSight, rowAt, shareAcross, shareUp, xAt, xPixel, type Frame, type FrameRow } from './frame.ts';
import type { ChartView } from './model.ts';
import type { Pixel } from './targets.ts';
import { scaledAbout, unzoomed, withHeights, withMarker, withSight } from './view.ts';

/** What a drag within the rows does. */
export type Tool = 'cursor' | 'zoom' | 'pan';

export type Grip =
  { readonly kind: Tool | 'x axis' | 'y axis' } | { readonly kind: 'marker'; readonly index: number };

/** Whatever the tool, an axis is dragged along itself, a marker by its tag, and the cursor by its flag. */
export function gripAt(frame: Frame, [x, y]: Pixel, tool: Tool, hasCursor: boolean): Grip {
  const { left, rows, rem, markers } = frame;
  const { top } = rows[0];
  if (y > rows[rows.length - 1].bottom) return { kind: 'x axis' };
  if (y < top && hasCursor) return { kind: 'cursor' };
  const index = markers.findLastIndex(
    (at) => isInSight(frame, at) && Math.abs(xPixel(frame, at) - x) <= 0.9 * rem && y <= top + 1.8 * rem,
  );
  if (index >= 0) return { kind: 'marker', index };
  return { kind: x < left - 0.4 * rem ? 'y axis' : tool };
}

export interface ZoomBox {
  readonly row: FrameRow;
  /** In pixels, or null for the row's whole width or height. */
  readonly across: readonly [left: number, right: number] | null;
  readonly down: readonly [top: number, bottom: number] | null;
}

/** In rems: a box thinner than this leaves that axis alone. */
const THIN_BOX = 1.6;

export function boxBetween(frame: Frame, from: Pixel, to: Pixel): ZoomBox {
  const row = rowAt(frame, from[1]);
  const [left, right] = [from[0], to[0]].map((x) => clamp(x, frame.left, frame.right)).sort((a, b) => a - b);
  const [top, bottom] = [from[1], to[1]].map((y) => clamp(y, row.top, row.bottom)).sort((a, b) => a - b);
  const isTall = bottom - top >= THIN_BOX * frame.rem;
  // A narrow box round a narrow feature is still a box.
  const isWide = right - left >= (isTall ? 0.4 * frame.rem : 1);
  return { row, across: isWide ? [left, right] : null, down: isTall ? [top, bottom] : null };
}

export function afterBox(view: ChartView, frame: Frame, { row, across, down }: ZoomBox): ChartView {
  const zoomed = across
    ? withSight(view, frame, shareAcross(frame, across[0]), shareAcross(frame, across[1]))
    : view;
  return down ? withHeights(zoomed, row, shareUp(row, down[1]), shareUp(row, down[0])) : zoomed;
}

/** `view` and `frame` are those at the press. A row that fits its lines goes on doing so while the plot is panned. */
export function afterDrag(view: ChartView, frame: Frame, grip: Grip, from: Pixel, to: Pixel): ChartView {
  if (grip.kind === 'marker') return { ...view, markers: frame.markers.with(grip.index, xAt(frame, to[0])) };
  const row = rowAt(frame, from[1]);
  const shift = shareAcross(frame, from[0]) - shareAcross(frame, to[0]);
  const lift = shareUp(row, from[1]) - shareUp(row, to[1]);
  const panned = grip.kind === 'y axis' ? view : withSight(view, frame, shift, 1 + shift);
  const movesY = grip.kind === 'y axis' || (grip.kind === 'pan' && row.isSet);
  return movesY ? withHeights(panned, row, lift, 1 + lift) : panned;
}

/** Two fingers zoom by their distance apart, and carry the x between them along. */
export function afterPinch(
  view: ChartView,
  frame: Frame,
  from: readonly Pixel[],
  to: readonly Pixel[],
): ChartView {
  const [before, after] = [from, to].map(([a, b]) => ({
    middle: shareAcross(frame, (a[0] + b[0]) / 2),
    gap: Math.max(frame.rem, Math.hypot(a[0] - b[0], a[1] - b[1])),
  }));
  const factor = before.gap / after.gap;
  const start = before.middle - after.middle * factor;
  return withSight(view, frame, start, start + factor);
}

/** Zooms about a pixel: y over its axis, and x anywhere else. A `factor` under 1 zooms in. */
export function zoomedAt(view: ChartView, frame: Frame, [x, y]: Pixel, factor: number): ChartView {
  const row = rowAt(frame, y);
  return x < frame.left && y <= row.bottom
    ? withHeights(view, row, ...scaledAbout(clamp(shareUp(row, y), 0, 1), factor))
    : withSight(view, frame, ...scaledAbout(clamp(shareAcross(frame, x), 0, 1), factor));
}

/** At the cursor if that is in sight and has none yet, or else a third or two thirds of the way across. */
export function withNextMarker(view: ChartView, frame: Frame, cursor: number | undefined): ChartView {
  const { left, right, markers } = frame;
  const thirds = [1, 2].map((third) => xAt(frame, left + (third / 3) * (right - left)));
  const free = [cursor ?? NaN, ...thirds].find((x) => isInSight(frame, x) && x !== markers[0]);
  return withMarker(view, frame, free ?? thirds[1]);
}

const [KEY_ZOOM, KEY_PAN] = [2, 0.2];

/** Null for a key that means nothing here. Zooming keeps the cursor where it is. */
export function afterKey(
  view: ChartView,
  frame: Frame,
  key: string,
  cursor: number | undefined,
): ChartView | null {
  const centre =
    cursor !== undefined && isInSight(frame, cursor) ? shareAcross(frame, xPixel(frame, cursor)) : 0.5;
  const lifted = (lift: number): ChartView =>
    frame.rows.reduce((sofar, row) => withHeights(sofar, row, lift, 1 + lift), view);
  switch (key) {
    case '+':
    case '=':
      return withSight(view, frame, ...scaledAbout(centre, 1 / KEY_ZOOM));
    case '-':
      return withSight(view, frame, ...scaledAbout(centre, KEY_ZOOM));
    case 'ArrowLeft':
      return withSight(view, frame, -KEY_PAN, 1 - KEY_PAN);
    case 'ArrowRight':
      return withSight(view, frame, KEY_PAN, 1 + KEY_PAN);
    case 'ArrowUp':
      return lifted(KEY_PAN);
    case 'ArrowDown':
      return lifted(-KEY_PAN);
    case '0':
      return unzoomed(view, frame);
    case 'm':
    case 'M':
      return withNextMarker(view, frame, cursor);
    default:
      return null;
  }
}
