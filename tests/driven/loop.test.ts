/** The wire loop of section 4.2 against its Fourier series and the thesis. */
import { beforeAll, describe, expect, it } from 'vitest';
import type { DrivenResult } from '../../src/solver/driven-results.ts';
import { characteristicAngleDeg } from '../../src/solver/modal-quantities.ts';
import { magnitude } from '../../src/solver/network/complex.ts';
import { axialRatio, powerIn } from '../../src/solver/polarisation.ts';
import closedForms from '../fixtures/reference/closed-forms.json';
import { example, modalResonancesHz, refed, relativeGap, solve, type Solved } from './solve.ts';

const series = closedForms['loop, radius 114.5 mm, wire diameter 1 mm'];
const [firstPair, secondPair] = series['resonancesMHz n=1,2'];

function expectResonances({ result }: Solved, megahertz: readonly number[], tolerance: number): void {
  const found = modalResonancesHz(result);
  expect(found).toHaveLength(megahertz.length);
  found.forEach((hz, i) => expect(Math.abs(hz / 1e6 / megahertz[i] - 1)).toBeLessThan(tolerance));
}

/** The n of cos nφ or sin nφ, told by a mode's eigenvalue at 425 MHz. */
function harmonicOf(eigenvalue: number | null): number {
  return series['eigenvalues n=0..3 at 425 MHz'].findIndex(
    (exact) => Math.abs((eigenvalue ?? 0) / exact - 1) < 0.1,
  );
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

it('two feeds in phase widen the match of the loop', async () => {
  const widthOf = async (id: string): Promise<number> => {
    const [{ fromHz, toHz }] = (await solve(example(id))).driven.ports[0].matchedBands;
    return toHz - fromHz;
  };
  expect(await widthOf('loop-two-feeds')).toBeGreaterThan(2 * (await widthOf('loop')));
});

it('loads lower the two modes that carry current through them', async () => {
  const solved = await solve(example('loop-loaded'));
  expectResonances(solved, [251, firstPair, 640, secondPair], 0.01);
});

describe('table 4.1', () => {
  let solved: Solved;
  /** The thesis's number of each mode, and the current at its crest. */
  let modes: { number: number; crest: number }[];

  beforeAll(async () => {
    solved = await solve(example('loop-four-feeds'), [425e6]);
    const atFirstPort = solved.result.modes.map(({ id, eigenvalues }) => ({
      harmonic: harmonicOf(eigenvalues[0]),
      current: magnitude(solved.analysis.responses![0].modes.get(id)!.excitation[0]),
    }));
    modes = atFirstPort.map(({ harmonic, current }) => {
      const crest = Math.max(
        ...atFirstPort.filter((other) => other.harmonic === harmonic).map((other) => other.current),
      );
      return { number: Math.max(0, 2 * harmonic - (current === crest ? 1 : 0)), crest };
    });
    expect(modes.map(({ number }) => number).sort((a, b) => a - b)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  // The table names J5 and J6 in two rows only, but they share the symmetry of J1 and J2 and always come with them.
  it.each<[(number | null)[], number[], string]>([
    [[0, 0, 0, 0], [1, 2, 5, 6], 'linear'],
    [[0, 0, 180, 180], [1, 2, 5, 6], 'linear'],
    [[0, 180, 0, 180], [3], 'linear'],
    [[0, 180, 180, 0], [0], 'linear'],
    [[0, 0, null, null], [1, 5], 'linear'],
    [[null, null, 0, 0], [2, 6], 'linear'],
    [[0, 180, null, null], [0, 3], 'linear'],
    [[null, null, 0, 180], [0, 3], 'linear'],
    [[0, 0, 90, 90], [1, 2, 5, 6], 'rhcp'],
    [[90, 90, 0, 0], [1, 2, 5, 6], 'lhcp'],
  ])('phases %j excite the modes %j, polarised %s', async (phases, expected, polarisation) => {
    const settings = phases.flatMap((phase, i): [string, number][] => [
      [`V${i + 1}`, phase === null ? 0 : 1],
      [`phase${i + 1}`, phase ?? 0],
    ]);
    const document = example('loop-four-feeds', Object.fromEntries(settings));
    const driven = refed(solved, document);
    driven.modes.forEach(({ excitation }, i) => {
      const volts = magnitude(excitation[0]!) / modes[i].crest;
      if (expected.includes(modes[i].number)) expect(volts).toBeGreaterThan(1.9);
      else expect(volts).toBeLessThan(0.01);
    });

    const { field, directivity } = driven.observation[0]!;
    if (polarisation === 'rhcp' || polarisation === 'lhcp') {
      expect(powerIn(field, polarisation) / directivity).toBeGreaterThan(0.999);
    } else if (expected.includes(1) || expected.includes(2)) {
      expect(axialRatio(field)).toBeGreaterThan(100);
    } else {
      // These have a null along z, so they are looked at near the plane of the loop.
      expect(directivity).toBeLessThan(1e-4);
      const aside = await solve({ ...document, observation: { theta: '90deg', phi: '20deg' } }, [425e6]);
      expect(axialRatio(aside.driven.observation[0]!.field)).toBeGreaterThan(100);
    }
  });
});
