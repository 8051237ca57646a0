/** Bodies whose responses are known in closed form, and circuitry written as in a document. */
import { expect } from 'vitest';
import type { Circuitry } from '../../../src/design/circuitry.ts';
import { magnitude, ONE, subtract, ZERO, type Complex } from '../../../src/math/complex.ts';
import { matrixOf, solve, type ComplexMatrix } from '../../../src/math/complex-matrix.ts';
import type { Response } from '../../../src/solver/driven-results.ts';
import { resolveWith } from '../../design/helpers.ts';

export const complex = (re: number, im: number = 0): Complex => ({ re, im });

export function expectNear(
  actual: Complex | null | undefined,
  expected: Complex,
  tolerance: number = 1e-7,
): void {
  expect(actual).toBeTruthy();
  expect(magnitude(subtract(actual!, expected)), JSON.stringify(actual)).toBeLessThan(tolerance);
}

/** All that it takes in is radiated, which for a symmetric Y is ½·uᴴ·Re(Y)·u. */
export function bodyOfAdmittance(admittance: ComplexMatrix, frequencyHz: number = 1e9): Response {
  return {
    frequencyHz,
    admittance,
    radiation: admittance.map((row) => row.map(({ re }) => complex(re))),
    metalLoss: admittance.map((row) => row.map(() => ZERO)),
    observed: admittance.map(() => [ZERO, ZERO]),
    backscattered: [],
    modes: new Map(),
  };
}

export function bodyOf(impedance: ComplexMatrix, frequencyHz?: number): Response {
  const identity = matrixOf(impedance.length, impedance.length, (i, j) => (i === j ? ONE : ZERO));
  return bodyOfAdmittance(solve(impedance, identity).solution, frequencyHz);
}

const at = { kind: 'bridge', from: [0, 0, 0], to: [0, 0, 1], width: 1 };

/** The ports are P1, P2 and so on. */
export function circuitryOf(
  ports: readonly object[],
  rest: object = {},
  loads: readonly object[] = [],
): Circuitry {
  return resolveWith({
    ports: ports.map((port, i) => ({ id: `P${i + 1}`, at, ...port })),
    loads: loads.map((circuit) => ({ at, circuit })),
    ...rest,
  }).circuitry!;
}
