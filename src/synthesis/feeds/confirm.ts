/** Measures a solved, fed body against the modes that it had before it was fed. */
import { InputError } from '../../design/errors.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import type { Analysis } from '../../solver/analysis/analysis.ts';
import { takeSnapshot, type Snapshot } from '../../solver/fields/snapshot.ts';
import { excite } from '../../solver/network/excite.ts';
import { drivenPattern, likeness, modePatterns, type Pattern } from '../patterns.ts';
import { figuresOf, type PurityFigures } from './feed-map.ts';
import type { Aim } from './purity.ts';
import type { ModalPatterns } from './survey.ts';

/** The mode of the changed body whose pattern is most like an earlier one's. */
export interface Heir {
  readonly id: number;
  readonly likeness: number;
}

export interface FeedConfirmation extends PurityFigures {
  /** For each wanted mode, in the middle of the band. */
  readonly heirs: readonly Heir[];
}

export function heirOf(
  { model }: Analysis,
  snapshot: Snapshot,
  original: Pattern | undefined,
  gridOrder: number,
): Heir {
  const heirs = [...modePatterns(model, snapshot, gridOrder)].map(([id, pattern]) => ({
    id,
    likeness: likeness(original, pattern),
  }));
  return bestOf(heirs, (heir) => heir.likeness);
}

/**
 * The solved far field is projected on the earlier modes' patterns, which are orthonormal. So the answer holds even
 * where the feeds have turned a degenerate pair, mixed two modes or changed their numbers.
 */
export function confirmFeeds(
  analysis: Analysis,
  { wanted, unwanted }: Aim,
  { frequenciesHz, gridOrder, patterns }: ModalPatterns,
): FeedConfirmation {
  const { circuitry } = analysis.request;
  const snapshots = frequenciesHz.map((hz) => takeSnapshot(analysis, hz, true));
  const fields = snapshots.map((snapshot) => {
    if (!circuitry || !snapshot.driven) throw new InputError('The design has no feed to confirm.');
    return drivenPattern(
      analysis.model,
      snapshot,
      excite(snapshot.driven.response, circuitry).inputs,
      gridOrder,
    );
  });
  const sharesIn = (ids: readonly number[]): number[] =>
    fields.map((field, f) => Math.min(1, sum(ids.map((id) => likeness(patterns[f].get(id), field)))));
  const middle = frequenciesHz.length >> 1;
  return {
    ...figuresOf({ wanted: sharesIn(wanted), unwanted: sharesIn(unwanted) }),
    heirs: wanted.map((id) => heirOf(analysis, snapshots[middle], patterns[middle].get(id), gridOrder)),
  };
}
