/** What the slotted monopoles of chapter 5 are said to show. */
import { expect, it } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { decibels, radiationEfficiency } from '../../src/solver/network/quantities.ts';
import { example, solve, worstMatch, type Solved } from './solve.ts';

const LIGHT_SPEED = 299_792_458;

function notchOf({ driven }: Solved, fromHz: number, toHz: number): ReturnType<typeof worstMatch> {
  return worstMatch(driven, driven.ports[0], fromHz, toHz);
}

const upTo7GHz = (document: DesignDocument): DesignDocument => ({
  ...document,
  band: { from: '3GHz', to: '7GHz', points: 81 },
});

it('a U slot adds a steep mode near c / 4(l₁ + l₂/2 − t), which cuts a notch', async () => {
  const solved = await solve(example('monopole-u-slot'));
  const [steepest] = solved.result.modes
    .flatMap((mode, index) => mode.resonances.map((resonance) => ({ ...resonance, index })))
    .sort((a, b) => b.q - a.q);
  expect(steepest.q).toBeGreaterThan(30);
  expect(Math.abs(steepest.frequencyHz / (LIGHT_SPEED / 4 / (0.024 + 0.008 - 0.001)) - 1)).toBeLessThan(0.05);
  const notch = notchOf(solved, 1.6e9, 3.2e9);
  expect(notch.db).toBeGreaterThan(-2);
  expect(Math.abs(notch.hz / steepest.frequencyHz - 1)).toBeLessThan(0.03);
  expect(
    Math.max(...solved.driven.modes[steepest.index].powerShare.map((share) => share ?? 0)),
  ).toBeGreaterThan(0.5);
});

it('a diode switches a notch, and dissipates power in it', async () => {
  const document = upTo7GHz(example('uwb-switched'));
  const on = await solve(document);
  const notch = notchOf(on, 3.2e9, 6e9);
  expect(notch.hz / 1e9).toBeCloseTo(4.1, 1);
  expect(notch.db).toBeGreaterThan(-6);
  expect(radiationEfficiency(on.driven.power[notch.point])).toBeLessThan(0.9);
  const loads = document.loads.map((load) => ({ ...load, circuit: { ...load.circuit, on: false } }));
  expect(notchOf(await solve({ ...document, loads }), 3.2e9, 6e9).db).toBeLessThan(-10);
});

it('a varactor tunes a notch and a dip in gain', async () => {
  const notchesHz: number[] = [];
  for (const C of [0.5, 2.1]) {
    const solved = await solve(upTo7GHz(example('uwb-tuned', { C })));
    const notch = notchOf(solved, 3.2e9, 7e9);
    expect(notch.db).toBeGreaterThan(-2);
    const gainsDb = solved.driven.observation.map((observed) => decibels(observed!.realisedGain!));
    const dip = gainsDb.indexOf(Math.min(...gainsDb));
    expect(gainsDb[dip]).toBeLessThan(Math.min(gainsDb[0], gainsDb.at(-1)!) - 5);
    expect(Math.abs(solved.driven.frequenciesHz[dip] / notch.hz - 1)).toBeLessThan(0.03);
    notchesHz.push(notch.hz);
  }
  expect(notchesHz[0] / notchesHz[1]).toBeGreaterThan(1.2);
});

it('the group delay between two monopoles is flat, and grows by the time of flight', async () => {
  const delaysAt = async (distance: number): Promise<number[]> => {
    const { driven } = await solve(example('uwb-link', { distance }));
    return driven.pairs[0].groupDelay
      .filter((_, point) => driven.frequenciesHz[point] > 3.5e9)
      .map((delay) => delay!);
  };
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  const [near, far] = [await delaysAt(100), await delaysAt(150)];
  expect(Math.max(...near) - Math.min(...near)).toBeLessThan(0.1e-9);
  expect(((mean(far) - mean(near)) * LIGHT_SPEED) / 0.05).toBeCloseTo(1, 1);
});
