import { Keyboard } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { isTaken } from '../shell/keys.ts';

const ShortcutSheet = lazy(() => import('./ShortcutSheet.tsx'));

export function ShortcutHelp(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === '?' && !isTaken(event)) setOpen(true);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <IconButton label="Shortcuts" icon={Keyboard} aria-keyshortcuts="?" onClick={() => setOpen(true)} />
      <Suspense>{isOpen && <ShortcutSheet onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
