/** The studio's font, for files that must look the same with no network and no installed font. */

function covers(ranges: string, characters: readonly number[]): boolean {
  return [...ranges.matchAll(/U\+([\dA-F]+)(?:-([\dA-F]+))?/gi)].some(([, first, last = first]) =>
    characters.some((code) => code >= Number.parseInt(first, 16) && code <= Number.parseInt(last, 16)),
  );
}

export function dataAddress(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () => reject(new Error('The file could not be put together.')));
    reader.readAsDataURL(content);
  });
}

/** A part of the font that cannot be fetched is left to the reader's own fonts. */
async function embedded({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, path = ''] = /url\("?([^")]+)/.exec(style.getPropertyValue('src')) ?? [];
  const response = await fetch(new URL(path, parentStyleSheet?.href ?? location.href)).catch(() => null);
  if (!response?.ok) return '';
  const source = await dataAddress(new Blob([await response.blob()], { type: 'font/woff2' }));
  const kept = ['font-family', 'font-weight', 'unicode-range'].map(
    (key) => `${key}:${style.getPropertyValue(key)}`,
  );
  return `@font-face{${kept.join(';')};font-display:swap;src:url(${source})}`;
}

/** CSS with those parts of the font that the text needs. */
export async function fontFaces(text: string): Promise<string> {
  const characters = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
  const { fontFamily } = getComputedStyle(document.body);
  const rules = [...document.styleSheets]
    // The rules of a sheet from elsewhere, such as an extension's, cannot be read.
    .filter(({ href }) => href === null || href.startsWith(location.origin))
    .flatMap(({ cssRules }) => [...cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => fontFamily.includes(style.getPropertyValue('font-family').replaceAll(/["']/g, '')))
    .filter(({ style }) => covers(style.getPropertyValue('unicode-range'), characters));
  return (await Promise.all(rules.map(embedded))).join('');
}
