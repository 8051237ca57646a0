import { Check, CircleCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { optimised, type Judged, type Optimisation } from '../../../synthesis/optimise/optimise.ts';
import { boundReached, confirmed, verdictOf } from '../../../synthesis/optimise/verdict.ts';
import { valueText } from '../../../synthesis/study/varied-parameters.ts';
import { Button } from '../../controls/Button.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { Row, Table, unheaded } from '../../controls/Table.tsx';
import { useDesign } from '../../session/design-store.ts';
import { withUnitsAttached } from '../../shell/wording.ts';
import { Problem } from '../results.tsx';
import { fitOf, isAt } from '../study/parameters.ts';
import { Status } from '../study/parts.tsx';
import { CostChart } from './CostChart.tsx';
import { applyBest, useOptimiser } from './optimise-store.ts';

function Figure({ judged, goal }: { judged: Judged | null; goal: number }): ReactElement {
  const { text = '–', isMet = null } = judged?.standings[goal] ?? {};
  const Icon = isMet ? Check : X;
  return (
    <td className="number">
      {withUnitsAttached(text)}
      {isMet !== null && (
        <Icon className={isMet ? 'good' : 'bad'} role="img" aria-label={isMet ? 'met' : 'not met'} />
      )}
    </td>
  );
}

function Comparison({ progress }: { progress: Optimisation }): ReactElement {
  const { plan, titles, start, best, ending } = progress;
  const columns = [unheaded('Variable or goal'), 'Start', ending ? 'Best' : 'Best so far', 'Finer mesh'];
  return (
    <Table className="tool-table optimise-goals" aria-label="Variables and goals" columns={columns}>
      {plan.variables.map((variable, i) => (
        <Row key={variable.name} heading={variable.label}>
          <td className="number">{withUnitsAttached(valueText(variable, start.values[i]))}</td>
          <td className="number">
            <strong>{best ? withUnitsAttached(valueText(variable, best.values[i])) : '–'}</strong>
            {best && boundReached(variable, best.values[i]) && <span className="caution"> at a bound</span>}
          </td>
          <td />
        </Row>
      ))}
      {titles.map((title, goal) => (
        <Row key={goal} heading={withUnitsAttached(title)}>
          {[start, best, confirmed(progress)].map((judged, column) => (
            <Figure key={column} judged={judged} goal={goal} />
          ))}
        </Row>
      ))}
    </Table>
  );
}

function Outcome({ progress, isRunning }: { progress: Optimisation; isRunning: boolean }): ReactElement {
  const { plan, history, ending } = progress;
  if (isRunning) {
    return (
      <Status isBusy>
        {ending
          ? 'Confirming the best on a finer mesh…'
          : `Solving design ${history.length + 1} of at most ${plan.budget}…`}
      </Status>
    );
  }
  const { isMet, headline } = verdictOf(progress);
  const Icon = isMet ? CircleCheck : TriangleAlert;
  return (
    <Status isBusy={false}>
      <strong className={isMet ? 'tool-state good' : 'tool-state caution'}>
        <Icon aria-hidden /> {headline}
      </strong>
    </Status>
  );
}

export default function OptimiseView(): ReactElement {
  const { document: start, progress, isRunning, problem } = useOptimiser();
  const document = useDesign((state) => state.document);
  if (!start) {
    return (
      <div className="panel-body">
        <Notice title="Nothing optimised yet">
          Add the variables that may change and the goals to reach, and press Optimise. The design stays as it
          is until you apply the result.
        </Notice>
      </div>
    );
  }
  if (!progress) {
    return (
      <>
        <div className="panel-body">
          <Notice title={problem ? 'The optimiser could not start' : 'Solving the design as it stands'} />
        </div>
        <div className="tool-results">
          {problem ? <Problem>{problem}</Problem> : <Status isBusy>Starting…</Status>}
        </div>
      </>
    );
  }
  const { plan, best } = progress;
  const { canApply, isStale } = fitOf(
    [start, optimised(start, plan, progress.start.values)],
    plan.variables,
    document,
  );
  const isApplied = best && isAt(document, plan.variables, best.values);
  const notes = isRunning ? [] : verdictOf(progress).notes;
  return (
    <>
      <CostChart history={progress.history} />
      <div
        className="tool-results optimise-results scrolls"
        role="group"
        aria-label="Optimiser results"
        tabIndex={0}
      >
        <Outcome progress={progress} isRunning={isRunning} />
        {problem && <Problem>{problem}</Problem>}
        <Comparison progress={progress} />
        {notes.length > 0 && (
          <ul className="optimise-notes muted tool-note">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
        {isStale && (
          <Problem>The design has changed since this run, so its figures may no longer hold.</Problem>
        )}
        <div className="tool-actions">
          <Button className="primary" disabled={!best || !canApply} onClick={() => applyBest(progress)}>
            {progress.ending ? 'Apply the best' : 'Apply the best so far'}
          </Button>
          {isApplied && <p className="muted tool-note">The design has these values.</p>}
        </div>
      </div>
    </>
  );
}
