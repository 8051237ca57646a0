import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { redo, undo, useDesign } from '../session/design-store.ts';
import { hasCommand, isTaken } from '../shell/keys.ts';

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!hasCommand(event) || (key !== 'z' && key !== 'y') || isTaken(event)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function UndoButtons(): ReactElement {
  const done = useDesign(({ history }) => history.past.at(-1)?.label);
  const undone = useDesign(({ history }) => history.future.at(-1)?.label);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <div className="undo-buttons">
      <IconButton label={done ? `Undo: ${done}` : 'Undo'} icon={Undo2} disabled={!done} onClick={undo} />
      <IconButton
        label={undone ? `Redo: ${undone}` : 'Redo'}
        icon={Redo2}
        disabled={!undone}
        onClick={redo}
      />
    </div>
  );
}
