/** A measured or simulated network from another tool, to lay over the computed curves. */

export type ComplexPair = readonly [re: number, im: number];

export interface Measurement {
  readonly name: string;
  /** Ascending. */
  readonly frequenciesHz: readonly number[];
  /** The reference impedance of each port, in ohms. */
  readonly references: readonly number[];
  /** S against those references, as [frequency][row][column], whichever parameter the file held. */
  readonly scattering: readonly (readonly (readonly ComplexPair[])[])[];
}
