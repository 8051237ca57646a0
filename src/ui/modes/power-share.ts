/** Each mode's share of the radiated power at the cursor. */
import { percent } from '../../math/format.ts';
import type { DrivenResult } from '../../solver/driven-results.ts';
import { trackAt, type ListedMode } from './identities.ts';

type Shares = Pick<DrivenResult, 'frequenciesHz'> & {
  readonly modes: readonly Pick<DrivenResult['modes'][number], 'id' | 'powerShare'>[];
};

/** Linear between the result's frequencies, which crowd where a mode is steep. Null where it is unknown. */
export function powerShareAt(
  driven: Shares | undefined,
  mode: ListedMode,
  frequencyHz: number,
): number | null {
  const track = trackAt(mode, frequencyHz);
  const shares = driven?.modes.find(({ id }) => id === track)?.powerShare;
  if (!driven || !shares) return null;
  const { frequenciesHz } = driven;
  const below = Math.max(
    0,
    frequenciesHz.findLastIndex((each) => each <= frequencyHz),
  );
  const above = Math.min(below + 1, frequenciesHz.length - 1);
  const [low, high] = [shares[below], shares[above]];
  if (low === null || high === null || above === below) return low ?? high;
  return (
    low +
    ((high - low) * (frequencyHz - frequenciesHz[below])) / (frequenciesHz[above] - frequenciesHz[below])
  );
}

/** Below this a share is rounding error, as where symmetry forbids the mode. */
export const NOT_EXCITED = 1e-9;

export function formatShare(share: number | null): string {
  if (share === null) return '–';
  if (share < NOT_EXCITED) return '0 %';
  return share < 0.001 ? '< 0.1 %' : percent(share, share < 0.9995 ? 1 : 0);
}
