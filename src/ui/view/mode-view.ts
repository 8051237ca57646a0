/** The part of a view that concerns modes, which has to wait for a result. */
import { useDesign } from '../design/design-store.ts';
import { listResult, useModes } from '../modes/mode-store.ts';
import { useRun } from '../run/run-store.ts';
import { inNumbersOf, withMarks, type ModeView } from './mode-marks.ts';

let waiting: { readonly view: ModeView; readonly opening: symbol } | undefined;

function waitingView(): ModeView | undefined {
  return waiting?.opening === useDesign.getState().opening ? waiting.view : undefined;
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
  return waitingView() ?? (solution ? withMarks(view, solution.result) : view);
}

/** To be called with each new result, once its modes are listed. */
export function applyWaitingModes(): void {
  const view = waitingView();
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
  waiting = { view: { mode, tickedModes, modeChoices, modeMarks }, opening: useDesign.getState().opening };
  applyWaitingModes();
}
