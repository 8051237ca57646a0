/** The planar antennas of section 4.3. */
import { expect } from 'vitest';
import { fixed } from '../../../src/math/format.ts';
import { probeFields } from '../../../src/solver/fields/probe.ts';
import { decibels, magnitudeDb } from '../../../src/solver/network/quantities.ts';
import { farFieldAt, powerIn } from '../../../src/solver/polarisation.ts';
import { example, refed, solve, type Solved } from '../../driven/solve.ts';
import {
  bandAround,
  bandsOf,
  db,
  expectSilent,
  ghz,
  percent,
  shareOf,
  shows,
  showsInPart,
  solved,
  span,
  widthOf,
  worstDb,
} from './effects.ts';

const worstInBand = (solution: Solved): number => worstDb(solution, 1.4e9, 8e9);

/** Horizontal over total power, round a cone 30° above the ground, on which itself there is none. */
function crossPolarDb({ analysis }: Solved, frequencyHz: number): number {
  const { cuts } = probeFields(analysis, {
    frequencyHz,
    source: { kind: 'driven', modeIds: null },
    cuts: [{ kind: 'azimuth', thetaDeg: 60 }],
    nearField: null,
  })!;
  const fields = Array.from({ length: 360 }, (_, degree) => farFieldAt(cuts[0], degree));
  const sum = (part: 'phi' | 'total'): number =>
    fields.reduce((total, field) => total + powerIn(field, part), 0);
  return decibels(sum('phi') / sum('total'));
}

shows(
  'monopole-single-feed monopole-double-feed',
  'From 1.4 to 8 GHz, one feed decays to about −3 dB; two stay under −6 dB',
  async () => {
    const [single, double] = [await solved('monopole-single-feed'), await solved('monopole-double-feed')].map(
      worstInBand,
    );
    expect(single).toBeCloseTo(-3, 0);
    expect(double).toBeLessThan(-6);
    return `${db(single)} at 50 Ω; ${db(double)} at 100 Ω a port`;
  },
);

shows('monopole-double-feed', 'No horizontal mode', async () => {
  expectSilent(await solved('monopole-double-feed'), 'J0', 'J2');
  const opposed = shareOf(await solved('monopole-double-feed', { phase2: 180 }), 'J2');
  expect(opposed).toBeGreaterThan(0.5);
  return `J0 and J2 have no power. In antiphase J2 has up to ${percent(opposed)}`;
});

showsInPart('monopole-double-feed', 'Better matched to 100 Ω than to 50 Ω', async () => {
  const both = [await solved('monopole-double-feed'), await solved('monopole-double-feed', { Z0: 50 })];
  const widths = both.map((each) => bandsOf(each, -10).reduce((sum, band) => sum + widthOf(band), 0));
  const worst = both.map(worstInBand);
  expect(widths[0]).toBeGreaterThan(widths[1]);
  expect(worst[0]).toBeGreaterThan(worst[1]);
  const { frequenciesHz, ports } = both[0].driven;
  const ohms = ports[0].impedance.filter((_, i) => frequenciesHz[i] >= 1.4e9).map((z) => z!.re);
  return (
    `More of the band is under −10 dB (${widths.map(ghz).join(' against ')} GHz), but the worst point is worse (${worst.map(db).join(' against ')}): ` +
    `the resistance swings from ${fixed(Math.min(...ohms), 0)} to ${fixed(Math.max(...ohms), 0)} Ω`
  );
});

shows('monopole-divider', 'A divider brings the double feed to one 50 Ω input', async () => {
  const divided = await solved('monopole-divider');
  expect(divided.driven.networkInput!.reference.re).toBe(50);
  expect(worstInBand(divided)).toBeCloseTo(worstInBand(await solved('monopole-double-feed')), 3);
  expectSilent(divided, 'J2');
  const uneven = await solved('monopole-divider', { line2: 40 });
  const { modes, symmetry } = uneven.result;
  const horizontal = modes.filter(({ symmetryClass }) => symmetry.classes[symmetryClass].name === 'x−');
  const largest = Math.max(...horizontal.map(({ label }) => shareOf(uneven, label)));
  expect(largest).toBeGreaterThan(0.5);
  return `The same ${db(worstInBand(divided))}. One line 20 mm longer gives a horizontal mode up to ${percent(largest)}`;
});

shows('monopole-bevelled monopole-circular', 'Bevels bring the square’s match near the disc’s', async () => {
  const [square, bevelled, disc] = [
    await solved('monopole-double-feed'),
    await solved('monopole-bevelled'),
    await solved('monopole-circular'),
  ].map(worstInBand);
  expect(bevelled).toBeLessThan(square - 2);
  expect(disc).toBeLessThan(-9);
  expect(Math.abs(bevelled - disc)).toBeLessThan(1);
  return `Worst match ${db(bevelled)} bevelled and ${db(disc)} for the disc, against ${db(square)}`;
});

shows(
  'monopole-bevelled monopole-circular',
  'Two feeds give less cross-polarisation than the disc',
  async () => {
    const levels: number[][] = [];
    for (const id of ['monopole-double-feed', 'monopole-bevelled', 'monopole-circular']) {
      const solution = await solved(id);
      levels.push([2e9, 4e9, 6e9].map((hz) => crossPolarDb(solution, hz)));
    }
    for (const own of levels.slice(0, 2))
      own.forEach((level, i) => expect(level).toBeLessThan(levels[2][i] - 3));
    const [square, bevelled, disc] = levels.map((own) => own.map((level) => fixed(level, 0)).join(', '));
    return `At 2, 4 and 6 GHz, 30° above the ground: square ${square}; bevelled ${bevelled}; disc ${disc} dB`;
  },
);

shows('monopole-mimo', 'A slit isolates two ports and decorrelates them', async () => {
  const { driven } = await solve(example('monopole-mimo'), [2.2e9, 2.5e9, 2.8e9, 3e9]);
  const [pair] = driven.pairs;
  driven.scattering.forEach(([[own, coupled]], point) => {
    expect(magnitudeDb(own)).toBeLessThan(-10);
    expect(magnitudeDb(coupled)).toBeLessThan(-20);
    expect(pair.correlationFromS[point]).toBeLessThan(0.02);
    expect(pair.correlationFromPatterns[point]).toBeCloseTo(pair.correlationFromS[point]!, 4);
  });
  const unslit = await solve(example('monopole-mimo', { slitLength: 1 }), [2.5e9]);
  const unslitDb = magnitudeDb(unslit.driven.scattering[0][0][1]);
  expect(unslitDb).toBeGreaterThan(-10);
  return `S₁₂ at 2.5 GHz is ${db(magnitudeDb(driven.scattering[1][0][1]))}, against ${db(unslitDb)} with a slit of 1 mm`;
});

shows('four-discs petals', 'Vertical, horizontal, 45° and circular polarisation', async () => {
  for (const id of ['four-discs', 'petals']) {
    const leaves = await solve(example(id), [2e9]);
    const shareIn = (
      polarisation: 'theta' | 'phi' | 'rhcp' | 'lhcp',
      settings: Record<string, number>,
    ): number => {
      const { field, directivity } = refed(leaves, example(id, settings)).observation[0]!;
      return powerIn(field, polarisation) / directivity;
    };
    expect(shareIn('phi', { V3: 0, V4: 0 })).toBeCloseTo(1, 3);
    expect(shareIn('theta', { V1: 0, V2: 0 })).toBeCloseTo(1, 3);
    expect(shareIn('theta', {})).toBeCloseTo(0.5, 2);
    expect(shareIn('rhcp', {})).toBeCloseTo(0.5, 2);
    expect(shareIn('rhcp', { phase3: 90, phase4: 90 })).toBeCloseTo(1, 3);
    expect(shareIn('lhcp', { phase3: -90, phase4: -90 })).toBeCloseTo(1, 3);
  }
  return 'Each along +z at 2 GHz; the vertical, horizontal and circular ones are over 99.9 % pure';
});

shows('four-discs petals', 'Petals start their band lower', async () => {
  const [discs, petals] = [await solved('four-discs'), await solved('petals')].map((each) =>
    bandAround(each, 2e9, -10),
  );
  expect(petals.fromHz).toBeLessThan(0.85 * discs.fromHz);
  return `−10 dB at 100 Ω over ${span(petals)} GHz, against ${ghz(discs.fromHz)} upward`;
});
