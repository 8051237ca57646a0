/** A study as a family of lines or as a map, apart from how it is drawn. */
import { hertz } from '../../../math/format.ts';
import { clamp } from '../../../math/scalars.ts';
import { spread } from '../../../math/span.ts';
import { valueAtFrequency } from '../../../solver/network/trace.ts';
import type { Axis as StudyAxis } from '../../../synthesis/study/grid.ts';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { titleOf, valueText } from '../../../synthesis/study/varied-parameters.ts';
import { lineThrough } from '../../charts/lines.ts';
import type { Axis, Line, Pen, Row } from '../../charts/model.ts';
import { plottedOf, shareOf } from '../../charts/scale.ts';
import { modeColour, modeDash } from '../../modes/mode-style.ts';
import { drawnCurve, eigenvalueLine } from '../../plots/curves.ts';
import { frequencyAxis } from '../../plots/frequency-axis.ts';
import { colourIndex, currentColours } from '../../surface/colour-maps.ts';
import { figureAxis, type CurveQuantity, type FigureQuantity } from './quantities.ts';
import { figureAt, pointsInSlice, subjectAt, type Selection } from './selection.ts';

/** A place on the plot that stands for a point of the study. */
export interface Spot {
  readonly x: number;
  /** Null where it has no height, as for a failure on a plot of lines. */
  readonly y: number | null;
  readonly point: StudyPoint;
  readonly reading: () => string;
  /** Of its cell or its dot. */
  readonly pen?: Pen;
}

export interface Picture {
  readonly chart: Row;
  readonly across: Axis;
  readonly spots: readonly Spot[];
  /** On a map, the size of each spot's cell in the units of the axes. */
  readonly cell?: readonly [width: number, height: number];
  /** What the colours stand for, where they are a scale: the axis, and the part of the colour map that it spans. */
  readonly scale?: { readonly axis: Axis; readonly levels: readonly [number, number] };
}

const SAMPLES_ACROSS = 120;
const MAP_LEVELS = [0, 1] as const;
/** The colour map's ends would vanish as thin lines on one theme or the other. */
const LINE_LEVELS = [0.2, 0.86] as const;

export function colourAt(level: number): string {
  const at = 4 * colourIndex(level);
  return `rgb(${currentColours.table.subarray(at, at + 3).join(' ')})`;
}

function penFor({ axis, levels: [low, high] }: NonNullable<Picture['scale']>, value: number): Pen {
  const share = clamp(shareOf(axis, axis.range, plottedOf(axis, value)), 0, 1);
  return { colour: colourAt(low + (high - low) * share) };
}

const stepOf = ({ values }: StudyAxis): number => values[1] - values[0];

/** It reaches `margin` steps beyond the values. */
function parameterAxis(along: StudyAxis, margin: number): Axis {
  const { parameter, values } = along;
  const range = [values[0] - margin * stepOf(along), values.at(-1)! + margin * stepOf(along)] as const;
  return { name: titleOf(parameter), range, stops: values, format: (value) => valueText(parameter, value) };
}

function curveOf(point: StudyPoint, key: string, { trace: id }: CurveQuantity, name: string, pen: Pen): Line {
  const trace = subjectAt(point, key)?.traces[id] ?? { frequenciesHz: [], values: [] };
  const { frequenciesHz, values } = trace;
  if (id !== 'eigenvalue') {
    const points = frequenciesHz.map((x, i) => ({ x, value: values[i] }));
    return { name, pen, points, valueAt: (hz) => valueAtFrequency(trace, hz) };
  }
  const curve = drawnCurve({
    curve: frequenciesHz.map((frequencyHz, i) => ({ frequencyHz, eigenvalue: values[i] })),
    resonances: [],
  });
  return { name, pen, ...eigenvalueLine(curve) };
}

function againstFrequency(selection: Selection, quantity: CurveQuantity): Picture {
  const {
    run,
    slice,
    subjects: [subject],
    band,
    form,
  } = selection;
  const [along] = run.axes;
  const points = pointsInSlice(run, slice);
  const family = { axis: parameterAxis(along, 0), levels: LINE_LEVELS };
  const lines = points.map((point) =>
    curveOf(
      point,
      subject.key,
      quantity,
      family.axis.format(point.values[0]),
      penFor(family, point.values[0]),
    ),
  );
  const axis = quantity.axis(lines);
  const scale = { axis, levels: MAP_LEVELS };
  const isMap = form === 'map';
  const width = (band.toHz - band.fromHz) / SAMPLES_ACROSS;
  const samples = spread({ fromHz: band.fromHz + width / 2, toHz: band.toHz - width / 2 }, SAMPLES_ACROSS);
  const spots = points.flatMap((point, i): Spot[] => {
    if (point.problem)
      return isMap ? [{ x: samples[SAMPLES_ACROSS / 2], y: point.values[0], point, reading: () => '' }] : [];
    return samples.flatMap((x) => {
      const value = lines[i].valueAt(x);
      if (value === null || Number.isNaN(value)) return [];
      const reading = (): string => `${axis.format(value)} at ${hertz(x)}`;
      return isMap
        ? { x, y: point.values[0], point, reading, pen: penFor(scale, value) }
        : { x, y: value, point, reading };
    });
  });
  const name = `${quantity.name} of ${subject.name}, by ${along.parameter.label},`;
  const across = frequencyAxis([band.fromHz, band.toHz]);
  if (isMap)
    return {
      chart: { name, axis: parameterAxis(along, 0.5), lines: [] },
      across,
      spots,
      scale,
      cell: [width, stepOf(along)],
    };
  const levels = quantity.trace === 'reflection' ? [-10] : quantity.trace === 'eigenvalue' ? [0] : [];
  return { chart: { name, axis, lines, levels }, across, spots, scale: family };
}

function againstParameter(selection: Selection, quantity: FigureQuantity): Picture {
  const { run, subjects, form } = selection;
  const [along, second] = [run.axes[0], run.axes.at(1)];
  const family = second && { axis: parameterAxis(second, 0), levels: LINE_LEVELS };
  const series = family
    ? second.values.map((value, slice) => ({
        ...subjects[0],
        lineName: family.axis.format(value),
        pen: penFor(family, value),
        points: pointsInSlice(run, slice),
      }))
    : subjects.map((subject, i) => {
        const [id, dash] = [subject.modeId ?? i + 1, modeDash(subject.modeId ?? 1)];
        return {
          ...subject,
          lineName: subject.name,
          pen: { colour: modeColour(id), ...(dash !== 'solid' && { dash }) },
          points: run.points,
        };
      });
  const found = series.flatMap(({ key, name, pen, points }) =>
    points.map((point) => ({ point, name, pen, value: figureAt(selection, point, key) })),
  );
  const axis = figureAxis(
    quantity,
    found.flatMap(({ value }) => value ?? []),
  );
  const scale = { axis, levels: MAP_LEVELS };
  const isMap = second && form === 'map';
  const spots = found.flatMap(({ point, name, pen, value }): Spot | [] => {
    if (value === null && !isMap && !point.problem) return [];
    const reading = (): string => `${name} ${value === null ? 'has none in the band' : axis.format(value)}`;
    const y = isMap ? point.values[1] : value;
    return {
      x: point.values[0],
      y,
      point,
      reading,
      pen: value === null ? undefined : isMap ? penFor(scale, value) : pen,
    };
  });
  const name = subjects.length > 1 ? quantity.name : `${quantity.name} of ${subjects[0].name}`;
  if (isMap) {
    const chart = {
      name: `${name}, by ${second.parameter.label},`,
      axis: parameterAxis(second, 0.5),
      lines: [],
    };
    return {
      spots,
      chart,
      across: parameterAxis(along, 0.5),
      scale,
      cell: [stepOf(along), stepOf(second)],
    };
  }
  const lines = series
    .map(({ key, lineName, pen, points }) =>
      lineThrough(
        lineName,
        pen,
        points.map((point) => ({ x: point.values[0], value: figureAt(selection, point, key) })),
      ),
    )
    .filter(({ points }) => points.some(({ value }) => value !== null));
  return { spots, chart: { name, axis, lines }, across: parameterAxis(along, 0.15), scale: family };
}

export function pictureOf(selection: Selection): Picture {
  const { quantity } = selection;
  return 'trace' in quantity ? againstFrequency(selection, quantity) : againstParameter(selection, quantity);
}
