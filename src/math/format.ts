/** Rounding, and numbers as text. The linter keeps `toFixed`, `toPrecision` and their kin to this file. */

/** To significant digits. Never −0. */
export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits)) + 0;

/** To decimal places. Never −0. */
export const roundedTo = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

/** With a comma between thousands. Not `toLocaleString`, whose first call loads locale data and holds up the first result. */
export const grouped = (count: number): string => String(count).replaceAll(/\B(?=(\d{3})+$)/g, ',');

/** Such as `1 node` or `1,200 nodes`. */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

// For files and terminals: plain ASCII, which other programs read back.

export const decimal = (value: number, decimals: number): string => value.toFixed(decimals);

/** Such as `1.50e+3`. With no `decimals`, as many as the value needs. */
export const exponential = (value: number, decimals?: number): string => value.toExponential(decimals);

/** Significant digits with their trailing zeros, in exponent form when very large or very small. */
export function compact(value: number, digits: number): string {
  const size = Math.abs(rounded(value, digits));
  if (size >= 1e6 || (size > 0 && size < 1e-4)) return value.toExponential(digits - 1);
  return size >= 10 ** digits ? value.toFixed(0) : value.toPrecision(digits);
}

// For the screen: few digits, a true minus sign, and a unit where one is due.

export function fixed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/** At least `digits` significant digits, never in exponent form. */
export function significant(value: number, digits: number): string {
  if (value === 0) return '0';
  const magnitude = Math.floor(Math.log10(Math.abs(rounded(value, digits))));
  return fixed(value, Math.max(0, Math.min(20, digits - 1 - magnitude)));
}

/** To at most this many digits, with no trailing zeros. */
export const short = (value: number, digits: number): string =>
  String(rounded(value, digits)).replace('-', '−');

export const percent = (share: number, decimals: number = 1): string => `${fixed(100 * share, decimals)} %`;

export function signedPercent(ratio: number): string {
  const text = fixed(100 * ratio, Math.abs(ratio) < 0.01 ? 2 : 1);
  return `${ratio > 0 && Number(text) !== 0 ? '+' : ''}${text} %`;
}

export interface ScaledUnit {
  readonly symbol: string;
  /** In the base unit. */
  readonly size: number;
}

const PREFIXES: readonly string[] = ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T', 'P'];
const UNPREFIXED = PREFIXES.indexOf('');

/** The SI multiple of `base` in which `value` lies between 1 and 1,000. */
export function unitFor(value: number, base: string): ScaledUnit {
  const thousands = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
  const index = Math.max(0, Math.min(PREFIXES.length - 1, thousands + UNPREFIXED));
  return { symbol: PREFIXES[index] + base, size: 1000 ** (index - UNPREFIXED) };
}

export function withUnit(value: number, base: string, digits: number): string {
  const { symbol, size } = unitFor(value, base);
  return `${significant(value / size, digits)} ${symbol}`;
}

export function hertz(frequencyHz: number): string {
  return withUnit(frequencyHz, 'Hz', 4);
}

function inDigits(text: string, digits: string): string {
  return text.replaceAll(/\d/g, (digit) => digits[Number(digit)]);
}

export function subscript(...indices: number[]): string {
  return inDigits(indices.join(''), '₀₁₂₃₄₅₆₇₈₉');
}

export function powerOfTen(exponent: number): string {
  return `10${inDigits(String(exponent), '⁰¹²³⁴⁵⁶⁷⁸⁹').replace('-', '⁻')}`;
}

/** As `significant`, but such as `1.5×10⁻⁴` when very large or very small. */
export function scientific(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞';
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)) return significant(value, digits);
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${mantissa.replace('-', '−')}×${powerOfTen(Number(exponent))}`;
}

const SYMBOLS: Readonly<Record<string, string>> = { deg: '°', ohm: 'Ω', kohm: 'kΩ', um: 'µm' };

/** The symbol of a unit that is typed in plain letters. */
export const unitSymbol = (unit: string): string =>
  SYMBOLS[unit.replace(/^degrees$/, 'deg').replace(/^ohms$/, 'ohm')] ?? unit;
