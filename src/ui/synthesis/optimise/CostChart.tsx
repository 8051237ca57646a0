/** The cost of each design that was tried, and the least so far. */
import { useRef, type ReactElement } from 'react';
import type { Optimisation } from '../../../synthesis/optimise/optimise.ts';
import { useSize } from '../../controls/use-size.ts';
import { logAxis } from '../../plots/axes.ts';
import { lineThrough } from '../../plots/chart.ts';
import { Figure } from '../../plots/Figure.tsx';
import { plotFrame, xOf, yOf } from '../../plots/plot-frame.ts';
import { cross } from '../study/marks.ts';

const ACROSS = { name: 'evaluation', title: 'Evaluation', unitSize: 1 };
/** The axis is at least this long, so that its ticks are whole numbers. */
const LEAST_EVALUATIONS = 12;
/** Of the greatest cost: where a cost of zero is drawn. */
const FLOOR = 1e-4;

export function CostChart({ history }: Pick<Optimisation, 'history'>): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const floor = FLOOR * (Math.max(0, ...history.map((entry) => ('cost' in entry ? entry.cost : 0))) || 1);
  const costs = history.map((entry) => ('cost' in entry ? Math.max(floor, entry.cost) : null));
  const trials = costs.map((value, i) => ({ frequencyHz: i + 1, value }));
  const least = trials.map(({ frequencyHz }) => {
    const value = Math.min(...costs.slice(0, frequencyHz).filter((cost) => cost !== null));
    return { frequencyHz, value: value < Infinity ? value : null };
  });
  const [all, best] = [trials, least].map((points) =>
    lineThrough('Best so far', { pen: { colour: 1 } }, points),
  );
  const chart = {
    name: 'Cost',
    axis: { ...logAxis('Cost', '', [all]), title: 'Cost (0 at the goals)' },
    lines: [best],
  };
  const frame = size && plotFrame(size, [chart], [0, Math.max(LEAST_EVALUATIONS, history.length + 1)]);
  return (
    <div ref={host} className="panel-body optimise-chart">
      {frame && (
        <div className="fills">
          <Figure frame={frame} across={ACROSS} />
          <svg className="fills" width={frame.width} height={frame.height} aria-hidden>
            {trials.map(({ frequencyHz: count, value }) => {
              const [x, r, [row]] = [xOf(frame, count), 0.25 * frame.rem, frame.rows];
              return value === null ? (
                <path key={count} className="study-failure" d={cross(x, row.top + r, r)} />
              ) : (
                <circle key={count} className="study-trial" cx={x} cy={yOf(row, value)} r={r} />
              );
            })}
          </svg>
          <p className="study-reading truncated muted">
            A dot for each design tried{costs.includes(null) && ', a cross if it failed'}; the line is the
            best so far.
          </p>
        </div>
      )}
    </div>
  );
}
