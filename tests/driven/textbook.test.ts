/** The examples whose answers any antenna book gives. */
import { expect, it } from 'vitest';
import { decibels } from '../../src/solver/network/quantities.ts';
import { example, modalResonancesHz, solve } from './solve.ts';

it('a central feed sees 72 Ω on a dipole, and misses its second mode', async () => {
  const { result, driven } = await solve(example('dipole'));
  const halfWaveHz = 299_792_458 / 0.3;
  const resonancesHz = modalResonancesHz(result);
  expect(resonancesHz).toHaveLength(3);
  resonancesHz.forEach((hz, i) => expect(hz / halfWaveHz / (i + 1)).toBeCloseTo(0.95, 1));
  expect(driven.ports[0].resonancesHz).toHaveLength(2);

  // The top of the band is listed too, so that the mesh is the one on which the resonance was found.
  const resonant = (await solve(example('dipole'), [driven.ports[0].resonancesHz[0], 3.2e9])).driven;
  expect(resonant.ports[0].impedance[0]!.re).toBeCloseTo(72, 0);
  expect(decibels(resonant.observation[0]!.directivity)).toBeCloseTo(2.14, 1);

  const shareOfSecond = async (offset: number): Promise<number> => {
    const solved = await solve(example('dipole', { offset }), [resonancesHz[1]]);
    const second = solved.result.modes.findIndex(({ eigenvalues }) => Math.abs(eigenvalues[0]!) < 0.1);
    return solved.driven.modes[second].powerShare[0]!;
  };
  expect(await shareOfSecond(0)).toBeLessThan(1e-12);
  expect(await shareOfSecond(37)).toBeGreaterThan(0.9);
});

it('the Yagi beams toward its director by mixing modes', async () => {
  const gainToward = async (phi: string): Promise<number> => {
    const { driven } = await solve({ ...example('yagi'), observation: { theta: '90deg', phi } }, [435e6]);
    expect(driven.modes.filter(({ powerShare }) => powerShare[0]! > 0.1).length).toBeGreaterThan(1);
    return decibels(driven.observation[0]!.gain!);
  };
  expect(await gainToward('0deg')).toBeGreaterThan(7);
  expect(await gainToward('180deg')).toBeLessThan(2);
});

it.each([
  { theta: 90, phi: 0, tilt: 0 },
  { theta: 35, phi: 110, tilt: 20 },
])('the cross-section of a sphere peaks at 3.65 πa² for a wave from %j', async (wave) => {
  const { driven } = await solve(example('sphere-plane-wave', wave));
  const peak = Math.max(...driven.crossSection!);
  expect(peak / (Math.PI * 0.01) / 3.655).toBeCloseTo(1, 2);
  const peakHz = driven.frequenciesHz[driven.crossSection!.indexOf(peak)];
  expect((2 * Math.PI * peakHz * 0.1) / 299_792_458).toBeCloseTo(1.03, 1);
});
