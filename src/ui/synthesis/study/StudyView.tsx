import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { countPoints } from '../../../synthesis/study/grid.ts';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { valueText } from '../../../synthesis/study/varied-parameters.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Select } from '../../controls/Select.tsx';
import { useDesign } from '../../session/design-store.ts';
import { download, fileNameOf } from '../../shell/download.ts';
import { SpanFields } from '../choices.tsx';
import { Problem } from '../results.tsx';
import { fitOf } from './parameters.ts';
import { Status } from './parts.tsx';
import { pictureOf } from './picture.ts';
import { PointTable } from './PointTable.tsx';
import { QUANTITIES } from './quantities.ts';
import { selectionOf, type Selection } from './selection.ts';
import { studyCsv } from './study-csv.ts';
import { applyPoint, useStudy, type StudyRun } from './study-store.ts';
import { StudyChart } from './StudyChart.tsx';

const FORMS = { lines: 'Lines', map: 'Map' } as const;
const MOST_WARNINGS = 3;

function Choices({ selection }: { selection: Selection }): ReactElement {
  const { run, quantityIds, quantityId, quantity, subjectNames, subjectKey } = selection;
  const { hasMap, form, slice, span, band } = selection;
  const second = run.axes.at(1);
  const caption = (id: string): string => QUANTITIES[id].name + ('trace' in QUANTITIES[id] ? ' curves' : '');
  const save = (): void =>
    download(
      fileNameOf(`${run.document.name} study ${quantityId}`, 'csv'),
      new Blob([studyCsv(selection)], { type: 'text/csv' }),
    );
  return (
    <div className="panel-bar study-bar">
      <Select
        label="Quantity"
        options={Object.fromEntries(quantityIds.map((id) => [id, caption(id)]))}
        value={quantityId}
        onChange={(id) => useStudy.setState({ quantityId: id })}
      />
      {Object.keys(subjectNames).length > 1 && (
        <Select
          label="Mode or port"
          options={subjectNames}
          value={subjectKey}
          onChange={(key) => useStudy.setState({ subjectKey: key })}
        />
      )}
      {second && 'trace' in quantity && (
        <Select
          label={`${second.parameter.label} shown`}
          options={Object.fromEntries(
            second.values.map((value, i) => [
              i,
              `${second.parameter.label} ${valueText(second.parameter, value)}`,
            ]),
          )}
          value={String(slice)}
          onChange={(index) => useStudy.setState({ slice: Number(index) })}
        />
      )}
      {hasMap && (
        <Segmented
          label="Form"
          options={FORMS}
          value={form}
          onChange={(chosen) => useStudy.setState({ form: chosen })}
        />
      )}
      <IconButton label="Save as CSV" icon={Download} onClick={save} />
      {'figure' in quantity && quantity.usesSpan && (
        <SpanFields span={span} solved={band} onChange={(chosen) => useStudy.setState({ span: chosen })} />
      )}
    </div>
  );
}

function progressText({ axes, points, isRunning }: StudyRun): string {
  const total = countPoints(axes);
  const failed = points.filter(({ problem }) => problem).length;
  const failures = failed > 0 ? ` ${failed} could not be solved.` : '';
  if (isRunning) return `Solving point ${Math.min(total, points.length + 1)} of ${total}…${failures}`;
  return `${points.length < total ? `Stopped after ${points.length} of` : 'Finished all'} ${total} points.${failures}`;
}

export default function StudyView(): ReactElement {
  const study = useStudy();
  const { run } = study;
  const document = useDesign((state) => state.document);
  const selection = useMemo(() => study.run && selectionOf(study.run, study), [study]);
  const picture = useMemo(() => selection && pictureOf(selection), [selection]);
  if (!run) {
    return (
      <div className="panel-body">
        <Notice title="No study yet">
          Choose one or two parameters and their ranges, and run the study. Its curves and maps appear here as
          they are solved.
        </Notice>
      </div>
    );
  }
  const varied = run.axes.map(({ parameter }) => parameter);
  const { canApply, isStale } = fitOf([run.document], varied, document);
  const onApply = canApply ? (point: StudyPoint): void => applyPoint(run, point) : undefined;
  const warnings = [...new Set(run.points.flatMap((point) => point.warnings))];
  return (
    <>
      {selection && <Choices selection={selection} />}
      {picture ? (
        <StudyChart picture={picture} varied={varied} onApply={onApply} />
      ) : (
        <div className="panel-body">
          <Notice title={run.isRunning ? 'The first curve is on its way' : 'No point was solved'} />
        </div>
      )}
      <div
        className="tool-results study-results scrolls"
        role="group"
        aria-label="Study results"
        tabIndex={0}
      >
        <Status isBusy={run.isRunning}>{progressText(run)}</Status>
        {run.problem && <Problem>{run.problem}</Problem>}
        {isStale && (
          <Problem>The design has changed since this study. Run it again to bring it up to date.</Problem>
        )}
        {warnings.slice(0, MOST_WARNINGS).map((warning) => (
          <p key={warning} className="caution tool-note">
            At {run.points.filter((point) => point.warnings.includes(warning)).length} of the points:{' '}
            {warning}
          </p>
        ))}
        {run.points.length > 0 && <PointTable run={run} selection={selection} onApply={onApply} />}
      </div>
    </>
  );
}
