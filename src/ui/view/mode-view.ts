/** The part of a view that concerns modes, which has to wait for a result. */
import { listResult, useModes } from '../modes/mode-store.ts';
import { useRun } from '../run/run-store.ts';
import { inNumbersOf, withMarks, type ModeView } from './mode-marks.ts';

/** It is what gets saved if the design is left before its first result. */
let waiting: ModeView | undefined;

export function forgetWaitingModes(): void {
  waiting = undefined;
}

export function captureModes(): ModeView {
  const { selectedId, tickedIds, choices } = useModes.getState();
  const view: ModeView = {
    mode: selectedId ?? undefined,
    tickedModes: [...tickedIds],
    modeChoices: {
      ...choices,
      hidden: [...choices.hidden],
      pinned: [...choices.pinned],
      exchanges: choices.exchanges.map((crossing) => ({ ...crossing, modes: [...crossing.modes] })),
    },
  };
  const { solution } = useRun.getState();
  return waiting ?? (solution ? withMarks(view, solution.result) : view);
}

/** To be called with each new result, once its modes are listed. */
export function applyWaitingModes(): void {
  const view = waiting;
  const { solution } = useRun.getState();
  if (!view || !solution) return;
  waiting = undefined;
  const { mode, tickedModes = [], modeChoices } = inNumbersOf(view, solution.result);
  if (modeChoices) useModes.setState({ choices: modeChoices });
  listResult(solution.result);
  const selected = useModes.getState().modes.find(({ id, name }) => id === mode || name === mode);
  useModes.setState({ selectedId: selected?.id ?? null, tickedIds: tickedModes });
}

export function applyModes({ mode, tickedModes, modeChoices, modeMarks }: ModeView): void {
  waiting = { mode, tickedModes, modeChoices, modeMarks };
  applyWaitingModes();
}
