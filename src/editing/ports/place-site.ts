/** Adds, moves and flips ports and loads. Their places are written over the parameters of the metal they lie on. */
import { MAX_SITES, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { isFixed } from '../../design/formula/formula.ts';
import { tidy } from '../../design/formula/write.ts';
import { withValue } from '../../design/paths.ts';
import { port, type CircuitDocument, type PlaceDocument } from '../../design/schema-circuits.ts';
import { rounded } from '../../math/format.ts';
import { dot, subtract } from '../../math/vec3.ts';
import { withSizesPromoted } from '../contacts/promote.ts';
import { siteAnchors } from '../contacts/site-anchors.ts';
import { withIds } from '../document/ids.ts';
import { idsOf, siteOf, type Edited, type SiteList } from '../document/items.ts';
import { freshNameAmong, siteIdentity } from '../document/names.ts';
import type { Layout } from '../parts/layout.ts';
import { isSamePoint, writeTriple } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import type { Site } from './site.ts';

/** The name of the mesh's curve that holds the first of the edges, or else of a new curve made of them. */
function curveOf({ document }: Sketch, { part, edges, name }: Extract<Site, { kind: 'curve' }>): string {
  const mesh = document.parts[part];
  if (mesh.kind !== 'mesh') throw new InputError('Only an imported mesh has curves.');
  const { curves = [] } = mesh;
  const known = curves.find((curve) =>
    curve.edges.some((edge) => edges[0].every((end) => edge.includes(end))),
  );
  if (known && name === undefined) return known.name;
  const curve = {
    name: freshNameAmong(name ?? 'Gap', curves),
    edges: edges.map(([p, q]): [number, number] => [p, q]),
  };
  document.parts[part] = { ...mesh, curves: [...curves, curve] };
  return curve.name;
}

/** A working copy in which every part has an id, and the shapes that will lead the site have parameters for sizes. */
function prepared(document: DesignDocument, layout: Layout, site: Site): Sketch {
  const anchors = 'from' in site ? (siteAnchors(layout, new Sketch(document), site)?.anchors ?? []) : [];
  const leaders = anchors
    .slice(0, site.kind === 'strip' ? 2 : 1)
    .flatMap(({ shape }) => shape?.address ?? []);
  return new Sketch(withIds(withSizesPromoted(document, leaders)));
}

/** The site as formulas that follow the metal. It may add a curve to a mesh of the sketch. */
export function writePlace(sketch: Sketch, layout: Layout, site: Site): PlaceDocument {
  const ids = idsOf(sketch.document, 'parts');
  if (site.kind === 'curve') return { kind: 'curve', part: ids[site.part], curve: curveOf(sketch, site) };
  if (site.kind === 'wire') {
    const gap = site.gap !== undefined && { gap: rounded(site.gap / sketch.unit, 6) };
    return { kind: 'wire', part: ids[site.part], along: site.along, ...gap };
  }
  const held = siteAnchors(layout, sketch, site);
  const ends =
    held?.endsIn(sketch).map(({ origin }) => origin) ??
    [site.from, site.to].map((end) => sketch.measured(end));
  const [from, to] = ends.map(writeTriple);
  return site.kind === 'strip'
    ? { kind: 'strip', part: ids[site.part], from, to }
    : { kind: 'bridge', from, to, width: tidy(site.width / sketch.unit) };
}

/** A place, and the document that has been made ready for it. */
export interface Placed {
  readonly document: DesignDocument;
  readonly at: PlaceDocument;
}

export function placeSite(document: DesignDocument, layout: Layout, site: Site): Placed {
  const sketch = prepared(document, layout, site);
  return { at: writePlace(sketch, layout, site), document: sketch.document };
}

export function checkSiteCount({ ports, loads }: DesignDocument, advice: string = ''): void {
  if (ports.length + loads.length > MAX_SITES)
    throw new InputError(`A design may have ${MAX_SITES} ports and loads in all. ${advice}`.trim());
}

/** A load if it has a circuit, and otherwise a driven port of 50 Ω. */
export function addSite(
  { document, at }: Placed,
  circuit?: CircuitDocument,
  identity: { id: string; name?: string } = siteIdentity(document, circuit ? 'loads' : 'ports'),
): Edited {
  const path = circuit ? `loads[${document.loads.length}]` : `ports[${document.ports.length}]`;
  const added = withValue(
    document,
    path,
    circuit ? { ...identity, at, circuit } : port.parse({ ...identity, at }),
  );
  checkSiteCount(added);
  return { document: added, paths: [path] };
}

/** Whether a site's place has a formula that somebody wrote, which moving it would replace. */
export function hasOwnFormula(
  document: DesignDocument,
  layout: Layout,
  list: SiteList,
  index: number,
): boolean {
  const sketch = new Sketch(document);
  const { at } = document[list][index];
  const place = layout.design.circuitry?.[list][index].at;
  if (at.kind === 'wire')
    return !isFixed(sketch.number(at.along)) && !sketch.setParameter(String(at.along), 0, 'number');
  if (!('from' in at) || !place || !('from' in place)) return false;
  const held = siteAnchors(layout, sketch, place)?.endsIn(sketch);
  return [at.from, at.to]
    .map((end) => sketch.point(end))
    .some((end, i) => !end.every(isFixed) && !(held && isSamePoint(end, held[i].origin)));
}

/** It keeps its width, its gap and its sense where the new place is of the same kind. */
export function moveSite(document: DesignDocument, layout: Layout, path: string, site: Site): DesignDocument {
  const found = siteOf(path);
  if (!found) return document;
  const sketch = prepared(document, layout, site);
  const owner = sketch.document[found.list][found.index];
  const [was, before] = [owner.at, layout.design.circuitry?.[found.list][found.index].at];
  const isTurned =
    'from' in site &&
    before &&
    'from' in before &&
    dot(subtract(site.to, site.from), subtract(before.to, before.from)) < 0;
  const at = writePlace(sketch, layout, isTurned ? { ...site, from: site.to, to: site.from } : site);
  if (at.kind === 'wire' && was.kind === 'wire') {
    const isLinked = sketch.setParameter(String(was.along), Number(at.along), 'number');
    owner.at = { ...was, ...at, along: isLinked ? was.along : at.along };
  } else owner.at = at.kind === 'bridge' && was.kind === 'bridge' ? { ...at, width: was.width } : at;
  return sketch.document;
}

/** Swaps the terminals of the ports among the paths. */
export function flipPorts(document: DesignDocument, paths: readonly string[]): DesignDocument {
  const ports = document.ports.map((each, i) =>
    paths.includes(`ports[${i}]`) ? { ...each, reversed: !each.reversed } : each,
  );
  return { ...document, ports };
}
