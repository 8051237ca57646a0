/** Numbers as the screen shows them: few digits, a true minus sign, and a unit where one is due. */
import { characteristicAngleDeg, modalSignificance } from '../solver/modal-quantities.ts';
import type { Resonance } from '../solver/results.ts';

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

export function fixed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/** At least `digits` significant digits, never in exponent form. */
export function significant(value: number, digits: number): string {
  if (value === 0) return '0';
  const magnitude = Math.floor(Math.log10(Math.abs(Number(value.toPrecision(digits)))));
  return fixed(value, Math.max(0, Math.min(20, digits - 1 - magnitude)));
}

export function withUnit(value: number, base: string, digits: number): string {
  const { symbol, size } = unitFor(value, base);
  return `${significant(value / size, digits)} ${symbol}`;
}

export function hertz(frequencyHz: number): string {
  return withUnit(frequencyHz, 'Hz', 4);
}

export function signedPercent(ratio: number): string {
  const text = fixed(100 * ratio, Math.abs(ratio) < 0.01 ? 2 : 1);
  return `${ratio > 0 && Number(text) !== 0 ? '+' : ''}${text} %`;
}

/** Not `toLocaleString`, whose first call loads locale data and holds up the first result. */
export function count(value: number): string {
  return String(value).replaceAll(/\B(?=(\d{3})+$)/g, ',');
}

export function formatEigenvalue(eigenvalue: number): string {
  if (!Number.isFinite(eigenvalue)) return eigenvalue > 0 ? '∞' : '−∞';
  if (Math.abs(eigenvalue) >= 1e5) return eigenvalue.toExponential(1).replace('-', '−').replace('+', '');
  return Math.abs(eigenvalue) < 1 ? fixed(eigenvalue, 3) : significant(eigenvalue, 3);
}

export function formatAngle(eigenvalue: number): string {
  return `${fixed(characteristicAngleDeg(eigenvalue), 1)}°`;
}

export function formatSignificance(eigenvalue: number): string {
  return fixed(modalSignificance(eigenvalue), 3);
}

/** Half-power bandwidth in percent of the resonance; a lower bound where an edge lies outside the band. */
export function formatBandwidth(resonance: Resonance, fromHz: number, toHz: number): string {
  const [lowerHz, upperHz] = resonance.halfPowerHz;
  const percent = (100 * ((upperHz ?? toHz) - (lowerHz ?? fromHz))) / resonance.frequencyHz;
  return `${lowerHz === null || upperHz === null ? '> ' : ''}${significant(percent, 2)} %`;
}

/** Prose in which no line breaks between a number and its unit. */
export function withUnitsAttached(prose: string): string {
  return prose.replaceAll(/(?<=\d) (?=(?:[kMG]?Hz|dBi?|mm|pF|nH)\b|[Ω%])/g, '\u00a0');
}
