import { describe, expect, it } from 'vitest';
import {
  cavityModes,
  circularCavity,
  cylinderZero,
  rectangularCavity,
  sphereZero,
  sphericalCavity,
  type CavityMode,
} from '../../src/analytic/cavities.ts';
import { integrate } from '../../src/analytic/numerics.ts';
import { CAVITY } from '../../src/analytic/ranges.ts';
import { derivative, expectBelow, expectDigits, KINDS, residual, signChanges } from './checks.ts';

const { min: short, max: long } = CAVITY.lengthMm;
const name = ({ kind, indices }: CavityMode) => kind + indices.join('');

/** −f″/f of one factor. */
function curvature({ factors }: CavityMode, axis: number, x: number) {
  return -derivative((t) => factors[axis](t).slope, x, 1e-3) / factors[axis](x).value;
}

/** Tangential E vanishes where a TM wave's factor does along û's sides, or its slope at û's ends. TE is the reverse. */
function expectWall(mode: CavityMode, axis: number, x: number, isEnd: boolean) {
  const { value, slope } = mode.factors[axis](x);
  expectBelow((mode.kind === 'TM') === isEnd ? slope : value, 1e-12, name(mode));
}

describe('cavities', () => {
  it('have the tabulated zeros', () => {
    expectDigits(
      [
        cylinderZero('TM', 0, 1),
        cylinderZero('TM', 1, 2),
        cylinderZero('TE', 1, 1),
        cylinderZero('TE', 0, 1),
      ],
      [2.404825558, 7.01558667, 1.841183781, 3.83170597],
    );
    expectDigits(
      [sphereZero('TM', 1, 1), sphereZero('TE', 1, 1), sphereZero('TE', 2, 2)],
      [2.74370727, 4.493409458, 9.09501133],
    );
  });

  it('start with the textbook modes', () => {
    expect(name(cavityModes(rectangularCavity([100, 50, 80]), 2)[0])).toBe('TE101');
    expect(name(cavityModes(circularCavity(1, 2.02), 2)[0])).toBe('TM010');
    expect(name(cavityModes(circularCavity(1, 2.04), 2)[0])).toBe('TE111');
    expect(cavityModes(sphericalCavity(1), 2).slice(0, 2).map(name)).toEqual(['TM011', 'TM111']);
  });

  it('solve the wave equation and the wall conditions in a box', () => {
    const sides = [long, short, 77] as const;
    for (const mode of cavityModes(rectangularCavity(sides), CAVITY.index.max)) {
      expectDigits(
        [curvature(mode, 0, 3.1) + curvature(mode, 1, 3.1) + curvature(mode, 2, 3.1)],
        [mode.wavenumber ** 2],
        1e-7,
      );
      sides.forEach((side, axis) => [0, side].forEach((x) => expectWall(mode, axis, x, axis === 2)));
    }
  });

  it.each([
    [short, long],
    [long, short],
  ])('do so in a cylinder of radius %i and height %i', (radius, height) => {
    for (const mode of cavityModes(circularCavity(radius, height), CAVITY.index.max)) {
      const rho = 0.63 * radius;
      const q = rho * (mode.wavenumber ** 2 - curvature(mode, 2, 3.1) - curvature(mode, 1, 0.1) / rho ** 2);
      expectBelow(
        residual(mode.factors[0], rho, (t) => t, q, mode.wavenumber),
        1e-7,
        name(mode),
      );
      expectWall(mode, 0, radius, false);
      for (const z of [0, height]) expectWall(mode, 2, z, true);
    }
  });

  it.each([short, long])('do so in a sphere of radius %i', (radius) => {
    for (const mode of cavityModes(sphericalCavity(radius), CAVITY.index.max)) {
      const [[m, n], r] = [mode.indices, 0.63 * radius];
      expectBelow(
        residual(mode.factors[0], r, () => 1, mode.wavenumber ** 2 - (n * (n + 1)) / r ** 2, mode.wavenumber),
        1e-8,
        name(mode),
      );
      expectBelow(
        residual(mode.factors[1], 1, Math.sin, n * (n + 1) * Math.sin(1) - (m * m) / Math.sin(1), n),
        1e-8,
        name(mode),
      );
      expectWall(mode, 0, radius, true);
    }
  });

  it('miss no radial zero, and have orthogonal radial functions', () => {
    for (const kind of KINDS)
      for (let n = 1; n <= CAVITY.index.max; n++)
        for (const [weight, factor] of [
          [(r: number) => r, (p: number) => circularCavity(1, 1).mode(kind, [n, p, 1]).factors[0]],
          [() => 1, (p: number) => sphericalCavity(1).mode(kind, [0, n, p]).factors[0]],
        ] as const) {
          const [lowest, highest] = [factor(1), factor(CAVITY.index.max)];
          expect(signChanges((r) => highest(r).value, 0, 1)).toBe(CAVITY.index.max - 1);
          expectBelow(
            integrate((r) => weight(r) * lowest(r).value * highest(r).value, 0, 1),
            1e-12,
            { kind, n },
          );
        }
  });
});
