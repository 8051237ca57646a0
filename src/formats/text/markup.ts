/** Text within XML and HTML. */
import { oneLine } from '../csv/writer.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** Fit for an element's content and for an attribute in double quotes. */
export function escapeMarkup(text: string): string {
  return oneLine(text).replaceAll(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
}
