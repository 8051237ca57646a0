/** Asks the solver's model for the result on show at single frequencies, and keeps the latest answers. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { ModalResult } from '../../solver/results.ts';
import { latestWins } from './latest-wins.ts';
import { heldSolution, useRun } from './run-store.ts';
import { solver } from './solver.ts';

/** A pointer leaves a trail of wishes, of which only the last matter. */
const [MOST_ASKED, MOST_KEPT] = [6, 64];

interface Answers {
  readonly of: ModalResult | null;
  /** Each has one frequency. */
  readonly results: readonly ModalResult[];
}

const useAnswers = create<Answers>(() => ({ of: null, results: [] }));
const wishes = new Set<number>();

const ask = latestWins(async () => {
  // All that one rendering wishes for is asked at once.
  await Promise.resolve();
  const [held, frequenciesHz] = [heldSolution(), [...wishes].slice(-MOST_ASKED)];
  wishes.clear();
  if (!held || frequenciesHz.length === 0) return;
  const answers = await solver.read(frequenciesHz);
  if (heldSolution() !== held || answers.length === 0) return;
  useAnswers.setState(({ of, results }) => ({
    of: held.result,
    results: [...answers, ...(of === held.result ? results : [])].slice(0, MOST_KEPT),
  }));
});

/**
 * Gives `result` at one frequency alone, or undefined until the solver has answered, when another function takes
 * its place. A result that the solver no longer holds gets no answers.
 */
export function useResultAt(result: ModalResult | undefined): (hz: number) => ModalResult | undefined {
  const answers = useAnswers();
  const isHeld = useRun((run) => result !== undefined && heldSolution(run)?.result === result);
  return useMemo(() => {
    const known = answers.of === result ? answers.results : [];
    return (hz) => {
      const answer = known.find(({ frequenciesHz }) => frequenciesHz[0] === hz);
      if (answer || !isHeld) return answer;
      wishes.delete(hz);
      wishes.add(hz);
      void ask();
      return undefined;
    };
  }, [answers, result, isHeld]);
}

/** The result on show at the cursor's latest sample, which comes with the currents there. */
export function useSampledResult(): ModalResult | undefined {
  return useRun(({ fields, solution }) =>
    fields?.of === solution?.result ? fields?.sample.result : undefined,
  );
}
