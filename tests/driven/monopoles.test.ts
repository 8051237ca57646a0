/** What the planar monopoles of section 4.3 are said to show. */
import { beforeAll, describe, expect, it } from 'vitest';
import type { DrivenResult } from '../../src/solver/driven-results.ts';
import { probeFields } from '../../src/solver/fields/probe.ts';
import { magnitudeDb } from '../../src/solver/network/quantities.ts';
import { farFieldAt, powerIn } from '../../src/solver/polarisation.ts';
import { example, refed, solve, worstMatch, type Solved } from './solve.ts';

const worstDb = (driven: DrivenResult): number =>
  worstMatch(driven, driven.networkInput ?? driven.ports[0], 1.4e9, 8e9).db;

/** The largest share, over the band, of the modes whose current crosses the plane x = 0. */
function horizontalShare({ result }: Solved, driven: DrivenResult): number {
  const crossing = result.modes.map((mode) =>
    result.symmetry.classes[mode.symmetryClass].name.includes('x−'),
  );
  expect(crossing).toContain(true);
  return Math.max(
    ...driven.modes
      .filter((_, i) => crossing[i])
      .flatMap(({ powerShare }) => powerShare.map((share) => share ?? 0)),
  );
}

/** Horizontal over total power, round a cone 30° above the ground, on which itself there is none. */
function crossPolarShare({ analysis }: Solved, frequencyHz: number): number {
  const { cuts } = probeFields(analysis, {
    frequencyHz,
    source: { kind: 'driven', modeIds: null },
    cuts: [{ kind: 'azimuth', thetaDeg: 60 }],
    nearField: null,
  })!;
  const fields = Array.from({ length: 360 }, (_, degree) => farFieldAt(cuts[0], degree));
  const sum = (part: 'phi' | 'total'): number =>
    fields.reduce((total, field) => total + powerIn(field, part), 0);
  return sum('phi') / sum('total');
}

describe('the square monopole', () => {
  let double: Solved;
  beforeAll(async () => {
    double = await solve(example('monopole-double-feed'));
  });

  it('decays to about −3 dB with one feed, and stays under −6 dB with two', async () => {
    expect(worstDb((await solve(example('monopole-single-feed'))).driven)).toBeCloseTo(-3, 0);
    expect(worstDb(double.driven)).toBeLessThan(-6);
  });

  it('has no horizontal mode unless the feeds differ', () => {
    expect(horizontalShare(double, double.driven)).toBeLessThan(1e-12);
    expect(
      horizontalShare(double, refed(double, example('monopole-double-feed', { phase2: 180 }))),
    ).toBeGreaterThan(0.9);
  });

  it('keeps its match behind a divider to 50 Ω, if the lines are equal', async () => {
    const divided = await solve(example('monopole-divider'));
    expect(divided.driven.networkInput!.reference.re).toBe(50);
    expect(worstDb(divided.driven)).toBeCloseTo(worstDb(double.driven), 3);
    expect(
      horizontalShare(divided, refed(divided, example('monopole-divider', { line2: 40 }))),
    ).toBeGreaterThan(0.5);
  });

  it('is matched better still with bevels', async () => {
    expect(worstDb((await solve(example('monopole-bevelled'))).driven)).toBeLessThan(
      worstDb(double.driven) - 2,
    );
  });

  it('has less cross-polarisation than a disc, whose match is the better', async () => {
    const disc = await solve(example('monopole-circular'));
    expect(worstDb(disc.driven)).toBeLessThan(-9);
    for (const hz of [2e9, 4e9, 6e9])
      expect.soft(crossPolarShare(double, hz), String(hz)).toBeLessThan(crossPolarShare(disc, hz));
  });
});

it('a slit isolates two ports on one monopole, and decorrelates them', async () => {
  const frequenciesHz = [2.2e9, 2.5e9, 2.8e9, 3e9];
  const { driven } = await solve(example('monopole-mimo'), frequenciesHz);
  const [pair] = driven.pairs;
  driven.scattering.forEach(([[own, coupled]], point) => {
    expect(magnitudeDb(own)).toBeLessThan(-10);
    expect(magnitudeDb(coupled)).toBeLessThan(-20);
    expect(pair.correlationFromS[point]).toBeLessThan(0.02);
    expect(pair.correlationFromPatterns[point]).toBeCloseTo(pair.correlationFromS[point]!, 4);
  });
  const unslit = await solve(example('monopole-mimo', { slitLength: 1 }), [2.5e9]);
  expect(magnitudeDb(unslit.driven.scattering[0][0][1])).toBeGreaterThan(-10);
});

describe('four leaves', () => {
  it.each(['four-discs', 'petals'])('give any polarisation: %s', async (id) => {
    const solved = await solve(example(id), [2e9]);
    const shareIn = (
      polarisation: 'theta' | 'phi' | 'rhcp' | 'lhcp',
      settings: Record<string, number>,
    ): number => {
      const { field, directivity } = refed(solved, example(id, settings)).observation[0]!;
      return powerIn(field, polarisation) / directivity;
    };
    expect(shareIn('phi', { V3: 0, V4: 0 })).toBeCloseTo(1, 3);
    expect(shareIn('theta', { V1: 0, V2: 0 })).toBeCloseTo(1, 3);
    expect(shareIn('theta', {})).toBeCloseTo(0.5, 2);
    expect(shareIn('rhcp', {})).toBeCloseTo(0.5, 2);
    expect(shareIn('rhcp', { phase3: 90, phase4: 90 })).toBeCloseTo(1, 3);
    expect(shareIn('lhcp', { phase3: -90, phase4: -90 })).toBeCloseTo(1, 3);
  });

  it('are matched from a lower frequency as petals', async () => {
    const matchOf = async (id: string): Promise<number> =>
      magnitudeDb((await solve(example(id), [1.1e9])).driven.ports[0].reflection[0]!);
    expect(await matchOf('petals')).toBeLessThan(-10);
    expect(await matchOf('four-discs')).toBeGreaterThan(-6);
  });
});
