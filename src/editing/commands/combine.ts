/** Add, subtract and intersect sheets that lie in one plane. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { withIds } from '../document/ids.ts';
import type { Edited } from '../document/items.ts';
import { joined, type Operation } from '../shapes/booleans.ts';
import { addressesAmong, sheetAt, sheetFrame } from '../shapes/shapes.ts';
import { Transformer } from '../shapes/transform.ts';
import { translation } from '../sketch/isometry.ts';
import { Sketch } from '../sketch/sketch.ts';

/** The first sheet takes in the others as its shapes, and inherits their ports, loads and refinements. */
export function combine(document: DesignDocument, paths: readonly string[], operation: Operation): Edited {
  const sketch = new Sketch(withIds(document));
  const [first, ...others] = [...new Set(addressesAmong(paths).map(({ part }) => part))];
  if (others.length === 0 || [first, ...others].some((part) => document.parts[part].kind !== 'sheet'))
    throw new InputError('Select two or more sheets: click the first, then Shift-click the others.');
  const base = sheetAt(sketch.document, first);
  const target = sheetFrame(sketch, first);
  const transformer = new Transformer(sketch, translation(sketch.point()), true);
  const regions = others.map((part) => {
    const { name, region } = sheetAt(document, part);
    const frame = sheetFrame(sketch, part);
    if (!transformer.maps(frame, target))
      throw new InputError('Only sheets in one plane can be combined. Sheets that touch are joined already.');
    return { ...(name && { name }), ...transformer.region(region, frame, target) };
  });
  base.region = joined(operation, base.region, regions);
  const { ports, loads, mesh } = sketch.document;
  const lostIds = others.map((part) => sketch.document.parts[part].id);
  for (const user of [...ports.map(({ at }) => at), ...loads.map(({ at }) => at), ...(mesh.refine ?? [])])
    if ('part' in user && lostIds.includes(user.part)) user.part = base.id ?? user.part;
  // It takes the earliest of their places, ahead of whatever stands on any of them.
  const place = Math.min(first, ...others);
  const rest = sketch.document.parts.filter((part, index) => part !== base && !others.includes(index));
  const parts = rest.toSpliced(place, 0, base);
  return { document: { ...sketch.document, parts }, paths: [`parts[${place}]`] };
}
