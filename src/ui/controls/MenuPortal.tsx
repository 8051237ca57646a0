import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

/** Lifts a menu out of its scrolling panel, yet keeps it in a landmark for screen readers. */
export function MenuPortal({ children }: { children: ReactNode }): ReactElement {
  return <DropdownMenu.Portal container={document.querySelector('main')}>{children}</DropdownMenu.Portal>;
}
