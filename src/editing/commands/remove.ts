/** Deleting items, and whatever would be left pointing at them. */
import { nodesOf } from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import { parametersBehind, referencesIn } from '../../design/expression-fields.ts';
import { isWithin, withValue } from '../../design/paths.ts';
import type { RefinementDocument } from '../../design/schema-mesh.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { freshId, idsOf, type ItemList } from '../document/names.ts';
import { withoutEntries } from '../parameters/edits.ts';
import { networkWithout } from '../ports/network.ts';

/** The list and the id of what a refinement is tied to. */
export function subjectOf(entry: RefinementDocument): readonly [ItemList, string] | undefined {
  if (entry.kind === 'part') return ['parts', entry.part];
  if (entry.kind === 'port') return ['ports', entry.port];
  return entry.kind === 'load' ? ['loads', entry.load] : undefined;
}

/** Gives an item another id, which everything that names it follows. */
export function withId(document: DesignDocument, list: ItemList, index: number, id: string): DesignDocument {
  const old = idsOf(document, list)[index];
  const sites = (['ports', 'loads'] as const).flatMap((kind) =>
    document[kind].flatMap(({ at }, i) => ('part' in at && at.part === old ? [`${kind}[${i}].at.part`] : [])),
  );
  const nodes = (document.network?.elements ?? []).flatMap((element, i) =>
    nodesOf(element).flatMap((node, arm) => {
      const key = arm === 0 ? 'from' : element.kind === 'divider' ? `to[${arm - 1}]` : 'to';
      return node === old ? [`network.elements[${i}].${key}`] : [];
    }),
  );
  const goals = referencesIn(document).flatMap(({ kind, source, path }) =>
    kind === 'port' && source === old ? [path] : [],
  );
  const zones = (document.mesh.refine ?? []).flatMap((entry, i) =>
    subjectOf(entry)?.join() === `${list},${old}` ? [`mesh.refine[${i}].${entry.kind}`] : [],
  );
  const users = { parts: sites, ports: [...nodes, ...goals], loads: [] }[list];
  return [`${list}[${index}].id`, ...users, ...zones].reduce(
    (changed, path) => withValue(changed, path, id),
    document,
  );
}

/** An item with no id is named by its place in its list, which an edit may change. */
export function withIds(document: DesignDocument): DesignDocument {
  let named = document;
  for (const list of ['parts', 'ports', 'loads'] as const) {
    document[list].forEach((item, index) => {
      if (item.id !== undefined) return;
      const stem = 'kind' in item ? item.kind : list === 'ports' ? 'P' : 'L';
      named = withId(named, list, index, freshId(named, list, `${stem}${index + 1}`));
    });
  }
  return named;
}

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

/** Drops the parameters that only the deleted items used. */
function withoutOrphans(before: DesignDocument, after: DesignDocument): DesignDocument {
  const isField = (path: string): boolean => !isWithin(path, 'parameters');
  const wasUsed = parametersBehind(before, isField);
  const spare = after.parameters.flatMap(({ name }, i) =>
    wasUsed.has(name) ? [] : [`parameters[${i}].value`],
  );
  const isUsed = parametersBehind(after, (path) => isField(path) || spare.includes(path));
  return {
    ...after,
    parameters: after.parameters.filter(({ name }) => isUsed.has(name) || !wasUsed.has(name)),
  };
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
