import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface ModalProps {
  title: string;
  description: string;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is mounted. The focus starts on its `data-first-focus` element. */
export function Modal({ title, description, onClose, children }: ModalProps): ReactElement {
  const focusFirst = (event: Event): void => {
    const first = document.querySelector<HTMLElement>('.dialog [data-first-focus]');
    if (!first) return;
    event.preventDefault();
    first.focus();
  };
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-backdrop" />
        <Dialog.Content className="dialog" onOpenAutoFocus={focusFirst}>
          <div className="dialog-head">
            <Dialog.Title>{title}</Dialog.Title>
            <Dialog.Close className="icon-button" aria-label="Close">
              <X aria-hidden />
            </Dialog.Close>
          </div>
          <Dialog.Description className="muted">{description}</Dialog.Description>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
