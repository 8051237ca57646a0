/** Adds, moves and flips ports and loads. Their places are written over the parameters of the metal they lie on. */
import { MAX_SITES, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { isFixed } from '../../design/formula/formula.ts';
import { tidy } from '../../design/formula/write.ts';
import type { CircuitDocument, PlaceDocument } from '../../design/schema-circuits.ts';
import { dot, subtract } from '../../math/vec3.ts';
import { siteOf, type SiteList } from '../commands/arrange.ts';
import { withIds } from '../commands/remove.ts';
import { withSizesPromoted } from '../contacts/promote.ts';
import { siteAnchors } from '../contacts/site-anchors.ts';
import { freshName, idsOf } from '../document/names.ts';
import { siteIdentity } from '../document/naming.ts';
import type { Layout } from '../parts/layout.ts';
import { isSamePoint, writeTriple } from '../sketch/points.ts';
import { Sketch, type Edited } from '../sketch/sketch.ts';
import type { FoundSite } from './find-site.ts';

const idOf = ({ document }: Sketch, index: number): string => idsOf(document, 'parts')[index];

/** The name of the mesh's curve that holds the first of the edges, or else of a new curve made of them. */
function curveOf({ document }: Sketch, index: number, edges: readonly [number, number][]): string {
  const mesh = document.parts[index];
  if (mesh.kind !== 'mesh') throw new InputError('Only an imported mesh has curves.');
  const { curves = [] } = mesh;
  const known = curves.find((curve) =>
    curve.edges.some((edge) => edges[0].every((end) => edge.includes(end))),
  );
  if (known) return known.name;
  const name = freshName(
    'Gap',
    curves.map((curve) => curve.name),
    ' ',
  );
  document.parts[index] = { ...mesh, curves: [...curves, { name, edges: [...edges] }] };
  return name;
}

/** A working copy in which every part has an id, and the shapes that will lead the site have parameters for sizes. */
function prepared(document: DesignDocument, layout: Layout, site: FoundSite): Sketch {
  const anchors = 'from' in site ? (siteAnchors(layout, new Sketch(document), site)?.anchors ?? []) : [];
  const leaders = anchors
    .slice(0, site.kind === 'strip' ? 2 : 1)
    .flatMap(({ shape }) => shape?.address ?? []);
  return new Sketch(withIds(withSizesPromoted(document, leaders)));
}

function placeOf(sketch: Sketch, layout: Layout, site: FoundSite): PlaceDocument {
  if (site.kind === 'wire') return { kind: 'wire', part: idOf(sketch, site.part), along: site.along };
  if (site.kind === 'curve')
    return { kind: 'curve', part: idOf(sketch, site.part), curve: curveOf(sketch, site.part, site.edges) };
  const held = siteAnchors(layout, sketch, site);
  const ends =
    held?.endsIn(sketch).map(({ origin }) => origin) ??
    [site.from, site.to].map((end) => sketch.measured(end));
  const [from, to] = ends.map(writeTriple);
  return site.kind === 'strip'
    ? { kind: 'strip', part: idOf(sketch, site.sheet.index), from, to }
    : { kind: 'bridge', from, to, width: tidy(site.width / sketch.unit) };
}

/** A load if it has a circuit, and otherwise a driven port of 50 Ω. */
export function addSite(
  document: DesignDocument,
  layout: Layout,
  site: FoundSite,
  circuit?: CircuitDocument,
): Edited {
  const sketch = prepared(document, layout, site);
  const { ports, loads } = sketch.document;
  if (ports.length + loads.length >= MAX_SITES)
    throw new InputError(`A design may have ${MAX_SITES} ports and loads in all.`);
  const list = circuit ? 'loads' : 'ports';
  const common = { ...siteIdentity(sketch.document, list), at: placeOf(sketch, layout, site) };
  const source = { amplitude: 1, phase: 0, reference: { resistance: '50ohm' } };
  const count = circuit
    ? loads.push({ ...common, circuit })
    : ports.push({ ...common, state: 'driven', reversed: false, ...source });
  return { document: sketch.document, paths: [`${list}[${count - 1}]`] };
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
export function moveSite(
  document: DesignDocument,
  layout: Layout,
  path: string,
  site: FoundSite,
): DesignDocument {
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
  const at = placeOf(sketch, layout, isTurned ? { ...site, from: site.to, to: site.from } : site);
  if (at.kind === 'wire' && was.kind === 'wire') {
    const isLinked = sketch.setParameter(String(was.along), Number(at.along), 'number');
    owner.at = { ...was, ...at, along: isLinked ? was.along : at.along };
  } else owner.at = at.kind === 'bridge' && was.kind === 'bridge' ? { ...at, width: was.width } : at;
  return sketch.document;
}

/** Swaps the terminals of the ports among the paths. */
export function flipPorts(document: DesignDocument, paths: readonly string[]): DesignDocument {
  const ports = document.ports.map((port, i) =>
    paths.includes(`ports[${i}]`) ? { ...port, reversed: !port.reversed } : port,
  );
  return { ...document, ports };
}
