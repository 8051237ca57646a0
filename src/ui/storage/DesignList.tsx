import { Download, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Modal } from '../controls/Modal.tsx';
import { newId } from '../shell/new-id.ts';
import { keepOpenDesign, library, releaseOpenDesign } from './autosave.ts';
import { openFromList } from './opening.ts';
import { saveStoredDesign } from './save-file.ts';
import { useSaving } from './storage-store.ts';
import { nameOf, type StoredDesign } from './stored-design.ts';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
/** A shorter list is taken in at a glance. */
const SEARCHED_FROM = 8;

function contentsOf({ document }: StoredDesign): string[] {
  return ['part', 'port', 'load'].flatMap((noun) => {
    const list: unknown = Reflect.get(Object(document), `${noun}s`);
    return Array.isArray(list) && list.length > 0
      ? `${list.length} ${noun}${list.length > 1 ? 's' : ''}`
      : [];
  });
}

interface RowProps {
  design: StoredDesign;
  onOpen: () => void;
  onDelete: () => void;
}

function Row({ design, onOpen, onDelete }: RowProps): ReactElement {
  const isOpen = useSaving(({ id }) => id === design.id);
  const name = nameOf(design);
  const facts = [
    WHEN.format(design.savedAt),
    ...contentsOf(design),
    ...(design.exampleId ? ['from an example'] : []),
    ...(design.isFork ? ['version from a second tab'] : []),
  ];
  return (
    <li>
      <button type="button" className="stored-design" aria-current={isOpen} onClick={onOpen}>
        <strong className="truncated">{name}</strong>
        <span className="muted">{facts.join(' · ')}</span>
      </button>
      {isOpen && <span className="muted">Open now</span>}
      <IconButton label={`Save ${name} as a file`} icon={Download} onClick={() => saveStoredDesign(design)} />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={onDelete} />
    </li>
  );
}

export function DesignList({ onClose }: { onClose: () => void }): ReactElement {
  const [designs, setDesigns] = useState<readonly StoredDesign[] | null>(null);
  const [deleted, setDeleted] = useState<readonly StoredDesign[]>([]);
  const [sought, setSought] = useState('');
  const released = useRef<StoredDesign>(null);
  useEffect(() => void library.list().then(setDesigns), []);

  const open = (design: StoredDesign): void => {
    if (design.id !== useSaving.getState().id) openFromList(design);
    onClose();
  };
  const remove = async (design: StoredDesign): Promise<void> => {
    if (design.id === useSaving.getState().id) {
      released.current = design;
      releaseOpenDesign();
    }
    // Where storage is blocked, the design was only ever in memory.
    await library.remove(design.id).catch(() => undefined);
    setDesigns(await library.list());
    setDeleted((earlier) => [...earlier, design]);
  };
  const restore = async (design: StoredDesign): Promise<void> => {
    // The design on show takes its place again, or its next edit would list it twice.
    if (design === released.current) keepOpenDesign();
    else void library.save({ ...design, writer: newId() });
    await library.flush();
    setDesigns(await library.list());
    setDeleted((earlier) => earlier.filter((other) => other !== design));
  };
  const shown = designs?.filter((design) => nameOf(design).toLowerCase().includes(sought.toLowerCase()));
  return (
    <Modal
      title="My designs"
      description="Every change is kept in this browser. Clearing the site’s data removes these, so save what matters as a file too."
      onClose={onClose}
    >
      {designs && (designs.length >= SEARCHED_FROM || sought) && (
        <div className="dialog-row">
          <span className="field-box">
            <input
              aria-label="Search"
              placeholder="Search"
              onChange={(event) => setSought(event.target.value)}
            />
          </span>
        </div>
      )}
      <ul className="stored-designs" aria-label="Designs">
        {shown?.map((design) => (
          <Row
            key={design.id}
            design={design}
            onOpen={() => open(design)}
            onDelete={() => void remove(design)}
          />
        ))}
      </ul>
      {shown?.length === 0 && (
        <p>
          {sought
            ? 'No design has that name.'
            : 'None yet. Draw a design or change an example, and it appears here.'}
        </p>
      )}
      <div aria-live="polite">
        {deleted.map((design) => (
          <p key={design.id} className="dialog-row">
            <span className="truncated">Deleted “{nameOf(design)}”.</span>
            <Button onClick={() => void restore(design)}>Bring it back</Button>
          </p>
        ))}
      </div>
    </Modal>
  );
}
