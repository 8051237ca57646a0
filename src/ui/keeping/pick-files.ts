import { openFiles } from '../import/open-files.ts';

/** Any file may be picked, since formats are told apart by content. */
export function pickFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void openFiles([...(input.files ?? [])]));
  input.click();
}
