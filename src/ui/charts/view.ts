/** The changes of a view. Each is a pure function, and none touches what the chart holds. */
import { clamp } from '../../math/scalars.ts';
import type { Frame, FrameRow } from './frame.ts';
import { keyOf, MARKER_NAMES, type ChartView, type Range } from './model.ts';
import { canShow, partOf, shareOf } from './scale.ts';

/** Shows the stretch between two shares of what `frame` has in sight. At an end of the axis it slides back in. */
export function withSight(view: ChartView, frame: Frame, from: number, to: number): ChartView {
  const { x: axis, sight } = frame;
  const [first, last] = axis.range.map((end) => shareOf(axis, sight, end));
  if (to - from >= (last - first) * (1 - 1e-9)) return { ...view, x: undefined };
  const start = clamp(from, first, last - (to - from));
  const x = partOf(axis, sight, start, start + (to - from));
  return canShow(axis, x) ? { ...view, x } : view;
}

/** Null lets the row fit its lines again. */
export function withLimits(view: ChartView, row: FrameRow, limits: Range | null): ChartView {
  if (limits && !canShow(row.axis, limits)) return view;
  const { [keyOf(row)]: _, ...others } = view.y ?? {};
  return { ...view, y: limits ? { ...others, [keyOf(row)]: limits } : others };
}

/** Shows the stretch between two shares of the row's height. */
export function withHeights(view: ChartView, row: FrameRow, from: number, to: number): ChartView {
  return withLimits(view, row, partOf(row.axis, row.range, from, to));
}

/** The shares that come into sight when a range grows by `factor` and the place at `share` stays still. */
export function scaledAbout(share: number, factor: number): Range {
  return [share * (1 - factor), share + (1 - share) * factor];
}

export function isZoomed({ isXZoomed, rows }: Frame): boolean {
  return isXZoomed || rows.some(({ isSet }) => isSet);
}

export function unzoomed(view: ChartView, { rows }: Frame): ChartView {
  return rows.reduce<ChartView>((sofar, row) => withLimits(sofar, row, null), { ...view, x: undefined });
}

/** Once all are placed, a new one takes the place of the last. */
export function withMarker(view: ChartView, { markers }: Frame, x: number): ChartView {
  return { ...view, markers: [...markers.slice(0, MARKER_NAMES.length - 1), x] };
}

export function withToggled(view: ChartView, key: string): ChartView {
  const { hidden = [] } = view;
  return { ...view, hidden: hidden.includes(key) ? hidden.filter((one) => one !== key) : [...hidden, key] };
}
