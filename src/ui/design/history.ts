/** Undo and redo, as whole documents. */
import type { DesignDocument } from '../../design/document.ts';

export interface Step {
  /** What was done, such as `Add a rectangle`. */
  readonly label: string;
  readonly document: DesignDocument;
}

export interface History {
  /** Each holds the document from before its step; the latest is last. */
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const NO_HISTORY: History = { past: [], future: [] };

const MAX_STEPS = 500;

export function withStep({ past }: History, label: string, before: DesignDocument): History {
  return { past: [...past.slice(1 - MAX_STEPS), { label, document: before }], future: [] };
}

/** Null if there is no step that way. */
export function travel(
  history: History,
  current: DesignDocument,
  toward: keyof History,
): { history: History; document: DesignDocument } | null {
  const step = history[toward].at(-1);
  if (!step) return null;
  const ahead = history[toward].slice(0, -1);
  const behind = [...history[toward === 'past' ? 'future' : 'past'], { ...step, document: current }];
  return {
    document: step.document,
    history: toward === 'past' ? { past: ahead, future: behind } : { past: behind, future: ahead },
  };
}
