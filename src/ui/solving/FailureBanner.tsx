import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useRun } from '../run/run-store.ts';
import { useLayout } from '../shell/layout-store.ts';
import { solveDesign } from './solving.ts';

export function FailureBanner(): ReactElement | null {
  // The drawing shows a fault of the design at its place, with the mend.
  const isDrawing = useLayout(({ stage }) => stage === 'draw');
  const message = useRun(({ status }) =>
    status.kind === 'failed' && !(isDrawing && status.field) ? status.message : null,
  );
  if (message === null) return null;
  return (
    <div className="failure" role="alert">
      <TriangleAlert className="bad" aria-hidden />
      <p>{message}</p>
      <Button onClick={solveDesign}>Try again</Button>
    </div>
  );
}
