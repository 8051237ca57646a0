/** Tables of the ports across the band: each under the design's sources, and all among themselves. */
import type { Column, Table } from '../formats/csv/writer.ts';
import { toDegrees } from '../math/angles.ts';
import { phase, type Complex } from '../math/complex.ts';
import type { ComplexMatrix } from '../math/complex-matrix.ts';
import type { Series } from '../math/scalars.ts';
import type { DrivenResult, Terminal } from '../solver/driven-results.ts';
import { fedTerminals, magnitudeDb, matchingCoefficient, vswr } from '../solver/network/quantities.ts';
import { column, partColumns, polarColumns } from './columns.ts';
import { impedanceText } from './conventions.ts';

const POWER_WAVES = 'Power waves: the reflection is (Z - conj(Z0))/(Z + Z0), with the reference Z0.';
const BARE_PORTS = 'Between the ports, with the loads in place and without any feed network.';

function portList(ports: readonly Terminal[]): string[] {
  return ports.map(({ name, reference }, i) => `Port ${i + 1}: ${name}, Z0 = ${impedanceText(reference)}`);
}

export function terminalTable(driven: DrivenResult): Table {
  const fed = fedTerminals(driven);
  return {
    notes: [
      'R + jX is the active impedance V/I, with every source on. Matching = 1 - |reflection|^2.',
      POWER_WAVES,
      ...fed.map(({ name, reference }) => `Z0 of ${name}: ${impedanceText(reference)}`),
    ],
    columns: fed.flatMap(({ name, impedance, reflection }) => [
      ...partColumns(`${name} R (ohm)`, `${name} X (ohm)`, impedance),
      ...partColumns(`${name} Re reflection`, `${name} Im reflection`, reflection),
      column(`${name} reflection (dB)`, reflection, magnitudeDb),
      column(`${name} VSWR`, reflection, vswr),
      column(`${name} matching`, reflection, matchingCoefficient),
    ]),
  };
}

export function receivedTable({ ports }: DrivenResult): Table {
  return {
    notes: ['The voltage that the plane wave raises across each port, with the sources off.'],
    columns: ports.flatMap(({ name, receivedVoltage = [] }) => polarColumns(name, 'V', receivedVoltage)),
  };
}

function entryName(letter: string, row: number, across: number): string {
  return `${letter}${row + 1}${row > 8 || across > 8 ? '_' : ''}${across + 1}`;
}

function matrixColumns(
  { ports }: DrivenResult,
  letter: string,
  matrices: Series<ComplexMatrix>,
  columnsOf: (name: string, series: Series<Complex>) => Column[],
): Column[] {
  return ports.flatMap((_, row) =>
    ports.flatMap((__, across) =>
      columnsOf(
        entryName(letter, row, across),
        matrices.map((matrix) => matrix && matrix[row][across]),
      ),
    ),
  );
}

export function scatteringTable(driven: DrivenResult): Table {
  return {
    notes: [
      BARE_PORTS,
      'S21 is what leaves port 2 for a wave into port 1.',
      POWER_WAVES,
      ...portList(driven.ports),
    ],
    columns: matrixColumns(driven, 'S', driven.scattering, (name, series) => [
      column(`${name} (dB)`, series, magnitudeDb),
      column(`${name} phase (deg)`, series, (entry) => toDegrees(phase(entry))),
    ]),
  };
}

export function immittanceTable(driven: DrivenResult, matrix: 'impedance' | 'admittance'): Table {
  const [letter, unit] = matrix === 'impedance' ? ['Z', 'ohm'] : ['Y', 'S'];
  return {
    notes: [BARE_PORTS, ...portList(driven.ports)],
    columns: matrixColumns(driven, letter, driven[matrix], (name, series) =>
      partColumns(`Re ${name} (${unit})`, `Im ${name} (${unit})`, series),
    ),
  };
}

export function pairTable({ ports, pairs, scattering }: DrivenResult): Table {
  return {
    notes: [
      BARE_PORTS,
      'Group delay = -d(arg S)/d(omega); empty where the frequencies lie too far apart to tell.',
      'The envelope correlation from S holds only without loss.',
      ...portList(ports),
    ],
    columns: pairs.flatMap(({ ports: [from, to], ...pair }): Column[] => {
      const [name, both] = [entryName('S', to, from), `Ports ${from + 1} and ${to + 1}`];
      return [
        column(`${name} (dB)`, scattering, (matrix) => magnitudeDb(matrix[to][from])),
        { name: `${name} group delay (s)`, values: pair.groupDelay },
        { name: `${both} correlation from patterns`, values: pair.correlationFromPatterns },
        { name: `${both} correlation from S`, values: pair.correlationFromS },
      ];
    }),
  };
}
