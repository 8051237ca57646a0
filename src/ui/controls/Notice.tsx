import type { ReactElement, ReactNode } from 'react';

/** Stands in an empty panel to say why it is empty and what to do. */
export function Notice({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="notice">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}
