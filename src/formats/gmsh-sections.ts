/** The outer layout of an ASCII Gmsh file: `$Name` … `$EndName`, with one record a line. */
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { LINE_BREAK } from './decode-text.ts';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export interface Section {
  /** As written, without the `$`. */
  readonly name: string;
  readonly heading: Line;
  readonly body: readonly Line[];
}

export function lineError(line: Line, problem: string): InputError {
  return new InputError(`line ${line.number}: ${problem}`);
}

function* contentLines(text: string): Generator<Line> {
  for (const [index, raw] of text.split(LINE_BREAK).entries()) {
    const trimmed = raw.trim();
    if (trimmed !== '' && !/^(?:#|\/\/)/.test(trimmed)) yield { number: index + 1, text: trimmed };
  }
}

/** Lazily, so that a binary file is refused at its header. Like Gmsh, it passes over text between sections. */
export function* sectionsOf(text: string): Generator<Section> {
  let open: (Section & { body: Line[] }) | null = null;
  for (const line of contentLines(text)) {
    const marker = /^\$(\w+)/.exec(line.text)?.[1];
    if (!open) {
      if (marker === undefined) continue;
      if (/^end/i.test(marker)) throw lineError(line, `$${marker} closes no section`);
      open = { name: marker, heading: line, body: [] };
    } else if (marker?.toLowerCase() === `end${open.name.toLowerCase()}`) {
      yield open;
      open = null;
    } else {
      open.body.push(line);
    }
  }
  if (!open) return;
  const next = open.body.find((line) => /^\$(?!end)\w{4}/i.test(line.text));
  if (next) throw lineError(next, `$End${open.name} is missing before ${quote(next.text)}`);
  throw lineError(open.body.at(-1) ?? open.heading, `the file is cut off before $End${open.name}`);
}

export function fieldsOf(line: Line): string[] {
  return line.text.split(/\s+/);
}

export function integerIn(line: Line, field: string): number {
  if (!/^[+-]?\d{1,15}$/.test(field)) throw lineError(line, `expected a whole number, not ${quote(field)}`);
  return Number(field);
}

/** Fortran's `1.5D-3` is a number too. */
export function realIn(line: Line, field: string): number {
  const isDecimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?$/i.test(field);
  const value = isDecimal ? Number(field.replace(/d/i, 'e')) : NaN;
  if (Number.isFinite(value)) return value;
  const hint = /^[+-]?\d+,\d+/.test(field) ? '; the decimal mark must be a point' : '';
  throw lineError(line, `expected a finite number, not ${quote(field)}${hint}`);
}

/** The records of a section that starts with their count. */
export function countedRecords({ name, heading, body }: Section): readonly Line[] {
  if (body.length === 0) throw lineError(heading, `$${name} is empty`);
  const count = integerIn(body[0], body[0].text);
  if (count !== body.length - 1) {
    throw lineError(body[0], `$${name} announces ${count} entries, but has ${body.length - 1}`);
  }
  return body.slice(1);
}
