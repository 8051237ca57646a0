import { writeDesignFile } from '../../formats/design-file/design-file.ts';
import { useDesign } from '../session/design-store.ts';
import { download, fileNameOf } from '../shell/download.ts';
import { nameOf, type StoredDesign } from './stored-design.ts';

function saveJson(name: string, text: string): void {
  download(fileNameOf(name, 'cma.json'), new Blob([text], { type: 'application/json' }));
}

export function saveOpenDesign(): void {
  const { document } = useDesign.getState();
  saveJson(document.name, writeDesignFile(document));
}

/** Unparsed, so that it also works for a design that this release cannot open. */
export function saveStoredDesign(stored: StoredDesign): void {
  saveJson(nameOf(stored), JSON.stringify(stored.document, null, 2));
}
