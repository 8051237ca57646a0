/** Tables of the modes across the band, and of what a source puts into each. */
import type { Column, Table } from '../formats/csv/writer.ts';
import { add, ZERO } from '../math/complex.ts';
import type { Series } from '../math/scalars.ts';
import type { DrivenMode, DrivenResult } from '../solver/driven-results.ts';
import { characteristicAngleDeg, modalSignificance } from '../solver/modal-quantities.ts';
import { column, partColumns, polarColumns } from './columns.ts';
import { MODES } from './conventions.ts';
import type { ExportSource, NamedMode } from './source.ts';

const UNRESOLVED = 'An empty cell: the mode radiates too little at that frequency to be resolved.';

function follow<Track extends { readonly id: number }, T>(
  mode: NamedMode,
  frequenciesHz: readonly number[],
  tracks: readonly Track[],
  read: (track: Track) => Series<T>,
): Series<T> {
  const byId = new Map(tracks.map((track) => [track.id, read(track)]));
  return frequenciesHz.map((hz, point) => byId.get(mode.trackAt(hz))?.[point] ?? null);
}

export function eigenvalueTable({ result, modes }: ExportSource): Table {
  const columns = modes.flatMap((mode): Column[] => {
    const values = follow(mode, result.frequenciesHz, result.modes, (track) => track.eigenvalues);
    return [
      { name: `${mode.name} eigenvalue`, values },
      column(`${mode.name} angle (deg)`, values, characteristicAngleDeg),
      column(`${mode.name} significance`, values, modalSignificance),
    ];
  });
  return { notes: [...MODES, UNRESOLVED], columns };
}

function drivenSeries<T>(
  driven: DrivenResult,
  mode: NamedMode,
  read: (track: DrivenMode) => Series<T>,
): Series<T> {
  return follow(mode, driven.frequenciesHz, driven.modes, read);
}

export function excitationTable(driven: DrivenResult, { modes }: ExportSource): Table {
  const columns = modes.flatMap((mode): Column[] => [
    ...polarColumns(
      `${mode.name} excitation`,
      'sqrt W',
      drivenSeries(driven, mode, ({ excitation }) => excitation),
    ),
    ...polarColumns(
      `${mode.name} weight`,
      'sqrt W',
      drivenSeries(driven, mode, ({ weight }) => weight),
    ),
    { name: `${mode.name} power share`, values: drivenSeries(driven, mode, ({ powerShare }) => powerShare) },
  ]);
  const remainder = driven.power.map(({ radiated }, point) =>
    radiated > 0 ? driven.modes.reduce((rest, { powerShare }) => rest - (powerShare[point] ?? 0), 1) : null,
  );
  return {
    notes: [
      ...MODES,
      `Excited by: ${driven.excitedBy}. Excitation = J'V. Weight b = J'V/(1 + j lambda) without loss.`,
      'Power share = |b|^2/2 over the radiated power, from 0 to 1.',
      UNRESOLVED,
    ],
    columns: [...columns, { name: 'Remainder power share', values: remainder }],
  };
}

export function modalAdmittanceTable(driven: DrivenResult, { modes }: ExportSource): Table {
  const columns = driven.ports.flatMap(({ name, isFed }, port) => {
    if (!isFed) return [];
    const remainder = driven.admittanceRemainder[port];
    const total = remainder.map(
      (rest, point) =>
        rest && driven.modes.reduce((sum, { admittance }) => add(sum, admittance[port][point] ?? ZERO), rest),
    );
    const parts = modes.map(
      (mode) => [mode.name, drivenSeries(driven, mode, ({ admittance }) => admittance[port])] as const,
    );
    return [['total', total] as const, ['remainder', remainder] as const, ...parts].flatMap(
      ([part, series]) => partColumns(`${name} ${part} G (S)`, `${name} ${part} B (S)`, series),
    );
  });
  return {
    notes: [
      ...MODES,
      "G + jB is a mode's part of the port's active admittance. The remainder is the total less the listed modes.",
      UNRESOLVED,
    ],
    columns,
  };
}
