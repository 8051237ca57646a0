/** Move, rotate, mirror and repeat whatever is selected. */
import type { DesignDocument } from '../../design/document.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { siteOf, type Edited } from '../document/items.ts';
import { freshNameAmong, partIdentity, siteIdentity } from '../document/names.ts';
import { kindOf } from '../parts/kinds.ts';
import { checkSiteCount } from '../ports/place-site.ts';
import {
  addressesAmong,
  pathTo,
  regionAt,
  replaceRegion,
  shapesIn,
  sheetAt,
  sheetFrame,
  type Address,
} from '../shapes/shapes.ts';
import { Transformer } from '../shapes/transform.ts';
import type { Isometry } from '../sketch/isometry.ts';
import { Sketch } from '../sketch/sketch.ts';

export function transformed(document: DesignDocument, paths: readonly string[], isometry: Isometry): Edited {
  const sketch = new Sketch(document);
  const transformer = new Transformer(sketch, isometry, false);
  const { parts } = sketch.document;
  for (const address of addressesAmong(paths)) {
    if (address.operands.length === 0)
      parts[address.part] = kindOf(parts[address.part]).transformed(parts[address.part], transformer);
    else {
      const frame = sheetFrame(sketch, address.part);
      replaceRegion(sketch, address, transformer.region(regionAt(sketch.document, address), frame));
    }
  }
  for (const { list, index } of paths.flatMap((path) => siteOf(path) ?? [])) {
    const site = sketch.document[list][index];
    site.at = transformer.place(site.at);
  }
  return { document: sketch.document, paths };
}

/** Puts a copy beside its original: as another cut where that is a cut, and otherwise in a union with it. */
function addSibling(sketch: Sketch, address: Address, copy: RegionDocument): Address {
  const { part, operands } = address;
  const taken = shapesIn(sheetAt(sketch.document, part).region);
  const named = copy.name ? { ...copy, name: freshNameAmong(copy.name, taken) } : copy;
  const outer = operands.slice(0, -1);
  const parent = regionAt(sketch.document, { part, operands: outer });
  if (parent.kind === 'union' || (parent.kind === 'difference' && operands.at(-1) !== 0))
    return { part, operands: [...outer, parent.operands.push(named) - 1] };
  const original = regionAt(sketch.document, address);
  if (original.kind === 'union') return { part, operands: [...operands, original.operands.push(named) - 1] };
  replaceRegion(sketch, address, { kind: 'union', operands: [original, named] });
  return { part, operands: [...operands, 1] };
}

/** Adds one copy of the selection for each isometry. Sites among the paths go onto the copies of their parts. */
export function repeated(
  document: DesignDocument,
  paths: readonly string[],
  isometries: readonly Isometry[],
): Edited {
  const sketch = new Sketch(document);
  const { parts, ports, loads } = sketch.document;
  const made: string[] = [];
  // A part follows those before it, so the copies keep the order of the document.
  const originals = addressesAmong(paths).toSorted((a, b) => a.part - b.part);
  for (const isometry of isometries) {
    const transformer = new Transformer(sketch, isometry, true);
    const newIds = new Map<string | undefined, string>();
    for (const address of originals) {
      const original = document.parts[address.part];
      if (address.operands.length > 0) {
        const copy = transformer.region(regionAt(document, address), sheetFrame(sketch, address.part));
        made.push(pathTo(addSibling(sketch, address, copy)));
        continue;
      }
      const identity = partIdentity(sketch.document, original.name ?? original.id ?? original.kind);
      newIds.set(original.id ?? pathTo(address), identity.id);
      made.push(
        `parts[${parts.push({ ...kindOf(original).transformed(original, transformer), ...identity }) - 1}]`,
      );
    }
    for (const { list, index } of paths.flatMap((path) => siteOf(path) ?? [])) {
      const place = transformer.place(document[list][index].at);
      const at = 'part' in place ? { ...place, part: newIds.get(place.part) ?? place.part } : place;
      // A fraction of a wire, or a curve of a mesh, can only be copied with its part.
      if (!('from' in at) && !newIds.has('part' in place ? place.part : undefined)) continue;
      const copy = { ...siteIdentity(sketch.document, list), at };
      if (list === 'ports') ports.push({ ...document.ports[index], ...copy });
      else loads.push({ ...document.loads[index], ...copy });
    }
  }
  checkSiteCount(sketch.document, 'Make fewer copies.');
  return { document: sketch.document, paths: made };
}
