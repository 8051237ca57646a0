import { Eye, EyeOff, Pin } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { significant } from '../../math/format.ts';
import type { ModalResult } from '../../solver/results.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { revealInScroller } from '../controls/reveal.ts';
import { bandOf } from '../run/cursor-store.ts';
import { usePacedFields } from '../run/paced-fields.ts';
import { FrequencyLink } from './FrequencyLink.tsx';
import type { ListedMode } from './identities.ts';
import { formatAngle, formatBandwidth, formatEigenvalue, formatSignificance } from './mode-format.ts';
import { renameMode, selectedMode, selectMode, toggleHidden, useModes } from './mode-store.ts';
import { modeColour } from './mode-style.ts';
import { ModeMenu } from './ModeMenu.tsx';
import { ModeName } from './ModeName.tsx';
import { formatShare } from './power-share.ts';
import { Subscripted } from './Subscripted.tsx';
import { useModeField } from './use-mode-field.ts';
import { usePowerShare } from './use-shares.ts';

const LONGEST_NAME = 40;

function NameEditor({
  mode,
  onClose,
}: {
  mode: ListedMode;
  onClose: (isByKey: boolean) => void;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const isByKey = useRef(false);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  return (
    <input
      ref={input}
      className="name-editor"
      aria-label={`New name for ${mode.name}`}
      defaultValue={mode.name}
      maxLength={LONGEST_NAME}
      onBlur={({ target }) => {
        renameMode(mode.id, target.value);
        onClose(isByKey.current);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        if (event.key === 'Escape') event.currentTarget.value = mode.name;
        isByKey.current = true;
        event.currentTarget.blur();
      }}
    />
  );
}

/** Apart from the row, so that a cursor move redraws only these. */
function CursorCells({ mode }: { mode: ListedMode }): ReactElement {
  const field = useModeField(mode, usePacedFields);
  return (
    <>
      <td className="number eigenvalue">{field ? formatEigenvalue(field.eigenvalue) : '–'}</td>
      <td className="number">{field ? formatAngle(field.eigenvalue) : '–'}</td>
      <td className="number significance">{field ? formatSignificance(field.eigenvalue) : '–'}</td>
    </>
  );
}

function PowerCell({ mode }: { mode: ListedMode }): ReactElement {
  const share = usePowerShare(mode, usePacedFields);
  return (
    <td className="number power-cell">
      {formatShare(share)}
      <span className="thumbnail-bar">
        <span style={{ background: modeColour(mode.id), width: `${100 * (share ?? 0)}%` }} />
      </span>
    </td>
  );
}

function ResonanceCell({ mode, result }: { mode: ListedMode; result: ModalResult }): ReactElement {
  return (
    <td>
      {mode.resonances.map((resonance) => (
        <div key={resonance.frequencyHz} className="resonance">
          <FrequencyLink mode={mode} frequencyHz={resonance.frequencyHz} />
          <span>{significant(resonance.q, 2)}</span>
          <span>{formatBandwidth(resonance, ...bandOf(result))}</span>
        </div>
      ))}
      {mode.nearResonanceFromHz !== null && (
        <div className="muted near-resonance">
          near resonance from <FrequencyLink mode={mode} frequencyHz={mode.nearResonanceFromHz} />
        </div>
      )}
      {mode.resonances.length === 0 && mode.nearResonanceFromHz === null && (
        <span className="muted">none in this band</span>
      )}
    </td>
  );
}

function DegenerateSet({ mode }: { mode: ListedMode }): ReactElement | null {
  const modes = useModes((state) => state.modes);
  const partners = modes.filter(({ id }) => mode.degenerateWith.includes(id)).map(({ name }) => name);
  if (partners.length === 0) return null;
  return (
    <span
      className="degenerate truncated"
      title={`Degenerate with ${partners.join(', ')}: one curve for all`}
    >
      {partners.length > 2 ? (
        `set of ${partners.length + 1}`
      ) : (
        <Subscripted text={`= ${partners.join(', ')}`} />
      )}
    </span>
  );
}

export function ModeRow({ mode, result }: { mode: ListedMode; result: ModalResult }): ReactElement {
  const isSelected = useModes((state) => selectedMode(state)?.id === mode.id);
  const isFed = useModes((state) => state.hasTotal);
  const [isRenaming, setRenaming] = useState(false);
  const row = useRef<HTMLTableRowElement>(null);
  const nameButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected) revealInScroller(row.current);
  }, [isSelected]);
  const closeEditor = (isByKey: boolean): void => {
    setRenaming(false);
    if (isByKey) requestAnimationFrame(() => nameButton.current?.focus());
  };
  const symmetryClass = result.symmetry.classes[mode.symmetryClass];

  return (
    <tr ref={row} data-selected={isSelected} data-hidden={mode.isHidden}>
      <th scope="row">
        {isRenaming ? (
          <NameEditor mode={mode} onClose={closeEditor} />
        ) : (
          <div className="mode-cell">
            <button
              ref={nameButton}
              type="button"
              className="row-selector"
              aria-pressed={isSelected}
              onClick={() => selectMode(mode.id)}
              onDoubleClick={() => setRenaming(true)}
            >
              <ModeName mode={mode} />
            </button>
            {mode.isPinned && <Pin className="muted" role="img" aria-label="Pinned" />}
            <DegenerateSet mode={mode} />
          </div>
        )}
      </th>
      {result.symmetry.planes.length > 0 && (
        <td className="muted symmetry">
          <span className="above-selector" title={symmetryClass.description}>
            {symmetryClass.name}
          </span>
        </td>
      )}
      <CursorCells mode={mode} />
      {isFed && <PowerCell mode={mode} />}
      <ResonanceCell mode={mode} result={result} />
      <td className="row-actions">
        <IconButton
          label={`${mode.isHidden ? 'Show' : 'Hide'} ${mode.name}`}
          icon={mode.isHidden ? EyeOff : Eye}
          onClick={() => toggleHidden(mode.id)}
        />
        <ModeMenu mode={mode} onRename={() => setRenaming(true)} />
      </td>
    </tr>
  );
}
