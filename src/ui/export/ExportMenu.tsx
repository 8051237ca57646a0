import { Download } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { IconButton } from '../controls/IconButton.tsx';

const ExportChoices = lazy(() => import('./ExportChoices.tsx'));

export function ExportMenu(): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton label="Export" icon={Download} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popover"
          aria-label="Export"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          <ErrorBoundary fallback={<p>The exports could not be loaded. Reload the page.</p>}>
            <Suspense fallback={<p className="muted">Loading…</p>}>
              <ExportChoices />
            </Suspense>
          </ErrorBoundary>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
