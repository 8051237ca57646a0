import type { ReactElement } from 'react';
import { Notice } from '../controls/Notice.tsx';
import { useRun } from './run-store.ts';

/** What a panel says while there is no result. `subject` names what it will show, such as "The curves". */
export function AwaitingResult({ subject }: { subject: string }): ReactElement {
  const status = useRun((run) => run.status.kind);
  if (status === 'idle')
    return <Notice title="No metal yet">{subject} will appear once you draw a part.</Notice>;
  if (status === 'solving') return <Notice title="Solving…">{subject} will appear here.</Notice>;
  if (status === 'failed') return <Notice title="No result">Change the design or try again.</Notice>;
  return <Notice title="No mode radiates in this band">Raise the band or make the body larger.</Notice>;
}
