import { Presentation } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { showLectures, useLectureDialog } from './lecture-dialog-store.ts';

const LectureDialog = lazy(() => import('./LectureDialog.tsx'));

export function LectureButton(): ReactElement {
  const isOpen = useLectureDialog((dialog) => dialog.isOpen);
  return (
    <>
      <IconButton label="Present or embed" icon={Presentation} onClick={() => showLectures(true)} />
      <Suspense>{isOpen && <LectureDialog />}</Suspense>
    </>
  );
}
