import { describe, expect, it } from 'vitest';
import {
  C0,
  degreesApart,
  eigenvaluesAt,
  referenceMesh,
  referenceValues,
  solveBand,
  solveList,
} from './bodies.ts';
import { sphereEigenvalue } from '../../src/analytic/sphere.ts';

const others: Record<string, { unknowns: number; eigenvalues: Record<string, number[]> }> = {
  ...referenceValues('meshes/scuff-em'),
  ...referenceValues('meshes/same-mesh'),
};

it.each(Object.keys(others))('agrees with other solvers on %s', async (name) => {
  const { unknowns, eigenvalues } = others[name];
  const listed = Object.entries(eigenvalues);
  const { result } = await solveList(
    referenceMesh(name),
    listed.map(([gigahertz]) => Number(gigahertz) * 1e9),
    { modeCount: listed[1][1].length },
  );
  expect(result.unknowns).toBe(unknowns);
  listed.forEach(([, expected], point) => {
    const found = eigenvaluesAt(result, point)
      .slice(0, expected.length)
      .sort((a, b) => a - b);
    expected
      .toSorted((a, b) => a - b)
      .forEach((value, i) =>
        expect(Math.abs(found[i] - value)).toBeLessThan(0.002 * Math.abs(value) + 0.002),
      );
  });
});

describe.each([true, false])('sphere-750, symmetry %s', (useSymmetry) => {
  const mesh = referenceMesh('sphere-750');
  const hertz = (ka: number) => (ka * C0) / (2 * Math.PI * 0.1);
  const families = (orders: number[]) =>
    orders.flatMap((n) => (['TM', 'TE'] as const).map((kind) => ({ kind, n })));

  it.each([0.5, 1.5])('has its 96 modes up to n = 6 on the closed forms at ka = %f', async (ka) => {
    const published = referenceValues('closed-forms').sphere;
    const exact = families([1, 2, 3, 4, 5, 6]).flatMap(({ kind, n }) => {
      const value = published[`ka=${ka} ${kind} n=1..6`][n - 1];
      expect(sphereEigenvalue(kind, n, ka) / value).toBeCloseTo(1, 6);
      return Array(2 * n + 1).fill(value);
    });
    const { result } = await solveList(mesh, [hertz(ka)], { modeCount: 96, useSymmetry });
    const found = eigenvaluesAt(result)
      .slice(0, 96)
      .sort((a, b) => a - b);
    expect(found).toHaveLength(96);
    exact
      .sort((a, b) => a - b)
      .forEach((value, i) => expect(Math.abs(found[i] / value - 1)).toBeLessThan(0.05));
  });

  it.each([7, 121])('keeps its first 16 curves on their own closed forms with %i points', async (points) => {
    const { result } = await solveBand(mesh, hertz(0.5), hertz(3.5), points, { modeCount: 16, useSymmetry });
    const expected = families([1, 2]).flatMap((family) => Array(2 * family.n + 1).fill(family));
    expected.forEach(({ kind, n }, i) => {
      const { id, curve, eigenvalues, degenerateWith } = result.modes[i];
      expect([id, degenerateWith.length]).toEqual([i + 1, 2 * n]);
      expect(eigenvalues).not.toContain(null);
      curve.frequenciesHz.forEach((hz, at) =>
        expect(degreesApart(curve.eigenvalues[at]!, sphereEigenvalue(kind, n, hz / hertz(1)))).toBeLessThan(
          1,
        ),
      );
    });

    // TM₁'s pole is a cavity mode, while TE₁ has a true zero just above it, where y₁ = 0.
    expect(result.internalResonancesHz).toHaveLength(1);
    expect(result.internalResonancesHz[0] / hertz(1)).toBeCloseTo(2.744, 2);
    const resonant = result.modes.filter(({ resonances }) => resonances.length > 0);
    expect(resonant.map(({ id }) => id)).toEqual([4, 5, 6]);
    for (const { resonances } of resonant) expect(resonances[0].frequencyHz / hertz(1)).toBeCloseTo(2.798, 2);
  });
});
