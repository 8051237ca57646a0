/** The slotted monopoles of chapter 5. */
import { expect } from 'vitest';
import { fixed } from '../../../src/math/format.ts';
import { decibels, radiationEfficiency } from '../../../src/solver/network/quantities.ts';
import { example, solve, worstMatch, type Solved } from '../../driven/solve.ts';
import { db, expectWithin, ghz, percent, resonanceOf, shareOf, shows, solved } from './effects.ts';

const LIGHT_SPEED = 299_792_458;

function notchOf({ driven }: Solved, fromHz: number, toHz: number): ReturnType<typeof worstMatch> {
  return worstMatch(driven, driven.ports[0], fromHz, toHz);
}

shows('monopole-u-slot', 'A steep slot mode at the notch, near c / 4(l₁ + l₂/2 − t)', async () => {
  const found = [];
  for (const l1 of [24, 18]) {
    const monopole = await solved('monopole-u-slot', l1 === 24 ? {} : { l1 });
    const { frequencyHz, q } = resonanceOf(monopole, 'slot mode');
    const formulaHz = LIGHT_SPEED / 4 / ((l1 + 8 - 1) * 1e-3);
    expect(q).toBeGreaterThan(30);
    expectWithin(frequencyHz, formulaHz, 0.05);
    const notch = notchOf(monopole, 1.6e9, 3.3e9);
    expect(notch.db).toBeGreaterThan(-2);
    expectWithin(notch.hz, frequencyHz, 0.03);
    expect(shareOf(monopole, 'slot mode')).toBeGreaterThan(0.9);
    found.push(`l₁ = ${l1} mm: ${ghz(frequencyHz)} GHz against ${ghz(formulaHz)}, Q ${fixed(q, 0)}`);
  }
  return found.join('; ');
});

shows('uwb-switched', 'A notch that switches', async () => {
  const on = await solved('uwb-switched');
  const notch = notchOf(on, 3.2e9, 6e9);
  expect(notch.db).toBeGreaterThan(-6);
  const document = example('uwb-switched');
  const loads = document.loads.map((load) => ({ ...load, circuit: { ...load.circuit, on: false } }));
  const off = await solve({ ...document, loads });
  const offDb = notchOf(off, 3.2e9, 6e9).db;
  expect(offDb).toBeLessThan(-10);
  const ringHz = resonanceOf(off, 'slot mode').frequencyHz;
  expect(ringHz).toBeGreaterThan(1.5 * notch.hz);
  return `On: ${db(notch.db)} at ${ghz(notch.hz)} GHz. Off: under ${db(offDb)} there, and the slot mode moves to ${ghz(ringHz)} GHz`;
});

shows('uwb-switched', 'The diode’s resistance weakens the notch, and a wider slot restores it', async () => {
  const cases = [
    await solved('uwb-switched'),
    await solved('uwb-switched', { Ron: 0 }),
    await solved('uwb-switched', { slot: 1 }),
  ];
  const [real, ideal, wide] = cases.map((each) => notchOf(each, 3.2e9, 6e9));
  expect(ideal.db).toBeGreaterThan(real.db + 2);
  expect(wide.db).toBeGreaterThan(real.db + 1);
  const efficiency = radiationEfficiency(cases[0].driven.power[real.point])!;
  expect(efficiency).toBeLessThan(0.9);
  return `${db(real.db)} with 3 Ω, which takes ${percent(1 - efficiency)} of the power; ${db(ideal.db)} with 0 Ω; ${db(wide.db)} with a 1 mm slot`;
});

shows('uwb-tuned', 'A notch that tunes, with a dip in gain', async () => {
  const found = [];
  for (const C of [2.1, 0.5]) {
    const monopole = await solved('uwb-tuned', { C });
    const notch = notchOf(monopole, 3.2e9, 7e9);
    expect(notch.db).toBeGreaterThan(-2);
    const { observation, frequenciesHz } = monopole.driven;
    const gains = frequenciesHz
      .map((hz, i) => ({ hz, db: decibels(observation[i]!.realisedGain!) }))
      .filter(({ hz }) => hz >= 3e9 && hz <= 7e9);
    const dip = gains.reduce((a, b) => (b.db < a.db ? b : a));
    const depth = Math.min(gains[0].db, gains.at(-1)!.db) - dip.db;
    expect(depth).toBeGreaterThan(5);
    expectWithin(dip.hz, notch.hz, 0.03);
    found.push({ hz: notch.hz, text: `${C} pF: ${ghz(notch.hz)} GHz, gain down ${fixed(depth, 0)} dB` });
  }
  expect(found[1].hz / found[0].hz).toBeGreaterThan(1.2);
  return found.map(({ text }) => text).join('; ');
});

/** In ns, from 3.5 GHz up. */
function delaysOf({ driven }: Solved): { hz: number; ns: number }[] {
  return driven.pairs[0].groupDelay
    .map((delay, i) => ({ hz: driven.frequenciesHz[i], ns: 1e9 * (delay ?? NaN) }))
    .filter(({ hz, ns }) => hz > 3.5e9 && !Number.isNaN(ns));
}

const mean = (delays: { ns: number }[]): number =>
  delays.reduce((sum, { ns }) => sum + ns, 0) / delays.length;

shows('uwb-link', 'The group delay between two, 100 mm apart, is flat', async () => {
  const [near, far] = [await solved('uwb-link'), await solved('uwb-link', { distance: 150 })].map(delaysOf);
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...near.map(({ ns }) => ns)));
  expect(most - least).toBeLessThan(0.1);
  expect(((mean(far) - mean(near)) * 1e-9 * LIGHT_SPEED) / 0.05).toBeCloseTo(1, 1);
  return `${least.toFixed(2)} to ${most.toFixed(2)} ns above 3.5 GHz; 50 mm more adds its time of flight`;
});

shows('uwb-tuned-link', 'With the slots, it is flat except at the notch', async () => {
  const delays = delaysOf(await solved('uwb-tuned-link'));
  const flat = mean(delaysOf(await solved('uwb-link')));
  const notchHz = notchOf(await solved('uwb-tuned'), 3.2e9, 7e9).hz;
  const worst = delays.reduce((a, b) => (Math.abs(b.ns - flat) > Math.abs(a.ns - flat) ? b : a));
  expect(Math.abs(worst.ns - flat)).toBeGreaterThan(1);
  expectWithin(worst.hz, notchHz, 0.05);
  const away = Math.max(
    ...delays.filter(({ hz }) => Math.abs(hz / notchHz - 1) > 0.2).map(({ ns }) => Math.abs(ns - flat)),
  );
  expect(away).toBeLessThan(0.2);
  return `Over 1 ns off at ${fixed(worst.hz / 1e9, 1)} GHz; within ${away.toFixed(2)} ns from 20 % to either side`;
});
