/** The places of smaller cells, evaluated. */
import type { Circuitry } from './circuitry.ts';
import type { DesignDocument } from './document.ts';
import { fieldError } from './field-errors.ts';
import type { FieldReader } from './field-reader.ts';
import type { Part, Refinement } from './resolved.ts';
import type { RefinementDocument } from './schema-mesh.ts';
import { quote } from './text.ts';

function resolveCells(
  { size, factor }: RefinementDocument,
  field: string,
  read: FieldReader,
): Refinement['cells'] {
  if (size !== undefined) {
    if (factor !== undefined) throw fieldError(`${field}.factor`, 'give a size or a factor, not both');
    return { size: read.positiveLength(size, `${field}.size`) };
  }
  if (factor === undefined) throw fieldError(field, 'a refinement needs a size or a factor');
  const value = read.number(factor, `${field}.factor`);
  if (value < 1)
    throw fieldError(`${field}.factor`, 'must be 1 or more; a refinement cannot coarsen the mesh');
  return { factor: value };
}

export function resolveRefinements(
  { mesh }: DesignDocument,
  parts: readonly Part[],
  circuitry: Circuitry | undefined,
  read: FieldReader,
): Refinement[] {
  const resolveWhere = (entry: RefinementDocument, field: string): Refinement['where'] => {
    const find = <Item extends { readonly id: string }>(
      items: readonly Item[] | undefined,
      id: string,
    ): Item => {
      const found = items?.find((item) => item.id === id);
      if (!found) throw fieldError(`${field}.${entry.kind}`, `there is no ${entry.kind} ${quote(id)}`);
      return found;
    };
    if (entry.kind === 'part') return { kind: 'part', part: find(parts, entry.part).id };
    const radius = read.positiveLength(entry.radius, `${field}.radius`);
    if (entry.kind === 'point')
      return { kind: 'point', centre: read.point(entry.centre, `${field}.centre`), radius };
    const { at } =
      entry.kind === 'port' ? find(circuitry?.ports, entry.port) : find(circuitry?.loads, entry.load);
    if (at.kind === 'curve') {
      throw fieldError(
        field,
        `an imported mesh is refined as a whole; refine the part ${quote(at.part)} instead`,
      );
    }
    return { kind: 'gap', at, radius };
  };
  return (mesh.refine ?? []).map((entry, i) => {
    const field = `mesh.refine[${i}]`;
    return { field, where: resolveWhere(entry, field), cells: resolveCells(entry, field, read) };
  });
}
