/** The plots as a plotly figure: one row a quantity, over a shared frequency axis. */
import type { Annotations, Data, Layout, LayoutAxis, Shape, YAxisName } from 'plotly.js';
import { unitFor } from '../format.ts';
import { modeColour, modeDash } from '../modes/mode-style.ts';
import { placeLabels } from './labels.ts';
import type { Mark, PlotContent } from './plot-content.ts';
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
  readonly content: PlotContent;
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

function curveTraces({ frame, row, axis, content, selectedId, unitHz }: RowContext): Data[] {
  // Drawn in this order, the selected curve lies on top, and a degenerate set shows its first colour.
  const selectedLast = content.curves
    .toReversed()
    .toSorted((a, b) => Number(a.mode.id === selectedId) - Number(b.mode.id === selectedId));
  return selectedLast.map(({ mode, points }) => ({
    type: 'scatter',
    mode: 'lines',
    name: plainText(mode.name),
    yaxis: axis,
    x: points.map(({ frequencyHz }) => frequencyHz / unitHz),
    y: points.map(({ eigenvalue }) => (eigenvalue === null ? null : row.quantity.height(eigenvalue))),
    line: {
      color: modeColour(mode.id),
      dash: modeDash(mode.id),
      simplify: false,
      width: (mode.id === selectedId ? 0.27 : 0.12) * frame.rem,
    },
  }));
}

function markTrace({ frame, row, axis, content, style, unitHz }: RowContext, kind: Mark['kind']): Data {
  const marks = content.marks.filter((mark) => mark.kind === kind).toReversed();
  const isResonance = kind === 'resonance';
  return {
    type: 'scatter',
    mode: 'markers',
    yaxis: axis,
    x: marks.map(({ frequencyHz }) => frequencyHz / unitHz),
    y: marks.map(({ eigenvalue }) => row.quantity.height(eigenvalue ?? 0)),
    marker: {
      symbol: isResonance ? 'circle' : 'diamond-open',
      size: (isResonance ? 0.8 : 0.65) * frame.rem,
      color: marks.map(({ modeId }) => (modeId === null ? style.ink : modeColour(modeId))),
      line: { color: style.panel, width: 1.5 },
    },
  };
}

/** λ = 0. A trace, since a shape would lie under the grid or over the marks. */
function resonanceLine({ frame, row, axis, style, unitHz }: RowContext): Data {
  const height = row.quantity.height(0);
  const x = [frame.fromHz / unitHz, frame.toHz / unitHz];
  return {
    type: 'scatter',
    mode: 'lines',
    yaxis: axis,
    x,
    y: [height, height],
    line: { color: style.muted, width: 0.8 },
  };
}

/** The half-power zone |λ| < 1, and a closed body's internal resonances. */
function guides({ row, axis, content, style, unitHz }: RowContext): Partial<Shape>[] {
  const { height, range } = row.quantity;
  const heights = [-1, 0, 1].map(height);
  const internal = content.marks.filter((mark) => mark.kind === 'internal');
  return [
    {
      xref: 'paper',
      x0: 0,
      x1: 1,
      yref: axis,
      layer: 'below',
      type: 'rect',
      y0: Math.min(...heights),
      y1: Math.max(...heights),
      fillcolor: style.muted,
      opacity: 0.07,
      line: { width: 0 },
    },
    ...internal.map(({ frequencyHz }): Partial<Shape> => ({
      type: 'line',
      layer: 'below',
      x0: frequencyHz / unitHz,
      x1: frequencyHz / unitHz,
      yref: axis,
      y0: range[0],
      y1: range[1],
      line: { color: style.muted, width: 1.5, dash: 'dot' },
    })),
  ];
}

function labels({ frame, row, axis, content, style, unitHz }: RowContext): Partial<Annotations>[] {
  return placeLabels(frame, row, content).map(({ modeId, text, frequencyHz, eigenvalue }) => ({
    text: plainText(text),
    x: frequencyHz / unitHz,
    y: row.quantity.height(eigenvalue),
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

function rowAxis({ frame, row, style }: RowContext): Partial<LayoutAxis> {
  const { axisTitle, range, ticks } = row.quantity;
  const top = frame.rows[0].top;
  const bottom = frame.rows[frame.rows.length - 1].bottom;
  const isShort = row.bottom - row.top < 7 * frame.rem;
  const shownTicks = isShort
    ? [0, (ticks.length - 1) / 2, ticks.length - 1].map((index) => ticks[index])
    : ticks;
  return {
    ...axisLook(axisTitle, style, frame.rem),
    domain: [row.bottom, row.top].map((y) => (bottom - y) / (bottom - top)),
    range: [...range],
    tickvals: shownTicks.map(({ height }) => height),
    ticktext: shownTicks.map(({ text }) => text),
  };
}

export function buildFigure(
  frame: PlotFrame,
  content: PlotContent,
  selectedId: number | undefined,
  style: FigureStyle,
): { data: Data[]; layout: Partial<Layout> } {
  const { symbol, size: unitHz } = unitFor(frame.toHz, 'Hz');
  const rows = frame.rows.map((row, index): RowContext => ({
    frame,
    row,
    axis: AXES[index],
    content,
    selectedId,
    style,
    unitHz,
  }));
  const lowest = rows[rows.length - 1];
  return {
    data: rows.flatMap((row) => [
      resonanceLine(row),
      ...curveTraces(row),
      markTrace(row, 'avoided'),
      markTrace(row, 'resonance'),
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
      annotations: labels(rows[0]),
    },
  };
}
