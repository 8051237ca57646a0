import { Box } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { MenuContent } from '../controls/MenuContent.tsx';
import { STANDARD_SIDES } from './camera.ts';
import { placeCamera } from './view-store.ts';

export function SideMenu({ disabled }: { disabled: boolean }): ReactElement {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger asChild disabled={disabled}>
        <IconButton label="Standard views" icon={Box} />
      </Menu.Trigger>
      <MenuContent align="end" sideOffset={6}>
        {Object.entries(STANDARD_SIDES).map(([name, side]) => (
          <Menu.Item key={name} className="menu-item" onSelect={() => placeCamera(null, side)}>
            {name}
          </Menu.Item>
        ))}
      </MenuContent>
    </Menu.Root>
  );
}
