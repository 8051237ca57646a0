/** The amplitudes and phases of a set of feeds. */
import type { DesignDocument } from '../../design/document.ts';
import { toDegrees, toRadians } from '../../math/angles.ts';
import { divide, magnitude, phase, phasor, type Complex } from '../../math/complex.ts';
import { roundedTo } from '../../math/format.ts';

export interface Drive {
  /** Peak volts. The strongest feed of a set has 1 V at 0°. */
  readonly amplitude: number;
  readonly phaseDeg: number;
}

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

/** The other ports are shorted, as they are for the modes. A network or a plane wave would override the feeds. */
export function withDrives(
  document: DesignDocument,
  ports: readonly number[],
  drives: readonly Drive[],
): DesignDocument {
  const { network: _network, planeWave: _planeWave, ...rest } = document;
  return {
    ...rest,
    ports: document.ports.map((port, index) => {
      const drive = drives[ports.indexOf(index)] as Drive | undefined;
      if (!drive) return { ...port, state: 'shorted' };
      return { ...port, state: 'driven', amplitude: drive.amplitude, phase: `${drive.phaseDeg}deg` };
    }),
  };
}

export function voltsOf(drives: readonly Drive[]): Complex[] {
  return drives.map(({ amplitude, phaseDeg }) => phasor(amplitude, toRadians(phaseDeg)));
}
