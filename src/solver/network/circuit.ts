import type { Circuit } from '../../design/circuitry.ts';
import { divide, magnitude, ONE, ZERO, type Complex } from '../../math/complex.ts';
import { clamp } from '../../math/scalars.ts';

/** Stands for an open circuit: far beyond any antenna's impedance, yet harmless inside a matrix. */
export const OPEN_OHMS = 1e12;

/** In ohms, and never larger than `OPEN_OHMS`. */
export function impedanceOf(circuit: Circuit, frequencyHz: number): Complex {
  if (circuit.kind === 'impedance') return circuit.impedance;
  const { resistance, inductance, capacitance } = circuit;
  const omega = 2 * Math.PI * frequencyHz;
  if (circuit.kind === 'series') {
    const reactance = omega * (inductance ?? 0) - (capacitance === null ? 0 : 1 / (omega * capacitance));
    return { re: resistance ?? 0, im: clamp(reactance, -OPEN_OHMS, OPEN_OHMS) };
  }
  if (resistance === 0 || inductance === 0) return ZERO;
  const admittance = {
    re: resistance === null ? 0 : 1 / resistance,
    im: omega * (capacitance ?? 0) - (inductance === null ? 0 : 1 / (omega * inductance)),
  };
  if (magnitude(admittance) * OPEN_OHMS > 1) return divide(ONE, admittance);
  return { re: 0, im: admittance.im > 0 ? -OPEN_OHMS : OPEN_OHMS };
}
