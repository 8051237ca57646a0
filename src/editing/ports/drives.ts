/** Setting which ports are driven, and how. */
import type { DesignDocument } from '../../design/document.ts';

export interface Drive {
  /** Peak volts. The strongest feed of a set has 1 V at 0°. */
  readonly amplitude: number;
  readonly phaseDeg: number;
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
