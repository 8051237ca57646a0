/** What each example must show, and the verdict on each figure that the thesis prints. */
import { expect, it } from 'vitest';
import { examples, type PrintedFigure } from '../../src/examples/index.ts';
import { compare } from '../../src/ui/examples/comparison.ts';
import { readFigure } from '../../src/ui/examples/read-figure.ts';
import { disagreements } from './examples/disagreements.ts';
import { effects, solved } from './examples/index.ts';

const printed = examples.flatMap(({ id, published }) =>
  (published?.figures ?? []).map((figure) => ({ id, figure, note: published!.note })),
);

/** 0.1 dB, half a point of a percentage, or 0.5 % of a frequency. */
function allowedDrift({ measure }: PrintedFigure, pinned: number): number {
  if (['worst match', 'worst coupling', 'least coupling'].includes(measure.kind)) return 0.1;
  return ['share', 'relative width', 'least matching coefficient', 'worst correlation'].includes(measure.kind)
    ? 0.005
    : 0.005 * pinned;
}

for (const { ids, claim, check } of effects) it(`${ids.join(' ')}: ${claim}`, check);

it('covers every example from the thesis', () => {
  const covered = new Set(effects.flatMap(({ ids }) => ids));
  const uncovered = examples.filter(({ id, section }) => section !== '' && !covered.has(id));
  expect(uncovered.map(({ id }) => id)).toEqual([]);
});

it('lists a disagreement only for a figure that is printed', () => {
  const known = printed.map(({ id, figure }) => `${id}: ${figure.label}`);
  for (const [id, byLabel] of Object.entries(disagreements))
    for (const label of Object.keys(byLabel)) expect(known).toContain(`${id}: ${label}`);
});

for (const { id, figure, note } of printed) {
  const expected = disagreements[id]?.[figure.label];
  const verdict = expected?.verdict ?? 'agrees';
  it(`${id}: ${figure.label}: ${verdict}`, async () => {
    const computed = readFigure(figure.measure, (await solved(id, figure.settings)).result);
    expect(computed).not.toBeNull();
    expect(compare(figure, computed).verdict, `computed ${computed!.value}`).toBe(verdict);
    if (!expected) return;
    expect(
      Math.abs(computed!.value - expected.computed),
      `${computed!.value} against ${expected.computed}`,
    ).toBeLessThan(allowedDrift(figure, expected.computed));
    if (verdict !== 'close') expect(note).toContain(expected.reason);
  });
}
