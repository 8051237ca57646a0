/** The study that the user has set up, the one that has run, and how it is shown. */
import { create } from 'zustand';
import type { DesignDocument } from '../../../design/document.ts';
import type { Span } from '../../../math/span.ts';
import { evenValues, type Axis } from '../../../synthesis/study/grid.ts';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import {
  settingsText,
  usualRange,
  withValues,
  type VariedParameter,
} from '../../../synthesis/study/varied-parameters.ts';
import { startJob, type Job } from '../../../workers/studies-job.ts';
import { changeDesign, useDesign } from '../../session/design-store.ts';
import { onDesign } from '../../session/session.ts';
import { variedParametersOf, knownModes } from './parameters.ts';

/** In `unit`. */
export interface Sweep {
  readonly name: string;
  readonly unit: string;
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

export interface StudyRun {
  readonly document: DesignDocument;
  readonly axes: readonly Axis[];
  /** Those found so far, in order. */
  readonly points: readonly StudyPoint[];
  readonly isRunning: boolean;
  readonly problem?: string;
}

/** A choice that is null, or that the results lack, gives way to a default. */
export interface Showing {
  readonly quantityId: string | null;
  readonly subjectKey: string | null;
  readonly form: 'lines' | 'map';
  /** Index of the second parameter's value, for curves against frequency. */
  readonly slice: number;
  readonly span: Span | null;
}

interface StudyState extends Showing {
  readonly sweeps: readonly Sweep[] | null;
  readonly run: StudyRun | null;
}

const UNCHOSEN: StudyState = {
  sweeps: null,
  run: null,
  quantityId: null,
  subjectKey: null,
  form: 'lines',
  slice: 0,
  span: null,
};
const USUAL_COUNTS = [7, 4];

export const useStudy = create<StudyState>(() => UNCHOSEN);
let job: Job | undefined;

onDesign('reset', () => {
  job?.abandon();
  useStudy.setState(UNCHOSEN);
});

export function usualSweep(parameter: VariedParameter, position: number): Sweep {
  const [from, to] = usualRange(parameter);
  return { name: parameter.name, unit: parameter.unit, from, to, count: USUAL_COUNTS[position] };
}

/** Those of the chosen that the design still has. At first it is the design's first parameter. */
export function sweepsFor(
  document: DesignDocument,
  chosen: readonly Sweep[] | null,
): (Sweep & { parameter: VariedParameter })[] {
  const varied = variedParametersOf(document);
  return (chosen ?? varied.slice(0, 1).map(usualSweep)).flatMap((sweep, position) => {
    const parameter = varied.find(({ name }) => name === sweep.name);
    return parameter
      ? { ...(parameter.unit === sweep.unit ? sweep : usualSweep(parameter, position)), parameter }
      : [];
  });
}

function changeRun(change: (run: StudyRun) => Partial<StudyRun>): void {
  useStudy.setState(({ run }) => ({ run: run && { ...run, ...change(run) } }));
}

export function startStudy(): void {
  const { document } = useDesign.getState();
  const axes = sweepsFor(document, useStudy.getState().sweeps).map(({ parameter, from, to, count }) => ({
    parameter,
    values: evenValues(Math.min(from, to), Math.max(from, to), count),
  }));
  job?.abandon();
  useStudy.setState({ run: { document, axes, points: [], isRunning: true }, slice: 0 });
  job = startJob(
    (api) => api.study({ document, axes, knownModes: knownModes() }),
    ({ point }) => point && changeRun(({ points }) => ({ points: [...points, point] })),
    (outcome) =>
      changeRun(() => ({
        isRunning: false,
        problem: outcome.kind === 'failed' ? outcome.message : undefined,
      })),
  );
}

export function stopStudy(): void {
  job?.abandon();
  changeRun(() => ({ isRunning: false }));
}

export function applyPoint({ axes }: StudyRun, { values }: StudyPoint): void {
  const varied = axes.map(({ parameter }) => parameter);
  changeDesign(`Set ${settingsText(varied, values)}`, (document) => withValues(document, varied, values));
}
