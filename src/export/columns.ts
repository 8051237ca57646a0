/** The parts that tables are built from. */
import type { Column } from '../formats/csv/writer.ts';
import { toDegrees } from '../math/angles.ts';
import { magnitude, phase, type Complex } from '../math/complex.ts';
import type { Series } from '../math/scalars.ts';
import type { FarField } from '../solver/driven-results.ts';
import { decibels } from '../solver/network/quantities.ts';
import { axialRatio, powerIn, type Polarisation } from '../solver/polarisation.ts';

export function column<T>(name: string, series: Series<T>, read: (entry: T) => number | null): Column {
  return { name, values: series.map((entry) => (entry === null ? null : read(entry))) };
}

export function partColumns(real: string, imaginary: string, series: Series<Complex>): Column[] {
  return [column(real, series, ({ re }) => re), column(imaginary, series, ({ im }) => im)];
}

export function polarColumns(name: string, unit: string, series: Series<Complex>): Column[] {
  return [
    column(`${name} magnitude (${unit})`, series, magnitude),
    column(`${name} phase (deg)`, series, (entry) => toDegrees(phase(entry))),
  ];
}

const POLARISATIONS: readonly (readonly [Polarisation, suffix: string])[] = [
  ['total', ''],
  ['theta', ' theta'],
  ['phi', ' phi'],
  ['rhcp', ' RHCP'],
  ['lhcp', ' LHCP'],
];

/** In total and in each polarisation. `factorAt` turns a row's directivity into the measure. */
export function levelColumns(
  name: string,
  unit: string,
  fields: Series<FarField>,
  factorAt: (row: number) => number | null,
): Column[] {
  return POLARISATIONS.map(([polarisation, suffix]) => ({
    name: `${name}${suffix} (${unit})`,
    values: fields.map((field, row) => {
      const factor = factorAt(row);
      return field && factor !== null ? decibels(factor * powerIn(field, polarisation)) : null;
    }),
  }));
}

export function axialRatioColumn(fields: Series<FarField>): Column {
  return column('Axial ratio (dB)', fields, (field) =>
    powerIn(field, 'total') > 0 ? 20 * Math.log10(axialRatio(field)) : null,
  );
}

export const DECIBEL_NOTE: string =
  'An exact null is written as -300 dB. The axial ratio of a linear wave is Inf or merely very large.';
