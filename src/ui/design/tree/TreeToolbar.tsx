import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  Ellipsis,
  ListChecks,
  Pencil,
  PenTool,
  Plus,
  Scissors,
  Trash2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { ActionMenu, type Action } from '../../controls/ActionMenu.tsx';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { useDesign } from '../../session/design-store.ts';
import { showStage, useLayout } from '../../shell/layout-store.ts';
import { focusProperties } from '../properties/Properties.tsx';
import {
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  isCopyable,
  pasteClipboard,
  selectAll,
} from '../selection-commands.ts';
import { useSelection } from '../selection-store.ts';
import { addGroups } from './add-actions.ts';

const COMMAND = /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl+';

export function TreeToolbar(): ReactElement {
  const document = useDesign((state) => state.document);
  const selected = useSelection((state) => state.paths);
  const isDrawing = useLayout(({ stage }) => stage === 'draw');
  const canCopy = selected.some(isCopyable);
  const actions: Action[] = [
    {
      label: 'Rename',
      icon: Pencil,
      keys: 'F2',
      run: canCopy && selected.length === 1 ? focusProperties : undefined,
      takesFocus: true,
    },
    { label: 'Cut', icon: Scissors, keys: `${COMMAND}X`, run: canCopy ? cutSelection : undefined },
    { label: 'Copy', icon: Copy, keys: `${COMMAND}C`, run: canCopy ? copySelection : undefined },
    { label: 'Paste', icon: ClipboardPaste, keys: `${COMMAND}V`, run: pasteClipboard },
    {
      label: 'Select all',
      icon: ListChecks,
      keys: `${COMMAND}A`,
      run: document.parts.length > 0 ? selectAll : undefined,
    },
  ];
  return (
    <div className="tree-toolbar">
      <ActionMenu className="button small" label="Add to the design" groups={addGroups(document, selected)}>
        <Plus aria-hidden /> Add
      </ActionMenu>
      {!isDrawing && (
        <Button className="small" aria-label="Draw on the design" onClick={() => showStage('draw')}>
          <PenTool aria-hidden /> Draw
        </Button>
      )}
      <span className="trailing" />
      <IconButton
        label="Duplicate the selection"
        icon={CopyPlus}
        disabled={!canCopy}
        onClick={duplicateSelection}
      />
      <IconButton
        label="Delete the selection"
        icon={Trash2}
        disabled={selected.length === 0}
        onClick={deleteSelection}
      />
      <ActionMenu className="icon-button" label="More for the selection" groups={[{ actions }]}>
        <Ellipsis aria-hidden />
      </ActionMenu>
    </div>
  );
}
