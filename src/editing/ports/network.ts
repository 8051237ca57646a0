/** Adding to a feed network and taking from it, with its connections kept whole. */
import { GROUND_NODE, INPUT_NODE, nodesOf } from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import type { NetworkElementDocument } from '../../design/schema-circuits.ts';
import { idsOf } from '../document/items.ts';
import { freshName } from '../document/names.ts';

export const OPEN_NODE = 'open';

export function freshJunction(document: DesignDocument): string {
  return freshName('node1', [
    ...idsOf(document, 'ports'),
    ...(document.network?.elements ?? []).flatMap(nodesOf),
  ]);
}

/**
 * The element goes in series at the input, or feeds `port` where there is no network yet. In a network with no input
 * it hangs from that port. The ports must have ids.
 */
export function addElement(
  document: DesignDocument,
  kind: NetworkElementDocument['kind'],
  port: number,
  length: number,
): DesignDocument {
  const ports = idsOf(document, 'ports');
  if (ports.length === 0) throw new InputError('A feed network needs a port to feed. Add one first.');
  const { network = { amplitude: 1, phase: 0, reference: { resistance: '50ohm' }, elements: [] } } = document;
  const goesFirst = document.network !== undefined && document.network.source !== 'ports';
  const junction = freshJunction(document);
  const spare = ports.filter(
    (id, i) => (goesFirst || i !== port) && !network.elements.flatMap(nodesOf).includes(id),
  );
  const [from, to] =
    document.network?.source === 'ports'
      ? [ports[port], spare.shift() ?? OPEN_NODE]
      : [INPUT_NODE, goesFirst ? junction : ports[port]];
  const made: Record<typeof kind, NetworkElementDocument> = {
    line: { kind: 'line', from, to, impedance: '50ohm', length },
    divider: { kind: 'divider', from, to: [to, spare[0] ?? OPEN_NODE], impedance: '50ohm' },
    lumped: { kind: 'lumped', from, to, circuit: { kind: 'series', inductance: '1nH' } },
  };
  const others = network.elements.map((element) =>
    withNodes(element, (node) => (goesFirst && node === INPUT_NODE ? junction : node)),
  );
  return { ...document, network: { ...network, elements: [...others, made[kind]] } };
}

export function withNodes(
  element: NetworkElementDocument,
  map: (node: string) => string,
): NetworkElementDocument {
  const from = map(element.from);
  return element.kind === 'divider'
    ? { ...element, from, to: element.to.map(map) }
    : { ...element, from, to: map(element.to) };
}

/** What is left once nothing ends at a lost node or at a junction of its own, or floats. */
function withoutLooseEnds(
  elements: readonly NetworkElementDocument[],
  ports: readonly string[],
): NetworkElementDocument[] {
  const common = [GROUND_NODE, OPEN_NODE];
  const uses = elements.flatMap(nodesOf);
  const holds = (node: string): boolean =>
    [INPUT_NODE, ...common, ...ports].includes(node) || uses.indexOf(node) !== uses.lastIndexOf(node);
  const reached = new Set([INPUT_NODE, ...ports]);
  for (const node of reached) {
    const joined = elements.map(nodesOf).filter((nodes) => nodes.includes(node));
    for (const next of joined.flat()) if (!common.includes(next)) reached.add(next);
  }
  const kept = elements.flatMap((element): NetworkElementDocument[] => {
    if (!nodesOf(element).some((node) => reached.has(node))) return [];
    if (nodesOf(element).every(holds)) return [element];
    if (element.kind !== 'divider' || !holds(element.from)) return [];
    const to = element.to.filter(holds);
    // With one output left, a divider is a plain connection.
    return to.length > 1
      ? [{ ...element, to }]
      : to.map((node) => ({ ...element, kind: 'line', to: node, delay: 0 }));
  });
  return kept.length === elements.length && kept.every((element, i) => element === elements[i])
    ? kept
    : withoutLooseEnds(kept, ports);
}

/** Where the element was one of two at a junction, the other takes over its far end. */
function withoutElement(
  elements: readonly NetworkElementDocument[],
  index: number,
  ports: readonly string[],
): NetworkElementDocument[] {
  const rest = elements.toSpliced(index, 1);
  const ends = nodesOf(elements[index]).filter((node) => node !== OPEN_NODE && node !== GROUND_NODE);
  const uses = rest.flatMap(nodesOf);
  const junction = ends.find((node) => ![INPUT_NODE, ...ports].includes(node) && uses.includes(node));
  const other = ends.find((node) => node !== junction);
  if (junction === undefined || other === undefined || ends.length > 2) return rest;
  const isLoose = (node: string): boolean => uses.filter((use) => use === node).length === 1;
  return isLoose(junction) || !uses.includes(other)
    ? rest.map((element) => withNodes(element, (node) => (node === junction ? other : node)))
    : rest;
}

/** @param doomed The paths of what is being deleted. */
export function networkWithout(
  { network }: DesignDocument,
  ports: readonly string[],
  lost: readonly string[],
  doomed: ReadonlySet<string>,
): DesignDocument['network'] {
  if (!network || doomed.has('network')) return undefined;
  let elements = network.elements.reduceRight(
    (left, _, i) =>
      doomed.has(`network.elements[${i}]`) ? withoutElement(left, i, [...ports, ...lost]) : left,
    network.elements,
  );
  if (lost.length > 0) {
    // Each use of a lost port's node becomes a loose end of its own.
    const severed = elements.map((element, i) =>
      withNodes(element, (node) => (lost.includes(node) ? `${node} ${i}` : node)),
    );
    elements = withoutLooseEnds(severed, ports);
    if (!elements.flatMap(nodesOf).some((node) => ports.includes(node))) return undefined;
  }
  return elements.length > 0 ? { ...network, elements } : undefined;
}
