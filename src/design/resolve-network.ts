/** The feed network, evaluated and checked for loose ends. */
import {
  GROUND_NODE,
  INPUT_NODE,
  nodesOf,
  nodesReached,
  type FeedNetwork,
  type NetworkElement,
  type Port,
} from './circuitry.ts';
import { TIME } from './dimensions.ts';
import { CONSTANTS } from './expression.ts';
import { aboveZero, fieldError, notNegative } from './field-errors.ts';
import type { FieldReader } from './field-reader.ts';
import { resolveCircuit, resolveSource } from './resolve-circuit.ts';
import type { NetworkDocument, NetworkElementDocument } from './schema-circuits.ts';
import { listChoices, quote } from './text.ts';

/** The free end of a stub. Each use is a node of its own. */
const OPEN_END = 'open';
const RESERVED_NODES: readonly string[] = [INPUT_NODE, GROUND_NODE, OPEN_END];

function delayOf(
  { length, velocityFactor, delay }: Extract<NetworkElementDocument, { kind: 'line' }>,
  field: string,
  read: FieldReader,
): number {
  if (length === undefined) {
    if (delay === undefined) throw fieldError(field, 'a line needs a length or a delay');
    if (velocityFactor !== undefined) {
      throw fieldError(`${field}.velocityFactor`, 'goes with a length, not with a delay');
    }
    return notNegative(read.measure(delay, `${field}.delay`, TIME), `${field}.delay`);
  }
  if (delay !== undefined) throw fieldError(`${field}.delay`, 'give a length or a delay, not both');
  const factor = read.number(velocityFactor ?? 1, `${field}.velocityFactor`);
  if (factor <= 0 || factor > 1) throw fieldError(`${field}.velocityFactor`, 'must be above 0 and at most 1');
  const metres = notNegative(read.length(length, `${field}.length`), `${field}.length`);
  return metres / (factor * CONSTANTS.get('c0')!.value);
}

function resolveElement(element: NetworkElementDocument, field: string, read: FieldReader): NetworkElement {
  const node = (name: string, key: string): string => (name === OPEN_END ? `${field}.${key}` : name);
  const base = { field, from: node(element.from, 'from') };
  if (element.kind === 'lumped') {
    const circuit = resolveCircuit(element.circuit, `${field}.circuit`, read);
    return { ...base, kind: 'lumped', to: node(element.to, 'to'), circuit };
  }
  const impedance = aboveZero(read.ohms(element.impedance, `${field}.impedance`), `${field}.impedance`);
  if (element.kind === 'divider')
    return { ...base, kind: 'divider', to: element.to.map((name, i) => node(name, `to[${i}]`)), impedance };
  const delay = delayOf(element, field, read);
  return {
    ...base,
    kind: 'line',
    to: node(element.to, 'to'),
    impedance,
    delay,
    ...(element.crossed && { crossed: true }),
  };
}

/** A name that is used once and is no port's is most likely misspelt. */
function refuseLooseEnds(elements: readonly NetworkElementDocument[], portIds: readonly string[]): void {
  const uses = elements.flatMap((element, index) =>
    nodesOf(element).map((name, arm) => {
      const key = arm === 0 ? 'from' : element.kind === 'divider' ? `to[${arm - 1}]` : 'to';
      return { name, index, field: `network.elements[${index}].${key}` };
    }),
  );
  for (const use of uses) {
    if (use.name === OPEN_END) continue;
    const all = uses.filter(({ name }) => name === use.name);
    if (all.find(({ index }) => index === use.index) !== use) {
      throw fieldError(use.field, `this element already ends at ${quote(use.name)}`);
    }
    if (all.length === 1 && !RESERVED_NODES.includes(use.name) && !portIds.includes(use.name)) {
      const known = listChoices([...portIds, ...RESERVED_NODES].map(quote));
      throw fieldError(
        use.field,
        `nothing else is joined to ${quote(use.name)}; use a node of another element, or ${known}`,
      );
    }
  }
}

/** Every element must be reached from the input or a port other than through ground, and a port from the input. */
function refuseIslands(
  elements: readonly NetworkElement[],
  portIds: readonly string[],
  isFedAtPorts: boolean,
): void {
  const atInput = elements.find((element) => nodesOf(element).includes(INPUT_NODE));
  if (isFedAtPorts && atInput)
    throw fieldError(atInput.field, `a network whose source is "ports" has no node "${INPUT_NODE}"`);
  const fed = nodesReached(elements, [INPUT_NODE]);
  if (!isFedAtPorts && !portIds.some((id) => fed.has(id))) {
    throw fieldError('network.elements', `no path leads from the node "${INPUT_NODE}" to a port`);
  }
  const connected = nodesReached(elements, [INPUT_NODE, ...portIds]);
  const island = elements.find((element) => !nodesOf(element).some((node) => connected.has(node)));
  if (island) throw fieldError(island.field, 'this element floats: it leads to neither the input nor a port');
}

export function resolveNetwork(
  network: NetworkDocument,
  ports: readonly Port[],
  read: FieldReader,
): FeedNetwork {
  if (ports.length === 0) throw fieldError('network', 'there is no port for it to feed; add one');
  const clash = ports.find(({ id }) => RESERVED_NODES.includes(id));
  if (clash) throw fieldError(`${clash.field}.id`, `${quote(clash.id)} names a node of the feed network`);
  const portIds = ports.map(({ id }) => id);
  refuseLooseEnds(network.elements, portIds);
  const elements = network.elements.map((element, i) =>
    resolveElement(element, `network.elements[${i}]`, read),
  );
  const isFedAtPorts = network.source === 'ports';
  refuseIslands(elements, portIds, isFedAtPorts);
  return { ...resolveSource(network, 'network', read), elements, ...(isFedAtPorts && { isFedAtPorts }) };
}
