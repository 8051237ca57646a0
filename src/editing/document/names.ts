/** Ids and names that are not yet in use. */
import type { DesignDocument } from '../../design/document.ts';
import { CONSTANTS } from '../../design/expression.ts';

export type ItemList = 'parts' | 'ports' | 'loads';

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

/** An item with no id goes by its path. */
export function idsOf(document: DesignDocument, list: ItemList): string[] {
  return document[list].map(({ id }, index) => id ?? `${list}[${index}]`);
}

export function freshId(document: DesignDocument, list: ItemList, wanted: string): string {
  return freshName(wanted, idsOf(document, list));
}

/** A valid name made of any text: `Slot width` gives `slotWidth`. */
export function freshParameterName(document: DesignDocument, wanted: string): string {
  const words = wanted.match(/[\p{L}\d_]+/gu) ?? ['p'];
  const joined = words.map((word, i) => (i > 0 ? word[0].toUpperCase() + word.slice(1) : word)).join('');
  const name = (
    words.length > 1 ? joined.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()) : joined
  ).replace(/^\d/, 'p$&');
  return freshName(name.slice(0, 190), [
    ...CONSTANTS.keys(),
    ...document.parameters.map((other) => other.name),
  ]);
}
