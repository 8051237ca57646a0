/** Figures of merit that follow from one reflection coefficient or one power budget. */
import {
  add,
  conjugate,
  divide,
  magnitude,
  squaredMagnitude,
  subtract,
  type Complex,
} from '../../math/complex.ts';
import type { DrivenResult, PowerBudget, Terminal } from '../driven-results.ts';

/** Keeps an exact null plottable. */
const FLOOR_DB = -300;

/** Of a ratio of powers. */
export function decibels(powerRatio: number): number {
  return powerRatio > 0 ? Math.max(FLOOR_DB, 10 * Math.log10(powerRatio)) : FLOOR_DB;
}

/** 20·log₁₀|s|, of a reflection or transmission coefficient. */
export function magnitudeDb(coefficient: Complex): number {
  return decibels(squaredMagnitude(coefficient));
}

/** For power waves: (Z − Z₀*)/(Z + Z₀), which is zero at the conjugate match. */
export function reflectionOf(impedance: Complex, reference: Complex): Complex {
  return divide(subtract(impedance, conjugate(reference)), add(impedance, reference));
}

/** Infinite where |Γ| ≥ 1, as at a port that takes in power from the others. */
export function vswr(reflection: Complex): number {
  const size = magnitude(reflection);
  return size < 1 ? (1 + size) / (1 - size) : Infinity;
}

/** The share of the available power that is accepted: 1 − |Γ|². */
export function matchingCoefficient(reflection: Complex): number {
  return 1 - squaredMagnitude(reflection);
}

/** Radiated over delivered power; null where none is delivered. */
export function radiationEfficiency({ radiated, input }: PowerBudget): number | null {
  return input > 0 ? radiated / input : null;
}

/** Radiated over available power; null where there is no source. */
export function totalEfficiency({ radiated, available }: PowerBudget): number | null {
  return available > 0 ? radiated / available : null;
}

/** The network's input comes first, since that is where a transmitter would connect. */
export function terminalsOf({ networkInput, ports }: DrivenResult): Terminal[] {
  return networkInput ? [networkInput, ...ports] : [...ports];
}

export const fedTerminals = (driven: DrivenResult): Terminal[] =>
  terminalsOf(driven).filter(({ isFed }) => isFed);
