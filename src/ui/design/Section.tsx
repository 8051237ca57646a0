import type { ReactElement, ReactNode } from 'react';

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details className="design-section" open>
      <summary>
        <h2 className="truncated">{title}</h2>
      </summary>
      <div className="design-fields">{children}</div>
    </details>
  );
}
