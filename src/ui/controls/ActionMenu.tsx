import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { MenuContent } from './MenuContent.tsx';

export interface Action {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly keys?: string;
  /** Left out while the action is not to be had. */
  readonly run?: () => void;
  /** It moves the focus, and so waits until the menu has let go of it. */
  readonly takesFocus?: boolean;
}

export interface ActionGroup {
  readonly title?: string;
  readonly actions: readonly Action[];
}

interface ActionMenuProps {
  className: string;
  /** For screen readers, where the button’s own content says too little. */
  label?: string;
  groups: readonly ActionGroup[];
  children: ReactNode;
}

/** A button that opens a list of commands. */
export function ActionMenu({ className, label, groups, children }: ActionMenuProps): ReactElement {
  const waiting = useRef<Action['run']>(undefined);
  const onClosed = (event: Event): void => {
    if (waiting.current) event.preventDefault();
    waiting.current?.();
    waiting.current = undefined;
  };
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className={className} aria-label={label}>
        {children}
      </Menu.Trigger>
      <MenuContent
        className="menu action-menu"
        align="start"
        sideOffset={4}

        onCloseAutoFocus={onClosed}
      >
        {groups.map(({ title, actions }, index) => (
          <Menu.Group key={index} aria-label={title}>
            {title && <Menu.Label className="menu-label">{title}</Menu.Label>}
            {actions.map(({ label: caption, icon: Icon, keys, run, takesFocus }) => (
              <Menu.Item
                key={caption}
                className="menu-item"
                disabled={!run}
                onSelect={() => (takesFocus ? (waiting.current = run) : run?.())}
              >
                {Icon && <Icon aria-hidden />}
                <span className="truncated">{caption}</span>
                {keys && (
                  <span className="muted trailing" aria-hidden>
                    {keys}
                  </span>
                )}
              </Menu.Item>
            ))}
          </Menu.Group>
        ))}
      </MenuContent>
    </Menu.Root>
  );
}
