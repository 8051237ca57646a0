/** The amplitudes and phases of a set of feeds. */
import type { Drive } from '../../editing/ports/drives.ts';
import { toDegrees, toRadians } from '../../math/angles.ts';
import { divide, magnitude, phase, phasor, type Complex } from '../../math/complex.ts';
import { roundedTo } from '../../math/format.ts';

/** To two decimals and whole degrees, against the first of the strongest. */
export function drivesOf(volts: readonly Complex[]): Drive[] {
  const greatest = Math.max(...volts.map(magnitude));
  const strongest = volts.find((volt) => magnitude(volt) >= 0.996 * greatest) ?? volts[0];
  return volts.map((volt) => {
    const ratio = divide(volt, strongest);
    const amplitude = roundedTo(magnitude(ratio), 2);
    const degrees = Math.round(toDegrees(phase(ratio))) + 0;
    return { amplitude, phaseDeg: amplitude === 0 ? 0 : degrees === -180 ? 180 : degrees };
  });
}

export function voltsOf(drives: readonly Drive[]): Complex[] {
  return drives.map(({ amplitude, phaseDeg }) => phasor(amplitude, toRadians(phaseDeg)));
}
