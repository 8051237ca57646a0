/** Numbers and indices as the explorers write them. */
import { scientific } from '../../math/format.ts';
import type { Readout } from './definition.ts';

export function withSymbol(text: string, unit: string = ''): string {
  return unit === '' || unit === '°' ? text + unit : `${text}\u00a0${unit}`;
}

export function readout(label: string, value: number | null, unit: string = '', digits: number = 4): Readout {
  return { label, value, unit, text: value === null ? '—' : withSymbol(scientific(value, digits), unit) };
}

export function countReadout(label: string, value: number | null): Readout {
  return { label, value, unit: '', text: String(value ?? '—') };
}
