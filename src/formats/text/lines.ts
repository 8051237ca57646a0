/** Lines, fields and numbers of a text file, with errors that name the line. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { grouped } from '../../math/format.ts';

const MAX_LINES = 4_000_000;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export function lineError({ number }: Pick<Line, 'number'>, problem: string): InputError {
  return new InputError(`line ${number}: ${problem}`);
}

/** Every line as it stands, whatever ends it. A DOS end-of-file mark ends the text. */
export function* linesOf(whole: string): Generator<Line> {
  const text = whole.endsWith('\u001a') ? whole.slice(0, -1) : whole;
  const lineBreak = /\r*\n|\r/y;
  const lineEnd = /[\r\n]/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    if (number > MAX_LINES) throw new InputError(`a file may have at most ${grouped(MAX_LINES)} lines`);
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text)?.index ?? text.length;
    yield { number, text: text.slice(start, end) };
    // CR CR LF is what a second conversion to Windows line endings leaves.
    lineBreak.lastIndex = 0;
    start = end + (lineBreak.exec(text.slice(end, end + 3))?.[0].length ?? 1);
  }
}

/** The trimmed lines that are neither blank nor a comment. */
export function* contentLines(text: string): Generator<Line> {
  for (const line of linesOf(text)) {
    const trimmed = line.text.trim();
    if (trimmed !== '' && !/^(?:#|\/\/)/.test(trimmed)) yield { number: line.number, text: trimmed };
  }
}

/** Commas separate the fields if nothing else does. Among blanks they are decimal marks. */
export function fieldsOf(text: string): string[] {
  const comment = text.search(/\s(?:#|\/\/)/);
  const content = (comment < 0 ? text : text.slice(0, comment)).trim();
  if (content.includes(',')) {
    const fields = content.split(',').map((field) => field.trim());
    if (!fields.some((field) => /\s/.test(field))) return fields.at(-1) === '' ? fields.slice(0, -1) : fields;
  }
  return content.split(/\s+/).map((field) => (field.endsWith(',') ? field.slice(0, -1) : field));
}

export function integerIn(line: Pick<Line, 'number'>, field: string): number {
  if (!/^[+-]?\d{1,15}$/.test(field)) throw lineError(line, `expected a whole number, not ${quote(field)}`);
  return Number(field);
}

/** Fortran's `1.5D-3` is a number too, and so is `1,5`. */
export function realIn(line: Pick<Line, 'number'>, field: string): number {
  const isDecimal = /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[de][+-]?\d+)?$/i.test(field);
  const value = isDecimal ? Number(field.replace(/d/i, 'e').replace(',', '.')) : NaN;
  if (Number.isFinite(value)) return value;
  throw lineError(line, `expected a finite number, not ${quote(field)}`);
}
