/** Where the stacked plots lie in pixels. Plotly and the cursor drawn over it both follow this. */
import type { Size } from '../app/use-size.ts';
import { quantities, type Quantity, type QuantityId } from './curves.ts';

export interface PlotRow {
  readonly quantity: Quantity;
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
  ids: readonly QuantityId[],
  [fromHz, toHz]: readonly [number, number],
): PlotFrame {
  const { width, height, rem } = size;
  const [above, between, below] = [1.7, 1, 3.4].map((rems) => Math.round(rems * rem));
  const pitch = (height - above - below + between) / ids.length;
  const rows = ids.map((id, index) => ({
    quantity: quantities[id],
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

export function yOf({ quantity, top, bottom }: PlotRow, eigenvalue: number): number {
  const [low, high] = quantity.range;
  return bottom - ((quantity.height(eigenvalue) - low) / (high - low)) * (bottom - top);
}
