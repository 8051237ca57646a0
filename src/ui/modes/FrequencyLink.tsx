import type { ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import { moveCursor } from '../run/cursor-store.ts';
import type { ListedMode } from './identities.ts';
import { selectMode } from './mode-store.ts';

/** A frequency that, when clicked, shows its mode there. */
export function FrequencyLink({
  mode,
  frequencyHz,
}: {
  mode: ListedMode;
  frequencyHz: number;
}): ReactElement {
  const goThere = (): void => {
    selectMode(mode.id);
    moveCursor(frequencyHz);
  };
  return (
    <button type="button" className="link" title="Move the cursor here" onClick={goThere}>
      {hertz(frequencyHz)}
    </button>
  );
}
