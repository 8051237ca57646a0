import { describe, expect, it } from 'vitest';
import { cylindricalBessel } from '../../src/analytic/bessel.ts';
import { lowestOrder, mathieu, mathieuAngular, mathieuRadial } from '../../src/analytic/mathieu.ts';
import { MATHIEU } from '../../src/analytic/ranges.ts';
import {
  chebyshevCurrent,
  chebyshevShares,
  cylinderCurrent,
  cylinderWaveImpedance,
  stripEigenvalue,
  stripMode,
  stripParameter,
} from '../../src/analytic/strip.ts';
import { wronskian } from '../../src/analytic/waves.ts';
import { integers } from '../../src/math/scalars.ts';
import reference from '../fixtures/reference/closed-forms.json';
import { across, expectBelow, expectDigits, KINDS, residual, signChanges } from './checks.ts';

const family = (s: number) =>
  (['even', 'odd'] as const).flatMap((parity) =>
    integers(lowestOrder(parity), MATHIEU.order.max).map((m) => mathieu(parity, m, s)),
  );
const waves = across(MATHIEU.s, 9).flatMap(family);
const turn = integers(1, 64).map((index) => (index * Math.PI) / 32);

describe('Mathieu functions', () => {
  it('have the reference characteristic values', () => {
    for (const [key, exact] of Object.entries(reference['mathieu characteristic values'])) {
      const [s, from, to] = key.match(/\d+/g)!.map(Number);
      expectDigits(
        integers(from, to).map((m) => mathieu(key[0] === 'a' ? 'even' : 'odd', m, s).separation),
        exact,
      );
    }
  });

  it('solve the angular equation, with the right zeros and sign, and are orthogonal', () => {
    const samples = waves.map((wave) => turn.map((eta) => mathieuAngular(wave, eta).value));
    waves.forEach((wave, i) => {
      const { parity, m, s, separation } = wave;
      const S = (eta: number) => mathieuAngular(wave, eta);
      for (const eta of [0, 0.5, 1.3, 2.2, 4])
        expectBelow(
          residual(S, eta, () => 1, separation - 2 * s * Math.cos(2 * eta), m + 1 + 2 * Math.sqrt(s)),
          1e-8,
          { parity, m, s, eta },
        );
      expect(signChanges((eta) => S(eta).value, 0, Math.PI)).toBe(m - lowestOrder(parity));
      expect(S(0.01).value).toBeGreaterThan(0);
      waves.forEach((other, j) => {
        if (other.s === s)
          expectBelow(
            samples[i].reduce((sum, value, at) => sum + (value * samples[j][at]) / 32, -Number(i === j)),
            1e-12,
            { parity, m, s },
          );
      });
    });
  });

  it('solve the radial equation and keep their Wronskian, down to the strip', () => {
    for (const wave of waves) {
      const { parity, m, s, separation } = wave;
      for (const xi of across(MATHIEU.xi, 6)) {
        expectBelow((wronskian(mathieuRadial(wave, xi)) * Math.PI) / 2 - 1, 1e-10, { parity, m, s, xi });
        const [q, rate] = [2 * s * Math.cosh(2 * xi) - separation, m + 1 + 2 * Math.sqrt(s) * Math.cosh(xi)];
        for (const kind of ['first', 'second'] as const)
          expectBelow(
            residual(
              (t) => mathieuRadial(wave, t)[kind],
              xi,
              () => 1,
              q,
              rate,
            ),
            1e-7,
            { parity, m, s, xi, kind },
          );
      }
    }
  });

  it('become Bessel functions as the foci close', () => {
    const { first, second } = cylindricalBessel(6, 3);
    for (const wave of family(1e-8)) {
      const found = mathieuRadial(wave, Math.log(3e4));
      expectDigits([found.first.value, found.second.value], [first[wave.m], second[wave.m]], 1e-6);
    }
  });
});

describe('the strip', () => {
  it('keeps s within the tested range', () => {
    expect(stripParameter(MATHIEU.width.min)).toBeGreaterThanOrEqual(MATHIEU.s.min);
    expect(stripParameter(MATHIEU.width.max)).toBeLessThanOrEqual(MATHIEU.s.max);
  });

  it.each(KINDS)('has the reference %s eigenvalues, of one sign at every width', (kind) => {
    expectDigits(
      integers(1, 6).map((number) => stripEigenvalue(kind, number, 1)),
      reference['strip, one wavelength wide'][`${kind} modes 1..6`],
    );
    for (const width of across(MATHIEU.width, 12))
      for (const number of integers(1, 6))
        expect(Math.sign(stripEigenvalue(kind, number, width))).toBe(kind === 'TM' ? 1 : -1);
  });

  it.each(KINDS)('has %s modes that become Chebyshev’s functions as it narrows', (kind) => {
    for (const number of integers(1, 6)) {
      const mode = stripMode(kind, number, 1e-4);
      for (const u of [-0.9, 0.1, 0.6])
        expect(cylinderCurrent(kind, mode, 0, Math.acos(u))).toBeCloseTo(
          chebyshevCurrent(kind, number, u),
          6,
        );
      expect(chebyshevShares(mode).find(({ degree }) => degree === number - 1)?.share).toBeCloseTo(1, 9);
      expect(
        chebyshevShares(stripMode(kind, number, 3)).reduce((sum, { share }) => sum + share, 0),
      ).toBeCloseTo(1, 12);
    }
  });

  it('has a wave impedance that is inductive (TM) or capacitive (TE) near by, and η₀ far out', () => {
    const wave = mathieu('even', 2, 0.5);
    const [tm, te] = KINDS.map((kind) => cylinderWaveImpedance(kind, wave, 0.2));
    expect(tm.im / tm.re).toBeGreaterThan(10);
    expect(te.im / te.re).toBeCloseTo(-tm.im / tm.re, 9);
    for (const kind of KINDS) {
      const { re, im } = cylinderWaveImpedance(kind, wave, 7);
      expect(Math.hypot(re - 1, im)).toBeLessThan(1e-3);
    }
  });
});
