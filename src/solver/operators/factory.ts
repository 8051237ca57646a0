/** The one place where operators are made. */
import type { Model } from '../model/model.ts';
import type { Attachments } from './attachments.ts';
import { FullOperators } from './full-operators.ts';
import { LoadedOperators } from './loaded-operators.ts';
import type { NearCorrections } from './near-corrections.ts';
import { type ReducedModel, ReducedOperators } from './reduced-operators.ts';

export interface Problem {
  readonly model: Model;
  readonly corrections: readonly NearCorrections[];
  readonly attachments: Attachments;
}

const made = new WeakMap<Problem['corrections'], FullOperators>();

/** Without the loads. They are kept for as long as the model's corrections are. */
export function fullOperators({ model, corrections }: Omit<Problem, 'attachments'>): FullOperators {
  const operators = made.get(corrections) ?? new FullOperators(model, corrections);
  made.set(corrections, operators);
  return operators;
}

/** With the loads, and in full unless a reduced model is given. Its `classes` are copied to the caller's scratch space. */
export function createOperators(
  problem: Problem,
  reduced?: ReducedModel,
  classes: readonly number[] = [],
): LoadedOperators {
  const bare = reduced ? new ReducedOperators(problem.model, reduced, classes) : fullOperators(problem);
  return new LoadedOperators(bare, problem.attachments);
}
