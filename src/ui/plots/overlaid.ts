/** Adds the lines of frozen results and measurements to a plot. */
import type { DrivenResult } from '../../solver/driven-results.ts';
import { lineThrough } from '../charts/lines.ts';
import type { Line } from '../charts/model.ts';
import { listModes, NO_MODES } from '../modes/identities.ts';
import { modeColour } from '../modes/mode-style.ts';
import { drivenPlots, type PlotId } from './catalogue.ts';
import { modeOf, type Chart, type LiveLine } from './chart.ts';
import { asDrivenResult, MEASURED_PLOTS } from './measured.ts';
import type { Overlay } from './overlay-store.ts';
import { bodyOfSubject, modalSubject, type PlotBody, type PlotSelection } from './plot-selection.ts';

/** From the modes' palette: pink, green, violet and orange stand out against the ink of the live lines. */
const COLOURS: readonly number[] = [4, 3, 5, 2];

/** By its place among those on show. */
export function overlayColour(place: number): string {
  return modeColour(COLOURS[place % COLOURS.length]);
}

function matchingBody(
  overlay: Overlay,
  plot: PlotId,
  view: string | undefined,
  live: PlotSelection,
  driven?: DrivenResult,
): PlotBody | undefined {
  const list = overlay.kind === 'frozen' ? listModes(overlay.result, overlay.choices) : NO_MODES;
  if (plot === 'modes')
    return overlay.kind === 'frozen' ? bodyOfSubject(modalSubject(list, []), plot, view, []) : undefined;
  const theirs =
    overlay.kind === 'frozen'
      ? overlay.result.driven
      : driven && MEASURED_PLOTS.includes(plot) && asDrivenResult(overlay.measurement, driven, plot);
  if (!theirs) return undefined;
  const subjects = drivenPlots[plot].subjects(theirs, list.modes);
  if ('advice' in subjects) return undefined;
  const same = subjects.find(({ key }) => key === live.subject?.key);
  // Two designs may name their only port differently, and a matching network moves the feed to its input.
  const subject =
    same ?? (overlay.kind === 'frozen' && live.subject === live.subjects[0] ? subjects[0] : undefined);
  return subject && bodyOfSubject(subject, plot, view, theirs.frequenciesHz);
}

function relabelled({ lines }: Chart, { name, kind }: Overlay, place: number): LiveLine[] {
  return lines.map((line, index): LiveLine => {
    const isOfMode = modeOf(line) !== undefined;
    const named = {
      ...line,
      // A curve fitted through noisy samples may have a pole between them.
      ...(kind === 'measured' && lineThrough(name, line.pen, line.points)),
      key: undefined,
      address: undefined,
      name: lines.length === 1 && !isOfMode ? name : `${name}: ${line.name}`,
    };
    // A frozen mode keeps its colour, and is told from the live one by its dots and its pallor.
    return isOfMode
      ? { ...named, pen: { ...line.pen, dash: 'dot', weight: 'faint' }, isLabelled: false, isQuiet: true }
      : { ...named, pen: { colour: overlayColour(place), dash: index === 0 ? 'dash' : 'dot' } };
  });
}

function withLines(chart: Chart, lines: readonly Line[]): Chart {
  const overlaid = [...(chart.overlaid ?? []), ...lines];
  return { ...chart, overlaid, axis: chart.axis.refit?.([...chart.lines, ...overlaid]) ?? chart.axis };
}

function merged(body: PlotBody, theirs: PlotBody, overlay: Overlay, place: number): PlotBody {
  if (body.kind === 'smith' && theirs.kind === 'smith') {
    const locus = {
      name: overlay.name,
      colour: overlayColour(place),
      frequenciesHz: theirs.frequenciesHz,
      reflection: theirs.terminal.reflection,
    };
    return { ...body, overlaid: [...(body.overlaid ?? []), locus] };
  }
  if (body.kind !== 'charts' || theirs.kind !== 'charts') return body;
  const charts = body.charts.map((chart, row) =>
    withLines(chart, relabelled(theirs.charts[row], overlay, place)),
  );
  return { kind: 'charts', charts };
}

export function withOverlays(
  live: PlotSelection,
  plot: PlotId,
  view: string | undefined,
  driven: DrivenResult | undefined,
  overlays: readonly Overlay[],
): PlotSelection {
  if (live.body.kind !== 'charts' && live.body.kind !== 'smith') return live;
  const body = overlays.reduce<PlotBody>((sofar, overlay, place) => {
    const theirs = matchingBody(overlay, plot, view, live, driven);
    return theirs ? merged(sofar, theirs, overlay, place) : sofar;
  }, live.body);
  return { ...live, body };
}
