/** The design's excitation as inputs of the field solver's response, and where its power goes. */
import type { Circuitry } from '../../design/circuitry.ts';
import { add, dot, multiply, squaredMagnitude, type Complex } from '../../math/complex.ts';
import { hermitianForm } from '../../math/complex-matrix.ts';
import { sum } from '../../math/scalars.ts';
import type { PowerBudget, Response } from '../driven-results.ts';
import { solveCircuit, wire, type CircuitState, type TerminalState } from './connections.ts';
import { multiportOf, type Multiport } from './multiport.ts';

function powerInto({ voltage, current }: TerminalState): number {
  return (voltage.re * current.re + voltage.im * current.im) / 2;
}

/** That of the generator, behind the reference impedance, which would put this voltage on the terminal. */
function availablePower({ voltage, current, reference }: TerminalState): number {
  return squaredMagnitude(add(voltage, multiply(reference, current))) / (8 * reference.re);
}

export function powerBudget({ response, loadResistances }: Multiport, state: CircuitState): PowerBudget {
  const { ports, networkInput, inNetwork, inputs } = state;
  const terminals = networkInput ? [...ports, networkInput] : ports;
  const total = (
    connection: TerminalState['connection'],
    power: (terminal: TerminalState) => number,
  ): number => sum(terminals.filter((terminal) => terminal.connection === connection).map(power));
  const loadCurrent = (load: number): Complex => dot(response.admittance[ports.length + load], inputs);
  const inLoads = sum(loadResistances.map((ohms, load) => (ohms * squaredMagnitude(loadCurrent(load))) / 2));
  return {
    available: total('driven', availablePower),
    input: total('driven', powerInto),
    radiated: Math.max(0, hermitianForm(inputs, response.radiation, inputs).re / 2),
    inMetal: Math.max(0, hermitianForm(inputs, response.metalLoss, inputs).re / 2),
    inLoads,
    inTerminations: total(
      'terminated',
      ({ current, reference }) => (reference.re * squaredMagnitude(current)) / 2,
    ),
    inNetwork,
  };
}

/** Under the plane wave if there is one, and otherwise under the sources. */
export function excite(response: Response, circuitry: Circuitry): { inputs: Complex[]; power: PowerBudget } {
  const multiport = multiportOf(response, circuitry);
  const state = solveCircuit(wire(circuitry, circuitry.planeWave !== null), multiport);
  return { inputs: state.inputs, power: powerBudget(multiport, state) };
}
