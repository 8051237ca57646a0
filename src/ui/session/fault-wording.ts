import type { DesignDocument } from '../../design/document.ts';
import type { InputError } from '../../design/errors.ts';
import { isWithin, itemOf, partOf } from '../../design/paths.ts';
import { capitalised } from '../../design/text.ts';
import { nameOf } from './item-names.ts';

/** A complaint about a field, with places named as the screen names them. The field at `shownAt` needs no name. */
export function wordFault(
  { message, field }: InputError,
  document: DesignDocument,
  shownAt?: string,
): string {
  if (field === undefined) return capitalised(message);
  const problem = message.startsWith(`${field}: `)
    ? message.slice(field.length + 2)
    : message.replace(/^parameter \S+: /, '');
  if (field === shownAt) return capitalised(problem);
  const joined = (subject: string): string =>
    `${subject}${problem.startsWith('must ') ? '' : ':'} ${problem}`;
  if (isWithin(field, 'band')) return joined(`The ${field === 'band.to' ? 'end' : 'start'} of the band`);
  const item = itemOf(field);
  const name = nameOf(document, item);
  if (isWithin(field, 'parameters')) return joined(`Parameter ${name}`);
  if (partOf(field)) return joined(`A dimension of “${name}”`);
  const key = /(\w+?)(?:\[\d+\])*$/.exec(field)?.[1];
  return joined(field === item ? name : `${name}, ${key}`);
}
