/** The design's ports and feed network, from the deck's sources and lines. */
import { INPUT_NODE, nodesOf, nodesReached } from '../../design/circuitry.ts';
import { MAX_SITES, type DesignInput } from '../../design/document.ts';
import type { Card, Fields } from './card.ts';
import { joinsNothing, networkElements, type Link } from './lines.ts';
import { expressionOf } from './operations.ts';
import type { Runs } from './runs.ts';
import { shortName, type Segment } from './segments.ts';
import type { Source } from './sources.ts';

export interface Feeds extends Pick<DesignInput, 'ports' | 'network'> {
  readonly ported: ReadonlySet<Segment>;
}

/** @param referenceCard xnec2c's ZO, if the deck has one. */
export function designFeeds(
  sources: readonly Source[],
  lines: readonly Link[],
  referenceCard: Fields | undefined,
  runs: Runs,
  perMetre: number,
): Feeds {
  const reference = referenceCard && {
    reference: { resistance: expressionOf(referenceCard.positive(0, 'the impedance')) },
  };
  const ports: NonNullable<DesignInput['ports']> = [];
  const nodes = new Map<Segment, string>();
  const addPort = (card: Card, segment: Segment, title: string, keys: object): void => {
    if (ports.length === MAX_SITES)
      throw card.fault(`a design may have at most ${MAX_SITES} ports and loads`);
    const id = `P${ports.length + 1}`;
    nodes.set(segment, id);
    ports.push({
      id,
      name: `${title} (${shortName(segment)})`,
      at: runs.placeOver(segment, segment, perMetre),
      ...reference,
      ...keys,
    });
  };

  const remote = sources.find(({ segment }) => !runs.runOf(segment));
  if (remote) nodes.set(remote.segment, INPUT_NODE);
  else sources.forEach(({ card, segment, drive }, i) => addPort(card, segment, `Source ${i + 1}`, drive));
  const lineEnds = lines.flatMap(({ card, ends }) => ends.map((segment) => ({ card, segment })));
  for (const { card, segment } of lineEnds) {
    if (nodes.has(segment)) continue;
    if (runs.runOf(segment)) addPort(card, segment, 'Line end', { state: 'open' });
    else nodes.set(segment, `junction${nodes.size + 1}`);
  }
  const ported = new Set([...nodes.keys()].filter((segment) => runs.runOf(segment)));
  if (lines.length === 0) return { ports, ported };

  const joined = networkElements(lines, (segment) => nodes.get(segment)!, perMetre);
  const portIds = ports.map(({ id }) => id!);
  const reached = nodesReached(joined, remote ? [INPUT_NODE] : portIds);
  if (remote && !portIds.some((id) => reached.has(id)))
    throw remote.card.fault('no line leads from this source to the antenna');
  const live = nodesReached(joined, portIds);
  const astray = lines.find((link) => !joinsNothing(link) && !live.has(nodes.get(link.ends[0])!));
  if (astray) throw astray.card.fault('it does not lead to the antenna');
  // An NT card that is one plain admittance still needs a second end, which may lead nowhere.
  const kept = joined.filter(({ from }) => live.has(from));
  if (kept.length === 0) return { ports, ported };
  const used = kept.flatMap(nodesOf);
  const orOpen = (node: string): string =>
    node.startsWith('junction') && used.indexOf(node) === used.lastIndexOf(node) ? 'open' : node;
  const elements = kept.map((element) =>
    element.kind === 'divider' ? element : { ...element, from: orOpen(element.from), to: orOpen(element.to) },
  );
  return {
    ports,
    ported,
    network: remote ? { ...remote.drive, ...reference, elements } : { source: 'ports', elements },
  };
}
