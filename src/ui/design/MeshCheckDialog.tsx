import { ScanSearch } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useRef, useState, type ReactElement } from 'react';
import type { MeshCheck, Progress } from '../../solver/results.ts';
import type { Outcome } from '../../workers/studio-protocol.ts';
import { Button } from '../controls/Button.tsx';
import { DialogContent } from '../controls/Modal.tsx';
import { useFreshness, useRun } from '../run/run-store.ts';
import { ProgressBar } from '../run/RunIndicator.tsx';
import { solver } from '../run/solver.ts';
import { MeshCheckReport } from './MeshCheckReport.tsx';

type CheckState = Outcome<MeshCheck> | { readonly kind: 'checking'; readonly progress: Progress };

function CheckBody({ state, onRetry }: { state: CheckState; onRetry: () => void }): ReactElement {
  if (state.kind === 'done') return <MeshCheckReport check={state.value} />;
  if (state.kind === 'checking') {
    return (
      <div className="check-progress">
        <ProgressBar progress={state.progress} label="Checking the mesh" />
        <p className="muted">{state.progress.stage}</p>
      </div>
    );
  }
  return (
    <div className="check-progress" role="alert">
      <p>{state.kind === 'failed' ? state.message : 'The check was stopped.'}</p>
      <Button onClick={onRetry}>Try again</Button>
    </div>
  );
}

export function MeshCheckDialog(): ReactElement {
  const isSolved = useRun((run) => run.status.kind === 'solved');
  const isCurrent = useFreshness() === 'current';
  const [state, setState] = useState<CheckState | null>(null);
  const latestCheck = useRef(0);

  const start = (): void => {
    const check = ++latestCheck.current;
    const report = (next: CheckState): void => {
      if (check === latestCheck.current) setState(next);
    };
    report({ kind: 'checking', progress: { stage: 'Starting', fraction: 0 } });
    void solver.checkMesh((progress) => report({ kind: 'checking', progress })).then(report);
  };
  const close = (): void => {
    latestCheck.current++;
    if (state?.kind === 'checking') solver.cancel();
    setState(null);
  };

  return (
    <Dialog.Root open={state !== null} onOpenChange={(isOpen) => (isOpen ? start() : close())}>
      <Dialog.Trigger className="button" disabled={!isSolved || !isCurrent}>
        <ScanSearch aria-hidden /> Check mesh
      </Dialog.Trigger>
      <DialogContent
        title="Mesh check"
        description="Solves the design again on a finer mesh and compares the two."
      >
        {state && <CheckBody state={state} onRetry={start} />}
      </DialogContent>
    </Dialog.Root>
  );
}
