/** Surveys a band on a reduced model, adding anchors until that model is good enough. */
import { ModeSource } from '../compute/mode-source.ts';
import type { Scheduler } from '../compute/scheduler.ts';
import type { Stages } from '../compute/stages.ts';
import type { Model } from '../model/model.ts';
import type { Station } from '../tracking/follow.ts';
import { Tracker } from '../tracking/tracker.ts';
import { buildReduction, firstAnchors, solveAnchors, type Anchor, type Reduction } from './build-reduced.ts';

export interface ReducedSurvey {
  readonly reduction: Reduction;
  /** Has solved its grid and found the resonances. */
  readonly tracker: Tracker;
  /** False if the full and the reduced X still disagree on how many resonances the band holds. */
  readonly countsAgree: boolean;
}

/** Half of the 0.1° that is promised against a direct solve. */
export const ERROR_GOAL_DEG = 0.05;
/** One for each round. The error goes as the square, and a steep mode magnifies it, so later rounds keep more. */
const BASIS_TOLERANCES = [2e-3, 1e-4, 3e-5, 1e-5, 1e-5, 1e-5];
const MOST_ANCHORS = 32;

function errorAt({ modes }: Station): number {
  return Math.max(0, ...(modes.errorsDeg ?? []));
}

/** In each gap between anchors, the worst station if it misses the goal, or the middle if its resonances are miscounted. */
function missingAnchors(
  anchors: readonly Anchor[],
  tracker: Tracker,
  miscounted: readonly boolean[],
): number[] {
  return anchors.slice(1).flatMap(({ k: to }, gap) => {
    const from = anchors[gap].k;
    const inside = tracker.stations.flat().filter(({ k }) => k > from && k < to);
    const worst = inside.reduce<Station | null>(
      (a, b) => (errorAt(b) > (a ? errorAt(a) : ERROR_GOAL_DEG) ? b : a),
      null,
    );
    if (worst) return [worst.k];
    return miscounted[gap] ? [(from + to) / 2] : [];
  });
}

/**
 * The full X's inertia changes by the net number of resonances between two anchors. If the reduced X's changes
 * by another number, it has a false resonance there or lacks one.
 */
async function findMiscounts(source: ModeSource, anchors: readonly Anchor[]): Promise<boolean[]> {
  const classes = [...anchors[0].classes.keys()];
  const queries = anchors.flatMap(({ k }) => classes.map((symmetryClass) => ({ k, symmetryClass })));
  const sets = await source.solve(queries, { count: 1, reach: 0 });
  const surplus = (anchor: number, each: number): number =>
    anchors[anchor].classes[each].negatives - sets[anchor * classes.length + each].inertia.negatives;
  return anchors
    .slice(1)
    .map((_, gap) => classes.some((each) => surplus(gap, each) !== surplus(gap + 1, each)));
}

export interface SurveyOptions {
  readonly modeCount: number;
  readonly isLossy: boolean;
  /** Of this model and band. The anchors hold every site's response, so it serves any loads. */
  readonly earlier?: Reduction | null;
}

export async function surveyReduced(
  scheduler: Scheduler,
  model: Model,
  grid: readonly number[],
  { modeCount, isLossy, earlier }: SurveyOptions,
  stages: Stages,
): Promise<ReducedSurvey> {
  let exciteCavities = model.enclosesVolume;
  // A port's response is what the loads move the modes along, so it is kept more closely from the start.
  const tolerances = BASIS_TOLERANCES.slice(model.sites[0].columns > 0 ? 1 : 0);
  const reduce = async (
    known: readonly Anchor[],
    wanted: readonly number[],
    round: number,
  ): Promise<Reduction> => {
    const solving = stages.begin(
      round === 0 ? 'Solving in full at the anchors' : 'Adding anchors',
      round === 0 ? 0.3 : 0.1,
    );
    const added = await solveAnchors(scheduler, model, wanted, { modeCount, exciteCavities }, solving);
    const anchors = [...known, ...added].sort((a, b) => a.k - b.k);
    const building = stages.begin('Building the reduced model', round === 0 ? 0.45 : 0.2);
    return buildReduction(
      scheduler,
      model,
      anchors,
      { modeCount, isLossy, tolerance: tolerances[round] },
      building,
    );
  };

  let reduction = earlier ?? (await reduce([], firstAnchors(grid[0], grid[grid.length - 1]), 0));
  for (let round = 1; ; round++) {
    const { anchors, reduced } = reduction;
    scheduler.share({ reduced });
    const source = new ModeSource(scheduler, { reduced: true, withErrors: true }, modeCount);
    const tracker = new Tracker(source, model.classes.length, modeCount, model.enclosesVolume);
    await tracker.survey(grid, stages.begin('Finding the modes', 0.15));
    await tracker.findResonances();
    const miscounted = await findMiscounts(
      new ModeSource(scheduler, { reduced: true, withoutLoads: true }, modeCount),
      anchors,
    );
    const wanted = missingAnchors(anchors, tracker, miscounted);
    if (wanted.length === 0 || round === tolerances.length || anchors.length + wanted.length > MOST_ANCHORS) {
      return { reduction, tracker, countsAgree: !miscounted.includes(true) };
    }
    exciteCavities ||= miscounted.includes(true);
    reduction = await reduce(anchors, wanted, round);
  }
}
