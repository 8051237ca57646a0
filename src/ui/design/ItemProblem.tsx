import type { ReactElement } from 'react';
import { useRun } from '../run/run-store.ts';
import { useDesign } from './design-store.ts';
import type { FieldKey } from './edits.ts';
import { isWithin } from './field-paths.ts';

interface Fault {
  readonly message: string;
  /** The field whose text was refused; null if it is the mesher or the solver that complains. */
  readonly key: FieldKey | null;
}

/** The complaint, if any, that names this place in the document or one inside it. */
export function useFault(path: string): Fault | undefined {
  const refusal = useDesign(({ refused }) => refused.find(({ field }) => isWithin(field, path)));
  const message = useRun(({ status }) =>
    status.kind === 'failed' && isWithin(status.field, path) ? status.message : undefined,
  );
  return refusal ?? (message === undefined ? undefined : { message, key: null });
}

export function ItemProblem({ message }: { message: string }): ReactElement {
  return <p className="field-problem">{message}</p>;
}
