/** Cuts a card into its fields, in free format or in the columns of a punched card. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { isNumber } from './formula.ts';

/** How many whole numbers a card starts with, and how many fields it has in all. */
export interface Shape {
  readonly integers: number;
  readonly fields: number;
}

export const GEOMETRY_SHAPE: Shape = { integers: 2, fields: 9 };
export const CONTROL_SHAPE: Shape = { integers: 4, fields: 10 };

/** Splits at each match of one character that stands outside brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
    else if (depth <= 0 && separator.test(text[at])) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

/** In `0 0 14,2` NEC would read 14 and 2, and the writer meant neither. */
function refuseDecimalCommas(text: string, { integers }: Shape): void {
  const words = text.trim().split(/\s+/);
  if (text.includes('.') || words.slice(0, integers).some((word) => word.includes(','))) return;
  const withCommas = words.filter((word) => word.includes(','));
  const doubtful = withCommas.find((word) => !word.endsWith(',0'));
  if (doubtful && withCommas.every((word) => /^[+-]?\d+,\d+(?:e[+-]?\d+)?$/i.test(word)))
    throw new InputError(`${quote(doubtful)} could be one number or two; write decimals with a point`);
}

function freeFields(text: string, shape: Shape, isUnit: (word: string) => boolean): string[] {
  refuseDecimalCommas(text, shape);
  const groups = splitOutsideBrackets(text, /[,;]/).map((group) =>
    splitOutsideBrackets(group, /\s/).filter(Boolean),
  );
  const used = groups.findLastIndex((words) => words.length > 0);
  const fields: string[] = [];
  groups.slice(0, used + 1).forEach((words, group) => {
    // NEC would shift the later fields up, where the writer meant a zero.
    if (words.length === 0 && group > 0 && fields.length < shape.fields)
      throw new InputError(`field ${fields.length + 1} is empty; write 0 if that is meant`);
    words.forEach((word, i) => {
      // A formula may have spaces round an operator, and before a unit.
      const continues =
        i > 0 &&
        (/[-+*/^]$/.test(words[i - 1]) ||
          /^(?:[*/^]|[-+]$)/.test(word) ||
          (fields.length > shape.integers && isUnit(word) && isNumber(words[i - 1])));
      if (continues) fields[fields.length - 1] += ` ${word}`;
      else fields.push(word);
    });
  });
  return fields;
}

/** The fields, if the card fits the columns: 3 and then 5 wide for whole numbers, and 10 for the rest. */
function columnFields(text: string, { integers, fields }: Shape): string[] | undefined {
  if (/[\t,]/.test(text)) return undefined;
  let at = 0;
  const columns = Array.from({ length: fields }, (_, i) =>
    text.slice(at, (at += i === 0 ? 3 : i < integers ? 5 : 10)),
  );
  const fits = (column: string, i: number): boolean =>
    column.trim() === '' ||
    (i < integers
      ? /^ *[+-]?\d+$/.test(column) && column.length === (i === 0 ? 3 : 5)
      : isNumber(column.trim()));
  if (!columns.every(fits)) return undefined;
  const given = columns.map((column) => column.trim());
  return given.slice(0, given.findLastIndex(Boolean) + 1);
}

/** @param text The card after its name. */
export function fieldsOf(text: string, shape: Shape, isUnit: (word: string) => boolean): string[] {
  const free = freeFields(text, shape, isUnit);
  const columns = columnFields(text, shape);
  if (!columns) return free;
  const filled = columns.filter(Boolean);
  // Columns tell more than spaces do only where numbers touch, or where a blank field stands for zero.
  const touch = free.slice(0, filled.length).some((field) => !isNumber(field));
  const hasReals = columns.slice(shape.integers).some((column) => column.includes('.'));
  const skips =
    free.length < shape.fields &&
    filled.join() === free.join() &&
    (hasReals || (columns.length <= shape.integers && filled.length > 1));
  return touch || skips ? columns.map((column) => column || '0') : free;
}
