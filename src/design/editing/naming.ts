/** Names and ids for what is drawn. */
import type { DesignDocument } from '../document.ts';
import { CONSTANTS } from '../expression.ts';

const LONGEST_STEM = 60;

/** `stem`, or else the first of `stem 2`, `stem 3`, … that is free. */
export function freeName(stem: string, taken: readonly (string | undefined)[], joint: string = ' '): string {
  const base = stem.slice(0, LONGEST_STEM);
  let name = base;
  for (let count = 2; taken.includes(name); count++) name = `${base}${joint}${count}`;
  return name;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

export function partIdentity({ parts }: DesignDocument, stem: string): { id: string; name: string } {
  const name = freeName(
    stem.replace(/ \d+$/, ''),
    parts.map((part) => part.name),
  );
  const ids = parts.map(({ id }) => id);
  return { id: freeName(wordsOf(name).join('-') || 'part', ids, '-'), name };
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

/** `Slot 2 length` gives `slot2Length`. */
export function parameterNameFor({ parameters }: DesignDocument, label: string): string {
  const joined = wordsOf(label)
    .map((word, i) => (i > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join('');
  const taken = [...parameters.map(({ name }) => name), ...CONSTANTS.keys()];
  return freeName(joined.replace(/^(?=\d)/, '_'), taken, '');
}
