import { openFiles } from '../import/open-files.ts';

export async function openAnyFiles(files: readonly File[]): Promise<void> {
  const { openLectureFile } = await import('../presenter/open-lecture-file.ts');
  const areLectures = await Promise.all(files.map(openLectureFile));
  await openFiles(files.filter((_, index) => !areLectures[index]));
}

/** Any file may be picked, since formats are told apart by content. */
export function pickFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void openAnyFiles([...(input.files ?? [])]));
  input.click();
}
