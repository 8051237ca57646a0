/** SVG text → elements, with lines for messages and with the style sheets applied. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from '../../design/errors.ts';
import { grouped } from '../../math/format.ts';
import { MAX_DEPTH, MAX_PIECES } from '../common/limits.ts';
import { lineError } from '../text/lines.ts';
import type { Tally } from '../text/wording.ts';

/** Of all that a file's own entities stand for. They are never expanded within each other. */
const MOST_ENTITY_CHARACTERS = 10_000_000;
const STYLE_PROPERTIES =
  /^(?:fill|stroke|display|visibility|opacity|color|clip-path|mask|marker|transform|r[xy]?$|c?[xy]$)/;

export class SvgElement {
  /** In lower case, without the prefix `svg:`. */
  readonly name: string;
  /** Attributes, overridden by style sheets and then by `style`. The keys are in lower case. */
  readonly values: Map<string, string>;
  readonly children: SvgElement[] = [];

  constructor(
    source: XmlElement,
    readonly number: number,
  ) {
    this.name = source.name.toLowerCase().replace(/^svg:/, '');
    this.values = new Map(
      Object.entries(source.attributes).map(([key, value]) => [key.toLowerCase(), value]),
    );
  }

  /** A fault that `parse` finds gets the line and the attribute's name. */
  read<T>(
    key: string,
    parse: (text: string) => T,
    text: string | undefined = this.values.get(key),
  ): T | undefined {
    try {
      return text === undefined || text.trim() === '' || text === 'auto' ? undefined : parse(text);
    } catch (error) {
      throw error instanceof InputError
        ? lineError(this, `${key} of <${this.name.slice(0, 40)}>: ${error.message}`)
        : error;
    }
  }
}

const tooDeep = (line: number): InputError =>
  lineError({ number: line }, `elements may lie at most ${MAX_DEPTH} deep within each other`);

function parseRoot(text: string): XmlElement {
  const entities = new Map<string, string>();
  for (const [, name, , value] of text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^"'<]*)\2/g))
    entities.set(`&${name};`, value);
  let expanded = 0;
  const resolveUndefinedEntity = (reference: string): string | undefined => {
    expanded += entities.get(reference)?.length ?? 0;
    if (expanded > MOST_ENTITY_CHARACTERS)
      throw new InputError(
        `a file's entities may stand for at most ${grouped(MOST_ENTITY_CHARACTERS)} characters`,
      );
    return entities.get(reference) ?? (reference === '&nbsp;' ? ' ' : undefined);
  };
  try {
    return parseXml(text, { includeOffsets: true, resolveUndefinedEntity }).root!;
  } catch (error) {
    // The parser recurses, and so runs out of stack on a file that is far past the limit.
    if (error instanceof RangeError) throw tooDeep(1);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.slice(0, Math.min(100, error.message.indexOf(' (line ')));
    const isCutOff = !/<\/(?:svg:)?svg\s*>/i.test(text);
    throw lineError(
      { number: error.line },
      `${isCutOff ? 'the file is cut off' : 'this is not well-formed XML'}: ${cause}`,
    );
  }
}

type Declarations = readonly (readonly [string, string])[];

function declarationsIn(text: string): Declarations {
  const entries = text.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    const key = declaration.slice(0, colon).trim().toLowerCase();
    return colon > 0 && STYLE_PROPERTIES.test(key)
      ? [
          [
            key.slice(0, 40),
            declaration
              .slice(colon + 1)
              .replace(/!important/i, '')
              .trim(),
          ] as const,
        ]
      : [];
  });
  return [...new Map(entries)].slice(0, 40);
}

interface Rule {
  /** Specificity first, and then the order in the sheet. */
  readonly rank: number;
  readonly value: string;
}

/** By selector and then by property. A selector is `*`, a name, `.class`, `#id`, or a name with one of those two. */
type StyleSheet = Map<string, Map<string, Rule>>;

function addRules(css: string, line: number, sheet: StyleSheet, unread: Tally): void {
  const bare = css
    .split('/*')
    .map((part, i) => (i === 0 ? part : part.slice(part.indexOf('*/') + 2)))
    .join(' ');
  bare.split('}').forEach((block, order) => {
    const [selectors, body = '', nested] = block.split('{');
    const declarations = declarationsIn(nested ?? body);
    if (declarations.length === 0) return;
    for (const selector of selectors.split(',').map((each) => each.trim())) {
      if (nested !== undefined || !/^(?:\*|[a-z]*(?:[.#][\w-]+)?)$/.test(selector)) {
        unread.add(`the style rule ${JSON.stringify(selector.slice(0, 40))}`, line);
        continue;
      }
      const specificity =
        (selector.includes('#') ? 4 : selector.includes('.') ? 2 : 0) + Number(/^[a-z]/.test(selector));
      const rules = sheet.get(selector) ?? new Map<string, Rule>();
      for (const [key, value] of declarations)
        rules.set(key, { rank: specificity * 1e15 + line * 1e7 + order, value });
      sheet.set(selector, rules);
    }
  });
}

function applyStyles({ name, values }: SvgElement, sheet: StyleSheet): void {
  const marks = [
    ...(values.get('class') ?? '').split(/\s+/).map((each) => `.${each}`),
    `#${values.get('id') ?? ''}`,
  ];
  const rules = ['*', name, ...marks, ...marks.map((mark) => name + mark)].flatMap((selector) =>
    [...(sheet.get(selector) ?? [])].slice(0, 40),
  );
  for (const [key, { value }] of rules.sort((p, q) => p[1].rank - q[1].rank)) values.set(key, value);
  for (const [key, value] of declarationsIn(values.get('style') ?? '')) values.set(key, value);
}

export function readSvgTree(
  written: string,
  unread: Tally,
): { root: SvgElement; byId: ReadonlyMap<string, SvgElement> } {
  // Blank lines before the declaration would be a fault in XML, and the encoding is settled by now.
  const text = written
    .replace(/\r\n?/g, '\n')
    .replace(/<\?xml\s[^<>]*\?>/i, (declaration) => declaration.replace(/./g, ' '));
  const elements: SvgElement[] = [];
  const sheet: StyleSheet = new Map();
  let [line, lineEnd] = [1, text.indexOf('\n')];
  const convert = (source: XmlElement, depth: number): SvgElement => {
    for (; lineEnd >= 0 && lineEnd < source.start; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    if (depth > MAX_DEPTH) throw tooDeep(line);
    const element = new SvgElement(source, line);
    if (elements.push(element) > MAX_PIECES)
      throw lineError(element, `a drawing may have at most ${grouped(MAX_PIECES)} elements`);
    if (element.name === 'style') addRules(source.text, line, sheet, unread);
    for (const child of source.children)
      if (child instanceof XmlElement) element.children.push(convert(child, depth + 1));
    return element;
  };
  const root = convert(parseRoot(text), 0);
  if (root.name !== 'svg')
    throw lineError(root, `expected an <svg> element, not <${root.name.slice(0, 40)}>`);
  for (const element of elements) applyStyles(element, sheet);
  return {
    root,
    byId: new Map(elements.toReversed().map((element) => [element.values.get('id') ?? '', element])),
  };
}
