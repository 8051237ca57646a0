/** The sphere, the disc and the bare plates. */
import { expect } from 'vitest';
import { mieBackscatter, sphereEigenvalue } from '../../../src/analytic/sphere.ts';
import { characteristicAngleDeg } from '../../../src/solver/modal-quantities.ts';
import { angleBetween } from '../../../src/solver/modes/match.ts';
import converged from '../../fixtures/reference/converged.json';
import { expectWithin, ghz, modeOf, resonanceOf, shows, solved } from './effects.ts';

const SPHERE_KA_PER_HZ = (2 * Math.PI * 0.1) / 299_792_458;

shows('sphere', 'The computed curves lie on the closed forms', async () => {
  const { result } = await solved('sphere');
  const named = result.modes.filter(({ label }) => /^T[ME]/.test(label));
  expect(named).toHaveLength(16);
  const gaps = named.flatMap(({ label, eigenvalues }) =>
    eigenvalues.flatMap((eigenvalue, i) => {
      const kind = label.startsWith('TM') ? 'TM' : 'TE';
      const exact = sphereEigenvalue(kind, Number(label[3]), SPHERE_KA_PER_HZ * result.frequenciesHz[i]);
      return eigenvalue === null ? [] : (angleBetween(eigenvalue, exact) * 180) / Math.PI;
    }),
  );
  expect(gaps.length).toBeGreaterThan(0.95 * 16 * result.frequenciesHz.length);
  expect(Math.max(...gaps)).toBeLessThan(0.5);
  return `16 named curves within ${Math.max(...gaps).toFixed(2)}°`;
});

shows('sphere-plane-wave', 'The modes sum to the Mie series', async () => {
  const { crossSection, frequenciesHz } = (await solved('sphere-plane-wave')).driven;
  const gaps = crossSection!.map((area, i) =>
    Math.abs(area / (Math.PI * 0.01) - mieBackscatter(SPHERE_KA_PER_HZ * frequenciesHz[i])),
  );
  expect(Math.max(...gaps)).toBeLessThan(0.05);
  return `The cross-section is within ${Math.max(...gaps).toFixed(2)} πa² across the band`;
});

shows('disc-40', 'Degenerate pairs; loop modes that never resonate', async () => {
  const disc = await solved('disc-40');
  for (const [first, second] of [
    ['J1', "J1'"],
    ['J2', "J2'"],
    ['J4', "J4'"],
    ['J02', 'J03'],
  ])
    expect(modeOf(disc, first).degenerateWith).toEqual([modeOf(disc, second).id]);
  expect(modeOf(disc, 'J3').degenerateWith).toEqual([]);
  const loops = ['J01', 'J02', 'J03'].flatMap((name) => modeOf(disc, name).eigenvalues);
  const nearestDeg = Math.max(...loops.map((eigenvalue) => characteristicAngleDeg(eigenvalue!)));
  expect(nearestDeg).toBeLessThan(175);
  return `Four pairs; J01, J02 and J03 stay under ${Math.ceil(nearestDeg)}°`;
});

shows('plate-60x40', 'Table 4.2: J1, J3, J2, J4 and J5 resonate in that order, and J0 never', async () => {
  const plate = await solved('plate-60x40');
  const found = Object.entries({ J1: 2.3, J3: 4.1, J2: 4.9, J4: 5.6, J5: 9.9 }).map(([name, printed]) => {
    const { frequencyHz } = resonanceOf(plate, name);
    expectWithin(frequencyHz / 1e9, printed, 0.025);
    return ghz(frequencyHz);
  });
  expect(Math.min(...modeOf(plate, 'J0').eigenvalues.map(Number))).toBeGreaterThan(0);
  return `${found.join(', ')} GHz`;
});

const NECKED = ['plate-85x40', 'plate-85x40-two-necks', 'plate-85x40-one-neck'] as const;

shows(NECKED.join(' '), 'Slits lower and narrow J1; two necks recover part', async () => {
  const found = [];
  for (const id of NECKED) {
    const resonance = resonanceOf(await solved(id), 'J1');
    expectWithin(resonance.frequencyHz / 1e9, converged[id].resonancesGHz[0], 0.015);
    found.push(resonance);
  }
  for (const i of [1, 2]) {
    expect(found[i].frequencyHz).toBeLessThan(0.95 * found[i - 1].frequencyHz);
    expect(found[i].q).toBeGreaterThan(1.2 * found[i - 1].q);
  }
  return `${found.map(({ frequencyHz }) => ghz(frequencyHz)).join(', ')} GHz, with Q ${found.map(({ q }) => q.toFixed(1)).join(', ')}`;
});
