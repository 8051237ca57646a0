/** Ids and names that are not yet in use. */
import type { DesignDocument } from '../../design/document.ts';
import { CONSTANTS } from '../../design/expression.ts';
import { capitalised } from '../../design/text.ts';
import { idsOf, type ItemList, type SiteList } from './items.ts';

/** `wanted`, or else its stem with the first free number after it. */
export function freshName(
  wanted: string,
  taken: Iterable<string | undefined>,
  separator: string = '',
): string {
  const used = new Set(taken);
  if (!used.has(wanted)) return wanted;
  const stem = wanted.replace(/ ?\d+$/, '').slice(0, 190);
  for (let number = 2; ; number++) {
    if (!used.has(stem + separator + number)) return stem + separator + number;
  }
}

export function freshId(document: DesignDocument, list: ItemList, wanted: string): string {
  return freshName(wanted, idsOf(document, list));
}

/** As `freshName`, among the names of some items. */
export function freshNameAmong(wanted: string, items: readonly { name?: string }[]): string {
  const names = items.map(({ name }) => name);
  return freshName(wanted, names, ' ');
}

/** A valid name made of any text: `Slot width` gives `slotWidth`. */
export function freshParameterName(document: DesignDocument, wanted: string): string {
  const words = wanted.match(/[\p{L}\d_]+/gu) ?? ['p'];
  const joined = words.map((word, i) => (i > 0 ? capitalised(word) : word)).join('');
  const name = (
    words.length > 1 ? joined.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()) : joined
  ).replace(/^\d/, 'p$&');
  return freshName(name.slice(0, 190), [
    ...CONSTANTS.keys(),
    ...document.parameters.map((other) => other.name),
  ]);
}

export function partIdentity(document: DesignDocument, stem: string): { id: string; name: string } {
  const name = freshNameAmong(stem, document.parts);
  const words = name
    .slice(0, 60)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? ['part'];
  return { id: freshId(document, 'parts', words.join('-')), name };
}

export function siteIdentity(document: DesignDocument, list: SiteList): { id: string; name: string } {
  const [letter, noun] = list === 'ports' ? ['P', 'Port'] : ['L', 'Load'];
  const sites = document[list];
  let count = sites.length + 1;
  while (sites.some(({ id, name }) => id === `${letter}${count}` || name === `${noun} ${count}`)) count++;
  return { id: `${letter}${count}`, name: `${noun} ${count}` };
}
