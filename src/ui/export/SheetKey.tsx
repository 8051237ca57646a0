/** The key of an exported plot. On screen the table names the modes, but a picture must name every line itself. */
import type { ReactElement } from 'react';
import { Subscripted } from '../modes/Subscripted.tsx';
import { modeOf, type Chart, type Line, type Mark } from '../plots/chart.ts';
import { MarkSymbol } from '../plots/Figure.tsx';
import { lineStyle } from '../plots/line-style.ts';

const MARK_NAMES: Readonly<Record<Mark['kind'], string>> = {
  resonance: 'resonance',
  antiresonance: 'antiresonance',
  avoided: 'avoided crossing',
  internal: 'internal resonance',
};

function LineEntry({ line, isFrozen, rem }: { line: Line; isFrozen: boolean; rem: number }): ReactElement {
  const { colour, dash } = lineStyle(line);
  return (
    <li>
      <svg className="plot-figure" width={2 * rem} height={rem} style={{ fontSize: rem }}>
        <g className="figure-line" style={{ stroke: isFrozen ? 'var(--muted)' : colour }}>
          <path d={`M0 ${rem / 2}h${2 * rem}`} data-dash={isFrozen ? 'dot' : dash} />
        </g>
      </svg>
      {isFrozen ? 'frozen modes' : <Subscripted text={line.name} />}
    </li>
  );
}

export function SheetKey({ charts, rem }: { charts: readonly Chart[]; rem: number }): ReactElement {
  const overlaid = charts.flatMap((chart) => chart.overlaid ?? []);
  const lines = [...charts.flatMap((chart) => chart.lines), ...overlaid.filter((line) => !modeOf(line))];
  // A line that runs through several stacked charts is named once.
  const distinct = new Map(lines.map((line) => [JSON.stringify([line.name, lineStyle(line)]), line]));
  const frozen = overlaid.find(modeOf);
  const kinds = new Set(charts.flatMap(({ marks = [] }) => marks.map(({ kind }) => kind)));
  return (
    <ul className="sheet-key">
      {[...distinct].map(([key, line]) => (
        <LineEntry key={key} line={line} isFrozen={false} rem={rem} />
      ))}
      {frozen && <LineEntry line={frozen} isFrozen rem={rem} />}
      {[...kinds].map((kind) => (
        <li key={kind}>
          <svg className="plot-figure" width={rem} height={rem}>
            <MarkSymbol kind={kind} modeId={null} x={rem / 2} y={rem / 2} rem={rem} />
          </svg>
          {MARK_NAMES[kind]}
        </li>
      ))}
      {charts[0].zone && <li className="muted">shaded: |λ| &lt; 1</li>}
      {charts[0].matched && (
        <>
          <li>
            <span className="matched-band" />
            under −6 dB
          </li>
          <li>
            <span className="matched-band">
              <span className="matched-band" />
            </span>
            under −10 dB
          </li>
        </>
      )}
    </ul>
  );
}
