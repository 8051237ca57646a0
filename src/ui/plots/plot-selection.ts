/** From the user's choices and the latest result to what the plot panel shows. */
import type { Terminal } from '../../solver/driven-results.ts';
import { keyOf } from '../charts/model.ts';
import type { ModeList } from '../modes/identities.ts';
import type { Solution } from '../run/run-controller.ts';
import { drivenPlots, offeredPlots, type Obstacle, type PlotId, type Subject } from './catalogue.ts';
import type { Chart } from './chart.ts';
import { modalChart } from './charts/modal.ts';
import { quantities, quantityIds } from './curves.ts';

/** A frozen or measured line on the Smith chart. */
export interface Locus {
  readonly name: string;
  readonly colour: string;
  readonly frequenciesHz: readonly number[];
  readonly reflection: Terminal['reflection'];
}

export type PlotBody =
  | { readonly kind: 'charts'; readonly charts: readonly Chart[] }
  | {
      readonly kind: 'smith';
      readonly terminal: Terminal;
      readonly frequenciesHz: readonly number[];
      readonly overlaid?: readonly Locus[];
    }
  | ({ readonly kind: 'obstacle' } & Obstacle)
  | { readonly kind: 'awaited' };

export interface PlotSelection {
  readonly subjects: readonly Subject[];
  readonly subject?: Subject;
  readonly body: PlotBody;
}

export const ALL_VIEWS = 'All';

/** The captions of a plot's views, with the one that stacks them; empty if it has a single chart. */
export function viewsOf(plot: PlotId): string[] {
  const views = plot === 'modes' ? quantityIds.map((id) => quantities[id].name) : drivenPlots[plot].views;
  return views ? [...views, ALL_VIEWS] : [];
}

export function modalSubject(list: ModeList, internalResonancesHz: readonly number[]): Subject {
  return {
    key: '',
    name: '',
    content: quantityIds.map((id) => () => modalChart(id, list, internalResonancesHz)),
  };
}

export function bodyOfSubject(
  { content }: Subject,
  plot: PlotId,
  view: string | undefined,
  frequenciesHz: readonly number[],
): PlotBody {
  if ('smith' in content) return { kind: 'smith', terminal: content.smith, frequenciesHz };
  const views = viewsOf(plot);
  const indices = view === ALL_VIEWS ? [...content.keys()] : [Math.max(0, views.indexOf(view ?? ''))];
  // Views that are stored keep a chart's limits under this key.
  const keyAt = (index: number): string => (views.length > 0 ? `${plot}/${views[index]}` : plot);
  const charts = indices.map((index): Chart => {
    const chart = content[index]();
    const lines = chart.lines.map((line) => ({ ...line, address: `${index}/${keyOf(line)}` }));
    return { ...chart, lines, key: keyAt(index) };
  });
  return { kind: 'charts', charts };
}

export function selectPlot(
  plot: PlotId,
  view: string | undefined,
  picks: Readonly<Record<string, string>>,
  solution: Solution | null,
  list: ModeList,
): PlotSelection {
  if (plot === 'modes') {
    const subject = modalSubject(list, solution?.result.internalResonancesHz ?? []);
    return { subjects: [], body: bodyOfSubject(subject, plot, view, []) };
  }
  const driven = solution?.result.driven;
  // The result on show may be from before the plot came on offer.
  if (!driven || !offeredPlots(solution.design.circuitry).includes(plot))
    return { subjects: [], body: { kind: 'awaited' } };
  const { subjects: subjectsOf, picks: kind = '' } = drivenPlots[plot];
  const subjects = subjectsOf(driven, list.modes);
  if ('advice' in subjects) return { subjects: [], body: { kind: 'obstacle', ...subjects } };
  const subject = subjects.find(({ key }) => key === picks[kind]) ?? subjects[0];
  return { subjects, subject, body: bodyOfSubject(subject, plot, view, driven.frequenciesHz) };
}
