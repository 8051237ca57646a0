/** A user’s text, made safe to stand in a written file. */

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** Text on one line, with nothing in it that a terminal or a parser would act on. */
export function oneLine(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\ufffe\uffff]+/gu, ' ');
}

/** For XML and HTML: fit for an element's content and for an attribute in double quotes. */
export function escapeMarkup(text: string): string {
  return oneLine(text).replaceAll(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
}
