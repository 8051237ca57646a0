import type { Direction } from '../../design/circuitry.ts';
import { degrees } from '../../export/columns.ts';

/** To at most this many digits, with no trailing zeros. */
export function short(value: number, digits: number): string {
  return String(Number(value.toPrecision(digits))).replace('-', '−');
}

export function directionText({ theta, phi }: Direction): string {
  return `θ = ${short(degrees(theta), 4)}°, φ = ${short(degrees(phi), 4)}°`;
}
