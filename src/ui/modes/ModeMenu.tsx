import { ArrowLeftRight, ChevronRight, Ellipsis, Pencil, Pin, PinOff, Shuffle } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import { MenuContent } from '../controls/MenuContent.tsx';
import type { ListedMode } from './identities.ts';
import { swapModes, toggleExchange, togglePinned, useModes } from './mode-store.ts';
import { ModeName } from './ModeName.tsx';

function SwapItems({ mode }: { mode: ListedMode }): ReactElement {
  const { modes, crossings } = useModes();
  const others = modes.filter((other) => other.id !== mode.id);
  return (
    <>
      <Menu.Sub>
        <Menu.SubTrigger className="menu-item" disabled={others.length === 0}>
          <ArrowLeftRight aria-hidden /> Swap name and colour with{' '}
          <ChevronRight className="trailing" aria-hidden />
        </Menu.SubTrigger>
        <MenuContent isSubmenu>
          {others.map((other) => (
            <Menu.Item key={other.id} className="menu-item" onSelect={() => swapModes(mode.id, other.id)}>
              <ModeName mode={other} />
            </Menu.Item>
          ))}
        </MenuContent>
      </Menu.Sub>
      {crossings
        .filter(({ ids }) => ids.includes(mode.id))
        .map(({ crossing, ids, isExchanged }) => (
          <Menu.Item
            key={crossing.frequencyHz}
            className="menu-item"
            onSelect={() => toggleExchange(crossing)}
          >
            <Shuffle aria-hidden /> {isExchanged ? 'Undo the exchange' : 'Exchange curves'} with{' '}
            {others.find((other) => ids.includes(other.id))?.name} beyond {hertz(crossing.frequencyHz)}
          </Menu.Item>
        ))}
    </>
  );
}

export function ModeMenu({ mode, onRename }: { mode: ListedMode; onRename: () => void }): ReactElement {
  const wantsRename = useRef(false);
  // The name box must open after the menu has closed, or the menu takes the focus back from it.
  const onClosed = (event: Event): void => {
    if (!wantsRename.current) return;
    wantsRename.current = false;
    event.preventDefault();
    onRename();
  };
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="icon-button" aria-label={`Actions for ${mode.name}`}>
        <Ellipsis aria-hidden />
      </Menu.Trigger>
      <MenuContent align="end" onCloseAutoFocus={onClosed}>
        <Menu.Item className="menu-item" onSelect={() => (wantsRename.current = true)}>
          <Pencil aria-hidden /> Rename
        </Menu.Item>
        <Menu.Item className="menu-item" onSelect={() => togglePinned(mode.id)}>
          {mode.isPinned ? <PinOff aria-hidden /> : <Pin aria-hidden />}
          {mode.isPinned ? 'Unpin' : 'Pin, to keep it listed'}
        </Menu.Item>
        <SwapItems mode={mode} />
      </MenuContent>
    </Menu.Root>
  );
}
