/** A terminal at the cursor, which may stand between the solved frequencies. */
import { add, conjugate, divide, multiply, ONE, subtract, type Complex } from '../../../math/complex.ts';
import { fixed } from '../../../math/format.ts';
import type { Terminal } from '../../../solver/driven-results.ts';
import { interpolate } from '../../charts/lines.ts';
import { pointsOf } from '../series.ts';

export interface PortReading {
  readonly reflection: Complex;
  readonly impedance: Complex;
}

/** Γ is what is interpolated, since it stays smooth where Z has a pole. Null where no current flows. */
export function readingAt(
  frequenciesHz: readonly number[],
  terminal: Terminal,
  frequencyHz: number,
): PortReading | null {
  const [re, im] = (['re', 'im'] as const).map((part) =>
    interpolate(
      pointsOf(frequenciesHz, terminal.reflection, (entry) => entry[part]),
      frequencyHz,
    ),
  );
  if (re === null || im === null) return null;
  const reflection = { re, im };
  const { reference } = terminal;
  // Z = (Z₀* + Γ·Z₀)/(1 − Γ)
  return {
    reflection,
    impedance: divide(add(conjugate(reference), multiply(reflection, reference)), subtract(ONE, reflection)),
  };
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
