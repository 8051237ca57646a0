/** Solves the circuit round the ports: sources, terminations and the feed network. */
import {
  GROUND_NODE,
  INPUT_NODE,
  nodesOf,
  type Circuitry,
  type FeedNetwork,
  type Port,
} from '../../design/circuitry.ts';
import {
  add,
  multiply,
  ONE,
  scale,
  squaredMagnitude,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { apply, columnOf, matrixOf, solve } from '../../math/complex-matrix.ts';
import { wavesOf } from './elements.ts';
import type { Multiport } from './multiport.ts';

/** What a port or the network's input is joined to. A source of no volts is a short. */
export type Connection = Port['state'] | 'networked';

export interface TerminalState {
  readonly connection: Connection;
  readonly reference: Complex;
  readonly voltage: Complex;
  /** Into the antenna at a networked port. Elsewhere, into the antenna and any elements joined there. */
  readonly current: Complex;
}

export interface CircuitState {
  readonly ports: readonly TerminalState[];
  readonly networkInput: TerminalState | null;
  /** What the network's elements absorb, in watts. */
  readonly inNetwork: number;
  /** Those of the response. */
  readonly inputs: Complex[];
}

/** The layout of the equations, which is the same at every frequency. */
export interface Wiring {
  readonly circuitry: Circuitry;
  /** Whether the plane wave is on, and the sources off. */
  readonly isLit: boolean;
  /** The ports, then the network's input if it has one, then its inner nodes. */
  readonly nodes: readonly Pick<TerminalState, 'connection' | 'reference' | 'voltage'>[];
  /** For each element, the node at each of its arms; −1 for ground. */
  readonly arms: readonly (readonly number[])[];
}

/** Currents are solved for as the volts they drop across this, so that all unknowns are of one size. */
const SCALE_OHMS = 50;

export const hasInput = (network: FeedNetwork | null): network is FeedNetwork =>
  network !== null && !network.isFedAtPorts;

export function wire(circuitry: Circuitry, isLit: boolean): Wiring {
  const { ports, network } = circuitry;
  const armNames = network?.elements.map(nodesOf) ?? [];
  const named = new Set(armNames.flat().filter((name) => name !== GROUND_NODE));
  const sourceAt = ({ voltage }: Port | FeedNetwork): Connection =>
    isLit ? 'terminated' : squaredMagnitude(voltage) > 0 ? 'driven' : 'shorted';
  const isNetworked = ({ id, state }: Port): boolean =>
    named.has(id) && (hasInput(network) || state === 'open');
  const nodes = ports.map((port): Wiring['nodes'][number] => ({
    ...port,
    connection: isNetworked(port) ? 'networked' : port.state === 'driven' ? sourceAt(port) : port.state,
  }));
  const names = ports.map(({ id }) => id);
  if (hasInput(network)) {
    nodes.push({ ...network, connection: sourceAt(network) });
    names.push(INPUT_NODE);
  }
  for (const name of named) {
    if (names.includes(name)) continue;
    names.push(name);
    nodes.push({ connection: 'networked', reference: ZERO, voltage: ZERO });
  }
  return { circuitry, isLit, nodes, arms: armNames.map((arms) => arms.map((name) => names.indexOf(name))) };
}

/** One row for each arm: V − Z·I = S·(V + Z·I), with I flowing into the element. */
function elementEquations(
  { circuitry, nodes, arms }: Wiring,
  frequencyHz: number,
  width: number,
): Complex[][] {
  const rows: Complex[][] = [];
  circuitry.network?.elements.forEach((element, index) => {
    const { impedance, scattering } = wavesOf(element, frequencyHz);
    const firstCurrent = nodes.length + rows.length;
    scattering.forEach((entries, i) => {
      const row = Array.from({ length: width }, () => ZERO);
      arms[index].forEach((node, j) => {
        const identity = i === j ? ONE : ZERO;
        if (node >= 0) row[node] = add(row[node], subtract(identity, entries[j]));
        row[firstCurrent + j] = scale(add(identity, entries[j]), -impedance / SCALE_OHMS);
      });
      rows.push(row);
    });
  });
  return rows;
}

/** The unknowns are the nodes' voltages and then the arms' currents. A last column holds each row's constant. */
export function solveCircuit(wiring: Wiring, multiport: Multiport): CircuitState {
  const { circuitry, isLit, nodes } = wiring;
  const portCount = circuitry.ports.length;
  const armNodes = wiring.arms.flat();
  const order = nodes.length + armNodes.length;

  // The current that leaves each node, into the antenna and into the elements.
  const outflow = matrixOf(nodes.length, order + 1, (node, column) => {
    if (column >= nodes.length && column < order) {
      return armNodes[column - nodes.length] === node ? scale(ONE, 1 / SCALE_OHMS) : ZERO;
    }
    if (node >= portCount) return ZERO;
    if (column === order) return isLit ? multiport.admittance[node][portCount] : ZERO;
    return column < portCount ? multiport.admittance[node][column] : ZERO;
  });
  const nodeEquations = nodes.map(({ connection, reference, voltage }, node) => {
    if (connection === 'open' || connection === 'networked') return outflow[node];
    const row = outflow[node].map((entry) =>
      connection === 'terminated' ? multiply(reference, entry) : ZERO,
    );
    row[node] = add(row[node], ONE);
    if (connection === 'driven') row[order] = scale(voltage, -1);
    return row;
  });
  const rows = [...nodeEquations, ...elementEquations(wiring, multiport.response.frequencyHz, order + 1)];
  const { solution } = solve(
    rows.map((row) => row.slice(0, order)),
    rows.map((row) => [scale(row[order], -1)]),
  );

  // What is prescribed is taken as given, free of rounding.
  const unknowns = columnOf(solution, 0).map((value, index) => {
    const connection = nodes.at(index)?.connection;
    return connection === 'driven' ? nodes[index].voltage : connection === 'shorted' ? ZERO : value;
  });
  const stimulus = unknowns.slice(0, portCount);
  if (circuitry.planeWave) stimulus.push(isLit ? ONE : ZERO);
  const currents = apply(multiport.admittance, stimulus);
  if (hasInput(circuitry.network)) currents.push(ZERO);
  let inNetwork = 0;
  armNodes.forEach((node, arm) => {
    if (node < 0) return;
    const current = scale(unknowns[nodes.length + arm], 1 / SCALE_OHMS);
    inNetwork += (unknowns[node].re * current.re + unknowns[node].im * current.im) / 2;
    if (nodes[node].connection !== 'networked') currents[node] = add(currents[node], current);
  });
  const terminals = currents.map((current, node): TerminalState => {
    const { connection, reference } = nodes[node];
    return {
      connection,
      reference,
      voltage: unknowns[node],
      current: connection === 'open' ? ZERO : current,
    };
  });
  return {
    ports: terminals.slice(0, portCount),
    networkInput: terminals.at(portCount) ?? null,
    inNetwork: Math.max(0, inNetwork),
    inputs: apply(multiport.inputs, stimulus),
  };
}
