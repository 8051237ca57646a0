/** What can be asked for. docs/reference/exporting.md describes each file. */

export const EXPORT_NAMES = [
  'touchstone',
  'modes.csv',
  'excitation.csv',
  'modal-admittance.csv',
  'ports.csv',
  'received.csv',
  's-matrix.csv',
  'z-matrix.csv',
  'y-matrix.csv',
  'pairs.csv',
  'gain.csv',
  'power.csv',
  'cross-section.csv',
  'currents.csv',
  'currents.vtu',
  'pattern.csv',
  'pattern.vtu',
  'cuts.csv',
  'mesh.msh',
  'matrices.mat',
  'matrices.npz',
] as const;

export type ExportName = (typeof EXPORT_NAMES)[number];

export interface ExportOptions {
  /** Of currents, patterns and matrices. By default the lowest resonance, or else the middle frequency. */
  readonly frequencyHz?: number;
  /** The name of the mode whose pattern is wanted. By default the total current's, or else the most significant mode's. */
  readonly mode?: string;
  /** Of the elevation cut; 0 by default. */
  readonly phiDeg?: number;
  /** Of the azimuth cut; 90 by default. */
  readonly thetaDeg?: number;
  /** For Touchstone: the active reflection at this port alone, or with `input` at the feed network's input. */
  readonly port?: string;
  /** For Touchstone: refers all ports to the first one's reference, which keeps the file at version 1. */
  readonly sharesReference?: boolean;
}
