/** The modes at one frequency with the loads in place, and whatever else is wanted from the same factors. */
import { solveDriven, type ClassResponse } from '../driven/class-response.ts';
import { withScratch } from '../kernels/heap.ts';
import { solveModes, type ModeRequest, type ModeSet } from '../modes/solve-modes.ts';
import type { LoadedOperators } from '../operators/loaded-operators.ts';
import { ReducedOperators } from '../operators/reduced-operators.ts';

export interface Method {
  readonly reduced: boolean;
  /** As the anchors are solved. */
  readonly withoutLoads?: boolean;
  readonly withErrors?: boolean;
  readonly withResponse?: boolean;
}

export interface CheckedModeSet extends ModeSet {
  /** The reduced model's, for each mode. */
  readonly errorsDeg?: readonly number[];
  readonly response?: ClassResponse;
}

export function examineModes(
  loaded: LoadedOperators,
  method: Method,
  request: ModeRequest,
): CheckedModeSet[] {
  const { k, classes, order } = request;
  const { bare, attachments } = loaded;
  return withScratch(() =>
    solveModes(method.withoutLoads ? bare : loaded, request).map((solution, i) =>
      withScratch(() => ({
        ...solution.modes,
        errorsDeg:
          method.withErrors && bare instanceof ReducedOperators
            ? bare.estimateErrors(
                k,
                classes[i],
                order,
                solution.modes,
                solution.currents(solution.modes.eigenvalues.length),
                loaded.reactances(k),
              )
            : undefined,
        response: method.withResponse
          ? solveDriven(loaded, attachments, k, classes[i], solution).response
          : undefined,
      })),
    ),
  );
}
