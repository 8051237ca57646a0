/** The lines of a Touchstone file without their comments, and the numbers on them. */
import { quote } from '../../design/text.ts';
import { LINE_BREAK } from '../text/decode.ts';
import { lineError, type Line } from '../text/lines.ts';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const NUMBER_WITH_DECIMAL_COMMA = /^[+-]?\d+(?:,\d+)?(?:e[+-]?\d+)?$/i;

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  text.split(LINE_BREAK).forEach((line, index) => {
    // DOS programs end a file with Ctrl-Z.
    const content = line.split('!', 1)[0].replace('\u001a', '').trim();
    if (/[^\s,;]/.test(content)) lines.push({ number: index + 1, text: content });
  });
  return lines;
}

/** A comma separates values, unless the line is plainly a row of numbers with decimal commas. */
export function wordsOf(text: string): string[] {
  const spaced = text.split(/[\s;]+/).filter(Boolean);
  if (!text.includes(',')) return spaced;
  return spaced.length > 1 && spaced.every((word) => NUMBER_WITH_DECIMAL_COMMA.test(word))
    ? spaced.map((word) => word.replace(',', '.'))
    : text.split(/[\s,;]+/).filter(Boolean);
}

export const isNumber = (word: string): boolean => NUMBER.test(word);

export function numberAt(line: Line, word: string): number {
  if (!isNumber(word)) throw lineError(line, `expected a number, but found ${quote(word)}`);
  const value = Number(word.replace(/d/i, 'e'));
  if (!Number.isFinite(value)) throw lineError(line, `${quote(word)} is too large a number`);
  return value;
}

/** `[Number  of Ports] 2` is the keyword `number of ports` with the argument `2`. */
export function keywordOf(line: Line): { name: string; argument: string } | undefined {
  if (!line.text.startsWith('[')) return undefined;
  const end = line.text.indexOf(']');
  if (end < 0) throw lineError(line, `the keyword ${quote(line.text)} has no closing bracket`);
  const words = line.text
    .slice(1, end)
    .toLowerCase()
    .split(/[\s,_-]+/);
  return { name: words.filter(Boolean).join(' '), argument: line.text.slice(end + 1).trim() };
}
