/** Units of measure, and numbers as people type them. */
import { DEGREE } from '../math/angles.ts';
import { rounded } from '../math/format.ts';
import {
  ANGLE,
  CAPACITANCE,
  describeDimension,
  FREQUENCY,
  IMPEDANCE,
  INDUCTANCE,
  LENGTH,
  NUMBER,
  sameDimension,
  TIME,
  type Dimension,
  type Quantity,
} from './dimensions.ts';
import { InputError } from './errors.ts';
import { listChoices, quote } from './text.ts';

export const LENGTH_UNITS = ['nm', 'um', 'mm', 'cm', 'm', 'km', 'mil', 'in', 'ft'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export const METRES_PER_UNIT: Readonly<Record<LengthUnit, number>> = {
  nm: 1e-9,
  um: 1e-6,
  mm: 1e-3,
  cm: 1e-2,
  m: 1,
  km: 1e3,
  mil: 25.4e-6,
  in: 0.0254,
  ft: 0.3048,
};

const HERTZ_PER_UNIT: Readonly<Record<string, number>> = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9, THz: 1e12 };

function unitsOf(dimension: Dimension, sizes: Readonly<Record<string, number>>): [string, Quantity][] {
  return Object.entries(sizes).map(([symbol, value]) => [symbol.toLowerCase(), { value, dimension }]);
}

/** Keyed in lower case: no two differ by case alone, and nobody who types `mhz` means millihertz. */
const UNITS: ReadonlyMap<string, Quantity> = new Map([
  ...unitsOf(LENGTH, {
    ...METRES_PER_UNIT,
    inch: METRES_PER_UNIT.in,
    inches: METRES_PER_UNIT.in,
    mils: METRES_PER_UNIT.mil,
  }),
  ...unitsOf(FREQUENCY, HERTZ_PER_UNIT),
  ...unitsOf(TIME, { ps: 1e-12, ns: 1e-9, us: 1e-6 }),
  ...unitsOf(ANGLE, { deg: DEGREE, degrees: DEGREE, '°': DEGREE, rad: 1 }),
  ...unitsOf(IMPEDANCE, { ohm: 1, ohms: 1, Ω: 1, kohm: 1e3, kΩ: 1e3 }),
  ...unitsOf(CAPACITANCE, { fF: 1e-15, pF: 1e-12, nF: 1e-9, uF: 1e-6 }),
  ...unitsOf(INDUCTANCE, { pH: 1e-12, nH: 1e-9, uH: 1e-6 }),
]);

/** One of the unit, in SI. */
export function findUnit(symbol: string): Quantity | undefined {
  // A lone capital M is a prefix short of its unit, as in `450M`, more often than a metre.
  if (symbol === 'M') return undefined;
  return UNITS.get(symbol.replace(/^[µμ]/, 'u').toLowerCase());
}

/** Metres in the length unit that the text names. */
export function parseLengthUnit(text: string): number {
  const unit = findUnit(text.trim());
  if (unit && sameDimension(unit.dimension, LENGTH)) return unit.value;
  throw new InputError(`${quote(text)} is not a unit of length; use ${listChoices(LENGTH_UNITS)}`);
}

/** An unsigned number, then perhaps a unit: the source of a regular expression with those two groups. */
export const NUMBER_WITH_UNIT: string = String.raw`((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)(?:\s*([\p{L}°_][\p{L}\d_]*))?`;

/** The digits times the unit, rounded once where the unit is a power of ten: 4.1 GHz is exactly 4.1e9. */
export function quantityOf(digits: string, unit: Quantity): Quantity {
  const decades = Math.round(Math.log10(unit.value));
  if (unit.value !== Number(`1e${decades}`)) return { ...unit, value: Number(digits) * unit.value };
  const [mantissa, exponent = '0'] = digits.split(/e/i);
  return { ...unit, value: Number(`${mantissa}e${Number(exponent) + decades}`) };
}

const INCH_MARK = /(?<=[\d.] ?)(?:["″”]|'')/g;
/** At the start of a term, where 3/(8 in) could not be meant. */
const INCH_FRACTION =
  /(?<=(?:^|[(,]|(?<!\d[eE])[+-]) ?)(?:(\d+) )?(\d+)\/([1-9]\d*) ?in(?:ch|ches)?(?![\p{L}\d_])/giu;

/** `1"` and `1 3/8 in`, as decimals with a unit. */
function withPlainInches(text: string): string {
  return text
    .replace(INCH_MARK, 'in')
    .replace(
      INCH_FRACTION,
      (_, whole: string | undefined, over: string, under: string) =>
        `${Number(whole ?? 0) + Number(over) / Number(under)}in`,
    );
}

/** Mends what word processors, workshops and locales do to a number: odd spaces and minus signs, inches, a decimal comma. */
export function normaliseTyping(text: string): string {
  const plain = withPlainInches(text.replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim());
  const comma = /^([+-]?)(\d+),(\d+)([eE][+-]?\d+)?( ?[\p{L}°]+)?$/u.exec(plain);
  if (!comma) return plain;
  const [, , whole, fraction] = comma;
  if (fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole)) {
    throw new InputError(`${quote(plain)} is ambiguous; write ${whole}.${fraction} or ${whole}${fraction}`);
  }
  return plain.replace(',', '.');
}

/** A bare `2.4` or `2400` is far more likely to lack its unit than to be hertz. */
const LEAST_BARE_HERTZ = 1e5;

/** Hertz, from a positive frequency or from a plain number too large to be anything but hertz. */
export function toHertz({ value, dimension }: Quantity): number {
  const isBare = sameDimension(dimension, NUMBER);
  if (!isBare && !sameDimension(dimension, FREQUENCY)) {
    throw new InputError(`expected a frequency, but this is ${describeDimension(dimension)}`);
  }
  if (!(value > 0 && Number.isFinite(value)))
    throw new InputError('a frequency must be finite and above zero');
  if (isBare && value < LEAST_BARE_HERTZ) {
    throw new InputError(`${value} needs a unit, as in ${value}GHz or ${value}MHz`);
  }
  return value;
}

const SIGNED_NUMBER_WITH_UNIT = new RegExp(`^([+-]?)${NUMBER_WITH_UNIT}$`, 'u');

/** Hertz, from text such as `2.4GHz`, `2,4 GHz`, `450 mhz` or `2.4e9`. */
export function parseFrequency(text: string): number {
  const [, sign, digits, symbol] = SIGNED_NUMBER_WITH_UNIT.exec(normaliseTyping(text)) ?? [];
  const unit = symbol === undefined ? { value: 1, dimension: NUMBER } : findUnit(symbol);
  if (digits === undefined || !unit) {
    throw new InputError(`${quote(text)} is not a frequency; write it like 2.4GHz or 450MHz`);
  }
  return toHertz(quantityOf(sign + digits, unit));
}

/** The largest unit in which the frequency is at least one. */
export function frequencyUnitFor(hz: number): string {
  return Object.keys(HERTZ_PER_UNIT).findLast((symbol) => Math.abs(hz) >= HERTZ_PER_UNIT[symbol]) ?? 'Hz';
}

/** Such as `2.301 GHz`, with no trailing zeros. `parseFrequency` reads it back. */
export function formatFrequency(hz: number, significantDigits: number = 4): string {
  const shown = rounded(hz, significantDigits);
  const symbol = frequencyUnitFor(shown);
  return `${rounded(shown / HERTZ_PER_UNIT[symbol], significantDigits)} ${symbol}`;
}
