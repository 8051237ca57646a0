import { Download } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { PopoverContent } from '../controls/MenuContent.tsx';

const ExportChoices = lazy(() => import('./ExportChoices.tsx'));

export function ExportMenu(): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton label="Export" icon={Download} />
      </Popover.Trigger>
      <PopoverContent aria-label="Export" align="end">
        <ErrorBoundary fallback={<p>The exports could not be loaded. Reload the page.</p>}>
          <Suspense fallback={<p className="muted">Loading…</p>}>
            <ExportChoices />
          </Suspense>
        </ErrorBoundary>
      </PopoverContent>
    </Popover.Root>
  );
}
