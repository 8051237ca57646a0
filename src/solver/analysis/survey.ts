/** Tracks the modes of a model, by the means that suit the frequencies asked for. */
import { ModeSource } from '../compute/mode-source.ts';
import type { Scheduler } from '../compute/scheduler.ts';
import type { Stages } from '../compute/stages.ts';
import type { Model } from '../model/model.ts';
import { isFed } from '../operators/attachments.ts';
import { correctionRuns } from '../operators/near-corrections.ts';
import { surveyReduced } from '../sweep/survey-reduced.ts';
import { isResonantAt, type Curve } from '../tracking/follow.ts';
import { selectCurves } from '../tracking/select.ts';
import { baseGrid, Tracker } from '../tracking/tracker.ts';
import type { AnalysisRequest, Findings } from './analysis.ts';

export interface Survey extends Pick<Findings, 'corrections' | 'reduction'> {
  readonly tracker: Tracker;
  /** Wavenumbers at which every class has a station. */
  readonly grid: readonly number[];
  readonly isContinuous: boolean;
  /** The curves to report, as far as the stations tell. */
  readonly selected: ReadonlySet<Curve>;
  readonly warnings: readonly string[];
}

/** Above this many unknowns in a class, following modes between listed frequencies would outweigh the list. */
export const LARGEST_FOLLOWED_LIST = 4000;
/** A band narrower than this fraction is too short for the modes to change. */
const NARROWEST_BAND = 1e-6;
const RUNS_PER_WORKER = 4;

/** A band reports what is significant anywhere in it, at a resonance too; a list, what is so at its frequencies. */
function selectionFor(
  { frequencies, modeCount }: AnalysisRequest,
  grid: readonly number[],
  listed: readonly number[],
): (curves: readonly Curve[]) => Set<Curve> {
  if (frequencies.kind === 'list') return (curves) => selectCurves(curves, listed, modeCount + 1);
  const dense = grid.flatMap((k, i) =>
    i === 0 ? [k] : [(2 * grid[i - 1] + k) / 3, (grid[i - 1] + 2 * k) / 3, k],
  );
  return (curves) => {
    const resonant = curves.filter((curve) => curve.stations.some((_, i) => isResonantAt(curve, i)));
    return new Set([...selectCurves(curves, dense, modeCount), ...resonant]);
  };
}

/**
 * @param wavenumbers Those asked for: distinct and rising.
 * @param earlier What is known of this model. A reduction must be of the same band, but may have had other loads.
 */
export async function surveyModes(
  scheduler: Scheduler,
  model: Model,
  request: AnalysisRequest,
  wavenumbers: readonly number[],
  stages: Stages,
  earlier?: Pick<Findings, 'corrections' | 'reduction'>,
): Promise<Survey> {
  const { frequencies, modeCount } = request;
  const [from, to] = [wavenumbers[0], wavenumbers[wavenumbers.length - 1]];
  const corrections =
    earlier?.corrections ??
    (await scheduler.map(
      correctionRuns(model.sector, RUNS_PER_WORKER * scheduler.size),
      (worker, job, run) => worker.nearCorrections(job, ...run),
      stages.begin('Integrating near triangles', 0.08),
    ));
  scheduler.share({ corrections });
  const trackInFull = (withResponse: boolean): Tracker =>
    new Tracker(
      new ModeSource(scheduler, { reduced: false, withResponse }, modeCount),
      model.classes.length,
      modeCount,
      model.enclosesVolume,
    );

  const isPoint = to - from <= NARROWEST_BAND * to;
  if (
    isPoint ||
    (frequencies.kind === 'list' && model.classes.some(({ size }) => size > LARGEST_FOLLOWED_LIST))
  ) {
    const tracker = trackInFull(isFed(request.circuitry));
    await tracker.survey(wavenumbers, stages.begin('Solving in full', 0.99));
    const warnings = isPoint
      ? []
      : [
          'On a mesh this large, modes are matched straight from one listed frequency to the next, and resonances are not searched for. Solve a band for those.',
        ];
    const selected = selectCurves(tracker.curves.flat(), wavenumbers, modeCount);
    return {
      tracker,
      grid: wavenumbers,
      isContinuous: false,
      selected,
      corrections,
      reduction: null,
      warnings,
    };
  }

  const grid = baseGrid(from, to);
  const warnings: string[] = [];
  let tracker: Tracker;
  let reduction: Findings['reduction'] = null;
  if (frequencies.kind === 'band' && frequencies.direct) {
    tracker = trackInFull(false);
    await tracker.survey(grid, stages.begin('Finding the modes', 0.15));
    stages.begin('Finding the resonances', 0.1);
    await tracker.findResonances();
  } else {
    const options = {
      modeCount,
      isLossy: Boolean(request.circuitry?.conductivity),
      earlier: earlier?.reduction,
    };
    let countsAgree: boolean;
    ({ tracker, reduction, countsAgree } = await surveyReduced(scheduler, model, grid, options, stages));
    if (!countsAgree)
      warnings.push(
        'The reduced model may lack a very narrow resonance in this band. A direct solve, or a narrower band, will find it.',
      );
  }
  const select = selectionFor(request, grid, wavenumbers);
  const following = stages.begin('Following the modes', 0.3);
  await tracker.refine(select, (round) => following(1 - 0.7 ** round));
  if (!tracker.isResolved)
    warnings.push(
      'The modes meet too often to be told apart everywhere, so some curves may exchange names. Use a narrower band or fewer modes.',
    );
  const selected = frequencies.kind === 'list' ? new Set<Curve>() : select(tracker.curves.flat());
  return { tracker, grid, isContinuous: true, selected, corrections, reduction, warnings };
}
