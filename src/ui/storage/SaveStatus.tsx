import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSaving } from './storage-store.ts';

export function SaveStatus(): ReactElement | null {
  const { id, status } = useSaving();
  if (status === 'failed') {
    return (
      <span className="save-status bad" data-status={status} title="The browser could not store your work">
        <TriangleAlert aria-hidden /> <span>Not saved</span>
      </span>
    );
  }
  if (id === null) return null;
  return (
    <span className="save-status muted" data-status={status} title="Kept in this browser, under My designs">
      <Check aria-hidden /> <span>{status === 'saved' ? 'Saved' : 'Saving'}</span>
    </span>
  );
}
