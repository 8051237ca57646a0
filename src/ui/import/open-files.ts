import { readDesignFile } from '../../formats/design-file.ts';
import { openDesign } from '../design/design-store.ts';

/** Opens files that were picked or dropped. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) openDesign(readDesignFile(await file.text()));
}
