import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useRun } from './run-store.ts';
import { solveDesign } from './session.ts';

export function FailureBanner(): ReactElement | null {
  const message = useRun(({ status }) => (status.kind === 'failed' ? status.message : null));
  if (message === null) return null;
  return (
    <div className="failure" role="alert">
      <TriangleAlert className="bad" aria-hidden />
      <p>{message}</p>
      <button type="button" className="button" onClick={solveDesign}>
        Try again
      </button>
    </div>
  );
}
