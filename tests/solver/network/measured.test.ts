import { describe, expect, it } from 'vitest';
import { restate } from '../../../src/solver/network/measured.ts';

const real = (rows) => rows.map((row) => row.map((re) => ({ re, im: 0 })));
const near = (re, im = 0) => ({ re: expect.closeTo(re, 10), im: expect.closeTo(im, 10) });

describe('restating a measured network', () => {
  it('finds a conjugate match', () => {
    // 50 + j100 Ω against 50 Ω.
    const { scattering, inputImpedances } = restate([[{ re: 0.5, im: 0.5 }]], [50], [{ re: 50, im: -100 }]);
    expect(scattering).toEqual([[near(0)]]);
    expect(inputImpedances).toEqual([near(50, 100)]);
  });

  it('turns a through line, which has no Z, into a step of impedance', () => {
    const through = real([
      [0, 1],
      [1, 0],
    ]);
    const { scattering, impedance, inputImpedances } = restate(through, [50, 50], real([[50, 200]])[0]);
    expect(scattering).toEqual([
      [near(0.6), near(0.8)],
      [near(0.8), near(-0.6)],
    ]);
    expect(impedance).toBeNull();
    expect(inputImpedances).toEqual([near(200), near(50)]);
  });

  it('keeps the direction of an isolator', () => {
    const { impedance } = restate(
      real([
        [0, 0],
        [1, 0],
      ]),
      [50, 50],
      real([[75, 75]])[0],
    );
    expect(impedance).toEqual([
      [near(50), near(0)],
      [near(100), near(50)],
    ]);
  });
});
