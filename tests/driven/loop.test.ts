/** The wire loop of section 4.2 against its Fourier series and the thesis. */
import { describe, expect, it } from 'vitest';
import type { DrivenResult } from '../../src/solver/driven-results.ts';
import { characteristicAngleDeg } from '../../src/solver/modal-quantities.ts';
import { powerIn } from '../../src/solver/polarisation.ts';
import closedForms from '../fixtures/reference/closed-forms.json';
import { example, modalResonancesHz, relativeGap, solve, type Solved } from './solve.ts';

const series = closedForms['loop, radius 114.5 mm, wire diameter 1 mm'];
const [firstPair, secondPair] = series['resonancesMHz n=1,2'];

function expectResonances({ result }: Solved, megahertz: readonly number[], tolerance: number): void {
  const found = modalResonancesHz(result);
  expect(found).toHaveLength(megahertz.length);
  found.forEach((hz, i) => expect(Math.abs(hz / 1e6 / megahertz[i] - 1)).toBeLessThan(tolerance));
}

describe('the loop with one feed', () => {
  it('resonates in pairs where the series does, with antiresonances between', async () => {
    const solved = await solve(example('loop'));
    expectResonances(solved, [firstPair, firstPair, secondPair, secondPair], 0.005);
    const { antiresonancesHz } = solved.driven.ports[0];
    expect(antiresonancesHz).toHaveLength(2);
    [197e6, 617e6].forEach((hz, i) => expect(Math.abs(antiresonancesHz[i] / hz - 1)).toBeLessThan(0.01));
  });

  it.each([175, 425, 875] as const)('has the angles of the series at %d MHz', async (megahertz) => {
    const { result } = await solve(example('loop'), [megahertz * 1e6]);
    const [uniform, ...pairs] = series[`eigenvalues n=0..3 at ${megahertz} MHz`];
    const expected = [uniform, ...pairs, ...pairs].sort((a, b) => a - b);
    const found = result.modes.map(({ eigenvalues }) => eigenvalues[0]!).sort((a, b) => a - b);
    expect(found).toHaveLength(7);
    found.forEach((eigenvalue, i) =>
      expect(Math.abs(characteristicAngleDeg(eigenvalue) - characteristicAngleDeg(expected[i]))).toBeLessThan(
        1,
      ),
    );
  });

  it('turns its current with the feed, and keeps its impedance', async () => {
    const at = async (feedAngle: number): Promise<DrivenResult> =>
      (await solve(example('loop', { feedAngle }), [440e6, 860e6])).driven;
    const first = await at(0);
    for (const [feedAngle, shareAlongX] of [
      [45, 0.5],
      [90, 1],
    ]) {
      const turned = await at(feedAngle);
      for (const point of [0, 1]) {
        expect(relativeGap(turned.ports[0].impedance[point]!, first.ports[0].impedance[point]!)).toBeLessThan(
          0.005,
        );
      }
      const { field, directivity } = turned.observation[0]!;
      expect(powerIn(field, 'theta') / directivity).toBeCloseTo(shareAlongX, 2);
    }
  });
});

it('loads lower the two modes that carry current through them', async () => {
  const solved = await solve(example('loop-loaded'));
  expectResonances(solved, [251, firstPair, 640, secondPair], 0.01);
});
