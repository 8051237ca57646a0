/** The points of a study: every combination of its parameters' values. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { readValue } from '../../editing/parameters/units.ts';
import { rounded } from '../../math/format.ts';
import { CLEAN_DIGITS, valueText, type VariedParameter } from './varied-parameters.ts';

export const MOST_STUDY_POINTS = 10_000;

export interface Axis {
  readonly parameter: VariedParameter;
  /** Distinct, in the order given. */
  readonly values: readonly number[];
}

export function countPoints(axes: readonly Axis[]): number {
  return axes.reduce((count, { values }) => count * values.length, 1);
}

/** The last axis runs fastest. */
export function valuesAt(axes: readonly Axis[], point: number): number[] {
  return axes.map(
    ({ values }, i) => values[Math.floor(point / countPoints(axes.slice(i + 1))) % values.length],
  );
}

/** Each value as a fraction of its axis's extent, so that distances in different units compare. */
export function placeOf(axes: readonly Axis[], values: readonly number[]): number[] {
  return axes.map((axis, i) => values[i] / (Math.max(...axis.values) - Math.min(...axis.values) || 1));
}

function refuseTooMany(count: number): void {
  if (count <= MOST_STUDY_POINTS) return;
  throw new InputError(`that makes ${count} points, and a study may have ${MOST_STUDY_POINTS}`);
}

/** Ends included. */
export function evenValues(from: number, to: number, count: number): number[] {
  refuseTooMany(count);
  return Array.from({ length: count }, (_, i) => {
    const value = from + ((to - from) * i) / (count - 1);
    return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : rounded(value, CLEAN_DIGITS);
  });
}

export function checkAxes(axes: readonly Axis[]): void {
  axes.forEach(({ parameter, values }, i) => {
    if (axes.slice(0, i).some((other) => other.parameter.name === parameter.name))
      throw new InputError(`${parameter.name} is varied twice; give all its values in one list`);
    const repeated = values.find((value, at) => values.indexOf(value) < at);
    if (repeated !== undefined)
      throw new InputError(`${parameter.name} takes ${valueText(parameter, repeated)} twice`);
  });
  refuseTooMany(countPoints(axes));
}

/** Commas part the values, except within brackets. Where there is a semicolon, only semicolons do. */
function splitList(text: string): string[] {
  if (text.includes(';')) return text.replace(/;\s*$/, '').split(';');
  const items = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  items.forEach((item, i) => {
    const [whole] = /(?<![\p{L}\d_.])\d+$/u.exec(item) ?? [];
    const [fraction] = /^\d+ ?(?![eE][+-]?\d)[\p{L}°"]+/u.exec(items[i + 1] ?? '') ?? [];
    if (!whole || !fraction) return;
    throw new InputError(
      `${quote(`${whole},${fraction}`)} could be one value or two; give each value its unit, and write decimals with a point or part the values with ;`,
    );
  });
  return items;
}

/** `FROM:TO:COUNT`, or `FROM:TO:STEP` where the step has a unit or a decimal point. */
function readRange(read: (text: string) => number, item: string): number[] {
  const parts = item.split(':');
  if (parts.length !== 3) throw new InputError(`write a range as FROM:TO:COUNT, not ${quote(item)}`);
  const [from, to] = parts.slice(0, 2).map(read);
  if (from === to) throw new InputError(`the range ${quote(item)} starts where it ends`);
  if (/^\s*\d+\s*$/.test(parts[2])) {
    if (Number(parts[2]) < 2) throw new InputError(`the range ${quote(item)} needs a count of 2 or more`);
    return evenValues(from, to, Number(parts[2]));
  }
  const step = Math.sign(to - from) * Math.abs(read(parts[2]));
  const steps = Math.floor((to - from) / step + 1e-9);
  if (!(steps >= 1 && steps < Infinity))
    throw new InputError(`the step of ${quote(item)} must be above zero, and no longer than the range`);
  return evenValues(from, from + steps * step, steps + 1);
}

/** A list of values and ranges, such as `60mm,85mm` or `60mm:100mm:5`. */
export function readValues(document: DesignDocument, parameter: VariedParameter, text: string): number[] {
  const read = (source: string): number => {
    if (source.trim() === '') throw new InputError(`a value is missing in ${quote(text)}`);
    return readValue(document, parameter, source);
  };
  return splitList(text).flatMap((item) => (item.includes(':') ? readRange(read, item) : read(item)));
}
