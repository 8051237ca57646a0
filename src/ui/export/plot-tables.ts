import type { BandTableName } from '../../export/band-tables.ts';
import type { PlotId } from '../plots/catalogue.ts';

/** The table that holds each plot's values, for all its views and subjects. */
export const TABLE_OF_PLOT: Readonly<Record<PlotId, BandTableName>> = {
  modes: 'modes.csv',
  excitation: 'excitation.csv',
  weight: 'excitation.csv',
  share: 'excitation.csv',
  admittance: 'modal-admittance.csv',
  impedance: 'ports.csv',
  returnLoss: 'ports.csv',
  vswr: 'ports.csv',
  matching: 'ports.csv',
  smith: 'ports.csv',
  received: 'received.csv',
  scattering: 's-matrix.csv',
  impedanceMatrix: 'z-matrix.csv',
  admittanceMatrix: 'y-matrix.csv',
  transmission: 'pairs.csv',
  correlation: 'pairs.csv',
  gain: 'gain.csv',
  polarisation: 'gain.csv',
  efficiency: 'power.csv',
  budget: 'power.csv',
  crossSection: 'cross-section.csv',
};
