/** Numbers and indices as the explorers write them. */
import { scientific } from '../../math/format.ts';
import type { Reading } from './definition.ts';

export function withSymbol(text: string, unit: string = ''): string {
  return unit === '' || unit === '°' ? text + unit : `${text}\u00a0${unit}`;
}

export function reading(label: string, value: number | null, unit: string = '', digits: number = 4): Reading {
  return { label, value, unit, text: value === null ? '—' : withSymbol(scientific(value, digits), unit) };
}

export function countReading(label: string, value: number | null): Reading {
  return { label, value, unit: '', text: String(value ?? '—') };
}
