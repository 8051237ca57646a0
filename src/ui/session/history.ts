/** Undo and redo, as whole documents. */
import type { DesignDocument } from '../../design/document.ts';

/** Reverses a change that lies outside the document, such as a mode's name, and gives what would reverse that. */
export type Reversal = () => Reversal;

export interface Step {
  /** What was done, such as `Add a rectangle`. */
  readonly label: string;
  readonly document: DesignDocument;
  readonly reverse?: Reversal;
}

export interface History {
  /** Each holds the document from before its step; the latest is last. */
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const NO_HISTORY: History = { past: [], future: [] };

const MAX_STEPS = 500;

export function withStep(
  { past }: History,
  label: string,
  before: DesignDocument,
  reverse?: Reversal,
): History {
  return { past: [...past.slice(1 - MAX_STEPS), { label, document: before, reverse }], future: [] };
}

/** What still holds when the design is opened again, with its modes numbered afresh. */
export function documentSteps({ past, future }: History): History {
  return { past: past.filter(({ reverse }) => !reverse), future: future.filter(({ reverse }) => !reverse) };
}

/** Null if there is no step that way. A change outside the document is reversed on the way. */
export function travel(
  history: History,
  current: DesignDocument,
  toward: keyof History,
): { history: History; document: DesignDocument } | null {
  const step = history[toward].at(-1);
  if (!step) return null;
  const ahead = history[toward].slice(0, -1);
  const behind = [
    ...history[toward === 'past' ? 'future' : 'past'],
    { ...step, document: current, reverse: step.reverse?.() },
  ];
  return {
    document: step.document,
    history: toward === 'past' ? { past: ahead, future: behind } : { past: behind, future: ahead },
  };
}
