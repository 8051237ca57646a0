/** The wire loop of section 4.2. */
import { expect } from 'vitest';
import { magnitude } from '../../../src/math/complex.ts';
import { axialRatio, powerIn } from '../../../src/solver/polarisation.ts';
import { example, refed, relativeGap, solve } from '../../driven/solve.ts';
import {
  bandAround,
  expectSilent,
  expectWithin,
  ghz,
  pointNear,
  resonanceOf,
  shareOf,
  shows,
  solved,
  span,
  widthOf,
} from './effects.ts';

const NAMES = ['J0', 'J1', 'J2', 'J3', 'J4', 'J5', 'J6'];

shows('loop', 'Pairs at 0.44 and 0.86 GHz', async () => {
  const loop = await solved('loop');
  const found = ['J1', 'J2', 'J3', 'J4'].map((name) => resonanceOf(loop, name).frequencyHz);
  found.forEach((hz, i) => expectWithin(hz, i < 2 ? 440e6 : 860e6, 0.01));
  return `${found.map(ghz).join(', ')} GHz`;
});

shows('loop', 'The feed picks the modes, and the admittance stays the same', async () => {
  const first = await solved('loop');
  const found = [];
  for (const [feedAngle, expected] of [
    [0, 'J0 J1 J3'],
    [45, 'J0 J1 J2 J4'],
    [90, 'J0 J2 J3'],
  ] as const) {
    const loop = await solved('loop', { feedAngle });
    const excited = NAMES.slice(0, 5).filter((name) => shareOf(loop, name) > 1e-3);
    expect(excited.join(' ')).toBe(expected);
    expect(shareOf(loop, 'J1', 440e6)).toBeCloseTo(Math.cos((feedAngle * Math.PI) / 180) ** 2, 1);
    for (const hz of loop.result.frequenciesHz) {
      const [own, other] = [loop, first].map(
        ({ driven }) => driven.ports[0].impedance[pointNear(driven, hz)]!,
      );
      expect(relativeGap(own, other)).toBeLessThan(0.005);
    }
    found.push(`${feedAngle}°: ${excited.join(', ')}`);
  }
  return `${found.join('; ')}; impedances within 0.5 %`;
});

shows('loop-two-feeds', 'In phase J1 alone, opposed J0 and J3; a wider match', async () => {
  const [alike, opposed] = [await solved('loop-two-feeds'), await solved('loop-two-feeds', { phase2: 180 })];
  expectSilent(alike, 'J0', 'J2', 'J3', 'J4');
  expectSilent(opposed, 'J1', 'J2', 'J4');
  expect(shareOf(alike, 'J1', 440e6)).toBeGreaterThan(0.99);
  for (const name of ['J0', 'J3']) expect(shareOf(opposed, name)).toBeGreaterThan(0.9);
  const [two, one] = [alike, await solved('loop')].map((loop) => bandAround(loop, 440e6));
  expect(widthOf(two)).toBeGreaterThan(2 * widthOf(one));
  return `Those modes; −6 dB over ${span(two)} GHz, against ${span(one)}`;
});

/** Phases, or null for a port at 0 V. J5 and J6 share the symmetry of J1 and J2, and always come with them. */
const TABLE_4_1: [(number | null)[], string, 'linear' | 'rhcp' | 'lhcp'][] = [
  [[0, 0, 0, 0], 'J1 J2 J5 J6', 'linear'],
  [[0, 0, 180, 180], 'J1 J2 J5 J6', 'linear'],
  [[0, 180, 0, 180], 'J3', 'linear'],
  [[0, 180, 180, 0], 'J0', 'linear'],
  [[0, 0, null, null], 'J1 J5', 'linear'],
  [[null, null, 0, 0], 'J2 J6', 'linear'],
  [[0, 180, null, null], 'J0 J3', 'linear'],
  [[null, null, 0, 180], 'J0 J3', 'linear'],
  [[0, 0, 90, 90], 'J1 J2 J5 J6', 'rhcp'],
  [[90, 90, 0, 0], 'J1 J2 J5 J6', 'lhcp'],
];

shows('loop-four-feeds', 'All ten rows of table 4.1, with RHCP and LHCP', async () => {
  const loop = await solve(example('loop-four-feeds'), [425e6]);
  expect(loop.result.modes.map(({ label }) => label)).toEqual(NAMES);
  // The first port is on a crest of each cosine mode, whose sine partner is as strong.
  const atFirstPort = loop.result.modes.map(({ id }) =>
    magnitude(loop.analysis.responses![0].modes.get(id)!.excitation[0]),
  );
  const crests = atFirstPort.map((current, n) => (n > 0 && n % 2 === 0 ? atFirstPort[n - 1] : current));
  for (const [phases, expected, polarisation] of TABLE_4_1) {
    const settings = phases.flatMap((phase, i): [string, number][] => [
      [`V${i + 1}`, phase === null ? 0 : 1],
      [`phase${i + 1}`, phase ?? 0],
    ]);
    const document = example('loop-four-feeds', Object.fromEntries(settings));
    const driven = refed(loop, document);
    driven.modes.forEach(({ excitation }, n) => {
      const volts = magnitude(excitation[0]!) / crests[n];
      if (expected.includes(NAMES[n])) expect(volts, `${NAMES[n]} in ${phases.join()}`).toBeGreaterThan(1.9);
      else expect(volts, `${NAMES[n]} in ${phases.join()}`).toBeLessThan(0.01);
    });
    const { field, directivity } = driven.observation[0]!;
    if (polarisation !== 'linear') expect(powerIn(field, polarisation) / directivity).toBeGreaterThan(0.999);
    else if (/J[12]/.test(expected)) expect(axialRatio(field)).toBeGreaterThan(100);
    else {
      // These have a null along z, so they are looked at in the plane of the loop.
      expect(directivity).toBeLessThan(1e-4);
      const aside = await solve({ ...document, observation: { theta: '90deg', phi: '20deg' } }, [425e6]);
      expect(axialRatio(aside.driven.observation[0]!.field)).toBeGreaterThan(100);
    }
  }
  return 'All ten. J5 and J6 come with J1 and J2 in every row, where the table lists them in two';
});

shows('loop-loaded', 'J2 and J3 fall to 0.251 and 0.640 GHz; J1 and J4 stay', async () => {
  const [loaded, bare] = [await solved('loop-loaded'), await solved('loop')];
  for (const name of ['J1', 'J4'])
    expectWithin(resonanceOf(loaded, name).frequencyHz, resonanceOf(bare, name).frequencyHz, 0.002);
  expectWithin(resonanceOf(loaded, 'J2').frequencyHz, 251e6, 0.01);
  expectWithin(resonanceOf(loaded, 'J3').frequencyHz, 640e6, 0.01);
  return `J1 to J4 at ${NAMES.slice(1, 5)
    .map((name) => ghz(resonanceOf(loaded, name).frequencyHz))
    .join(', ')} GHz`;
});
