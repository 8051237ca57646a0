import { describe, expect, it } from 'vitest';
import { inNumbersOf, withMarks } from '../../../src/ui/view/mode-marks.ts';

const frequenciesHz = [1e9, 2e9, 3e9];
const resonantAt = (id, gigahertz, symmetryClass = 0) => ({
  id,
  symmetryClass,
  curve: { frequenciesHz, eigenvalues: frequenciesHz.map((hz) => 2 * (hz / 1e9 - gigahertz)) },
});
const resultOf = (...modes) =>
  ({ frequenciesHz, modes, symmetry: { classes: [{ name: 'x+' }, { name: 'x−' }] } }) as never;
const choices = { names: {}, hidden: [], pinned: [], identityOnTrack: {}, exchanges: [] };

describe('a stored view', () => {
  const before = resultOf(resonantAt(1, 2), resonantAt(2, 1.5), resonantAt(3, 2, 1));
  const view = withMarks(
    { mode: 2, tickedModes: [3], modeChoices: { ...choices, names: { 1: 'slot' } } },
    before,
  );

  it('follows its modes to their new numbers, by curve and by class', () => {
    const after = resultOf(resonantAt(1, 1.51), resonantAt(2, 2, 1), resonantAt(3, 2));
    expect(inNumbersOf(view, after)).toMatchObject({
      mode: 1,
      tickedModes: [2],
      modeChoices: { names: { 3: 'slot' } },
    });
  });

  it('gives no other mode the name of one that is missing', () => {
    const { names } = inNumbersOf(view, resultOf(resonantAt(1, 1.5), resonantAt(2, 2.8))).modeChoices!;
    expect([names[1], names[2]]).toEqual([undefined, undefined]);
  });
});
