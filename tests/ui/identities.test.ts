import { describe, expect, it } from 'vitest';
import type { ModalResult } from '../../src/solver/results.ts';
import {
  listModes,
  noChoices,
  pinnedTracks,
  trackAt,
  withExchangesFollowed,
  withExchangeToggled,
  withSwap,
  type ListedMode,
} from '../../src/ui/modes/identities.ts';
import { GHZ, modeWith, resonantAt, resultWith } from './builders.ts';

function withCrossingAt(gigahertz: number): ModalResult {
  return resultWith(
    [
      modeWith(1, [-4, -2, -1.5, -1.2]),
      modeWith(2, [-1, -1, -0.5, 2], resonantAt(3.4)),
      modeWith(3, [9, 8, 7, 6], { degenerateWith: [4] }),
      modeWith(4, [9, 8, 7, 6], { degenerateWith: [3] }),
    ],
    { avoidedCrossings: [{ modes: [1, 2], frequencyHz: gigahertz * GHZ, gapDeg: 18 }] },
  );
}

const result = withCrossingAt(2.2);
const exchanged = withExchangeToggled(noChoices, result, result.avoidedCrossings[0]);
const eigenvaluesOf = ({ curve }: ListedMode): (number | null)[] => curve.map((point) => point.eigenvalue);

describe('swapping identities', () => {
  it('moves names, colours and degenerate partners to the other curve', () => {
    const choices = withSwap({ ...noChoices, names: { 1: 'Long' } }, 1, 3);
    const [first, , third, fourth] = listModes(result, choices).modes;
    expect([first.name, eigenvaluesOf(first)]).toEqual(['Long', [9, 8, 7, 6]]);
    expect([third.name, eigenvaluesOf(third)]).toEqual(['J3', [-4, -2, -1.5, -1.2]]);
    expect(fourth.degenerateWith).toEqual([1]);
  });

  it('composes, and undoes itself', () => {
    const twice = withSwap(withSwap(noChoices, 1, 2), 2, 3);
    expect(listModes(result, twice).modes.map((mode) => trackAt(mode, GHZ))).toEqual([2, 3, 1, 4]);
    expect(listModes(result, withSwap(withSwap(noChoices, 1, 2), 2, 1))).toEqual(
      listModes(result, noChoices),
    );
  });

  it('holds when the partner drops out of the result', () => {
    const alone = listModes(resultWith([result.modes[0]]), withSwap(noChoices, 1, 2));
    expect(alone.modes.map(({ id, name }) => [id, name])).toEqual([[2, 'J2']]);
  });
});

describe('exchanging at an avoided crossing', () => {
  it('splices curves, resonances and fields beyond it', () => {
    const [first, second] = listModes(result, exchanged).modes;
    expect(eigenvaluesOf(first)).toEqual([-4, -2, -0.5, 2]);
    expect(eigenvaluesOf(second)).toEqual([-1, -1, -1.5, -1.2]);
    expect([first.resonances.length, second.resonances.length]).toEqual([1, 0]);
    expect([trackAt(first, 2.1 * GHZ), trackAt(first, 2.3 * GHZ)]).toEqual([1, 2]);
  });

  it('follows the crossing through small edits, but not in one leap', () => {
    const far = withCrossingAt(3.3);
    expect(listModes(far, exchanged).crossings[0].isExchanged).toBe(false);
    const followed = withExchangesFollowed(exchanged, withCrossingAt(2.7));
    expect(listModes(far, followed).crossings[0].isExchanged).toBe(true);
  });

  it('is undone by a second toggle, even after the crossing has moved', () => {
    const moved = withCrossingAt(2.3);
    expect(withExchangeToggled(exchanged, moved, moved.avoidedCrossings[0]).exchanges).toEqual([]);
  });
});

it('pins every track that a pinned mode rides on', () => {
  expect(pinnedTracks({ ...withSwap(noChoices, 1, 3), pinned: [1] })).toEqual([3]);
  expect(pinnedTracks({ ...exchanged, pinned: [1] })).toEqual([1, 2]);
  expect(pinnedTracks({ ...exchanged, pinned: [4] })).toEqual([4]);
});
