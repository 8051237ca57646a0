import { openFiles } from '../import/open-files.ts';
import { openFilesWith } from '../shell/pick-files.ts';
import { startSolving } from '../solving/solving.ts';
import { startAutosave } from '../storage/autosave.ts';
import { startOpening } from '../storage/opening.ts';
import { startSavingOverlays } from '../storage/stored-overlays.ts';
import { startSavingViews } from '../storage/stored-views.ts';

async function openLecturesAndImports(files: readonly File[]): Promise<void> {
  const { openLectureFile } = await import('../presenter/open-lecture-file.ts');
  const areLectures = await Promise.all(files.map(openLectureFile));
  await openFiles(files.filter((_, index) => !areLectures[index]));
}

export function startStudio(): void {
  openFilesWith(openLecturesAndImports);
  startSavingViews();
  startSolving();
  startAutosave();
  void startOpening().then(startSavingOverlays);
}
