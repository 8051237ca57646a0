/** The tables with one row a frequency. Between them they hold the values of every plot. */
import type { Table } from '../formats/csv/writer.ts';
import type { DrivenResult } from '../solver/driven-results.ts';
import { heading } from './conventions.ts';
import { eigenvalueTable, excitationTable, modalAdmittanceTable } from './mode-tables.ts';
import { immittanceTable, pairTable, receivedTable, scatteringTable, terminalTable } from './port-tables.ts';
import { crossSectionTable, gainTable, powerTable } from './radiation-tables.ts';
import { drivenFrequencies, type ExportSource } from './source.ts';

/** What a design must have for a file to exist. */
export interface Need {
  /** It completes `… needs`. */
  readonly text: string;
  readonly isMet: (driven: DrivenResult) => boolean;
}

export const A_PORT: Need = { text: 'a port', isMet: ({ ports }) => ports.length > 0 };
const TWO_PORTS: Need = { text: 'two ports', isMet: ({ ports }) => ports.length > 1 };
const A_FED_PORT: Need = { text: 'a driven port', isMet: ({ ports }) => ports.some(({ isFed }) => isFed) };
const A_SOURCE: Need = {
  text: 'a driven port or a plane wave',
  isMet: ({ excitedBy }) => excitedBy !== 'nothing',
};
const A_TRANSMITTER: Need = {
  text: 'a driven port and no plane wave',
  isMet: ({ excitedBy }) => excitedBy === 'ports',
};
const A_WAVE: Need = { text: 'a plane wave', isMet: ({ crossSection }) => crossSection !== null };
const A_RECEIVER: Need = {
  text: 'a port and a plane wave',
  isMet: (driven) => A_PORT.isMet(driven) && A_WAVE.isMet(driven),
};

export interface BandTable {
  readonly subject: string;
  readonly need?: Need;
  readonly make: (source: ExportSource) => Table;
}

function withFrequencies(subject: string, source: ExportSource, { notes, columns }: Table): Table {
  return {
    notes: [...heading(subject, source), ...notes],
    columns: [{ name: 'Frequency (Hz)', values: source.result.frequenciesHz }, ...columns],
  };
}

/** The driven result also holds the frequencies that the solver added. Without them all tables have the same rows. */
function drivenTable(
  subject: string,
  need: Need,
  tabulate: (driven: DrivenResult, source: ExportSource) => Table,
): BandTable {
  const make = (source: ExportSource): Table => {
    const [{ driven }, frequenciesHz] = [source.result, drivenFrequencies(source)];
    if (!driven) throw new Error('The result has no driven part.');
    const { notes, columns } = tabulate(driven, source);
    const rowOf = new Map(driven.frequenciesHz.map((hz, row) => [hz, row]));
    const asked = columns.map(({ name, values }) => ({
      name,
      values: frequenciesHz.map((hz) => values[rowOf.get(hz) ?? -1] ?? null),
    }));
    return withFrequencies(
      subject,
      { ...source, result: { ...source.result, frequenciesHz } },
      { notes, columns: asked },
    );
  };
  return { subject, need, make };
}

const EIGENVALUES = 'eigenvalue, angle and significance';

export const BAND_TABLES = {
  'modes.csv': {
    subject: EIGENVALUES,
    make: (source) => withFrequencies(EIGENVALUES, source, eigenvalueTable(source)),
  },
  'excitation.csv': drivenTable('modal excitation, weight and share of power', A_SOURCE, excitationTable),
  'modal-admittance.csv': drivenTable('modal conductance and susceptance', A_FED_PORT, modalAdmittanceTable),
  'ports.csv': drivenTable('active impedance, reflection, VSWR and matching', A_FED_PORT, terminalTable),
  'received.csv': drivenTable('received voltage', A_RECEIVER, receivedTable),
  's-matrix.csv': drivenTable('S matrix', A_PORT, scatteringTable),
  'z-matrix.csv': drivenTable('Z matrix', A_PORT, (driven) => immittanceTable(driven, 'impedance')),
  'y-matrix.csv': drivenTable('Y matrix', A_PORT, (driven) => immittanceTable(driven, 'admittance')),
  'pairs.csv': drivenTable('transmission, group delay and envelope correlation', TWO_PORTS, pairTable),
  'gain.csv': drivenTable('directivity, gain and polarisation', A_SOURCE, gainTable),
  'power.csv': drivenTable('efficiency and power budget', A_TRANSMITTER, powerTable),
  'cross-section.csv': drivenTable('radar cross-section', A_WAVE, crossSectionTable),
} satisfies Record<string, BandTable>;

export type BandTableName = keyof typeof BAND_TABLES;
