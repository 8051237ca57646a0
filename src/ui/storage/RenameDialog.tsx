import { useState, type FormEvent, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Modal } from '../controls/Modal.tsx';
import { changeDesign, useDesign } from '../session/design-store.ts';

export function RenameDialog({
  maxLength,
  onClose,
}: {
  maxLength: number;
  onClose: () => void;
}): ReactElement {
  const [name, setName] = useState(useDesign.getState().document.name);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    changeDesign('Rename the design', (document) => ({ ...document, name: name.trim() || 'Untitled' }));
    onClose();
  };
  return (
    <Modal
      title="Rename"
      description="The name shows in My designs, in files and in reports."
      onClose={onClose}
    >
      <form className="dialog-row" onSubmit={submit}>
        <span className="field-box">
          <input
            data-first-focus
            aria-label="Name of the design"
            value={name}
            maxLength={maxLength}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setName(event.target.value)}
          />
        </span>
        <Button type="submit">Rename</Button>
      </form>
    </Modal>
  );
}
