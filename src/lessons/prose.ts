/**
 * The notation of a lesson's texts. A blank line parts paragraphs, and one within `$$` is an equation. In a
 * sentence, `$…$` is TeX, `**…**` a term being introduced, and `{name}` a reading.
 */

export interface Span {
  readonly kind: 'text' | 'math' | 'term' | 'reading';
  readonly content: string;
}

export type Block = { readonly equation: string } | { readonly spans: readonly Span[] };

/** A tag that leaves TeX's backslashes alone. */
export const prose: typeof String.raw = String.raw;

const MARKED = /(\$[^$]+\$|\*\*[^*]+\*\*|\{[^{}]+\})/;

/** Splitting on a group leaves the marked pieces at the odd places. */
function spanOf(piece: string, place: number): Span {
  // An apostrophe follows a letter, and the prime of a mode's name a digit.
  if (place % 2 === 0) return { kind: 'text', content: piece.replaceAll(/(?<=\p{L})'/gu, '’') };
  if (piece.startsWith('**')) return { kind: 'term', content: piece.slice(2, -2) };
  return { kind: piece.startsWith('$') ? 'math' : 'reading', content: piece.slice(1, -1) };
}

export function parseSpans(sentence: string): Span[] {
  return sentence.trim().replaceAll(/\s+/g, ' ').split(MARKED).map(spanOf);
}

export function parseProse(text: string): Block[] {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .map((paragraph) =>
      paragraph.startsWith('$$') ? { equation: paragraph.slice(2, -2) } : { spans: parseSpans(paragraph) },
    );
}
