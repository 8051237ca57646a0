import { lazy, Suspense, type ReactElement } from 'react';
import { useImport } from './import-store.ts';

const ImportForm = lazy(() => import('./ImportForm.tsx'));

export function ImportDialog(): ReactElement | null {
  const pending = useImport((state) => state.pending);
  return (
    pending && (
      <Suspense>
        <ImportForm pending={pending} />
      </Suspense>
    )
  );
}
