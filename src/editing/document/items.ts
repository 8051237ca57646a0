/** The lists of a document, and finding items in them. */
import type { DesignDocument } from '../../design/document.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import { indexIn, partOf } from '../../design/paths.ts';
import type { RefinementDocument } from '../../design/schema-mesh.ts';

/** The outcome of an operation. */
export interface Edited {
  readonly document: DesignDocument;
  /** The paths of what it made or changed. */
  readonly paths: readonly string[];
}

export type ItemList = 'parts' | 'ports' | 'loads';

export const SITE_LISTS = ['ports', 'loads'] as const;

export type SiteList = (typeof SITE_LISTS)[number];

export function siteOf(path: string): { list: SiteList; index: number } | null {
  const list = SITE_LISTS.find((name) => path.startsWith(`${name}[`));
  return list ? { list, index: Number.parseInt(path.slice(list.length + 1), 10) } : null;
}

/** An item with no id goes by its path. */
export function idsOf(document: DesignDocument, list: ItemList): string[] {
  return document[list].map(({ id }, index) => id ?? `${list}[${index}]`);
}

/** The list and the id of what a refinement is tied to. */
export function subjectOf(entry: RefinementDocument): readonly [ItemList, string] | undefined {
  if (entry.kind === 'part') return ['parts', entry.part];
  if (entry.kind === 'port') return ['ports', entry.port];
  return entry.kind === 'load' ? ['loads', entry.load] : undefined;
}

export const HOST_KINDS = { wire: 'wire', strip: 'sheet', curve: 'mesh' } as const;

/** The index of the part that takes a cut-out, port or load: the selected one, else its old one, else the first. */
export function hostFor(
  document: DesignDocument,
  kind: PartDocument['kind'],
  oldId: string,
  selected: readonly string[],
): number {
  const chosen = selected.flatMap((path) => partOf(path) ?? []).map(indexIn);
  const ranked = [...chosen, idsOf(document, 'parts').indexOf(oldId), ...document.parts.keys()];
  return ranked.find((index) => document.parts[index]?.kind === kind) ?? -1;
}
