/** The key of an exported plot. It names every line that is drawn, and the marks and shades. */
import type { ReactElement } from 'react';
import { LineName } from '../charts/Legend.tsx';
import { keyOf } from '../charts/model.ts';
import { splitSubscripts } from '../modes/Subscripted.tsx';
import { modeOf, type Chart } from '../plots/chart.ts';
import { MarkKey } from '../plots/PlotKey.tsx';

interface SheetKeyProps {
  charts: readonly Chart[];
  /** Keys of lines. */
  hidden?: readonly string[];
}

export function SheetKey({ charts, hidden = [] }: SheetKeyProps): ReactElement {
  const overlaid = charts.flatMap((chart) => chart.overlaid ?? []).filter((line) => !modeOf(line));
  const lines = [...charts.flatMap((chart) => chart.lines), ...overlaid];
  // A line that runs through several stacked charts is named once.
  const distinct = new Map(
    lines
      .filter((line) => !hidden.includes(keyOf(line)))
      .map((line) => [JSON.stringify([line.name, line.pen]), line]),
  );
  return (
    <div className="sheet-key">
      {[...distinct].map(([key, line]) => (
        <LineName key={key} line={line} typeset={splitSubscripts} />
      ))}
      <MarkKey charts={charts} />
      {charts[0].spans && <span className="muted">shaded: |λ| &lt; 1</span>}
    </div>
  );
}
