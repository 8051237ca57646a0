/** Wording shared by the messages about a user's input. */
import { grouped } from '../math/format.ts';

const LONGEST_QUOTE = 60;

/** The user's text as it may stand in a one-line message: shortened, with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `a, b or c`. */
export function listChoices(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

/** `a, b, c`, or `a, b and 7 more`. */
export function listFirst(items: readonly (string | number)[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** `a, b and c`, or `a, b and 1,200 more`. */
export function listSome(items: readonly string[], most: number = 8): string {
  if (items.length > most)
    return `${items.slice(0, most).join(', ')} and ${grouped(items.length - most)} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
