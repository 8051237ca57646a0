import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { saveOpenDesign } from '../storage/save-file.ts';
import { useSaving } from '../storage/storage-store.ts';

/** In place of a page that could not be drawn. The design and its autosave live outside the page, and go on. */
export function Crashed(): ReactElement {
  const isKept = useSaving(({ status }) => status !== 'failed');
  return (
    <main className="crashed" role="alert">
      <h1>The studio has run into a fault of its own</h1>
      <p>
        {isKept
          ? 'Your changes are kept in this browser. Reload the page to carry on.'
          : 'This browser has not kept your changes. Save them as a file before you reload.'}
      </p>
      <div>
        <Button onClick={() => location.reload()}>Reload</Button>
        <Button onClick={saveOpenDesign}>Save file</Button>
        <a className="button route-link" href="?new">
          New design
        </a>
      </div>
    </main>
  );
}
