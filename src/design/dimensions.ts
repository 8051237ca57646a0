import { roundedTo } from '../math/format.ts';

/** Powers of the base quantities. Angle counts as one, so that degrees are never mistaken for radians. */
export type Dimension = readonly [length: number, frequency: number, angle: number, impedance: number];

/** A value in SI units. */
export interface Quantity {
  readonly value: number;
  readonly dimension: Dimension;
}

export const NUMBER: Dimension = [0, 0, 0, 0];
export const LENGTH: Dimension = [1, 0, 0, 0];
export const FREQUENCY: Dimension = [0, 1, 0, 0];
export const TIME: Dimension = [0, -1, 0, 0];
export const ANGLE: Dimension = [0, 0, 1, 0];
export const IMPEDANCE: Dimension = [0, 0, 0, 1];
export const SPEED: Dimension = [1, 1, 0, 0];
export const CAPACITANCE: Dimension = [0, -1, 0, -1];
export const INDUCTANCE: Dimension = [0, -1, 0, 1];

const NAMED: readonly (readonly [Dimension, string])[] = [
  [NUMBER, 'a plain number'],
  [LENGTH, 'a length'],
  [[2, 0, 0, 0], 'an area'],
  [FREQUENCY, 'a frequency'],
  [TIME, 'a time'],
  [ANGLE, 'an angle'],
  [IMPEDANCE, 'an impedance'],
  [SPEED, 'a speed'],
  [CAPACITANCE, 'a capacitance'],
  [INDUCTANCE, 'an inductance'],
];

const BASE_SYMBOLS: readonly string[] = ['m', 'Hz', 'rad', 'ohm'];

/** Fractional powers such as (x^(1/3))^3 come back to whole ones only within rounding. */
const POWER_TOLERANCE = 1e-9;

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, base) => Math.abs(power - b[base]) < POWER_TOLERANCE);
}

/** The dimension of a·bᵖ. */
export function timesPower(a: Dimension, b: Dimension, p: number): Dimension {
  return [a[0] + p * b[0], a[1] + p * b[1], a[2] + p * b[2], a[3] + p * b[3]];
}

/** Such as `m^2·Hz`; empty for a plain number. */
export function baseUnitsOf(dimension: Dimension): string {
  return dimension
    .map((power, base) => [BASE_SYMBOLS[base], roundedTo(power, 3)] as const)
    .filter(([, power]) => power !== 0)
    .map(([symbol, power]) => (power === 1 ? symbol : `${symbol}^${power}`))
    .join('·');
}

/** Such as `a length`, to stand in a sentence. */
export function describeDimension(dimension: Dimension): string {
  const named = NAMED.find(([candidate]) => sameDimension(candidate, dimension));
  return named?.[1] ?? `a quantity in ${baseUnitsOf(dimension)}`;
}
