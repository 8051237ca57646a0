import type { BandTableName } from '../../export/band-tables.ts';
import { distinctNames } from '../../export/source.ts';
import type { Column, Table } from '../../formats/csv/writer.ts';
import { plottedOf, titleOf } from '../charts/scale.ts';
import type { PlotId } from '../plots/catalogue.ts';
import type { PlotBody } from '../plots/plot-selection.ts';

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

/** Each frozen or measured line has frequencies of its own, and so a column of them before its values. */
export function comparedColumns(body: PlotBody): Column[] {
  const withFrequencies = (name: string, values: Column['values'], ...columns: Column[]): Column[] => [
    { name: `${name}: frequency (Hz)`, values },
    ...columns,
  ];
  if (body.kind === 'smith') {
    return (body.overlaid ?? []).flatMap(({ name, frequenciesHz, reflection }) =>
      withFrequencies(
        name,
        frequenciesHz,
        { name: `${name}: Re Γ`, values: reflection.map((gamma) => gamma && gamma.re) },
        { name: `${name}: Im Γ`, values: reflection.map((gamma) => gamma && gamma.im) },
      ),
    );
  }
  if (body.kind !== 'charts') return [];
  return body.charts.flatMap(({ axis, overlaid = [] }) =>
    overlaid.flatMap(({ name, points }) =>
      withFrequencies(
        name,
        points.map(({ x }) => x),
        {
          name: `${name}: ${titleOf(axis)}`,
          values: points.map(({ value }) =>
            value === null ? null : plottedOf(axis, value) / (axis.unitSize ?? 1),
          ),
        },
      ),
    ),
  );
}

/** `table` with the `comparedColumns` after its own. Short columns end in empty cells. */
export function withCompared(table: Table, compared: readonly Column[]): Table {
  const all = [...table.columns, ...compared];
  const length = Math.max(...all.map(({ values }) => values.length));
  const names = distinctNames(all.map(({ name }) => name));
  return {
    notes: [
      ...table.notes,
      'Each frozen or measured curve comes last, after a column of its own frequencies.',
    ],
    columns: all.map(({ values }, index) => ({
      name: names[index],
      values: Array.from({ length }, (_, row) => values[row] ?? null),
    })),
  };
}
