import type { ReactElement } from 'react';
import { saveOpenDesign } from '../storage/save-file.ts';
import { useKeeping } from '../storage/storage-store.ts';

/** In place of a page that could not be drawn. The design and its autosave live outside the page, and go on. */
export function Crashed(): ReactElement {
  const isKept = useKeeping(({ status }) => status !== 'failed');
  return (
    <main className="crashed" role="alert">
      <h1>The studio has run into a fault of its own</h1>
      <p>
        {isKept
          ? 'Your changes are kept in this browser. Reload the page to carry on.'
          : 'This browser has not kept your changes. Save them as a file before you reload.'}
      </p>
      <div>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload
        </button>
        <button type="button" className="button" onClick={saveOpenDesign}>
          Save file
        </button>
        <a className="button route-link" href="?new">
          New design
        </a>
      </div>
    </main>
  );
}
