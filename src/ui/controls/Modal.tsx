import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface DialogContentProps {
  title: string;
  description?: string;
  className?: string;
  children: ReactNode;
}

function focusFirst(event: Event): void {
  const first = document.querySelector<HTMLElement>('.dialog [data-first-focus]');
  if (!first) return;
  event.preventDefault();
  first.focus();
}

/** The focus starts on its `data-first-focus` element. */
export function DialogContent({
  title,
  description,
  className = '',
  children,
}: DialogContentProps): ReactElement {
  const undescribed = !description && { 'aria-describedby': undefined };
  return (
    <Dialog.Portal>
      <Dialog.Overlay className="dialog-backdrop" />
      <Dialog.Content className={`dialog ${className}`} onOpenAutoFocus={focusFirst} {...undescribed}>
        <div className="dialog-head">
          <Dialog.Title>{title}</Dialog.Title>
          <Dialog.Close className="icon-button" aria-label="Close">
            <X aria-hidden />
          </Dialog.Close>
        </div>
        {description && <Dialog.Description className="muted">{description}</Dialog.Description>}
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  );
}

/** A dialog that is open for as long as it is mounted. */
export function Modal({ onClose, ...content }: DialogContentProps & { onClose: () => void }): ReactElement {
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <DialogContent {...content} />
    </Dialog.Root>
  );
}
