/** The study's points as rows, which the keyboard can apply. */
import type { ReactElement } from 'react';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { settingsText, valueText } from '../../../synthesis/study/varied-parameters.ts';
import { Table } from '../../controls/Table.tsx';
import { useDesign } from '../../session/design-store.ts';
import { isAt } from './parameters.ts';
import { figureText, QUANTITIES } from './quantities.ts';
import { figureAt, type Selection } from './selection.ts';
import type { StudyRun } from './study-store.ts';

const MOST_COLUMNS = 4;
/** The figure that stands for a curve in the table, by the kind of its subject. */
const SUMMARIES: Readonly<Record<string, string>> = {
  mode: 'resonance',
  port: 'bestMatch',
  pair: 'worstCoupling',
};

interface PointTableProps {
  run: StudyRun;
  selection: Selection | null;
  onApply?: (point: StudyPoint) => void;
}

function columnsOf(selection: Selection): { title: string; textAt: (point: StudyPoint) => string }[] {
  const { quantity: shown, subjects, run, band } = selection;
  const quantity = 'figure' in shown ? shown : QUANTITIES[SUMMARIES[subjects[0].kind]];
  if (!quantity) return [];
  const summary = quantity === shown ? selection : { ...selection, quantity, span: band };
  return subjects
    .filter(
      ({ key }) =>
        subjects.length === 1 || run.points.some((point) => figureAt(summary, point, key) !== null),
    )
    .slice(0, MOST_COLUMNS)
    .map(({ key, name }) => ({
      title: subjects.length > 1 ? name : `${quantity.name} of ${name}`,
      textAt: (point) => {
        const value = figureAt(summary, point, key);
        return value === null ? '–' : figureText(quantity, value);
      },
    }));
}

export function PointTable({ run, selection, onApply }: PointTableProps): ReactElement {
  const document = useDesign((state) => state.document);
  const varied = run.axes.map(({ parameter }) => parameter);
  const columns = selection ? columnsOf(selection) : [];
  return (
    <Table
      className="tool-table study-points"
      aria-label="Points"
      columns={[
        ...varied.map(({ label }) => ({ heading: label })),
        ...columns.map(({ title }) => title),
        'Design',
      ]}
    >
      {run.points.map((point, row) => {
        const isCurrent = isAt(document, varied, point.values);
        return (
          <tr key={row} aria-current={isCurrent}>
            {varied.map((parameter, i) => (
              <th key={parameter.name} scope="row">
                {valueText(parameter, point.values[i])}
              </th>
            ))}
            {point.problem ? (
              <td className="caution study-problem" colSpan={columns.length + 1}>
                Not solved: {point.problem}
              </td>
            ) : (
              <>
                {columns.map(({ textAt }, i) => (
                  <td key={i} className="number">
                    {textAt(point)}
                  </td>
                ))}
                <td className="number">
                  <button type="button" className="link" disabled={!onApply} onClick={() => onApply?.(point)}>
                    {isCurrent ? 'Applied' : 'Apply'}
                    <span className="visually-hidden"> {settingsText(varied, point.values)}</span>
                  </button>
                </td>
              </>
            )}
          </tr>
        );
      })}
    </Table>
  );
}
