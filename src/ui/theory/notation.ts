/** Numbers and indices as the explorers write them. */
import { significant } from '../format.ts';
import type { Reading } from './definition.ts';

function inDigits(text: string, digits: string): string {
  return text.replaceAll(/\d/g, (digit) => digits[Number(digit)]);
}

export function subscript(...indices: number[]): string {
  return inDigits(indices.join(''), '₀₁₂₃₄₅₆₇₈₉');
}

export function powerOfTen(exponent: number): string {
  return `10${inDigits(String(exponent), '⁰¹²³⁴⁵⁶⁷⁸⁹').replace('-', '⁻')}`;
}

export function figure(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞';
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)) return significant(value, digits);
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${mantissa.replace('-', '−')}×${powerOfTen(Number(exponent))}`;
}

export function withSymbol(text: string, unit: string = ''): string {
  return unit === '' || unit === '°' ? text + unit : `${text}\u00a0${unit}`;
}

export function reading(label: string, value: number | null, unit: string = '', digits: number = 4): Reading {
  return { label, value, unit, text: value === null ? '—' : withSymbol(figure(value, digits), unit) };
}

export function countReading(label: string, value: number | null): Reading {
  return { label, value, unit: '', text: String(value ?? '—') };
}
