/** Each mode's share of the radiated power at the cursor. */
import { percent } from '../../math/format.ts';
import type { ModalResult } from '../../solver/results.ts';
import { trackAt, type ListedMode } from './identities.ts';

/** In a result of one frequency. Null where it is unknown. */
export function powerShareIn(result: ModalResult | undefined, mode: ListedMode): number | null {
  const track = result && trackAt(mode, result.frequenciesHz[0]);
  return result?.driven?.modes.find(({ id }) => id === track)?.powerShare[0] ?? null;
}

/** Below this a share is rounding error, as where symmetry forbids the mode. */
export const NOT_EXCITED = 1e-9;

export function formatShare(share: number | null): string {
  if (share === null) return '–';
  if (share < NOT_EXCITED) return '0 %';
  return share < 0.001 ? '< 0.1 %' : percent(share, share < 0.9995 ? 1 : 0);
}
