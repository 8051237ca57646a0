/** Ports, loads and the plane wave, evaluated. */
import { phasor } from '../math/complex.ts';
import type { Circuitry, Direction, Load, Place, PlaneWave, Port } from './circuitry.ts';
import type { DesignDocument } from './document.ts';
import { aboveZero, fieldError } from './field-errors.ts';
import type { FieldReader } from './field-reader.ts';
import { isClosedPath } from './parts/wire.ts';
import { resolveCircuit, resolveSource } from './resolve-circuit.ts';
import { resolveNetwork } from './resolve-network.ts';
import type { Part } from './resolved.ts';
import type { DirectionDocument, PlaceDocument } from './schema-circuits.ts';
import { listChoices, quote } from './text.ts';

export const ZENITH: Direction = { theta: 0, phi: 0 };
const HORIZON: Direction = { theta: Math.PI / 2, phi: 0 };

function findPart<Kind extends Part['kind']>(
  parts: readonly Part[],
  id: string,
  kind: Kind,
  field: string,
): Extract<Part, { kind: Kind }> {
  const suitable = parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);
  const found = suitable.find((part) => part.id === id);
  if (found) return found;
  const problem = parts.some((part) => part.id === id)
    ? `${quote(id)} is not a ${kind}`
    : `there is no part ${quote(id)}`;
  const ids = suitable.map((part) => quote(part.id));
  throw fieldError(
    field,
    `${problem}; ${ids.length > 0 ? `use ${listChoices(ids)}` : `the design has no ${kind}`}`,
  );
}

function resolvePlace(at: PlaceDocument, field: string, parts: readonly Part[], read: FieldReader): Place {
  if (at.kind === 'wire') {
    const isClosed = isClosedPath(findPart(parts, at.part, 'wire', `${field}.part`).path);
    const along = read.number(at.along, `${field}.along`);
    if (!isClosed && (along < 0 || along > 1)) {
      throw fieldError(`${field}.along`, "must be from 0 to 1, as a fraction of the wire's length");
    }
    const gap = at.gap === undefined ? null : read.positiveLength(at.gap, `${field}.gap`);
    return { kind: 'wire', part: at.part, along: isClosed ? along - Math.floor(along) : along, gap };
  }
  if (at.kind === 'curve') {
    const names = findPart(parts, at.part, 'mesh', `${field}.part`).curves.map(({ name }) => name);
    if (names.includes(at.curve)) return at;
    const hint = names.length > 0 ? `use ${listChoices(names.map(quote))}` : 'this mesh has none';
    throw fieldError(`${field}.curve`, `there is no curve ${quote(at.curve)}; ${hint}`);
  }
  if (at.kind === 'strip') findPart(parts, at.part, 'sheet', `${field}.part`);
  const [from, to] = [read.point(at.from, `${field}.from`), read.point(at.to, `${field}.to`)];
  if (from.every((coordinate, axis) => coordinate === to[axis])) {
    throw fieldError(`${field}.to`, 'must differ from the point at which the gap starts');
  }
  return at.kind === 'strip'
    ? { kind: 'strip', part: at.part, from, to }
    : { kind: 'bridge', from, to, width: read.positiveLength(at.width, `${field}.width`) };
}

function resolveDirection(
  given: DirectionDocument,
  field: string,
  hasGround: boolean,
  read: FieldReader,
): Direction {
  const [theta, phi] = [read.angle(given.theta, `${field}.theta`), read.angle(given.phi, `${field}.phi`)];
  if (hasGround && phasor(1, theta).re < 0) {
    throw fieldError(`${field}.theta`, 'this direction lies below the ground; use 90deg at most');
  }
  return { theta, phi };
}

function resolvePlaneWave({ planeWave, ground }: DesignDocument, read: FieldReader): PlaneWave | null {
  if (!planeWave) return null;
  const amplitude = aboveZero(read.number(planeWave.amplitude, 'planeWave.amplitude'), 'planeWave.amplitude');
  // The wave travels along −r̂, so it is θ̂ + jφ̂ that is right-handed.
  const sense = { linear: 0, rhcp: 1, lhcp: -1 }[planeWave.polarisation];
  const tilt = read.angle(planeWave.tilt, 'planeWave.tilt');
  const { re: cos, im: sin } = phasor(amplitude / Math.hypot(1, sense), tilt);
  return {
    direction: resolveDirection(planeWave, 'planeWave', ground !== undefined, read),
    field: [
      { re: cos, im: -sense * sin },
      { re: sin, im: sense * cos },
    ],
  };
}

/** Undefined if nothing feeds, loads or lights the body. */
export function resolveCircuitry(
  document: DesignDocument,
  parts: readonly Part[],
  read: FieldReader,
): Circuitry | undefined {
  const connect = (
    { id, name, at }: DesignDocument['ports' | 'loads'][number],
    field: string,
    fallbackName: string,
  ): Omit<Load, 'circuit'> => ({
    id: id ?? field,
    name: name ?? id ?? fallbackName,
    field,
    at: resolvePlace(at, `${field}.at`, parts, read),
  });
  const ports = document.ports.map((port, i): Port => ({
    ...connect(port, `ports[${i}]`, `port ${i + 1}`),
    ...resolveSource(port, `ports[${i}]`, read),
    reversed: port.reversed,
    state: port.state,
  }));
  const loads = document.loads.map((load, i): Load => ({
    ...connect(load, `loads[${i}]`, `load ${i + 1}`),
    circuit: resolveCircuit(load.circuit, `loads[${i}].circuit`, read),
  }));
  const network = document.network ? resolveNetwork(document.network, ports, read) : null;
  const planeWave = resolvePlaneWave(document, read);
  const conductivity =
    document.conductivity === undefined
      ? null
      : aboveZero(read.number(document.conductivity, 'conductivity'), 'conductivity');
  const hasGround = document.ground !== undefined;
  const observation = document.observation
    ? resolveDirection(document.observation, 'observation', hasGround, read)
    : hasGround
      ? HORIZON
      : ZENITH;
  if (ports.length === 0 && loads.length === 0 && !planeWave) return undefined;
  return { ports, loads, network, planeWave, conductivity, observation };
}
