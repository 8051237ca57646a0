import { Copy, Trash2 } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Operation } from '../../editing/shapes/booleans.ts';
import { addressesAmong } from '../../editing/shapes/shapes.ts';
import { Hint } from '../controls/Hint.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { deleteSelection, duplicateSelection } from '../design/selection-commands.ts';
import { combineSelection, flipSelection, OPERATIONS } from './commands.ts';
import { useEditor, type ToolId } from './editor-store.ts';
import type { Scene } from './scene.ts';
import { TOOL_KEYS, toolName } from './tool-keys.ts';
import { pointsOfPaths } from './tools/arranging.ts';
import { startTool } from './use-keys.ts';

/** What each does, and its picture as path data on a square of 24. */
const DRAWING_TOOLS: readonly (readonly [ToolId, string, string])[] = [
  ['select', 'Select, move and resize', 'M5 3l14 8-6 2-2 7z'],
  ['rectangle', 'A rectangular plate or hole', 'M3 6h18v12H3z'],
  ['ellipse', 'A disc, an ellipse or a round hole', 'M2.5 12a9.5 7 0 1 0 19 0a9.5 7 0 1 0-19 0'],
  ['polygon', 'Any outline of lines and arcs', 'M6 20L3 9l8-5q10 1 10 10l-5 6z'],
  ['slot', 'Cut a slot or a notch', 'M2 5h20v14H2zM6.5 10.5h11v3h-11z'],
  ['wire', 'A straight or bent wire', 'M3 19l6-11 6 7 6-11'],
  ['loop', 'A circular loop of wire', 'M9.5 20.1a8.5 8.5 0 1 1 5 0M9.5 18v4M14.5 18v4'],
  ['fold', 'Pull a wall from an edge, and fold it back', 'M2 19h19V7H10M13 4l-3 3 3 3'],
  ['bevel', 'Cut or round a corner', 'M4 4h9l7 7v9H4z'],
  [
    'port',
    'Feed the antenna',
    'M1 12h4M19 12h4M5 12a7 7 0 1 0 14 0a7 7 0 1 0-14 0M8.5 12q1.75-4 3.5 0t3.5 0',
  ],
  ['load', 'An inductor, capacitor or resistor', 'M1 12h5M18 12h5M6 8h12v8H6z'],
];

const ARRANGING_TOOLS: readonly ToolId[] = ['move', 'rotate', 'mirror', 'repeat'];

const OPERATION_HINTS: Readonly<Record<Operation, string>> = {
  union: 'Make one sheet of those selected (A)',
  difference: 'Cut the others out of the first selected (U)',
  intersection: 'Keep only where they overlap (K)',
};

export function ToolBar(): ReactElement {
  const chosen = useEditor(({ tool }) => tool);
  return (
    <Toolbar.Root className="draw-tools" aria-label="Drawing tools">
      {DRAWING_TOOLS.map(([id, hint, picture]) => (
        <Hint key={id} text={`${hint} (${TOOL_KEYS[id]})`}>
          <Toolbar.Button
            className="toggle"
            aria-pressed={id === chosen}
            aria-keyshortcuts={TOOL_KEYS[id]}
            onClick={() => startTool(id)}
          >
            <svg viewBox="0 0 24 24" aria-hidden>
              <path d={picture} />
            </svg>
            {toolName(id)}
          </Toolbar.Button>
        </Hint>
      ))}
    </Toolbar.Root>
  );
}

function Action({
  label,
  hint,
  isOn,
  run,
}: {
  label: string;
  hint: string;
  isOn: boolean;
  run: () => void;
}): ReactElement {
  return (
    <Hint text={hint}>
      <Toolbar.Button className="toggle" disabled={!isOn} onClick={run}>
        {label}
      </Toolbar.Button>
    </Hint>
  );
}

/** What can be done to the selection. */
export function ActionBar({ scene: { layout, selection, document } }: { scene: Scene }): ReactElement {
  const hasAny = pointsOfPaths(layout, selection).length > 0;
  const sheets = new Set(
    addressesAmong(selection).flatMap(({ part }) => (document.parts[part]?.kind === 'sheet' ? [part] : [])),
  );
  return (
    <Toolbar.Root className="draw-options draw-actions" aria-label="Selection">
      {ARRANGING_TOOLS.map((id) => (
        <Action
          key={id}
          label={toolName(id)}
          hint={`${toolName(id)} the selection (${TOOL_KEYS[id]})`}
          isOn={hasAny}
          run={() => startTool(id)}
        />
      ))}
      <Toolbar.Separator />
      {(Object.keys(OPERATIONS) as Operation[]).map((operation) => (
        <Action
          key={operation}
          label={OPERATIONS[operation]}
          hint={OPERATION_HINTS[operation]}
          isOn={sheets.size > 1}
          run={() => combineSelection(operation)}
        />
      ))}
      <Toolbar.Separator />
      <Action
        label="Flip"
        hint="Swap the port's terminals (X)"
        isOn={selection.some((path) => path.startsWith('ports['))}
        run={flipSelection}
      />
      <Toolbar.Button asChild disabled={!hasAny}>
        <IconButton label="Duplicate the selection" icon={Copy} onClick={duplicateSelection} />
      </Toolbar.Button>
      <Toolbar.Button asChild disabled={!hasAny}>
        <IconButton label="Delete the selection" icon={Trash2} onClick={deleteSelection} />
      </Toolbar.Button>
    </Toolbar.Root>
  );
}
