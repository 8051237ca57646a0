/** Samples of pens and marks, and the legend whose entries hide their lines. */
import type { ReactElement } from 'react';
import { opacityOf, strokeOf } from './look.ts';
import type { Mark, Pen, Typeset } from './model.ts';
import './charts.css';

/** A sample's own units to the rem. */
const REM = 12;

export function PenSample({ pen }: { pen: Pen }): ReactElement {
  const { width, dashes } = strokeOf(
    { dash: pen.dash, weight: pen.weight === 'bold' ? 'bold' : 'normal' },
    REM,
  );
  const style = { stroke: pen.colour, strokeWidth: width, opacity: opacityOf(pen) };
  return (
    <svg className="chart-sample" viewBox="0 0 18 12" aria-hidden>
      {pen.dots ? (
        <circle cx={9} cy={6} r={3} style={{ ...style, fill: pen.dots === 'open' ? 'none' : pen.colour }} />
      ) : (
        <path d="M0 6h18" style={{ ...style, strokeDasharray: dashes.map((dash) => 0.7 * dash).join() }} />
      )}
    </svg>
  );
}

const OUTLINES: Readonly<Record<Mark['symbol'] | 'upright', string>> = {
  circle: 'M6 6a3 3 0 1 0 6 0a3 3 0 1 0-6 0Z',
  square: 'M6 3h6v6H6Z',
  'diamond-open': 'M4.5 6L9 1.5L13.5 6L9 10.5Z',
  x: 'M6 3l6 6m0-6l-6 6',
  upright: 'M9 0v2.4m0 2.4v2.4m0 2.4v2.4',
};

export function MarkSample({ mark }: { mark: Pick<Mark, 'symbol' | 'colour' | 'value'> }): ReactElement {
  const { symbol, colour, value } = mark;
  const style = { stroke: colour, strokeWidth: 1.4, fill: symbol === 'diamond-open' ? 'none' : colour };
  return (
    <svg className="chart-sample" viewBox="0 0 18 12" aria-hidden>
      <path d={OUTLINES[value === null ? 'upright' : symbol]} style={style} />
    </svg>
  );
}

interface LineNameProps {
  line: { readonly name: string; readonly pen: Pen };
  typeset?: Typeset;
}

export function LineName({ line: { name, pen }, typeset }: LineNameProps): ReactElement {
  return (
    <span className="line-name">
      <PenSample pen={pen} />
      <span className="truncated">
        {(typeset?.(name) ?? [name]).map((piece, turn) =>
          turn % 2 === 0 ? piece : <sub key={turn}>{piece}</sub>,
        )}
      </span>
    </span>
  );
}

export interface LegendEntry {
  readonly key: string;
  readonly name: string;
  readonly pen: Pen;
  readonly isHidden: boolean;
  readonly reading?: string;
}

interface LegendProps {
  label: string;
  entries: readonly LegendEntry[];
  typeset?: Typeset;
  onToggle: (key: string) => void;
}

export function Legend({ label, entries, typeset, onToggle }: LegendProps): ReactElement {
  return (
    <ul className="chart-legend scrolls" aria-label={label}>
      {entries.map((entry) => (
        <li key={entry.key}>
          <button
            type="button"
            role="switch"
            aria-checked={!entry.isHidden}
            aria-label={`Curve of ${entry.name}`}
            title={entry.isHidden ? 'Click to show this curve' : 'Click to hide this curve'}
            onClick={() => onToggle(entry.key)}
          >
            <LineName line={entry} typeset={typeset} />
          </button>
          {entry.reading !== undefined && !entry.isHidden && (
            <>
              {' '}
              <strong>{entry.reading}</strong>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
