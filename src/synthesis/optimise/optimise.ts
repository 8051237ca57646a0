/** Runs a design's goals: solves it, searches within its bounds, and solves the best again on a finer mesh. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency } from '../../design/units.ts';
import { sum } from '../../math/scalars.ts';
import type { Analysis } from '../../solver/analysis/analysis.ts';
import type { Pool } from '../../solver/compute/pool.ts';
import { pointAt, resultWith } from '../../solver/fields/evaluate.ts';
import type { ModalResult } from '../../solver/results.ts';
import { REFINEMENT } from '../../solver/run/mesh-check.ts';
import { recognise, solveDocument, type KnownMode } from '../study/solve-document.ts';
import { withValues } from '../study/varied-parameters.ts';
import { resonanceObjective, shareObjective } from './mode-goals.ts';
import type { Evaluation, Objective, Standing } from './objective.ts';
import { planOf, shareOf, valueOf, type Goal, type Plan } from './plan.ts';
import { bandwidthObjective, isolationObjective, returnLossObjective } from './port-goals.ts';
import { search, type Ending, type Finding } from './search.ts';
import type { Vector } from './simplex.ts';

export interface Judged {
  readonly values: readonly number[];
  readonly cost: number;
  readonly standings: readonly Standing[];
  readonly unknowns: number;
  readonly warnings: readonly string[];
}

export interface Refused {
  readonly problem: string;
}

export interface Optimisation {
  readonly plan: Plan;
  /** The goals in words. */
  readonly titles: readonly string[];
  /** The design as it was given, which may lie outside the bounds. */
  readonly start: Judged;
  readonly history: readonly ({ readonly values: readonly number[] } & (
    { readonly cost: number } | Refused
  ))[];
  readonly best: Judged | null;
  /** Null while the search runs. */
  readonly ending: Ending | 'stopped' | null;
  /** The best on a finer mesh. Null until that is solved. */
  readonly finer: Judged | Refused | null;
}

export interface OptimiseOptions {
  /** Ends the search. The best so far is still confirmed. */
  readonly stop?: AbortSignal;
  /** Ends the confirmation too. */
  readonly abandon?: AbortSignal;
  /** The labels that the goals use, if they may not be those of a fresh solve. */
  readonly knownModes?: readonly KnownMode[];
  readonly onProgress?: (state: Optimisation) => void;
}

function objectiveFor(goal: Goal, start: ModalResult): Objective {
  switch (goal.kind) {
    case 'resonance':
      return resonanceObjective(goal, start);
    case 'powerShare':
      return shareObjective(goal, start);
    case 'returnLoss':
      return returnLossObjective(goal, start);
    case 'isolation':
      return isolationObjective(goal, start);
    case 'bandwidth':
      return bandwidthObjective(goal, start);
  }
}

function withKnownLabels(result: ModalResult, knownModes: readonly KnownMode[] | undefined): ModalResult {
  if (!knownModes) return result;
  const known = recognise(result, knownModes);
  const modes = result.modes.flatMap((mode) =>
    known.has(mode.id) ? { ...mode, label: known.get(mode.id)!.label } : [],
  );
  return modes.length > 0 ? { ...result, modes } : result;
}

/** The document with these values, and with the band that takes in every goal. */
export function optimised(document: DesignDocument, plan: Plan, values: readonly number[]): DesignDocument {
  const changed = withValues(document, plan.variables, values);
  if (!plan.isBandWidened) return changed;
  const [from, to] = [plan.band.fromHz, plan.band.toHz].map((hz) => formatFrequency(hz, 12));
  return { ...changed, band: { ...changed.band, from, to } };
}

/** Rejects if it is stopped before the given design is solved; later it gives the best so far. */
export async function optimise(
  document: DesignDocument,
  pool: Pool,
  { stop, abandon, knownModes, onProgress }: OptimiseOptions = {},
): Promise<Optimisation> {
  const plan = planOf(document);
  const { variables, goals, band, budget } = plan;
  // Modes take their ids from the best design so far, near which most trials lie.
  let bestAnalysis: Analysis = await solveDocument(document, pool, { band, signal: stop });
  const labelled = withKnownLabels(bestAnalysis.result, document.modeNames ? undefined : knownModes);
  const objectives = goals.map((goal) => objectiveFor(goal, labelled));
  const pinnedIds = objectives.flatMap(({ modeId }) => modeId ?? []);
  const evaluationsOf = (analysis: Analysis): Evaluation[] => {
    const swept = new Set(analysis.result.frequenciesHz);
    const wanted = objectives
      .flatMap(({ frequenciesHz = [] }) => frequenciesHz)
      .filter((hz) => !swept.has(hz));
    const result = resultWith(
      analysis,
      wanted.map((hz) => pointAt(analysis, hz)),
    );
    return objectives.map((objective) => objective.evaluate(result));
  };
  const lengths = evaluationsOf(bestAnalysis).map(({ responses }) => responses.length);

  const costOf = (responses: Vector): number => {
    let end = 0;
    return sum(
      goals.map(
        ({ weight }, i) => weight * objectives[i].miss(responses.slice(end, (end += lengths[i]))) ** 2,
      ),
    );
  };
  const judge = (values: readonly number[], analysis: Analysis): Finding & { judged: Judged } => {
    const evaluations = evaluationsOf(analysis);
    const responses = evaluations.flatMap((evaluation) => evaluation.responses);
    if (responses.length !== sum(lengths) || !responses.every(Number.isFinite))
      throw new InputError('the goals cannot be measured on this design');
    const standings = evaluations.map(({ value, text, isMet }) => ({ value, text, isMet }));
    const { unknowns, warnings } = analysis.result;
    return {
      responses,
      isGoodEnough: evaluations.every(({ isGoodEnough }) => isGoodEnough),
      judged: { values, cost: costOf(responses), standings, unknowns, warnings },
    };
  };
  const solve = (values: readonly number[], signal?: AbortSignal, refinement?: number): Promise<Analysis> =>
    solveDocument(withValues(document, variables, values), pool, {
      band,
      signal,
      refinement,
      previous: bestAnalysis,
      pinnedIds,
    });

  let state: Optimisation = {
    plan,
    titles: objectives.map(({ title }) => title),
    start: judge(
      variables.map(({ value }) => value),
      bestAnalysis,
    ).judged,
    history: [],
    best: null,
    ending: null,
    finer: null,
  };
  const report = (news: Partial<Optimisation>): void => {
    state = { ...state, ...news };
    onProgress?.(state);
  };

  const evaluate = async (place: Vector): Promise<Finding | null> => {
    stop?.throwIfAborted();
    const values = variables.map((variable, i) => valueOf(variable, place[i]));
    let analysis, found;
    try {
      analysis = await solve(values, stop);
      found = judge(values, analysis);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report({ history: [...state.history, { values, problem: error.message }] });
      return null;
    }
    const { judged } = found;
    const isBest = !state.best || judged.cost < state.best.cost || found.isGoodEnough;
    if (isBest) bestAnalysis = analysis;
    report({
      history: [...state.history, { values, cost: judged.cost }],
      best: isBest ? judged : state.best,
    });
    return found;
  };

  try {
    const start = variables.map((variable) => shareOf(variable, variable.value));
    report({ ending: await search({ start, budget, evaluate, costOf }) });
  } catch (error) {
    if (!stop?.aborted) throw error;
    report({ ending: 'stopped' });
  }
  if (!state.best || abandon?.aborted) return state;

  const { values } = state.best;
  try {
    report({ finer: judge(values, await solve(values, abandon, REFINEMENT)).judged });
  } catch (error) {
    // Whatever went wrong, the search's result is worth keeping.
    if (!abandon?.aborted)
      report({ finer: { problem: error instanceof Error ? error.message : String(error) } });
  }
  return state;
}
