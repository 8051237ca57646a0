import type { ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import { moveCursor } from '../run/cursor-store.ts';
import type { ListedMode } from './identities.ts';
import { selectMode } from './mode-store.ts';

interface FrequencyLinkProps {
  frequencyHz: number;
  mode?: Pick<ListedMode, 'id'>;
  text?: string;
}

/** A click moves the cursor to the frequency, and shows the mode there. */
export function FrequencyLink({
  frequencyHz,
  mode,
  text = hertz(frequencyHz),
}: FrequencyLinkProps): ReactElement {
  const goThere = (): void => {
    if (mode) selectMode(mode.id);
    moveCursor(frequencyHz);
  };
  return (
    <button type="button" className="link" title="Move the cursor here" onClick={goThere}>
      {text}
    </button>
  );
}
