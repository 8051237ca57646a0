import { DropdownMenu as Menu, Popover } from 'radix-ui';
import type { ReactElement } from 'react';

type MenuContentProps = Menu.DropdownMenuContentProps & { isSubmenu?: boolean };

/** Lifts a menu out of its scrolling panel, yet keeps it in a landmark for screen readers. */
export function MenuContent({ isSubmenu, ...content }: MenuContentProps): ReactElement {
  const props = { className: 'menu', collisionPadding: 8, ...content };
  return (
    <Menu.Portal container={document.querySelector('main')}>
      {isSubmenu ? <Menu.SubContent {...props} align="start" /> : <Menu.Content {...props} />}
    </Menu.Portal>
  );
}

export function PopoverContent({ className = '', ...content }: Popover.PopoverContentProps): ReactElement {
  return (
    <Popover.Portal>
      <Popover.Content className={`popover ${className}`} sideOffset={6} collisionPadding={8} {...content} />
    </Popover.Portal>
  );
}
