/** Prose in which no line breaks between a number and its unit. */
export function withUnitsAttached(prose: string): string {
  return prose.replaceAll(/(?<=\d) (?=(?:[kMG]?Hz|dBi?|mm|pF|nH)\b|[Ω%])/g, '\u00a0');
}
