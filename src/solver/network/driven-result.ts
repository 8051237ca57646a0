/** The field solver's responses and the design's circuitry → everything reported of the fed or lit body. */
import { INPUT_NODE, nodesReached, type Circuitry, type PlaneWave } from '../../design/circuitry.ts';
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import {
  divide,
  dot,
  multiply,
  scale,
  squaredMagnitude,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { columnOf } from '../../math/complex-matrix.ts';
import type {
  DrivenMode,
  DrivenResult,
  FarField,
  Observation,
  PowerBudget,
  Response,
  Terminal,
} from '../driven-results.ts';
import { powerIn } from '../polarisation.ts';
import {
  hasInput,
  solveCircuit,
  wire,
  type CircuitState,
  type TerminalState,
  type Wiring,
} from './connections.ts';
import { matchedBands, reactanceZeros } from './crossings.ts';
import { powerBudget } from './excite.ts';
import { multiportOf } from './multiport.ts';
import { portMatrices, portPairs } from './port-matrices.ts';
import { radiationEfficiency, reflectionOf, totalEfficiency } from './quantities.ts';

/** An impedance or admittance beyond 10¹⁵ comes of dividing by a rounding error. */
const LARGEST_SQUARED_RATIO = 1e30;

/** One frequency. The two states are the same one unless there is a plane wave. */
interface Point {
  readonly response: Response;
  readonly underSources: CircuitState;
  readonly excited: CircuitState;
  readonly power: PowerBudget;
}

function ratio(numerator: Complex, denominator: Complex): Complex | null {
  const isDefined = squaredMagnitude(numerator) < LARGEST_SQUARED_RATIO * squaredMagnitude(denominator);
  return isDefined ? divide(numerator, denominator) : null;
}

/** The ids of the terminals that a source reaches. A network may also just load a port. */
function fedIds({ circuitry: { ports, network }, nodes }: Wiring): Set<string> {
  const hasSource = (node: number): boolean => nodes[node].connection === 'driven';
  const sources = ports.filter((_, port) => hasSource(port)).map(({ id }) => id);
  // Where the ports are the sources, a line's far end is no feed point, and has no match of its own.
  if (!hasInput(network) || !hasSource(ports.length)) return new Set(sources);
  return new Set([...sources, ...nodesReached(network.elements, [INPUT_NODE])]);
}

/** S leaves the lines out, so what it says of a source or gap in parallel with one would mislead. */
function isOnLine({ circuitry, arms }: Wiring, port: number): boolean {
  return Boolean(circuitry.network?.isFedAtPorts) && arms.some((nodes) => nodes.includes(port));
}

function terminalOf(
  { id, name, reference }: Pick<Terminal, 'id' | 'name' | 'reference'>,
  fedTerminals: ReadonlySet<string>,
  points: readonly Point[],
  pick: (state: CircuitState) => TerminalState,
): Terminal {
  const states = points.map(({ underSources }) => pick(underSources));
  const fed = fedTerminals.has(id);
  const impedance = states.map(({ voltage, current }) => (fed ? ratio(voltage, current) : null));
  const curve = { frequenciesHz: points.map(({ response }) => response.frequencyHz), impedance };
  const isLit = points.some(({ excited, underSources }) => excited !== underSources);
  return {
    id,
    name,
    reference,
    isFed: fed,
    voltage: states.map(({ voltage }) => voltage),
    current: states.map(({ current }) => current),
    impedance,
    reflection: impedance.map((z) => z && reflectionOf(z, reference)),
    matchedBands: matchedBands(curve, reference),
    ...reactanceZeros(curve),
    ...(isLit && { receivedVoltage: points.map(({ excited }) => pick(excited).voltage) }),
  };
}

/** A mode's part of a port's admittance is bₙ·Jₙ(port)/V, which for a lone source is Jₙ(port)²/(1 + jλₙ). */
function modeOf(id: number, points: readonly Point[], ports: readonly Terminal[]): DrivenMode {
  const modal = points.map(({ response }) => response.modes.get(id));
  const weight = modal.map((mode, i) => (mode ? dot(mode.weight, points[i].excited.inputs) : null));
  const fedWeight = modal.map((mode, i) => (mode ? dot(mode.weight, points[i].underSources.inputs) : ZERO));
  return {
    id,
    excitation: modal.map((mode, i) => (mode ? dot(mode.excitation, points[i].excited.inputs) : null)),
    weight,
    powerShare: weight.map((b, i) => {
      const { radiated } = points[i].power;
      return b && radiated > 0 ? squaredMagnitude(b) / (2 * radiated) : null;
    }),
    admittance: ports.map((port, p) =>
      modal.map((mode, i) =>
        mode && port.isFed ? ratio(multiply(fedWeight[i], mode.excitation[p]), port.voltage[i]) : null,
      ),
    ),
  };
}

function remainderAt(port: Terminal, index: number, modes: readonly DrivenMode[]): (Complex | null)[] {
  return port.current.map((current, i) => {
    const total = port.isFed ? ratio(current, port.voltage[i]) : null;
    return (
      total && modes.reduce((rest, { admittance }) => subtract(rest, admittance[index][i] ?? ZERO), total)
    );
  });
}

function superpose(fields: readonly FarField[], inputs: readonly Complex[]): FarField {
  return [dot(columnOf(fields, 0), inputs), dot(columnOf(fields, 1), inputs)];
}

/** D = 4π·U/P, where the radiation intensity U is |rE|²/2η. */
function observe({ response, excited, power }: Point): Observation | null {
  if (!(power.radiated > 0)) return null;
  const factor = Math.sqrt((2 * Math.PI) / (FREE_SPACE_IMPEDANCE * power.radiated));
  const [theta, phi] = superpose(response.observed, excited.inputs);
  const field: FarField = [scale(theta, factor), scale(phi, factor)];
  const directivity = powerIn(field, 'total');
  const [gain, realisedGain] = [radiationEfficiency(power), totalEfficiency(power)].map((efficiency) =>
    efficiency === null ? null : efficiency * directivity,
  );
  return { field, directivity, gain, realisedGain };
}

/** σ = 4π·|rE|²/|E₀|² */
function crossSectionAt({ response, excited }: Point, wave: PlaneWave): number {
  const echo = superpose(response.backscattered, excited.inputs);
  return (4 * Math.PI * powerIn(echo, 'total')) / powerIn(wave.field, 'total');
}

/** @param responses By rising frequency. */
export function drivenResult(
  responses: readonly Response[],
  circuitry: Circuitry,
  modeIds: readonly number[],
): DrivenResult {
  const { network, planeWave } = circuitry;
  const frequenciesHz = responses.map(({ frequencyHz }) => frequencyHz);
  const [fed, lit] = [wire(circuitry, false), wire(circuitry, true)];
  const fedTerminals = fedIds(fed);
  const multiports = responses.map((response) => multiportOf(response, circuitry));
  const points = multiports.map((multiport): Point => {
    const underSources = solveCircuit(fed, multiport);
    const excited = planeWave ? solveCircuit(lit, multiport) : underSources;
    return { response: multiport.response, underSources, excited, power: powerBudget(multiport, excited) };
  });
  const matrices = multiports.map((multiport) => portMatrices(multiport, circuitry.ports));
  const ports = circuitry.ports.map((port, p) =>
    terminalOf(port, fedTerminals, points, (state) => state.ports[p]),
  );
  const modes = modeIds.map((id) => modeOf(id, points, ports));
  return {
    frequenciesHz,
    ports,
    networkInput: hasInput(network)
      ? terminalOf(
          { ...network, id: INPUT_NODE, name: 'Network input' },
          fedTerminals,
          points,
          (state) => state.networkInput!,
        )
      : null,
    admittance: matrices.map(({ admittance }) => admittance),
    impedance: matrices.map(({ impedance }) => impedance),
    scattering: matrices.map(({ scattering }) => scattering),
    pairs: portPairs(frequenciesHz, matrices).filter(
      (pair) => !pair.ports.some((port) => isOnLine(fed, port)),
    ),
    excitedBy: planeWave ? 'plane wave' : fedTerminals.size > 0 ? 'ports' : 'nothing',
    modes,
    admittanceRemainder: ports.map((port, p) => remainderAt(port, p, modes)),
    power: points.map(({ power }) => power),
    observation: points.map(observe),
    crossSection: planeWave && points.map((point) => crossSectionAt(point, planeWave)),
  };
}
