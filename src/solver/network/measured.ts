/** A network known by its S matrix alone, put in the terms of a design's ports. */
import {
  add,
  conjugate,
  divide,
  multiply,
  ONE,
  scale,
  squaredMagnitude,
  subtract,
  type Complex,
} from '../../math/complex.ts';
import { identityAt, matrixOf, solve, type ComplexMatrix } from '../../math/complex-matrix.ts';

export interface RestatedNetwork {
  readonly impedance: ComplexMatrix | null;
  /** Huge, but finite, at a short circuit. */
  readonly admittance: ComplexMatrix;
  readonly scattering: ComplexMatrix;
  /** At each port, with the others terminated in their new references. Null where it is open. */
  readonly inputImpedances: readonly (Complex | null)[];
}

type Entries = (row: number, column: number) => Complex;

/** top·bottom⁻¹, solved as its transpose. */
function quotient(
  order: number,
  top: Entries,
  bottom: Entries,
): { value: ComplexMatrix; isSingular: boolean } {
  const transposed = (entries: Entries): Complex[][] => matrixOf(order, order, (i, j) => entries(j, i));
  const { solution, isSingular } = solve(transposed(bottom), transposed(top));
  return { value: transposed((i, j) => solution[i][j]), isSingular };
}

/**
 * From S against real references to power waves against new ones. It goes by the volts √R·(1 + S) and currents
 * (1 − S)/√R of unit waves, so it holds where Z or Y does not exist, as for a through line.
 */
export function restate(
  scattering: ComplexMatrix,
  ownOhms: readonly number[],
  references: readonly Complex[],
): RestatedNetwork {
  const order = scattering.length;

  const volts: Entries = (i, j) => scale(add(identityAt(i, j), scattering[i][j]), Math.sqrt(ownOhms[i]));
  const currents: Entries = (i, j) =>
    scale(subtract(identityAt(i, j), scattering[i][j]), 1 / Math.sqrt(ownOhms[i]));
  const wave =
    (impedanceOf: (reference: Complex) => Complex): Entries =>
    (i, j) =>
      scale(
        add(volts(i, j), multiply(impedanceOf(references[i]), currents(i, j))),
        1 / Math.sqrt(references[i].re),
      );
  const { value: restated } = quotient(
    order,
    wave((reference) => scale(conjugate(reference), -1)),
    wave((reference) => reference),
  );
  const { value, isSingular } = quotient(order, volts, currents);
  const impedance = isSingular ? null : value;
  const admittance = quotient(order, currents, volts).value;
  const inputImpedances = restated.map((row, port) => {
    const accepted = subtract(ONE, row[port]);
    const reference = references[port];
    return squaredMagnitude(accepted) > 0
      ? divide(add(conjugate(reference), multiply(reference, row[port])), accepted)
      : null;
  });
  return { impedance, admittance, scattering: restated, inputImpedances };
}
