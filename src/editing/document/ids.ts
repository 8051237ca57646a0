/** Giving items ids, which whatever names them follows. */
import { nodesOf } from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import { referencesIn } from '../../design/expression-fields.ts';
import { withValue } from '../../design/paths.ts';
import { idsOf, SITE_LISTS, subjectOf, type ItemList } from './items.ts';
import { freshId } from './names.ts';

/** Gives an item another id, which everything that names it follows. */
export function withId(document: DesignDocument, list: ItemList, index: number, id: string): DesignDocument {
  const old = idsOf(document, list)[index];
  const sites = SITE_LISTS.flatMap((kind) =>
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
