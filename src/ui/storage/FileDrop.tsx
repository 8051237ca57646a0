import { useEffect, useState, type ReactElement } from 'react';
import { openAnyFiles } from '../shell/pick-files.ts';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Makes the whole window take dropped files, which the browser would otherwise leave the page to show. */
export function FileDrop(): ReactElement | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void): void =>
      addEventListener(type, (event) => carriesFiles(event) && act(event), { signal: listening.signal });
    on('dragover', (event) => {
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget === null && setOver(false));
    on('drop', (event) => {
      event.preventDefault();
      setOver(false);
      openAnyFiles(event.dataTransfer?.files);
    });
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="file-drop" aria-hidden>
      <strong>Drop to open</strong>
      <p>A design, a mesh, an outline, a NEC deck or a Touchstone file. The open design is kept.</p>
    </div>
  );
}
