/** The body as its ports see it: the loads' resistances folded in. */
import type { Circuitry } from '../../design/circuitry.ts';
import { add, dot, scale, type Complex } from '../../math/complex.ts';
import { columnOf, identityAt, matrixOf, solve, type ComplexMatrix } from '../../math/complex-matrix.ts';
import type { Response } from '../driven-results.ts';
import { impedanceOf } from './circuit.ts';

/** Both matrices have a column for the volts across each port and then, if there is one, for the plane wave. */
export interface Multiport {
  readonly response: Response;
  /** The current through each port. */
  readonly admittance: ComplexMatrix;
  /** The inputs of the response. */
  readonly inputs: ComplexMatrix;
  readonly loadResistances: readonly number[];
}

export function multiportOf(response: Response, { ports, loads, planeWave }: Circuitry): Multiport {
  const y = response.admittance;
  const [firstLoad, gaps] = [ports.length, ports.length + loads.length];
  const columns = ports.length + (planeWave ? 1 : 0);
  const inputAt = (column: number): number => (column < firstLoad ? column : gaps);
  const loadResistances = loads.map(({ circuit }) => impedanceOf(circuit, response.frequencyHz).re);

  // A resistance is a source of −R·I, so (1 + R·Y)·u = −R·I₀, where I₀ flows with the loads' gaps shorted.
  const { solution: drops } = solve(
    matrixOf(loads.length, loads.length, (i, j) =>
      add(identityAt(i, j), scale(y[firstLoad + i][firstLoad + j], loadResistances[i])),
    ),
    matrixOf(loads.length, columns, (i, j) => scale(y[firstLoad + i][inputAt(j)], -loadResistances[i])),
  );
  const inputs = matrixOf(columns + loads.length, columns, (input, column): Complex => {
    if (input >= firstLoad && input < gaps) return drops[input - firstLoad][column];
    return identityAt(input, inputAt(column));
  });
  const admittance = matrixOf(ports.length, columns, (i, j) => dot(y[i], columnOf(inputs, j)));
  return { response, admittance, inputs, loadResistances };
}
