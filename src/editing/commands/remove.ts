/** Deleting items, and whatever would be left pointing at them. */
import type { DesignDocument } from '../../design/document.ts';
import { referencesIn } from '../../design/expression-fields.ts';
import { withValue } from '../../design/paths.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { withIds } from '../document/ids.ts';
import { idsOf, subjectOf, type ItemList } from '../document/items.ts';
import { withoutEntries, withoutOrphans } from '../parameters/edits.ts';
import { networkWithout } from '../ports/network.ts';

function regionWithout(
  region: RegionDocument,
  path: string,
  doomed: ReadonlySet<string>,
): RegionDocument | undefined {
  if (doomed.has(path)) return undefined;
  if (!('operands' in region)) return region;
  const left = region.operands.map((operand, i) => regionWithout(operand, `${path}.operands[${i}]`, doomed));
  const operands = left.filter((operand) => operand !== undefined);
  // Cut-outs mean nothing without what they were cut from.
  if (region.kind === 'difference' && !left[0]) return undefined;
  return operands.length > 1 || operands.length === left.length ? { ...region, operands } : operands[0];
}

/**
 * Deletes parts, shapes, ports, loads, refinements, the ground, the network or its elements. A part takes along the
 * ports and loads that name it, and a port its branch of the network.
 */
export function removeItems(given: DesignDocument, paths: readonly string[]): DesignDocument {
  const document = withIds(given);
  const doomed = new Set(paths);
  const parts = document.parts.flatMap((part, i): DesignDocument['parts'] => {
    if (doomed.has(`parts[${i}]`)) return [];
    if (part.kind !== 'sheet') return [part];
    const region = regionWithout(part.region, `parts[${i}].region`, doomed);
    return region ? [{ ...part, region }] : [];
  });
  const lostFrom = (list: ItemList, left: readonly { id?: string }[]): string[] =>
    idsOf(document, list).filter((id) => !left.some((item) => item.id === id));
  const lostParts = lostFrom('parts', parts);
  const stays = ({ at }: DesignDocument['ports' | 'loads'][number], path: string): boolean =>
    !doomed.has(path) && !('part' in at && lostParts.includes(at.part));
  const ports = document.ports.filter((port, i) => stays(port, `ports[${i}]`));
  const loads = document.loads.filter((load, i) => stays(load, `loads[${i}]`));
  const lost = { parts: lostParts, ports: lostFrom('ports', ports), loads: lostFrom('loads', loads) };
  const refine = document.mesh.refine?.filter((entry, i) => {
    const subject = subjectOf(entry);
    return !doomed.has(`mesh.refine[${i}]`) && !(subject && lost[subject[0]].includes(subject[1]));
  });

  let left: DesignDocument = { ...document, parts, ports, loads };
  left = withValue(left, 'network', networkWithout(document, idsOf(left, 'ports'), lost.ports, doomed));
  left = withValue(left, 'mesh.refine', refine?.length ? refine : undefined);
  if (doomed.has('ground')) left = withValue(left, 'ground', undefined);
  const goals = referencesIn(left).filter(
    ({ kind, source }) => kind === 'port' && lost.ports.includes(String(source)),
  );
  return withoutOrphans(
    document,
    withoutEntries(
      left,
      goals.map(({ path }) => path),
    ),
  );
}
