import {
  ChevronDown,
  Copy,
  Download,
  FilePlus2,
  FolderOpen,
  Library,
  Link,
  PencilLine,
  type LucideIcon,
} from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Hint } from '../controls/Hint.tsx';
import { openDesign, useDesign } from '../session/design-store.ts';
import { hasCommand } from '../shell/keys.ts';
import { pickFiles } from '../shell/pick-files.ts';
import { applyView, captureView } from '../view/view-state.ts';
import { DesignList } from './DesignList.tsx';
import { LinkDialog } from './LinkDialog.tsx';
import { openBlank } from './opening.ts';
import { RenameDialog } from './RenameDialog.tsx';
import { saveOpenDesign } from './save-file.ts';
import { SaveStatus } from './SaveStatus.tsx';
import './storage.css';

const MAX_NAME_LENGTH = 200;

function duplicate(): void {
  const { document, example } = useDesign.getState();
  const view = captureView();
  openDesign({ ...document, name: `Copy of ${document.name}`.slice(0, MAX_NAME_LENGTH) }, { example });
  applyView(view);
}

function onKeyDown(event: KeyboardEvent): void {
  const action = { s: saveOpenDesign, o: pickFiles }[event.key.toLowerCase()];
  if (!action || !hasCommand(event) || event.shiftKey) return;
  event.preventDefault();
  // A field applies its text when it loses the focus.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  action();
}

interface ItemProps {
  icon: LucideIcon;
  label: string;
  keys?: string;
  onSelect: () => void;
}

function Item({ icon: Icon, label, keys, onSelect }: ItemProps): ReactElement {
  return (
    <Menu.Item className="menu-item" onSelect={onSelect}>
      <Icon aria-hidden /> {label}
      <span className="muted trailing" aria-hidden>
        {keys}
      </span>
    </Menu.Item>
  );
}

export function DesignMenu(): ReactElement {
  const name = useDesign(({ document }) => document.name);
  const [dialog, setDialog] = useState<'list' | 'link' | 'rename' | null>(null);
  const close = (): void => {
    setDialog(null);
    setTimeout(() => document.querySelector<HTMLElement>('.design-trigger')?.focus());
  };
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <Hint text="Start an empty design">
        <Button className="new-design" aria-label="New design" onClick={openBlank}>
          <FilePlus2 aria-hidden /> <span>New</span>
        </Button>
      </Hint>
      <Menu.Root modal={false}>
        <Menu.Trigger className="button design-trigger">
          <span className="muted">File</span>
          <span className="truncated">{name.trim() || 'Untitled'}</span>
          <ChevronDown aria-hidden />
        </Menu.Trigger>
        <Menu.Content
          className="menu design-menu"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => dialog && event.preventDefault()}
        >
          <Item icon={Library} label="My designs…" onSelect={() => setDialog('list')} />
          <Item icon={FolderOpen} label="Open or import a file…" keys="Ctrl+O" onSelect={pickFiles} />
          <Menu.Separator className="menu-rule" />
          <Item icon={Download} label="Save file" keys="Ctrl+S" onSelect={saveOpenDesign} />
          <Item icon={Link} label="Share link…" onSelect={() => setDialog('link')} />
          <Menu.Separator className="menu-rule" />
          <Item icon={PencilLine} label="Rename…" onSelect={() => setDialog('rename')} />
          <Item icon={Copy} label="Make a copy" onSelect={duplicate} />
        </Menu.Content>
      </Menu.Root>
      <SaveStatus />
      {dialog === 'list' && <DesignList onClose={close} />}
      {dialog === 'link' && <LinkDialog onClose={close} />}
      {dialog === 'rename' && <RenameDialog maxLength={MAX_NAME_LENGTH} onClose={close} />}
    </>
  );
}
