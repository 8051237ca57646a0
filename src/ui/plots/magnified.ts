/** Adds points from the solver's model to the part of the band that the plots are zoomed to. */
import { create } from 'zustand';
import type { ModalResult } from '../../solver/results.ts';
import { canShow, overlapOf } from '../charts/scale.ts';
import { bandOf } from '../run/cursor-store.ts';
import { latestWins } from '../run/latest-wins.ts';
import type { Solution } from '../run/run-controller.ts';
import { heldSolution, useRun } from '../run/run-store.ts';
import { solver } from '../run/solver.ts';
import { frequencyAxis } from './frequency-axis.ts';
import { useZoom } from './zoom-store.ts';

/** How long a zoom must rest before its points are asked for. */
const REST_MS = 80;

const useMagnified = create<{ readonly of?: ModalResult; readonly solution?: Solution }>(() => ({}));

const magnify = latestWins(async () => {
  const [held, { x }] = [heldSolution(), useZoom.getState()];
  if (!x) return useMagnified.setState({}, true);
  if (!held || held.isDraft) return;
  const band = bandOf(held.result);
  const sight = overlapOf(x, band);
  if (!sight || !canShow(frequencyAxis(band), sight)) return;
  const result = await solver.magnify({ fromHz: sight[0], toHz: sight[1] });
  if (result && heldSolution() === held)
    useMagnified.setState({ of: held.result, solution: { ...held, result } });
});

export function startMagnifying(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const afterRest = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void magnify(), REST_MS);
  };
  useZoom.subscribe((now, before) => now.x !== before.x && afterRest());
  useRun.subscribe((now, before) => heldSolution(now) !== heldSolution(before) && afterRest());
}

/** The solution on show, with the points that a zoom has added. */
export function useDrawnSolution(): Solution | null {
  const solution = useRun((run) => run.solution);
  return useMagnified((magnified) => (magnified.of === solution?.result && magnified.solution) || solution);
}
