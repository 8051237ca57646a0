/** NASTRAN bulk data → cards, whichever of the small, large and free field forms each line is in. */
import { quote } from '../../design/text.ts';
import { integerIn, lineError, linesOf, realIn, type Line } from '../text/lines.ts';

interface Row {
  readonly number: number;
  /** The card's name, or the mark of a continuation. */
  readonly head: string;
  readonly fields: readonly string[];
  /** The mark of the row that continues this one. */
  readonly tail: string;
}

export class Card {
  /** In capitals, without the `*` of the large form. */
  readonly name: string;
  readonly number: number;
  private readonly fields: readonly { readonly text: string; readonly number: number }[];

  constructor(rows: readonly Row[]) {
    this.name = rows[0].head.replace('*', '').trim();
    this.number = rows[0].number;
    this.fields = rows.flatMap(({ fields, number }) => fields.map((text) => ({ text, number })));
  }

  /** Fields count from 0, after the name. */
  isBlank(index: number): boolean {
    return !this.fields.at(index)?.text;
  }

  /** A field with no `fallback` must be given. */
  integer(index: number, meaning: string, fallback?: number): number {
    if (!this.isBlank(index)) return integerIn(this.fields[index], this.fields[index].text);
    if (fallback === undefined) throw lineError(this, `this ${this.name} lacks its ${meaning}`);
    return fallback;
  }

  /** A blank is zero, by the format's rule, and `1.5-3` is 1.5·10⁻³. */
  real(index: number): number {
    if (this.isBlank(index)) return 0;
    const field = this.fields[index];
    const withExponent = field.text.replace(/(?<=[\d.])(?=[+-]\d{1,3}$)/, 'e');
    return realIn(field, /^[+-]?[\d.]+e[+-]\d+$/.test(withExponent) ? withExponent : field.text);
  }
}

const isContinuation = (head: string): boolean => /^(?:$|[+*])/.test(head);
const markOf = (field: string): string => field.replace(/^[+*]/, '');
const isLarge = (head: string): boolean => head.includes('*');

function freeRow(number: number, [head, ...rest]: readonly string[]): Row {
  const count = isLarge(head) ? 4 : 8;
  const last = rest.at(-1) ?? '';
  const endsInMark = rest.length === count + 1 ? !last.includes('.') : /^[+*](?![\d.])/.test(last);
  const fields = endsInMark ? rest.slice(0, -1) : rest;
  while (fields.length < count) fields.push('');
  return { number, head, fields, tail: endsInMark ? markOf(last) : '' };
}

function fixedRow(number: number, text: string): Row {
  const head = text.slice(0, 8).trim();
  const width = isLarge(head) ? 16 : 8;
  const fields = Array.from({ length: 64 / width }, (_, i) =>
    text.slice(8 + width * i, 8 + width * (i + 1)).trim(),
  );
  return { number, head, fields, tail: markOf(text.slice(72, 80).trim()) };
}

/** A tab moves on to the next field. */
function withoutTabs(text: string): string {
  return text
    .split('\t', 12)
    .reduce((done, piece) => done.padEnd(8 * Math.floor(done.length / 8) + 8) + piece);
}

function rowOf({ number, text }: Line): Row {
  // An indented name is still a name.
  const line =
    /^\s+(?:GRID|GRDSET|CORD|CTRIA|CQUAD)/.test(text) || /^ {1,7}[A-Z+*]/.test(text)
      ? text.trimStart()
      : text;
  const piecesBy = (separator: string): string[] => line.split(separator).map((field) => field.trim());
  if (line.slice(0, 10).includes(',')) return freeRow(number, piecesBy(','));
  if (line.includes('\t') && !piecesBy('\t').some((field) => field.includes(' ')))
    return freeRow(number, piecesBy('\t'));
  const row = fixedRow(number, withoutTabs(line));
  // Words that keep to no columns can only be meant as separate fields.
  if (!/^[A-Z]\w*\*? +\d/.test(row.head)) return row;
  return freeRow(number, line.split(/\s+/));
}

/** A continuation follows its parent, or stands anywhere under the mark that its parent ends in. */
function* cardsOf(rows: readonly Row[]): Generator<Card> {
  const byMark = new Map<string, number>();
  rows.forEach(
    ({ head }, index) => isContinuation(head) && markOf(head) !== '' && byMark.set(markOf(head), index),
  );
  const tails = new Set(rows.map(({ tail }) => tail));
  const used = new Set<number>();
  const nextOf = (index: number): number | undefined => {
    const { tail } = rows[index];
    const head = rows.at(index + 1)?.head;
    const follows = head !== undefined && isContinuation(head);
    if (follows && markOf(head) === tail) return index + 1;
    return (
      byMark.get(tail) ??
      (follows && (markOf(head) === '' || !tails.has(markOf(head))) ? index + 1 : undefined)
    );
  };
  for (const [first, row] of rows.entries()) {
    if (isContinuation(row.head)) continue;
    const parts = [row];
    for (let index = nextOf(first); index !== undefined && !used.has(index); index = nextOf(index)) {
      used.add(index);
      parts.push(rows[index]);
    }
    yield new Card(parts);
  }
}

export interface BulkData {
  readonly cards: Iterable<Card>;
  readonly hasEnd: boolean;
}

export function readBulkData(text: string): BulkData {
  let lines: Line[] = [];
  let [hasBegun, hasEnd, lastNumber] = [false, false, 1];
  for (const { number, text: written } of linesOf(text)) {
    lastNumber = number;
    const content = written.split('$', 1)[0].trimEnd().toUpperCase();
    if (/^\s*(?:$|#|\/\/)/.test(content)) continue;
    hasEnd = /^\s*END ?DATA/.test(content);
    if (hasEnd) break;
    if (!hasBegun && /^\s*BEGIN[\s,]+BULK/.test(content)) [lines, hasBegun] = [[], true];
    else lines.push({ number, text: content });
  }
  // Bulk data to be included elsewhere need no end, but these programs always write one.
  const mustEnd = hasBegun || /^\s*\$.*\b(?:Gmsh|\w*FEKO)\b/i.test(text.slice(0, 200));
  const endsItsLine = /[\r\n]/.test(text.slice(text.trimEnd().length));
  if (!hasEnd && (mustEnd || !endsItsLine))
    throw lineError({ number: lastNumber }, 'the file is cut off before ENDDATA');
  const rows = lines.map((line) => {
    const start = line.text.trimStart();
    if (start.startsWith('INCLUDE'))
      throw lineError(line, 'INCLUDE cannot be followed; paste that file in its place');
    if (start.startsWith('='))
      throw lineError(line, 'replication with "=" cannot be read; write the cards out');
    const row = rowOf(line);
    if (isContinuation(row.head) || /^[A-Z]/.test(row.head)) return row;
    throw lineError(line, `expected a card such as GRID or CTRIA3, not ${quote(start)}`);
  });
  return { cards: cardsOf(rows), hasEnd };
}
