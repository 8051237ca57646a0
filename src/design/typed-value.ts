/** Text typed into a field whose unit is on show. */
import { rounded } from '../math/format.ts';
import { FREQUENCY, LENGTH, sameDimension, type Dimension } from './dimensions.ts';
import type { Expression } from './schema-parts.ts';
import { findUnit, normaliseTyping } from './units.ts';

/** Drops the noise of a conversion, but no digit that matters. */
export function tidied(value: number): number {
  const short = rounded(value, 11);
  return Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : value;
}

/** Such as `90deg`. A product of base units such as `m^2·Hz` is spelt out. */
export function withUnit(value: number | string, unit: string): Expression {
  if (unit === '') return Number(value);
  if (findUnit(unit)) return `${value}${unit}`;
  return [value, ...unit.split('·').map((factor) => factor.replace(/^\p{L}+/u, '(1$&)'))].join('*');
}

/**
 * What to store for the text. Throws where a comma is ambiguous.
 * @param unit The unit on show, which a bare number is in.
 * @param assumed The unit that the document itself gives a bare number here, if any.
 */
export function readTyped(text: string, unit: string, assumed: string = ''): Expression {
  const typed = normaliseTyping(text);
  const [, over, under, symbol] = /^([+-]?\d+)\/([1-9]\d*) ?([\p{L}°]+)$/u.exec(typed) ?? [];
  if (symbol && isOfKind(symbol, findUnit(unit)?.dimension))
    return withUnit(Number(over) / Number(under), symbol);
  // An angle of `360/7` is as bare as one of `51`; a length needs no help with that.
  if (
    unit !== assumed &&
    findUnit(unit) &&
    /^[\d. ()+*/-]*\d[\d. ()+*/-]*$/.test(typed) &&
    Number.isNaN(Number(typed))
  ) {
    return `(${typed})*1${unit}`;
  }
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(typed) || !Number.isFinite(Number(typed)))
    return text.trim();
  return withUnit(
    isInBaseUnits(Number(typed), unit) ? tidied(Number(typed) / (findUnit(unit)?.value ?? 1)) : typed,
    unit === assumed ? '' : unit,
  );
}

/** `2.4e9` beside GHz is hertz and `1e-12` beside pF is farads, since nothing else would be of any use. */
function isInBaseUnits(value: number, unit: string): boolean {
  if (/^[MG]Hz$/i.test(unit)) return value >= 1e6;
  return /^[pn][FHs]$/.test(unit) && value > 0 && value < 1e-6;
}

function isOfKind(symbol: string, dimension: Dimension | undefined): boolean {
  const unit = findUnit(symbol);
  return unit !== undefined && dimension !== undefined && sameDimension(unit.dimension, dimension);
}

const BASE_SYMBOLS: readonly string[] = ['Hz', 'F', 'H', 'ohm', 's'];

function unitReadings(text: string, unit: string): string[] {
  const [, number, prefix] = /^([+-]?[\d.]+) ?(\p{L}?)$/u.exec(text) ?? [];
  const dimension = findUnit(unit)?.dimension;
  if (number === undefined || !dimension || sameDimension(dimension, LENGTH)) return [];
  if (prefix === '') {
    if (!sameDimension(dimension, FREQUENCY)) return [];
    return (Number(number) < 100 ? ['GHz', 'MHz'] : ['MHz', 'GHz']).map((symbol) => `${number} ${symbol}`);
  }
  const cased = sameDimension(dimension, FREQUENCY) && prefix !== 'k' ? prefix.toUpperCase() : prefix;
  return BASE_SYMBOLS.filter((base) => isOfKind(cased + base, dimension)).map(
    (base) => `${number} ${cased}${base}`,
  );
}

/** What refused text may have meant, for the user to choose from. The caller drops those that do not fit. */
export function readingsOf(typed: string, unit: string): string[] {
  const text = typed.replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim();
  const grouped = /(?<=\d)[, '](?=\d{3}(?!\d))/g;
  const numbers = [
    text,
    text.replace(/(?<=\d),(?=\d)/g, '.'),
    text.replace(grouped, ''),
    text.replace(/(?<=\d)\.(?=\d{3}[.,])/g, '').replace(/(?<=\d),(?=\d)/, '.'),
  ];
  const products = text
    .replace(/\*\*/g, '^')
    .replace(/[×·]|(?<=[\d ])x(?= ?\d)/g, '*')
    .replace(/(?<![\p{L}\d_.])([\d.]+) ?([\p{L}_][\p{L}\d_]*|\()/gu, (token, digits: string, word: string) =>
      findUnit(word) || /^e\d*$/i.test(word) ? token : `${digits}*${word}`,
    );
  const metres = text.replace(/(?<=\d) ?M$/, ' m');
  const all = [...numbers.flatMap((number) => [...unitReadings(number, unit), number]), products, metres];
  return [...new Set(all)].filter((reading) => reading !== text);
}
