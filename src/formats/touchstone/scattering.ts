/** S from Z, Y, H or G, against real references. */
import { scale, type Complex } from '../../math/complex.ts';
import { matrixOf, solve, type ComplexMatrix } from '../../math/complex-matrix.ts';

export type CircuitParameter = 'Z' | 'Y' | 'H' | 'G';

/** 1 at a port whose current gives its voltage, as in Z; −1 where it is the other way round, as in Y. */
function senseAt(parameter: CircuitParameter, port: number): number {
  const firstSense = parameter === 'Z' || parameter === 'H' ? 1 : -1;
  return port > 0 && (parameter === 'H' || parameter === 'G') ? -firstSense : firstSense;
}

/** From ohms and siemens to multiples of the references. */
export function normalised(
  parameter: CircuitParameter,
  matrix: ComplexMatrix,
  references: readonly number[],
): ComplexMatrix {
  const factors = references.map((ohms, port) => ohms ** (-senseAt(parameter, port) / 2));
  return matrix.map((row, i) => row.map((entry, j) => scale(entry, factors[i] * factors[j])));
}

/** S = σ·(P + 1)⁻¹·(P − 1) for a normalised P, with the ports' senses σ. Null where P + 1 is singular. */
export function scatteringOf(parameter: CircuitParameter, matrix: ComplexMatrix): Complex[][] | null {
  const shifted = (by: number): Complex[][] =>
    matrixOf(matrix.length, matrix.length, (i, j) => ({
      re: matrix[i][j].re + (i === j ? by : 0),
      im: matrix[i][j].im,
    }));
  const { solution, isSingular } = solve(shifted(1), shifted(-1));
  return isSingular
    ? null
    : solution.map((row, i) => row.map((entry) => scale(entry, senseAt(parameter, i))));
}
