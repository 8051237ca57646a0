/** The plots as a plotly figure: one row a chart, over a shared frequency axis. */
import type { Annotations, Data, Layout, LayoutAxis, PlotData, Shape, YAxisName } from 'plotly.js';
import { unitFor } from '../format.ts';
import { modeColour, type ModeDash } from '../modes/mode-style.ts';
import { modeOf, type Line, type Mark } from './chart.ts';
import { placeLabels } from './labels.ts';
import { lineStyle } from './line-style.ts';
import type { PlotFrame, PlotRow } from './plot-frame.ts';

export interface FigureStyle {
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  readonly panel: string;
}

interface RowContext {
  readonly frame: PlotFrame;
  readonly row: PlotRow;
  readonly axis: YAxisName;
  readonly selectedId: number | undefined;
  readonly style: FigureStyle;
  /** Hertz a unit of the frequency axis. */
  readonly unitHz: number;
}

const AXES: readonly YAxisName[] = ['y', 'y2', 'y3'];

/** Plotly reads tags, entities and `%{…}` in text, and a mode's name must stay as it was typed. */
export function plainText(text: string): string {
  return text.replaceAll(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function lineTrace(
  { frame, row, axis, style, unitHz }: RowContext,
  line: Line,
  rems: number,
  dash: ModeDash,
): Partial<PlotData> {
  return {
    type: 'scatter',
    mode: line.points.length === 1 ? 'markers' : 'lines',
    name: plainText(line.name),
    yaxis: axis,
    x: line.points.map(({ frequencyHz }) => frequencyHz / unitHz),
    y: line.points.map(({ value }) => (value === null ? null : row.chart.axis.height(value))),
    line: { color: lineStyle(line, style).colour, dash, simplify: false, width: rems * frame.rem },
  };
}

function lineTraces(context: RowContext): Data[] {
  const { row, selectedId } = context;
  const isSelected = (line: Line): boolean => selectedId !== undefined && modeOf(line)?.id === selectedId;
  // Drawn in this order, a degenerate set shows its first colour, under the selected mode, under any total.
  const layer = (line: Line): number => (modeOf(line) ? Number(isSelected(line)) : 2);
  const hasModes = row.chart.lines.some(modeOf);
  const ordered = hasModes
    ? row.chart.lines.toReversed().toSorted((a, b) => layer(a) - layer(b))
    : row.chart.lines;
  return ordered.map((line) => {
    const rems = isSelected(line) ? 0.27 : hasModes ? 0.12 : 0.16;
    return lineTrace(context, line, rems, lineStyle(line, context.style).dash);
  });
}

/** A frozen mode keeps its colour, and is told from the live one by its dashes and its pallor. */
function overlaidTraces(context: RowContext): Data[] {
  return (context.row.chart.overlaid ?? []).map((line) =>
    modeOf(line)
      ? { ...lineTrace(context, line, 0.11, 'dot'), opacity: 0.7 }
      : lineTrace(context, line, 0.14, lineStyle(line).dash),
  );
}

const MARK_SYMBOLS = { avoided: 'diamond-open', antiresonance: 'square', resonance: 'circle' } as const;

function markTrace({ frame, row, axis, style, unitHz }: RowContext, kind: keyof typeof MARK_SYMBOLS): Data[] {
  const marks: Mark[] = (row.chart.marks ?? []).filter((mark) => mark.kind === kind).toReversed();
  if (marks.length === 0) return [];
  const trace: Data = {
    type: 'scatter',
    mode: 'markers',
    yaxis: axis,
    x: marks.map(({ frequencyHz }) => frequencyHz / unitHz),
    y: marks.map(({ value }) => row.chart.axis.height(value ?? 0)),
    marker: {
      symbol: MARK_SYMBOLS[kind],
      size: (kind === 'avoided' ? 0.65 : 0.8) * frame.rem,
      color: marks.map(({ modeId }) => (modeId === null ? style.ink : modeColour(modeId))),
      line: { color: style.panel, width: 1.5 },
    },
  };
  return [trace];
}

/** A trace, since a shape would lie under the grid or over the marks. */
function levelTrace({ frame, row, axis, style, unitHz }: RowContext): Data {
  const heights = (row.chart.levels ?? []).map(row.chart.axis.height);
  return {
    type: 'scatter',
    mode: 'lines',
    yaxis: axis,
    x: heights.flatMap(() => [frame.fromHz / unitHz, frame.toHz / unitHz, null]),
    y: heights.flatMap((height) => [height, height, null]),
    line: { color: style.muted, width: 0.8 },
  };
}

/** The shaded zone, and the marks that span the plot's height. */
function guides({ row: { chart }, axis, style, unitHz }: RowContext): Partial<Shape>[] {
  const { zone, marks = [] } = chart;
  const uprights = marks
    .filter(({ value }) => value === null)
    .map(({ frequencyHz }): Partial<Shape> => ({
      type: 'line',
      layer: 'below',
      x0: frequencyHz / unitHz,
      x1: frequencyHz / unitHz,
      yref: axis,
      y0: chart.axis.range[0],
      y1: chart.axis.range[1],
      line: { color: style.muted, width: 1.5, dash: 'dot' },
    }));
  if (!zone) return uprights;
  const [y0, y1] = zone;
  const look = { fillcolor: style.muted, opacity: 0.07, line: { width: 0 } };
  return [
    { type: 'rect', layer: 'below', xref: 'paper', x0: 0, x1: 1, yref: axis, y0, y1, ...look },
    ...uprights,
  ];
}

function labels({ frame, row, axis, style, unitHz }: RowContext): Partial<Annotations>[] {
  return placeLabels(frame, row).map(({ modeId, text, frequencyHz, value }) => ({
    text: plainText(text),
    x: frequencyHz / unitHz,
    y: row.chart.axis.height(value),
    yref: axis,
    showarrow: false,
    font: { color: style.ink, size: 0.77 * frame.rem },
    bgcolor: style.panel,
    bordercolor: modeColour(modeId),
    borderpad: 1,
  }));
}

function axisLook(title: string, style: FigureStyle, rem: number): Partial<LayoutAxis> {
  return {
    title: { text: title, font: { size: 0.92 * rem, color: style.ink }, standoff: 0.5 * rem },
    gridcolor: style.grid,
    zeroline: false,
    ticks: 'outside',
    ticklen: 4,
    tickcolor: style.panel,
  };
}

/** A title too long for its row shrinks to its Greek symbol, or else has its unit on a second line. */
function fitted(title: string, pixels: number, rem: number): string {
  if (0.48 * rem * title.length <= pixels) return title;
  return /(?<= )[α-ω](?: \(.*\))?$/.exec(title)?.[0] ?? title.replace(/ (?=\(.*\)$)/, '<br>');
}

function rowAxis({ frame, row, style }: RowContext): Partial<LayoutAxis> {
  const { title, range, ticks } = row.chart.axis;
  const top = frame.rows[0].top;
  const bottom = frame.rows[frame.rows.length - 1].bottom;
  const height = row.bottom - row.top;
  // A short row keeps every second or third tick, counted from zero where it has one.
  const stride = Math.ceil((1.5 * frame.rem * (ticks.length - 1)) / height) || 1;
  const origin = Math.max(
    0,
    ticks.findIndex(({ text }) => text === '0'),
  );
  const shownTicks = ticks.filter((_, index) => (index - origin) % stride === 0);
  return {
    ...axisLook(fitted(title, height, frame.rem), style, frame.rem),
    domain: [row.bottom, row.top].map((y) => (bottom - y) / (bottom - top)),
    range: [...range],
    tickmode: 'array',
    tickvals: shownTicks.map((tick) => tick.height),
    ticktext: shownTicks.map(({ text }) => text),
  };
}

export function buildFigure(
  frame: PlotFrame,
  selectedId: number | undefined,
  style: FigureStyle,
): { data: Data[]; layout: Partial<Layout> } {
  const { symbol, size: unitHz } = unitFor((frame.fromHz + frame.toHz) / 2, 'Hz');
  const rows = frame.rows.map((row, index): RowContext => ({
    frame,
    row,
    axis: AXES[index],
    selectedId,
    style,
    unitHz,
  }));
  const lowest = rows[rows.length - 1];
  return {
    data: rows.flatMap((row) => [
      levelTrace(row),
      ...overlaidTraces(row),
      ...lineTraces(row),
      ...markTrace(row, 'avoided'),
      ...markTrace(row, 'antiresonance'),
      ...markTrace(row, 'resonance'),
    ]),
    layout: {
      width: frame.width,
      height: frame.height,
      margin: {
        l: frame.left,
        r: frame.width - frame.right,
        t: frame.rows[0].top,
        b: frame.height - lowest.row.bottom,
      },
      paper_bgcolor: 'transparent',
      plot_bgcolor: 'transparent',
      font: { family: 'Inter Variable, sans-serif', size: 0.85 * frame.rem, color: style.muted },
      showlegend: false,
      xaxis: {
        ...axisLook(`Frequency (${symbol})`, style, frame.rem),
        anchor: lowest.axis,
        range: [frame.fromHz / unitHz, frame.toHz / unitHz],
      },
      ...Object.fromEntries(rows.map((row) => [row.axis.replace('y', 'yaxis'), rowAxis(row)])),
      shapes: rows.flatMap(guides),
      // The modal plots all draw the same curves, so the names in the first row serve for the rest.
      annotations: rows.filter(({ row }, index) => index === 0 || !row.chart.joinsDegenerate).flatMap(labels),
    },
  };
}
