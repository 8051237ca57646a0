import type { ReactElement } from 'react';
import type { ListedMode } from './identities.ts';
import { modeColour, modeDash } from './mode-style.ts';
import { Subscripted } from './Subscripted.tsx';

const DASH_PATTERNS = { solid: undefined, dash: '6 4', dot: '3 3.5' };

/** A mode's line and name, as it appears everywhere. */
export function ModeName({ mode }: { mode: Pick<ListedMode, 'id' | 'name'> }): ReactElement {
  return (
    <span className="mode-name">
      <svg viewBox="0 0 16 5" aria-hidden>
        <path d="M0 2.5h16" stroke={modeColour(mode.id)} strokeDasharray={DASH_PATTERNS[modeDash(mode.id)]} />
      </svg>
      <span className="truncated">
        <Subscripted text={mode.name} />
      </span>
    </span>
  );
}
