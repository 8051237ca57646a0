/** What a study shows, as a table: every point, and for a curve every frequency. */
import { writeCsv, type Column } from '../../../formats/csv/writer.ts';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { settingsText } from '../../../synthesis/study/varied-parameters.ts';
import { figureAt, subjectAt, type Selection } from './selection.ts';

const heading = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

export function studyCsv(selection: Selection): string {
  const { run, quantity, subjects, span } = selection;
  const varied = run.axes.map(({ parameter }) => parameter);
  const rowsOf = (point: StudyPoint): (number | null)[][] => {
    if ('figure' in quantity)
      return [[...point.values, ...subjects.map(({ key }) => figureAt(selection, point, key))]];
    const { frequenciesHz = [], values = [] } =
      subjectAt(point, subjects[0].key)?.traces[quantity.trace] ?? {};
    const { exported = Number } = quantity;
    return values.map((value, i) => [
      ...point.values,
      frequenciesHz[i],
      value === null ? null : exported(value),
    ]);
  };
  const rows = run.points.flatMap(rowsOf);
  const columns = [
    ...varied.map(({ name, unit }) => heading(name, unit)),
    ...('trace' in quantity ? ['Frequency (Hz)'] : []),
    ...subjects.map(({ name }) => heading(`${name} ${quantity.name}`, quantity.unit)),
  ].map((name, column): Column => ({ name, values: rows.map((row) => row[column]) }));
  const notes = [
    `Parameter study of ${run.document.name}`,
    ...('figure' in quantity && quantity.usesSpan ? [`From ${span.fromHz} Hz to ${span.toHz} Hz`] : []),
    ...run.points.flatMap(({ values, problem }) =>
      problem ? `Not solved at ${settingsText(varied, values)}: ${problem}` : [],
    ),
  ];
  return writeCsv({ notes, columns });
}
