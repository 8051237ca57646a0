import { describe, expect, it } from 'vitest';
import { sphericalBessel } from '../../src/analytic/bessel.ts';
import { discEigenvalue, discWaveFunction } from '../../src/analytic/disc.ts';
import { legendreNorm } from '../../src/analytic/legendre.ts';
import { integrate } from '../../src/analytic/numerics.ts';
import { SPHEROID } from '../../src/analytic/ranges.ts';
import { revolve, sphereCurrent } from '../../src/analytic/sphere.ts';
import {
  facesAgree,
  spheroidAspect,
  spheroidCurrent,
  spheroidPlace,
  spheroidProfile,
} from '../../src/analytic/spheroid.ts';
import { spheroidal, spheroidalAngular, spheroidalRadial } from '../../src/analytic/spheroidal.ts';
import { wronskian } from '../../src/analytic/waves.ts';
import { integers } from '../../src/math/scalars.ts';
import { cross, dot, vertexAt, type Vec3 } from '../../src/math/vec3.ts';
import { characteristicAngleDeg } from '../../src/solver/modal-quantities.ts';
import reference from '../fixtures/reference/closed-forms.json';
import converged from '../fixtures/reference/converged.json';
import { across, every, expectBelow, expectDigits, KINDS, residual, signChanges } from './checks.ts';

const indices = every(SPHEROID.degree).flatMap((n) => integers(0, n).map((m) => ({ m, n })));
const waves = across(SPHEROID.c, 6).flatMap((c) => indices.map(({ m, n }) => spheroidal(m, n, c)));

describe('oblate spheroidal functions', () => {
  it('have the reference separation constants', () => {
    for (const [key, exact] of Object.entries(reference['oblate spheroidal separation constants'])) {
      const [c, m, from, to] = key.match(/\d+/g)!.map(Number);
      expectDigits(
        integers(from, to).map((n) => spheroidal(m, n, c).separation),
        exact,
      );
    }
  });

  it('solve the angular equation, with n − m zeros, and are orthogonal', () => {
    for (const wave of waves) {
      const { m, n, c, separation } = wave;
      const S = (theta: number) => spheroidalAngular(wave, theta);
      for (const theta of [0.2, 0.9, 1.5, 2.6]) {
        const q = Math.sin(theta) * (separation + (c * Math.cos(theta)) ** 2 - (m / Math.sin(theta)) ** 2);
        expectBelow(residual(S, theta, Math.sin, q, c + (n + 1) / Math.sin(theta)), 1e-8, { m, n, c, theta });
      }
      expect(signChanges((theta) => S(theta).value, 0, Math.PI)).toBe(n - m);
      for (const other of waves.filter((each) => each.c === c && each.m === m && each.n <= n)) {
        const overlap = integrate(
          (t) => S(t).value * spheroidalAngular(other, t).value * Math.sin(t),
          0,
          Math.PI,
        );
        expectBelow(overlap / legendreNorm(m, n) / legendreNorm(m, other.n) - Number(other === wave), 1e-10, {
          m,
          n,
          c,
        });
      }
    }
  });

  it('solve the radial equation and keep their Wronskian, down to the disc', () => {
    for (const wave of waves) {
      const { m, n, c, separation } = wave;
      // At ξ = 2 the series hands over to the integration.
      for (const xi of [...across(SPHEROID.xi, 5), 2]) {
        const p = (t: number) => 1 + t * t;
        expectBelow(wronskian(spheroidalRadial(wave, xi)) * c * p(xi) - 1, 1e-9, { m, n, c, xi });
        const q = (c * xi) ** 2 - separation + (m * m) / p(xi);
        for (const kind of ['first', 'second'] as const)
          expectBelow(
            residual((t) => spheroidalRadial(wave, t)[kind], xi, p, q, c + n + 1),
            1e-7,
            { m, n, c, xi, kind },
          );
      }
    }
  });

  it('become spherical Bessel functions as the foci close', () => {
    const { first, second } = sphericalBessel(5, 2);
    for (const { m, n } of indices) {
      const found = spheroidalRadial(spheroidal(m, n, 1e-3), 2e3);
      expectDigits([found.first.value, found.second.value], [first[n], second[n]], 1e-5);
    }
  });
});

describe('currents on the spheroid', () => {
  const modes = KINDS.flatMap((kind) =>
    indices.filter(({ n }) => n > 0).map((each) => ({ ...each, kind, parity: 'even' as const })),
  );

  type Field = (at: Vec3) => Vec3;
  const curl =
    (field: Field): Field =>
    (at) => {
      const [dx, dy, dz] = [0, 1, 2].map((axis) => {
        const [ahead, behind] = [2e-4, -2e-4].map((step) =>
          field(vertexAt(at.with(axis, at[axis] + step), 0)),
        );
        return ahead.map((part, i) => (part - behind[i]) / 4e-4);
      });
      return [dy[2] - dz[1], dz[0] - dx[2], dx[1] - dy[0]];
    };

  it('are n̂ × H, with the curls taken numerically in x, y, z', () => {
    const [c, xi, theta, phi] = [2, 0.6, 0.8, 0.4];
    const { point, normal, alongTheta, alongPhi } = spheroidPlace(spheroidAspect(xi), theta, phi);
    for (const mode of modes) {
      const wave = spheroidal(mode.m, mode.n, c);
      const potential: Field = ([x, y, z]) => {
        const excess = x * x + y * y + z * z - 1;
        const radial = Math.sqrt((excess + Math.hypot(excess, 2 * z)) / 2);
        const psi =
          spheroidalRadial(wave, radial).second.value *
          spheroidalAngular(wave, Math.acos(z / radial)).value *
          Math.cos(mode.m * Math.atan2(y, x));
        return [x * psi, y * psi, z * psi];
      };
      const field = mode.kind === 'TM' ? curl(potential) : curl(curl(potential));
      const exact = cross(
        normal,
        field(
          vertexAt(
            point.map((part) => part * Math.hypot(1, xi)),
            0,
          ),
        ),
      );
      const [a, b] = revolve(mode, spheroidProfile(mode.kind, wave, xi, spheroidalRadial(wave, xi).second))(
        theta,
        phi,
      );
      expectBelow(
        Math.hypot(a - dot(exact, alongTheta), b - dot(exact, alongPhi)) / Math.hypot(a, b),
        1e-4,
        mode,
      );
    }
  });

  it('become the sphere’s as the foci close', () => {
    for (const mode of modes) {
      const [found, exact] = [spheroidCurrent(mode, 1e-3, 1e3), sphereCurrent(mode)].map((current) => {
        const parts = [...current(0.7, 0.3), ...current(2, 1.1)];
        return parts.map((part) => part / Math.hypot(...parts));
      });
      found.forEach((part, i) => expectBelow(part - exact[i], 1e-4, mode));
    }
  });

  it('agree or cancel on the two faces of the disc', () => {
    for (const mode of modes) {
      const current = spheroidCurrent(mode, 1, 0);
      const [upper, lower] = [current(0.7, 0.3), current(Math.PI - 0.7, 0.3)];
      const alike = (upper[1] * lower[1] - upper[0] * lower[0]) / Math.hypot(...upper) ** 2;
      expectBelow(alike - (facesAgree(mode) ? 1 : -1), 1e-9, mode);
    }
  });
});

describe('the disc', () => {
  it('has the angles of the converged mesh for its modes with m = 0', () => {
    const { anglesDeg } = converged['disc-40'];
    const angle = (kind: 'TM' | 'TE', n: number, gigahertz: number) =>
      characteristicAngleDeg(discEigenvalue(kind, n, (2 * Math.PI * gigahertz * 20) / 299.792458));
    const found = [angle('TE', 1, 3), angle('TE', 1, 6), angle('TE', 1, 9), angle('TM', 2, 6)];
    [anglesDeg[3][2], anglesDeg[6][4], anglesDeg[9][4], anglesDeg[6][5]].forEach((exact, i) =>
      expectBelow(found[i] - exact, 0.1, exact),
    );
  });

  it('has the magnetic polarisability 8a³/3 when small', () => {
    expect(discEigenvalue('TE', 1, 0.01) / ((9 * Math.PI) / 4e-6)).toBeCloseTo(1, 3);
  });

  it('gets the static loop current ρ/√(1 − ρ²) from a sphere pressed flat', () => {
    const current = discWaveFunction({ kind: 'TE', m: 0, n: 1, parity: 'even' }, 1, 1e3);
    expect(current(1.4, 0)[1] / current(0.3, 0)[1] / (Math.tan(1.4) / Math.tan(0.3))).toBeCloseTo(1, 4);
  });
});
