import type { ReactElement } from 'react';
import { Modal } from '../controls/Modal.tsx';
import { TOOL_KEYS, toolName } from './tool-keys.ts';
import './shortcuts.css';

/** What it does, and then each way to do it. */
type Shortcut = readonly [string, ...string[]];

const GROUPS: Readonly<Record<string, readonly Shortcut[]>> = {
  Everywhere: [
    ['Undo', 'Ctrl+Z'],
    ['Redo', 'Ctrl+Y', 'Ctrl+Shift+Z'],
    ['Save a file', 'Ctrl+S'],
    ['Open a file', 'Ctrl+O'],
    ['This sheet', '?'],
  ],
  Selection: [
    ['Select one more', 'Shift+click'],
    ['One shape of a sheet', 'Double-click'],
    ['Select all; none', 'Ctrl+A', 'Esc'],
    ['Copy, cut, paste', 'Ctrl+C', 'Ctrl+X', 'Ctrl+V'],
    ['Duplicate', 'Ctrl+D'],
    ['Delete', 'Delete'],
    ['Rename', 'F2'],
    ['Nudge; ten steps', 'Arrows', 'Shift+arrows'],
    ['Add, subtract, intersect', 'A', 'U', 'K'],
    ['Flip a port', 'X'],
  ],
  'Design tree': [
    ['Previous, next', '↑', '↓'],
    ['Fold, unfold', '←', '→'],
    ['First, last', 'Home', 'End'],
    ['Extend the selection', 'Shift+↑', 'Shift+↓'],
    ['Move without selecting', 'Ctrl+↑', 'Ctrl+↓'],
    ['Select or deselect', 'Space'],
    ['Go to the properties', 'Enter'],
  ],
  'While drawing': [
    ['Type exact values', '0–9', 'Tab'],
    ['Apply, or add the point', 'Enter'],
    ['Take back a point', 'Backspace'],
    ['Square or circle', 'Shift'],
    ['Suspend snapping', 'Alt'],
    ['Cancel', 'Esc'],
  ],
  Tools: Object.entries(TOOL_KEYS).map(([id, key]) => [toolName(id), key]),
  'View of the drawing': [
    ['Top, front, side, oblique', '1', '2', '3', '4'],
    ['Fit', 'F'],
    ['Zoom', 'Wheel', 'Pinch', '+', '−'],
    ['Pan', 'Space+drag', 'Middle-drag'],
    ['Pan, with nothing selected', 'Arrows'],
    ['Turn', 'Right-drag', 'Alt+arrows'],
  ],
};

export default function ShortcutSheet({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Modal
      title="Shortcuts"
      description="Single keys work in the Draw stage. On a Mac, use ⌘ for Ctrl."
      onClose={onClose}
    >
      <div className="shortcuts" tabIndex={0} role="group" aria-label="List of shortcuts" data-first-focus>
        {Object.entries(GROUPS).map(([title, shortcuts]) => (
          <section key={title} data-group={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Modal>
  );
}
