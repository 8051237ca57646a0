import type { ReactElement } from 'react';
import { Subscripted } from '../modes/Subscripted.tsx';
import type { Line } from './chart.ts';
import { lineStyle } from './line-style.ts';

const DASHES = { solid: 'solid', dash: 'dashed', dot: 'dotted' } as const;

export function LineName({ line }: { line: Line }): ReactElement {
  const { colour, dash } = lineStyle(line);
  return (
    <span className="line-name">
      <span className="line-sample" style={{ borderColor: colour, borderTopStyle: DASHES[dash] }} />
      <span className="truncated">
        <Subscripted text={line.name} />
      </span>
    </span>
  );
}
