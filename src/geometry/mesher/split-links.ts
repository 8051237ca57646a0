/** Local refinement of wires. */
import { lerp } from '../../math/vec3.ts';
import { checkUnknowns } from '../cells/budget.ts';
import type { CellSize } from '../cells/sizing.ts';
import { linkLength, type Link, type Station, type WireGraph, linkUp } from '../wires/stations.ts';

const PLACES: readonly number[] = [0, 0.25, 0.5, 0.75, 1];

function piecesOf(link: Link, sizeAt: CellSize): number {
  const { conductor, ends } = link;
  if (conductor.isBridge) return 1;
  const size = Math.min(...PLACES.map((t) => sizeAt(lerp(ends[0].at, ends[1].at, t))));
  // A link much shorter than its ribbon is wide leaves no room for a mitre.
  const most = Math.floor(linkLength(link) / conductor.width + 0.2718);
  return Math.max(1, Math.min(most, Math.ceil(linkLength(link) / size - 0.2718)));
}

/** Cuts each link that is longer than wanted into equal pieces. The graph given is left as it is. */
export function splitLinks(graph: WireGraph, sizeAt: CellSize): WireGraph {
  const counts = graph.links.map((link) => piecesOf(link, sizeAt));
  checkUnknowns(2 * counts.reduce((sum, count) => sum + count, 0), 'To fit, refine the wires less.');
  const copies = new Map(
    graph.stations.map((station): [Station, Station] => [station, { ...station, links: [] }]),
  );
  const stations = [...copies.values()];
  const links = graph.links.flatMap((link, index) => {
    const count = counts[index];
    const [first, last] = link.ends.map((end) => copies.get(end) ?? end);
    const shares = Array.from({ length: count - 1 }, (_, i) => (i + 1) / count);
    const inner = shares.map((t): Station => ({
      at: lerp(first.at, last.at, t),
      links: [],
      panels: [],
      isGrounded: false,
    }));
    stations.push(...inner);
    const [from, to] = link.alongs;
    const alongs = [from, ...shares.map((t) => from + t * (to - from)), to];
    return linkUp(link.conductor, [first, ...inner, last], alongs);
  });
  return { stations, links };
}
