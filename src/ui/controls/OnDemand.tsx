import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Notice } from './Notice.tsx';

function Placeholder({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="panel">
      <div className="panel-body">
        <Notice title={title}>{children}</Notice>
      </div>
    </div>
  );
}

/** Stands in for a lazily loaded part of the page while it loads, and if it fails. */
export function OnDemand({ subject, children }: { subject: string; children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary fallback={<Placeholder title={`Could not show ${subject}`}>Reload the page.</Placeholder>}>
      <Suspense fallback={<Placeholder title={`Loading ${subject}…`} />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
