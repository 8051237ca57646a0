import { sum } from '../../math/scalars.ts';
import type { FieldsHook } from '../run/paced-fields.ts';
import { useRun } from '../run/run-store.ts';
import type { ListedMode } from './identities.ts';
import { tickedModes, useModes } from './mode-store.ts';
import { powerShareIn } from './power-share.ts';

export function usePowerShare(mode: ListedMode, useFields: FieldsHook): number | null {
  return useFields(({ fields }) => powerShareIn(fields?.sample.result, mode));
}

interface TotalShares {
  /** Whether the total is rebuilt from ticked modes. */
  readonly isSubset: boolean;
  /** The ticked modes, or else all of them. */
  readonly parts: readonly { readonly mode: ListedMode; readonly share: number }[];
  /** Of what is on show. Modal patterns are orthogonal, so a subset's share is the sum of its modes'. */
  readonly share: number | null;
}

export function useTotalShares(): TotalShares {
  const state = useModes();
  const driven = useRun((run) => run.solution?.result.driven);
  const atCursor = useRun(({ fields }) => fields?.sample.result);
  const ticked = tickedModes(state);
  const isSubset = ticked.length > 0;
  const parts = (isSubset ? ticked : state.modes).map((mode) => ({
    mode,
    share: powerShareIn(atCursor, mode) ?? 0,
  }));
  const whole = isSubset ? sum(parts.map(({ share }) => share)) : 1;
  return { isSubset, parts, share: driven && driven.excitedBy !== 'nothing' ? whole : null };
}
