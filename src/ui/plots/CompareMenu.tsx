import { FolderOpen, Layers, RotateCcw, Snowflake, Trash2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { parseDesign } from '../../design/document.ts';
import { Button } from '../controls/Button.tsx';
import { Hint } from '../controls/Hint.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { PopoverContent } from '../controls/MenuContent.tsx';
import { useModes } from '../modes/mode-store.ts';
import { useFreshness, useRun } from '../run/run-store.ts';
import { openDesign, useDesign } from '../session/design-store.ts';
import { pickFiles } from '../shell/pick-files.ts';
import {
  addOverlay,
  removeOverlay,
  renameOverlay,
  showOverlay,
  useOverlays,
  type Overlay,
} from './overlay-store.ts';

function freeze(): void {
  const { solution } = useRun.getState();
  if (!solution) return;
  const names = useOverlays.getState().overlays.map(({ name }) => name);
  let number = 1;
  while (names.includes(`Frozen ${number}`)) number++;
  const { document } = useDesign.getState();
  const { choices } = useModes.getState();
  addOverlay(`Frozen ${number}`, { kind: 'frozen', document, result: solution.result, choices });
}

function Row({ overlay }: { overlay: Overlay }): ReactElement {
  const { id, name } = overlay;
  const isShown = useOverlays(({ shownIds }) => shownIds.includes(id));
  return (
    <li>
      <input
        type="checkbox"
        aria-label={`Show ${name}`}
        checked={isShown}
        onChange={(event) => showOverlay(id, event.target.checked)}
      />
      <span className="field-box">
        <input
          aria-label="Name"
          defaultValue={name}
          maxLength={200}
          onBlur={({ target: { value } }) =>
            value.trim() && value !== name && renameOverlay(id, value.trim())
          }
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
        <span className="field-suffix truncated">
          {overlay.kind === 'frozen' ? overlay.document.name : 'measured'}
        </span>
      </span>
      {overlay.kind === 'frozen' && (
        <IconButton
          label={`Open the design of ${name}`}
          icon={RotateCcw}
          onClick={() => openDesign(parseDesign(overlay.document), { whenToSave: 'once edited' })}
        />
      )}
      <IconButton label={`Remove ${name}`} icon={Trash2} onClick={() => removeOverlay(id)} />
    </li>
  );
}

export function CompareMenu(): ReactElement {
  const overlays = useOverlays((state) => state.overlays);
  const isSolved = useRun((run) => run.status.kind === 'solved');
  const canFreeze = useFreshness() === 'current' && isSolved;
  return (
    <Popover.Root>
      <Hint text="Compare with a frozen result or a measurement">
        <Popover.Trigger className="toggle compare" aria-label="Compare">
          <Layers aria-hidden /> <span>Compare</span>
        </Popover.Trigger>
      </Hint>
      <PopoverContent className="comparisons" aria-label="Compare" align="end">
        <p className="muted">
          Freeze this result, then change the design: the old curves stay, as broken lines.
        </p>
        <div className="comparison-actions">
          <Button disabled={!canFreeze} onClick={freeze}>
            <Snowflake aria-hidden /> Freeze this result
          </Button>
          <Button onClick={pickFiles}>
            <FolderOpen aria-hidden /> Touchstone file…
          </Button>
        </div>
        {overlays.length > 0 && (
          <ul aria-label="Frozen results and measurements">
            {overlays.map((overlay) => (
              <Row key={overlay.id} overlay={overlay} />
            ))}
          </ul>
        )}
      </PopoverContent>
    </Popover.Root>
  );
}
