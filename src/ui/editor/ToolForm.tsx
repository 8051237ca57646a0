/** The fields of the chosen tool. They follow the pointer until something is typed into them. */
import { X } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { rounded } from '../../math/format.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Select } from '../controls/Select.tsx';
import { typeInDraft, useEditor } from './editor-store.ts';
import { focusCanvas, focusFirstField } from './focus.ts';
import type { Scene } from './scene.ts';
import { addPoint, applyTool, confirm } from './tools/drafting.ts';
import type { Field, Tool } from './tools/tool.ts';
import { startTool } from './use-keys.ts';

function Entry({
  scene,
  field,
  isAtFault,
}: {
  scene: Scene;
  field: Field;
  isAtFault: boolean;
}): ReactElement {
  const { key, label, value, kind, options } = field;
  const typed = scene.draft.typed[key] ?? '';
  const unit = {
    length: scene.document.lengthUnit,
    size: scene.document.lengthUnit,
    angle: '°',
    text: '',
    choice: '',
  }[kind];
  return (
    <label className="draw-field" data-kind={kind} data-key={key}>
      <span>{label}</span>
      {options ? (
        <Select
          label={label}
          options={options}
          value={typed || String(value)}
          onChange={(chosen) => typeInDraft(key, chosen)}
        />
      ) : (
        <span className="field-box">
          <input
            value={typed}
            placeholder={
              typeof value === 'number' ? String(rounded(value, Math.abs(value) < 1000 ? 4 : 6)) : value
            }
            aria-label={label}
            aria-invalid={isAtFault}
            spellCheck={false}
            autoComplete="off"
            autoCapitalize="off"
            onChange={({ target }) => typeInDraft(key, target.value)}
          />
          {unit && !/\p{L}|°/u.test(typed) && <span className="field-suffix">{unit}</span>}
        </span>
      )}
    </label>
  );
}

/** Runs an action, and leaves the focus where the next key will be wanted. */
function thenFocus(action: () => void): void {
  flushSync(action);
  const { tool, draft } = useEditor.getState();
  if (draft.refusal) return;
  if (tool === 'select' || !focusFirstField()) focusCanvas();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Escape') startTool('select');
  else if (event.key === 'Enter' && !(event.target instanceof HTMLButtonElement)) thenFocus(confirm);
  else return;
  event.preventDefault();
}

/** @param fault The key of the field whose text is at fault. */
export function ToolForm({ scene, tool, fault }: { scene: Scene; tool: Tool; fault?: string }): ReactElement {
  const isChain = tool.gesture === 'chain';
  return (
    <div
      className="draw-options draw-form"
      role="group"
      aria-label={`${tool.label} tool`}
      onKeyDown={onKeyDown}
    >
      {tool.fields(scene).map((field) => (
        <Entry key={field.key} scene={scene} field={field} isAtFault={field.key === fault} />
      ))}
      <span className="draw-form-buttons">
        {isChain && <Button onClick={() => thenFocus(addPoint)}>Add point</Button>}
        <Button className="primary" onClick={() => thenFocus(applyTool)}>
          {isChain ? 'Finish' : 'Apply'}
        </Button>
        <IconButton label="Cancel" icon={X} onClick={() => startTool('select')} />
      </span>
    </div>
  );
}
