import { describe, expect, it } from 'vitest';
import { cylindricalBessel, riccatiBessel } from '../../src/analytic/bessel.ts';
import { integrate } from '../../src/analytic/numerics.ts';
import { SPHERE } from '../../src/analytic/ranges.ts';
import {
  degenerateSet,
  mieBackscatter,
  sphereCurrent,
  sphereEigenvalue,
  sphereQ,
  sphereWaveImpedance,
} from '../../src/analytic/sphere.ts';
import { poleQ, spherePoles } from '../../src/analytic/sphere-poles.ts';
import { wronskian } from '../../src/analytic/waves.ts';
import { add, divide, magnitude, ONE, scale, subtract } from '../../src/math/complex.ts';
import { integers } from '../../src/math/scalars.ts';
import reference from '../fixtures/reference/closed-forms.json';
import { across, every, expectBelow, expectDigits, KINDS, residual } from './checks.ts';

const cases = every(SPHERE.degree).flatMap((n) => across(SPHERE.size, 25).map((x) => ({ n, x })));

describe('Bessel functions', () => {
  it('equal their integrals, and keep their Wronskian to high order', () => {
    for (const x of [0.004, 0.3, 2.404825557695773, 9, 30, 101]) {
      const { first, second } = cylindricalBessel(30, x);
      for (const n of integers(0, 29)) {
        const mean = integers(1, 200).reduce(
          (sum, i) => sum + Math.cos((n * i * Math.PI) / 100 - x * Math.sin((i * Math.PI) / 100)) / 200,
          0,
        );
        expectBelow(first[n] - mean, 1e-13, { n, x });
        expectBelow(((first[n + 1] * second[n] - first[n] * second[n + 1]) * Math.PI * x) / 2 - 1, 1e-12, {
          n,
          x,
        });
      }
    }
  });

  it('solve the Riccati–Bessel equation', () => {
    for (const { n, x } of cases) {
      expectBelow(wronskian(riccatiBessel(n, x)) - 1, 1e-12, { n, x });
      for (const kind of ['first', 'second'] as const) {
        const q = 1 - (n * (n + 1)) / x ** 2;
        expectBelow(
          residual(
            (t) => riccatiBessel(n, t)[kind],
            x,
            () => 1,
            q,
            1 + (n + 1) / x,
          ),
          1e-8,
          { n, x, kind },
        );
      }
    }
  });
});

describe('the sphere', () => {
  it('has the reference eigenvalues', () => {
    for (const x of [0.5, 1.5] as const)
      for (const kind of KINDS)
        expectDigits(
          integers(1, 6).map((n) => sphereEigenvalue(kind, n, x)),
          reference.sphere[`ka=${x} ${kind} n=1..6`],
        );
  });

  it('has orthonormal currents', () => {
    const modes = every(SPHERE.degree).flatMap((n) => KINDS.flatMap((kind) => degenerateSet(kind, n)));
    const places: [theta: number, phi: number, root: number][] = [];
    // Fejér's rule in cos θ and even steps in φ are both exact for these products.
    for (const i of integers(0, 13)) {
      const theta = (Math.PI * (i + 0.5)) / 14;
      const weight =
        integers(1, 7).reduce((sum, k) => sum - (2 * Math.cos(2 * k * theta)) / (4 * k * k - 1), 1) / 7;
      for (const j of integers(0, 13))
        places.push([theta, (Math.PI * j) / 7, Math.sqrt((weight * Math.PI) / 7)]);
    }
    const samples = modes
      .map(sphereCurrent)
      .map((current) =>
        places.flatMap(([theta, phi, root]) => current(theta, phi).map((part) => root * part)),
      );
    expect(samples).toHaveLength(96);
    samples.forEach((one, i) =>
      samples.forEach((other, j) =>
        expectBelow(
          one.reduce((sum, part, at) => sum + part * other[at], i === j ? -1 : 0),
          1e-12,
          [modes[i], modes[j]],
        ),
      ),
    );
  });

  it('has the wave impedance of Chu’s ladder network', () => {
    for (const { n, x } of cases) {
      let ladder = ONE;
      for (let order = 1; order <= n; order++)
        ladder = add({ re: 0, im: (1 - 2 * order) / x }, divide(ONE, ladder));
      const { re, im } = add({ re: 0, im: -n / x }, divide(ONE, ladder));
      const [tm, te] = KINDS.map((kind) => sphereWaveImpedance(kind, n, x));
      expectDigits([tm.re, tm.im, te.im / te.re], [re, im, -im / re], 1e-10);
      expect(im).toBeLessThan(0);
    }
  });

  it('has the Q of the energy in that ladder’s capacitors', () => {
    for (const { n, x } of cases) {
      // From the 1 Ω load back to the terminals, each element's current or voltage in turn.
      let [before, now] = [ONE, ONE];
      let q = 0;
      for (let order = 0; order <= n; order++) {
        const size = (order === n ? n : 2 * order + 1) / x;
        if ((n - order) % 2 === 0) q += size * magnitude(now) ** 2;
        [before, now] = [now, add(before, scale({ re: now.im, im: -now.re }, size))];
      }
      expectDigits([sphereQ(n, x)], [q], 1e-10);
    }
    expect(sphereQ(1, 0.5)).toBeCloseTo(10, 10);
  });

  it('scatters as Rayleigh says when small, and as its shadow when large', () => {
    expect(mieBackscatter(0.01) / 9e-8).toBeCloseTo(1, 4);
    expect(integrate(mieBackscatter, 20, 22.6) / 2.6).toBeCloseTo(1, 1);
  });
});

describe('the sphere’s natural resonances', () => {
  it('start with TM₁ at ±√3/2 + j/2 and TE₁ at j', () => {
    expectDigits(
      spherePoles('TM', 1).flatMap(({ re, im }) => [re, im]),
      [Math.sqrt(0.75), 0.5, -Math.sqrt(0.75), 0.5],
      1e-14,
    );
    expect(spherePoles('TE', 1)).toEqual([{ re: 0, im: 1 }]);
    expect(poleQ(spherePoles('TM', 1)[0])).toBeCloseTo(Math.sqrt(0.75), 12);
  });

  it('are all the zeros of the Hankel function or its derivative, and all decay', () => {
    for (const n of every(SPHERE.poleDegree))
      for (const kind of KINDS) {
        const poles = spherePoles(kind, n);
        expect(new Set(poles.map(({ re }) => re.toFixed(3))).size).toBe(kind === 'TM' ? n + 1 : n);
        for (const x of poles) {
          // Ĥ₋₁ and Ĥ₀, without their common factor e^{−jx}.
          let [below, value] = [ONE, { re: 0, im: 1 }];
          for (let i = 0; i < n; i++)
            [below, value] = [value, subtract(scale(divide(value, x), 2 * i + 1), below)];
          const left = kind === 'TE' ? value : subtract(below, scale(divide(value, x), n));
          expectBelow(magnitude(left) / magnitude(below), 1e-9, { kind, n, x });
          expect(x.im).toBeGreaterThanOrEqual(poles[0].im - 1e-9);
        }
        expect(poles[0].im).toBeGreaterThan(0);
      }
  });
});
