/** A terminal at one frequency. */
import type { Complex } from '../../../math/complex.ts';
import { fixed } from '../../../math/format.ts';
import type { Terminal } from '../../../solver/driven-results.ts';
import { terminalsOf } from '../../../solver/network/quantities.ts';
import type { ModalResult } from '../../../solver/results.ts';

export interface PortReading {
  readonly reflection: Complex;
  readonly impedance: Complex;
}

/** In a result of one frequency. Null where no current flows. */
export function readingIn(result: ModalResult | undefined, { id }: Terminal): PortReading | null {
  const terminal = result?.driven && terminalsOf(result.driven).find((other) => other.id === id);
  const [reflection, impedance] = [terminal?.reflection[0], terminal?.impedance[0]];
  return reflection && impedance ? { reflection, impedance } : null;
}

/** Such as `73.1 + j42.5 Ω`. */
export function formatImpedance({ re, im }: Complex): string {
  const size = Math.hypot(re, im);
  if (!(size < 1e9)) return '∞ Ω';
  const [scale, unit] = size >= 1e4 ? [1e3, 'kΩ'] : [1, 'Ω'];
  const digits = (part: number): string =>
    fixed(part / scale, Math.abs(part / scale) >= 100 ? 0 : Math.abs(part / scale) >= 1 ? 1 : 2);
  const reactance = digits(Math.abs(im));
  return Number(reactance) === 0
    ? `${digits(re)} ${unit}`
    : `${digits(re)} ${im < 0 ? '−' : '+'} j${reactance} ${unit}`;
}
