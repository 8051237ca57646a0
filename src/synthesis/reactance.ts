/** Reactances as real parts. */
import type { Circuit } from '../design/circuitry.ts';
import type { CircuitDocument } from '../design/schema-circuits.ts';
import { rounded } from '../math/format.ts';

/** In henries or farads. */
export interface Reactor {
  readonly kind: 'inductance' | 'capacitance';
  readonly value: number;
}

/** Enough for a resonance of Q 1,000. */
const DIGITS = 5;

export function reactorFor(ohms: number, frequencyHz: number): Reactor {
  const omega = 2 * Math.PI * frequencyHz;
  return ohms >= 0
    ? { kind: 'inductance', value: ohms / omega }
    : { kind: 'capacitance', value: -1 / (omega * ohms) };
}

export function reactanceOf({ kind, value }: Reactor, frequencyHz: number): number {
  const omega = 2 * Math.PI * frequencyHz;
  return kind === 'inductance' ? omega * value : -1 / (omega * value);
}

/** @param resistance In series. */
export function circuitOf(
  { kind, value }: Reactor,
  resistance: number = 0,
): Extract<CircuitDocument, { kind: Exclude<Circuit['kind'], 'impedance'> }> {
  const text =
    kind === 'inductance' ? `${rounded(value / 1e-9, DIGITS)}nH` : `${rounded(value / 1e-12, DIGITS)}pF`;
  return { kind: 'series', ...(resistance > 0 && { resistance: rounded(resistance, DIGITS) }), [kind]: text };
}
