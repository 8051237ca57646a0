/** The cost of each design that was tried, and the least so far. */
import { useMemo, type ReactElement } from 'react';
import { fixed } from '../../../math/format.ts';
import type { Optimisation } from '../../../synthesis/optimise/optimise.ts';
import { logAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import { lineThrough } from '../../charts/lines.ts';
import { MUTED, type ChartModel, type Mark } from '../../charts/model.ts';
import { modeColour } from '../../modes/mode-style.ts';

/** The axis is at least this long, so that its ticks are whole numbers. */
const LEAST_EVALUATIONS = 12;
/** Of the greatest cost: where a cost of zero is drawn. */
const FLOOR = 1e-4;

function modelOf(history: Optimisation['history']): ChartModel {
  const floor = FLOOR * (Math.max(0, ...history.map((entry) => ('cost' in entry ? entry.cost : 0))) || 1);
  const costs = history.map((entry) => ('cost' in entry ? Math.max(floor, entry.cost) : null));
  const trials = costs.map((value, i) => ({ x: i + 1, value }));
  const least = trials.map(({ x }) => {
    const value = Math.min(...costs.slice(0, x).filter((cost) => cost !== null));
    return { x, value: value < Infinity ? value : null };
  });
  const all = lineThrough('Cost', { colour: MUTED, dots: 'filled' }, trials);
  const axis = logAxis('Cost (0 at the goals)', '', [all]);
  const marks = trials
    .filter(({ value }) => value === null)
    .map(({ x }): Mark => ({
      x,
      value: axis.range[1],
      symbol: 'x',
      colour: 'var(--bad)',
      description: `Design ${x} failed`,
    }));
  return {
    x: {
      name: 'Evaluation',
      range: [0, Math.max(LEAST_EVALUATIONS, history.length + 1)],
      stops: trials.map(({ x }) => x),
      format: (x) => fixed(x, 0),
    },
    rows: [
      {
        name: 'Cost',
        axis,
        lines: [all, lineThrough('Best so far', { colour: modeColour(1) }, least)],
        marks,
      },
    ],
  };
}

export function CostChart({ history }: Pick<Optimisation, 'history'>): ReactElement {
  const model = useMemo(() => modelOf(history), [history]);
  return (
    <div className="panel-body optimise-chart">
      <div className="fills">
        <Chart model={model} />
        <p className="study-reading truncated muted">
          A dot for each design tried{model.rows[0].marks?.length ? ', a cross if it failed' : ''}; the line
          is the best so far.
        </p>
      </div>
    </div>
  );
}
