import { useEffect, useState, type ReactElement } from 'react';
import { packDesign } from '../../formats/link/link.ts';
import { grouped } from '../../math/format.ts';
import { Modal } from '../controls/Modal.tsx';
import { useDesign } from '../session/design-store.ts';
import { captureView } from '../view/view-state.ts';
import { CopyField } from './CopyField.tsx';
import { LINK_FRAGMENT } from './opening.ts';

/** Mail and chat programs start to cut links at about this length. */
const SAFE_LENGTH = 8000;

async function linkToOpenDesign(): Promise<string> {
  const { document, example } = useDesign.getState();
  const packed = await packDesign({ document, view: captureView(), example: example?.id });
  return `${location.origin}${location.pathname}${LINK_FRAGMENT}${packed}`;
}

export function LinkDialog({ onClose }: { onClose: () => void }): ReactElement | null {
  const [link, setLink] = useState<string | Error | null>(null);
  useEffect(() => void linkToOpenDesign().then(setLink, setLink), []);
  if (link === null) return null;
  return (
    <Modal
      title="Share link"
      description="The link itself holds the design and this view, as they are now. Nothing is uploaded."
      onClose={onClose}
    >
      {typeof link === 'string' ? (
        <CopyField label="Link" text={link} />
      ) : (
        <p role="alert">No link can be made: {link.message}.</p>
      )}
      {typeof link === 'string' && link.length > SAFE_LENGTH && (
        <p className="caution">
          It has {grouped(link.length)} characters, and some mail and chat programs will cut it. A file is
          safer.
        </p>
      )}
    </Modal>
  );
}
