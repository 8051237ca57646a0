/** Names and ids for what is drawn. */
import type { DesignDocument } from '../../design/document.ts';
import { freshId, freshName } from './names.ts';

export function partIdentity(document: DesignDocument, stem: string): { id: string; name: string } {
  const name = freshName(
    stem,
    document.parts.map((part) => part.name),
    ' ',
  );
  const words = name
    .slice(0, 60)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? ['part'];
  return { id: freshId(document, 'parts', words.join('-')), name };
}

export function siteIdentity(
  document: DesignDocument,
  list: 'ports' | 'loads',
): { id: string; name: string } {
  const [letter, noun] = list === 'ports' ? ['P', 'Port'] : ['L', 'Load'];
  const sites = document[list];
  let count = sites.length + 1;
  while (sites.some(({ id, name }) => id === `${letter}${count}` || name === `${noun} ${count}`)) count++;
  return { id: `${letter}${count}`, name: `${noun} ${count}` };
}
