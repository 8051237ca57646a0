import { describe, expect, it } from 'vitest';
import { loopEigenvalue, loopImpedance, loopResonance } from '../../src/analytic/loop.ts';
import { integrate } from '../../src/analytic/numerics.ts';
import { LOOP } from '../../src/analytic/ranges.ts';
import { integers } from '../../src/math/scalars.ts';
import reference from '../fixtures/reference/closed-forms.json';
import { across, every, expectBelow, expectDigits } from './checks.ts';

const series = reference['loop, radius 114.5 mm, wire diameter 1 mm'];
const size = (megahertz: number, radiusMm = 114.5) => (2 * Math.PI * megahertz * radiusMm) / 299_792.458;

describe('the thin loop', () => {
  it('has the reference values, to the five digits they are given in', () => {
    const rounded = (value: number) => Number(value.toPrecision(5));
    for (const megahertz of [175, 425, 875] as const)
      expect(integers(0, 3).map((n) => rounded(loopEigenvalue(n, size(megahertz), 0.5 / 114.5)))).toEqual(
        series[`eigenvalues n=0..3 at ${megahertz} MHz`],
      );
    expect([1, 2].map((n) => rounded(loopResonance(n, 0.5 / 114.5) / size(1)))).toEqual(
      series['resonancesMHz n=1,2'],
    );
  });

  it('has a small loop’s inductance and radiation resistance', () => {
    const { re, im } = loopImpedance(0, 1e-3, 1e-4);
    expectDigits([re, im], [(Math.PI / 6) * 1e-12, 1e-3 * (Math.log(8e4) - 2)], 1e-5);
  });

  it('has the resistance of the power in its far field', () => {
    for (const radius of [LOOP.radiusMm.min, LOOP.radiusMm.max])
      for (const kb of across(LOOP.megahertz, 5).map((megahertz) => size(megahertz, radius)))
        for (const n of every(LOOP.harmonic)) {
          const bessel = (order: number, x: number) =>
            integrate((t) => Math.cos(order * t - x * Math.sin(t)), 0, Math.PI) / Math.PI;
          const power = integrate(
            (theta) => {
              const [below, above] = [n - 1, n + 1].map((order) => bessel(order, kb * Math.sin(theta)));
              return ((below - above) ** 2 + (Math.cos(theta) * (below + above)) ** 2) * Math.sin(theta);
            },
            0,
            Math.PI,
          );
          expectDigits([loopImpedance(n, kb, 0.01).re], [(Math.PI * kb * kb * power) / (n === 0 ? 8 : 16)]);
        }
  });

  it('resonates a little above each whole number of wavelengths', () => {
    const { radiusMm, wireDiameterMm } = LOOP;
    for (const thickness of [wireDiameterMm.min / radiusMm.max / 2, wireDiameterMm.max / radiusMm.min / 2])
      for (const n of integers(1, LOOP.harmonic.max)) {
        const kb = loopResonance(n, thickness);
        expectBelow(loopEigenvalue(n, kb, thickness), 1e-9, { n, thickness });
        expectBelow(kb - n - 0.25, 0.25, { n, thickness });
      }
  });
});
