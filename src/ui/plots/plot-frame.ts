/** Where the stacked plots lie in pixels. The figure and the cursor drawn over it both follow this. */
import type { Size } from '../controls/use-size.ts';
import type { Chart } from './chart.ts';

export interface PlotRow {
  readonly chart: Chart;
  readonly top: number;
  readonly bottom: number;
}

export interface PlotFrame extends Size {
  readonly left: number;
  readonly right: number;
  readonly rows: readonly PlotRow[];
  readonly fromHz: number;
  readonly toHz: number;
}

export function plotFrame(
  size: Size,
  charts: readonly Chart[],
  [fromHz, toHz]: readonly [number, number],
): PlotFrame {
  const { width, height, rem } = size;
  const [above, between, below] = [1.7, 1, 3.4].map((rems) => Math.round(rems * rem));
  const pitch = (height - above - below + between) / charts.length;
  const rows = charts.map((chart, index) => ({
    chart,
    top: above + index * pitch,
    bottom: above + (index + 1) * pitch - between,
  }));
  return { ...size, left: Math.round(4.4 * rem), right: width - Math.round(1.3 * rem), rows, fromHz, toHz };
}

export function xOf({ left, right, fromHz, toHz }: PlotFrame, frequencyHz: number): number {
  return left + ((frequencyHz - fromHz) / (toHz - fromHz)) * (right - left);
}

export function frequencyAt({ left, right, fromHz, toHz }: PlotFrame, x: number): number {
  return fromHz + Math.max(0, Math.min(1, (x - left) / (right - left))) * (toHz - fromHz);
}

export function yOf({ chart: { axis }, top, bottom }: PlotRow, value: number): number {
  const [low, high] = axis.range;
  return bottom - ((axis.height(value) - low) / (high - low)) * (bottom - top);
}
