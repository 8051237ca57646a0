/** Where a matching section can go in a design's feed network, and what each place needs rewired. */
import {
  GROUND_NODE,
  INPUT_NODE,
  nodesOf,
  nodesReached,
  type Circuitry,
  type Port,
} from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import type { NetworkDocument, NetworkElementDocument } from '../../design/schema-circuits.ts';
import { freshName } from '../../editing/document/names.ts';
import { add, magnitude, subtract } from '../../math/complex.ts';
import { rounded } from '../../math/format.ts';
import { circuitOf } from '../reactance.ts';
import type { Section } from './sections.ts';

export interface MatchTarget {
  /** `input`, `together`, or `port` and its id. */
  readonly key: string;
  readonly title: string;
  /** What else the placing changes, in words. */
  readonly sideEffect: string | null;
}

export interface Socket extends MatchTarget {
  /** The design without the section. Its network may lack a path from the input. */
  readonly document: DesignDocument & { readonly network: NetworkDocument };
  /** The section's ends. */
  readonly from: string;
  readonly to: string;
  /** Indices of the ports whose terminals `document` swaps. */
  readonly flipped: readonly number[];
  /** For a section within the network: the port that it stands before. */
  readonly innerPort?: number;
}

/** The node behind a section that feeds more than one port. What lies before it is replaced by the next section. */
const MATCHED_NODE = 'matched';
/** Voltages this close, or this close to opposite, can share one source. */
const ALIKE = 0.05;

const link = (from: string, to: string): NetworkElementDocument => ({
  kind: 'line',
  from,
  to,
  impedance: '50ohm',
  length: 0,
});

function renamed(
  elements: readonly NetworkElementDocument[],
  old: string,
  name: string,
): NetworkElementDocument[] {
  const node = (each: string): string => (each === old ? name : each);
  return elements.map((element) =>
    element.kind === 'divider'
      ? { ...element, from: node(element.from), to: element.to.map(node) }
      : { ...element, from: node(element.from), to: node(element.to) },
  );
}

function isShuntAt(node: string, element: NetworkElementDocument): boolean {
  return [node, GROUND_NODE].every((each) => nodesOf(element).includes(each));
}

/** The elements that the input cannot reach except through `node`, less those from it to ground. */
function behind(elements: readonly NetworkElementDocument[], node: string): NetworkElementDocument[] {
  const before = new Set([INPUT_NODE]);
  const isBefore = (element: NetworkElementDocument): boolean =>
    nodesOf(element).some((each) => before.has(each));
  for (let size = 0; size < before.size;) {
    size = before.size;
    for (const each of elements.filter(isBefore).flatMap(nodesOf))
      if (![node, GROUND_NODE, 'open'].includes(each)) before.add(each);
  }
  return elements.filter((element) => !isBefore(element) && !isShuntAt(node, element));
}

function nodeNames({ network, ports }: DesignDocument): (string | undefined)[] {
  return [...(network?.elements.flatMap(nodesOf) ?? []), ...ports.map(({ id }) => id)];
}

/** A port must have an id of its own to be named in a network. */
function withPortIds(document: DesignDocument, ports: readonly Port[]): DesignDocument {
  const taken = nodeNames(document);
  return {
    ...document,
    ports: document.ports.map((port, index) => {
      const isUsable =
        port.id === undefined
          ? taken.includes(ports[index].id)
          : ![INPUT_NODE, GROUND_NODE, 'open'].includes(port.id);
      if (isUsable) return port;
      taken.push(freshName('P1', taken));
      return { ...port, id: taken.at(-1), name: port.name ?? port.id };
    }),
  };
}

function sourceOf(
  { amplitude, phase, reference }: DesignDocument['ports'][number],
  { voltage }: Port,
): Omit<NetworkDocument, 'elements'> {
  return { amplitude: magnitude(voltage) > 0 ? amplitude : 1, phase, reference };
}

/** Ports in parallel have one voltage, so those in antiphase have their terminals swapped. */
function togetherSocket(document: DesignDocument, ports: readonly Port[], ids: readonly string[]): Socket[] {
  const driven = [...ports.keys()].filter(
    (index) => ports[index].state === 'driven' && magnitude(ports[index].voltage) > 0,
  );
  if (driven.length < 2) return [];
  const { voltage } = ports[driven[0]];
  const isNear = (combine: typeof add, index: number): boolean =>
    magnitude(combine(ports[index].voltage, voltage)) <= ALIKE * magnitude(voltage);
  const flipped = driven.filter((index) => isNear(add, index));
  if (!driven.every((index) => flipped.includes(index) || isNear(subtract, index))) return [];
  const to = freshName(MATCHED_NODE, ids);
  const source = sourceOf(document.ports[driven[0]], ports[driven[0]]);
  const names = (indices: readonly number[]): string => indices.map((index) => ports[index].name).join(', ');
  return [
    {
      key: 'together',
      title: `${names(driven)} together`,
      sideEffect: `joins the ports in parallel${flipped.length > 0 ? `, with the terminals of ${names(flipped)} swapped` : ''}`,
      document: {
        ...document,
        ports: document.ports.map((port, index) =>
          flipped.includes(index) ? { ...port, reversed: !port.reversed, phase: source.phase } : port,
        ),
        network: { ...source, elements: driven.map((index) => link(to, ids[index])) },
      },
      from: INPUT_NODE,
      to,
      flipped,
    },
  ];
}

function inputSocket(document: DesignDocument, network: NetworkDocument, fedIds: readonly string[]): Socket {
  const rest = behind(network.elements, MATCHED_NODE);
  const isMatched =
    !document.ports.some(({ id }) => id === MATCHED_NODE) &&
    fedIds.every((id) => rest.flatMap(nodesOf).includes(id));
  const to = isMatched ? MATCHED_NODE : freshName(MATCHED_NODE, nodeNames(document));
  // A shunt of the network's own must not be taken for part of the section.
  const hasShunt = network.elements.some((element) => isShuntAt(INPUT_NODE, element));
  const head = hasShunt ? freshName('feed', nodeNames(document)) : to;
  const elements = isMatched
    ? rest
    : [...(hasShunt ? [link(to, head)] : []), ...renamed(network.elements, INPUT_NODE, head)];
  const sideEffect = isMatched ? 'replaces the section that is there now' : null;
  return {
    key: 'input',
    title: 'Network input',
    sideEffect,
    document: { ...document, network: { ...network, elements } },
    from: INPUT_NODE,
    to,
    flipped: [],
  };
}

/** The most likely first. */
export function socketsOf(original: DesignDocument, { ports, network: resolved }: Circuitry): Socket[] {
  const document = withPortIds(original, ports);
  const ids = document.ports.map(({ id }, index) => id ?? ports[index].id);
  const { network } = document;
  const reached = nodesReached(resolved?.elements ?? [], [INPUT_NODE]);
  const fedIds = ids.filter((id) => reached.has(id));
  const portSocket = (port: Port, index: number): Socket => {
    const socket = {
      key: `port ${port.id}`,
      title: port.name,
      from: INPUT_NODE,
      to: ids[index],
      flipped: [],
    };
    const wired = (own: NetworkDocument, sideEffect: string | null): Socket => ({
      ...socket,
      sideEffect,
      document: { ...document, network: own },
    });
    const source = sourceOf(document.ports[index], port);
    if (!network || !resolved) return wired({ ...source, elements: [] }, null);
    if (!fedIds.includes(ids[index])) {
      const end = freshName('terminated', nodeNames(document));
      const termination = {
        kind: 'lumped',
        from: end,
        to: GROUND_NODE,
        circuit: { kind: 'impedance', ...network.reference },
      } as const;
      const elements = [...renamed(network.elements, INPUT_NODE, end), termination];
      return wired(
        { ...source, elements },
        'moves the network’s one source here, and terminates its present input',
      );
    }
    if (fedIds.length === 1) {
      const elements = behind(network.elements, ids[index]).filter(
        (element) => !nodesOf(element).includes(ids[index]),
      );
      return wired({ ...network, elements }, 'replaces the network that feeds it now');
    }
    const from = freshName(`to ${ids[index]}`.slice(0, 100), nodeNames(document));
    return {
      ...wired({ ...network, elements: renamed(network.elements, ids[index], from) }, null),
      from,
      innerPort: index,
    };
  };
  const rank = (index: number): number =>
    fedIds.includes(ids[index]) ? 0 : ports[index].state === 'driven' ? 1 : 2;
  const own = [...ports.keys()]
    .toSorted((p, q) => rank(p) - rank(q))
    .map((index) => portSocket(ports[index], index));
  if (!network) return [...togetherSocket(document, ports, ids), ...own];
  const input = inputSocket(document, network, fedIds);
  const isOneSection = fedIds.length === 1 && network.elements.length <= 3 && input.sideEffect === null;
  return isOneSection ? [own[0], input, ...own.slice(1)] : [input, ...own];
}

export function withSection(
  { document, from, to }: Socket,
  section: Section,
): DesignDocument & { network: NetworkDocument } {
  const elements: NetworkElementDocument[] = [];
  const middle = freshName('junction', [...nodeNames(document), from, to]);
  const lastInLine = section.findLastIndex(({ kind }) => kind !== 'shunt');
  let node = from;
  section.forEach((stage, index) => {
    const next = stage.kind === 'shunt' ? GROUND_NODE : index === lastInLine ? to : middle;
    if (stage.kind === 'line') {
      const [impedance, delay] = [`${rounded(stage.impedance, 5)}ohm`, `${rounded(stage.delay / 1e-9, 6)}ns`];
      elements.push({ kind: 'line', from: node, to: next, impedance, delay });
    } else elements.push({ kind: 'lumped', from: node, to: next, circuit: circuitOf(stage.reactor) });
    if (stage.kind !== 'shunt') node = next;
  });
  if (node !== to) elements.push(link(node, to));
  return {
    ...document,
    network: { ...document.network, elements: [...elements, ...document.network.elements] },
  };
}
