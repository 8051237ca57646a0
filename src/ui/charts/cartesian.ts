/** A frame as a plotly figure. */
import type { Layout, LayoutAxis, PlotData, Shape, YAxisName } from 'plotly.js';
import type { Figure } from './drawing.ts';
import { heightOf, titleWidth, typeSize, type Frame, type FrameRow } from './frame.ts';
import { bareLayout, GRID, opacityOf, PAPER, plainText, plotlyLine, type Look } from './look.ts';
import { INK, MUTED, type Axis, type Line, type Range } from './model.ts';
import { coordinateOf, overlapOf, titleOf } from './scale.ts';
import { ticksOf } from './ticks.ts';

/** In rems: the least distance between ticks. */
const [X_PITCH, Y_PITCH] = [4.2, 1.6];
const SHADE_OPACITY = 0.09;

/** A title too long for its row shrinks to its Greek symbol, or else has its unit on a second line. */
function fittedTitle(title: string, pixels: number, rem: number): string[] {
  if (titleWidth(title, rem) <= pixels) return [title];
  const symbol = /(?<= )[α-ω](?: \(.*\))?$/.exec(title)?.[0];
  return symbol ? [symbol] : title.split(/ (?=\([^()]*\)$)/);
}

/** `most` is how many ticks there is room for. */
function ticksFor(axis: Axis, range: Range, most: number, isWhole: boolean): Partial<LayoutAxis> {
  if (axis.scale && axis.scale.kind !== 'linear') {
    const ticks = ticksOf(axis, range, most);
    return {
      tickmode: 'array',
      tickvals: ticks.map(({ quantity }) => coordinateOf(axis, quantity)),
      ticktext: ticks.map(({ text }) => text),
    };
  }
  if (!isWhole || !axis.step)
    return { tickmode: 'auto', nticks: Math.max(4, Math.min(12, Math.floor(most))) };
  const steps = (range[1] - range[0]) / (axis.unitSize ?? 1) / axis.step;
  return { tickmode: 'linear', tick0: 0, dtick: axis.step * Math.ceil(steps / most) };
}

function plotlyAxis(axis: Axis, range: Range, title: string[], rem: number, look: Look): Partial<LayoutAxis> {
  const font = { size: Math.max(typeSize(rem), 0.92 * rem), color: look.colour(INK) };
  return {
    type: 'linear',
    range: range.map((end) => coordinateOf(axis, end)),
    title: { text: title.map(plainText).join('<br>'), font },
    gridcolor: GRID,
    zeroline: false,
    exponentformat: 'power',
    minexponent: 5,
    tickangle: 0,
    ticklabeloverflow: 'allow',
  };
}

const isDrawn = (value: number | null | undefined): value is number =>
  typeof value === 'number' && !Number.isNaN(value);

function yCoordinate(row: FrameRow, value: number): number {
  const [low, high] = row.range.map((end) => coordinateOf(row.axis, end));
  return low + heightOf(row, value) * (high - low);
}

function tracesOf(frame: Frame, row: FrameRow, look: Look): Partial<PlotData>[] {
  const { rem } = frame;
  const placed = (points: Line['points']): Partial<PlotData> => ({
    x: points.map(({ x }) => coordinateOf(frame.x, x)),
    y: points.map(({ value }) => (isDrawn(value) ? yCoordinate(row, value) : null)),
  });
  const lines = row.lines.flatMap(({ pen, points }): Partial<PlotData>[] => {
    const line = plotlyLine(pen, rem, look);
    const opacity = opacityOf(pen);
    // A point with a gap on both sides would not show as a line.
    const dots = pen.dots
      ? points
      : points.filter(
          ({ value }, i) =>
            isDrawn(value) && !isDrawn(points[i - 1]?.value) && !isDrawn(points[i + 1]?.value),
        );
    const marker = {
      color: look.colour(pen.dots === 'open' ? PAPER : pen.colour),
      size: (pen.dots ? 0.45 : 0.2) * rem * look.lineScale,
      line: { color: look.colour(pen.colour), width: line.width },
    };
    return [
      ...(pen.dots ? [] : [{ ...placed(points), mode: 'lines' as const, line, opacity }]),
      ...(dots.length > 0 ? [{ ...placed(dots), mode: 'markers' as const, marker, opacity }] : []),
    ];
  });
  // The first lies on top.
  const marks = (row.marks ?? []).filter(({ value }) => value !== null).toReversed();
  const marker = {
    symbol: marks.map(({ symbol }) => symbol),
    color: marks.map(({ colour }) => look.colour(colour)),
    size: 0.8 * rem,
    opacity: 1,
    line: { color: look.colour(PAPER), width: 1.5 },
  };
  return marks.length > 0 ? [...lines, { ...placed(marks), mode: 'markers', marker }] : lines;
}

function shapesOf(frame: Frame, row: FrameRow, yref: YAxisName, look: Look): Partial<Shape>[] {
  const box = (across: Range, up: Range): Partial<Shape> => {
    const [x0, x1] = across.map((x) => coordinateOf(frame.x, x));
    const [y0, y1] = up.map((quantity) => coordinateOf(row.axis, quantity));
    return { xref: 'x', yref, x0, x1, y0, y1, layer: 'below' };
  };
  const color = look.colour(MUTED);
  const shades = (row.spans ?? []).flatMap(({ along, range, colour }): Partial<Shape> | [] => {
    const shown = overlapOf(range, along === 'x' ? frame.sight : row.range);
    if (!shown) return [];
    const place = along === 'x' ? box(shown, row.range) : box(frame.sight, shown);
    return {
      ...place,
      type: 'rect',
      fillcolor: look.colour(colour),
      opacity: SHADE_OPACITY,
      line: { width: 0 },
    };
  });
  const levels = (row.levels ?? [])
    .filter((value) => heightOf(row, value) >= 0 && heightOf(row, value) <= 1)
    .map((value): Partial<Shape> => {
      const y = yCoordinate(row, value);
      return {
        ...box(frame.sight, row.range),
        y0: y,
        y1: y,
        type: 'line',
        opacity: 0.6,
        line: { color, width: 1 },
      };
    });
  const uprights = (row.marks ?? [])
    .filter(({ x, value }) => value === null && overlapOf([x, x], frame.sight))
    .map(({ x, colour }): Partial<Shape> => ({
      ...box([x, x], row.range),
      type: 'line',
      line: { color: look.colour(colour), width: 1.5, dash: 'dot' },
    }));
  return [...shades, ...levels, ...uprights];
}

export function cartesianFigure(frame: Frame, look: Look): Figure {
  const { width, height, rem, left, right, rows, x, sight, isXZoomed } = frame;
  const [top, bottom] = [rows[0].top, rows[rows.length - 1].bottom];
  const suffixOf = (index: number): string => (index === 0 ? '' : String(index + 1));
  const nameOf = (index: number): YAxisName => `y${suffixOf(index)}` as YAxisName;
  const yAxes = rows.map((row, index): [string, Partial<LayoutAxis>] => {
    const pixels = row.bottom - row.top;
    return [
      `yaxis${suffixOf(index)}`,
      {
        ...plotlyAxis(row.axis, row.range, fittedTitle(titleOf(row.axis), pixels, rem), rem, look),
        ...ticksFor(row.axis, row.range, pixels / (Y_PITCH * rem), !row.isSet && !isXZoomed),
        domain: [row.bottom, row.top].map((y) => (bottom - y) / (bottom - top)),
        anchor: 'x',
      },
    ];
  });
  const xaxis = plotlyAxis(x, sight, [titleOf(x)], rem, look);
  const layout: Partial<Layout> = {
    ...bareLayout(width, Math.max(height, bottom), rem, look),
    margin: { l: left, r: Math.max(0, width - right), t: top, b: Math.max(0, height - bottom), pad: 3 },
    xaxis: {
      ...xaxis,
      title: { ...xaxis.title, standoff: 0.55 * rem },
      ...ticksFor(x, sight, (right - left) / (X_PITCH * rem), !isXZoomed),
      anchor: nameOf(rows.length - 1),
    },
    ...Object.fromEntries(yAxes),
    shapes: rows.flatMap((row, index) => shapesOf(frame, row, nameOf(index), look)),
  };
  const data = rows.flatMap((row, index) => {
    const traces = tracesOf(frame, row, look);
    // Plotly draws no axis that has no trace.
    return (traces.length > 0 ? traces : [{ x: [], y: [] }]).map((trace) => ({
      ...trace,
      yaxis: nameOf(index),
    }));
  });
  return { data, layout };
}
