import { expect, it } from 'vitest';
import { hertz, signedPercent, withUnit } from '../../src/math/format.ts';
import type { MeshCheck } from '../../src/solver/results.ts';
import { judgeMesh } from '../../src/ui/design/mesh-verdict.ts';
import { formatBandwidth, formatEigenvalue } from '../../src/ui/modes/mode-format.ts';

it('calls a mesh settled only if angles and resonances both hold', () => {
  const check = (angleShiftDeg: number | null, fineHz: number | null): MeshCheck => ({
    unknowns: [100, 300],
    modes: [{ id: 1, angleShiftDeg, resonances: [{ coarseHz: 1e9, fineHz }] }],
  });
  expect(judgeMesh(check(0.3, 0.998e9))).toMatchObject({
    isSettled: true,
    largestResonanceShift: expect.closeTo(0.002, 6),
  });
  expect(judgeMesh(check(0.3, 1.02e9)).isSettled).toBe(false);
  expect(judgeMesh(check(5, 1e9)).isSettled).toBe(false);
  expect(judgeMesh(check(null, null))).toMatchObject({ isSettled: false, unmatched: 2 });
});

it('formats numbers of any size', () => {
  expect([-1e-5, -0.1234, 9.999, -4321.5, -2.5e7].map(formatEigenvalue)).toEqual([
    '0.000',
    '−0.123',
    '10.0',
    '−4322',
    '−2.5e7',
  ]);
  expect([hertz(889.24e6), hertz(1e9), withUnit(3.3e-9, 'C/m²', 2)]).toEqual([
    '889.2 MHz',
    '1.000 GHz',
    '3.3 nC/m²',
  ]);
  expect([0.0213, -0.004, 1e-7].map(signedPercent)).toEqual(['+2.1 %', '−0.40 %', '0.00 %']);
});

it('gives a bandwidth cut off by the band as a lower bound', () => {
  expect(formatBandwidth({ frequencyHz: 2, q: 5, halfPowerHz: [1.8, 2.2] }, 1, 3)).toBe('20 %');
  expect(formatBandwidth({ frequencyHz: 2, q: 5, halfPowerHz: [1.8, null] }, 1, 3)).toBe('> 60 %');
});
