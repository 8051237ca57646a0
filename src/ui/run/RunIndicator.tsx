import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { significant } from '../../math/format.ts';
import type { Progress } from '../../solver/results.ts';
import { useFreshness, useRun } from './run-store.ts';

export function ProgressBar({ progress, label }: { progress: Progress; label: string }): ReactElement {
  return <progress className="progress" aria-label={label} value={progress.fraction} />;
}

export function RunIndicator(): ReactElement {
  const status = useRun((run) => run.status);
  const freshness = useFreshness();
  return (
    <div className="run-indicator" data-status={status.kind}>
      {status.kind === 'solving' && freshness !== 'live' && (
        <>
          <span className="truncated">{status.progress.stage}</span>
          <ProgressBar progress={status.progress} label="Solving" />
        </>
      )}
      <output>
        {freshness === 'live' && 'Updating…'}
        {freshness === 'draft' && <span className="badge">Draft</span>}
        {freshness === 'stale' && <span className="badge">Out of date</span>}
        {status.kind === 'solved' && freshness === 'current' && (
          <>
            <CircleCheck className="good" aria-hidden /> Solved in {significant(status.seconds, 2)} s
          </>
        )}
        {status.kind === 'failed' && (
          <>
            <TriangleAlert className="bad" aria-hidden /> Not solved
          </>
        )}
      </output>
    </div>
  );
}
