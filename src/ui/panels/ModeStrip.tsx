import { RadioGroup } from 'radix-ui';
import { useEffect, useRef, type ReactElement, type WheelEvent } from 'react';
import { modalSignificance } from '../../solver/modal-quantities.ts';
import { Notice } from '../controls/Notice.tsx';
import { revealInScroller } from '../controls/reveal.ts';
import { useProbes } from '../fields/probe-store.ts';
import type { ListedMode } from '../modes/identities.ts';
import { formatAngle } from '../modes/mode-format.ts';
import { selectedMode, selectMode, selectTotal, toggleTicked, useModes } from '../modes/mode-store.ts';
import { modeColour } from '../modes/mode-style.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { formatShare } from '../modes/power-share.ts';
import { useListIsLate } from '../modes/use-list-is-late.ts';
import { useModeField } from '../modes/use-mode-field.ts';
import { usePowerShare, useTotalShares } from '../modes/use-shares.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { usePacedFields } from '../run/paced-fields.ts';
import { ThumbnailCanvas } from './ThumbnailCanvas.tsx';

const TOTAL = 'total';
const SHARE_MEANING = 'Share of the radiated power at the cursor';

/** Apart from its button, so that a cursor move redraws only this. */
function ModeFace({ mode, isFed }: { mode: ListedMode; isFed: boolean }): ReactElement {
  const field = useModeField(mode, usePacedFields);
  const mesh = usePacedFields(({ fields }) => fields?.mesh);
  const share = usePowerShare(mode, usePacedFields);
  const significance = field ? modalSignificance(field.eigenvalue) : 0;
  const angle = field ? formatAngle(field.eigenvalue) : '–';
  return (
    <>
      <ThumbnailCanvas mesh={mesh} field={field} />
      <span className="thumbnail-caption" title={isFed ? SHARE_MEANING : undefined}>
        <ModeName mode={mode} />
        <span className={(share ?? 0) >= 0.01 ? undefined : 'muted'}>
          {isFed ? formatShare(share) : angle}
        </span>
      </span>
      <span className="thumbnail-bar" title={isFed ? SHARE_MEANING : 'Significance at the cursor'}>
        <span
          style={{
            background: modeColour(mode.id),
            width: `${100 * (isFed ? (share ?? 0) : significance)}%`,
          }}
        />
      </span>
    </>
  );
}

function TotalFace(): ReactElement {
  const reading = useProbes((probes) => probes.total);
  const { isSubset, parts, share } = useTotalShares();
  return (
    <>
      <ThumbnailCanvas mesh={reading?.mesh} field={reading?.probe} />
      <span className="thumbnail-caption" title={SHARE_MEANING}>
        <span className="mode-name">{isSubset ? 'Ticked' : 'Total'}</span>
        <span>{formatShare(share)}</span>
      </span>
      <span className="thumbnail-bar" title={SHARE_MEANING}>
        {parts.map(({ mode, share: part }) => (
          <span key={mode.id} style={{ background: modeColour(mode.id), width: `${100 * part}%` }} />
        ))}
      </span>
    </>
  );
}

function Tick({ mode }: { mode: ListedMode }): ReactElement {
  const isTicked = useModes((state) => state.tickedIds.includes(mode.id));
  return (
    <label className="thumbnail-tick" title="Rebuild the total from the ticked modes alone">
      <input
        type="checkbox"
        aria-label={`Sum ${mode.name}`}
        checked={isTicked}
        onChange={() => toggleTicked(mode.id)}
      />
    </label>
  );
}

interface TileProps {
  /** Null for the total. */
  mode: ListedMode | null;
  isSelected: boolean;
  isFed: boolean;
}

function Tile({ mode, isSelected, isFed }: TileProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected) revealInScroller(button.current);
  }, [isSelected]);
  return (
    <div className={mode ? 'tile' : 'tile total-tile'}>
      <RadioGroup.Item
        ref={button}
        className="thumbnail"
        value={mode ? String(mode.id) : TOTAL}
        aria-label={mode?.name ?? 'Total'}
      >
        {mode ? <ModeFace mode={mode} isFed={isFed} /> : <TotalFace />}
      </RadioGroup.Item>
      {mode && isFed && <Tick mode={mode} />}
    </div>
  );
}

function scrollSideways({ currentTarget, deltaY }: WheelEvent): void {
  currentTarget.scrollBy({ left: deltaY });
}

export function ModeStrip(): ReactElement {
  const modes = useModes((state) => state.modes);
  const isFed = useModes((state) => state.hasTotal);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const shown = modes.filter((mode) => !mode.isHidden);
  const isLate = useListIsLate();
  const hasTiles = isFed || shown.length > 0;
  return (
    <section className="mode-strip" aria-label="Mode thumbnails">
      {!hasTiles && modes.length === 0 && <AwaitingResult subject="A picture of each mode" />}
      {!hasTiles && modes.length > 0 && (
        <Notice title="Every mode is hidden">Show one with its eye in the table of modes.</Notice>
      )}
      {hasTiles && !isLate && (
        <RadioGroup.Root
          className="thumbnails scrolls dims"
          aria-label="Selected mode"
          orientation="horizontal"
          value={String(selectedId ?? TOTAL)}
          onValueChange={(id) => (id === TOTAL ? selectTotal() : selectMode(Number(id)))}
          onWheel={scrollSideways}
        >
          {isFed && <Tile mode={null} isSelected={selectedId === undefined} isFed />}
          {shown.map((mode) => (
            <Tile key={mode.id} mode={mode} isSelected={mode.id === selectedId} isFed={isFed} />
          ))}
        </RadioGroup.Root>
      )}
    </section>
  );
}
