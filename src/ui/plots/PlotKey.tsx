/** The key to a plot's lines and marks, with the lines' values at the cursor. */
import type { ReactElement } from 'react';
import { Legend, MarkSample, PenSample, type LegendEntry } from '../charts/Legend.tsx';
import { readingText } from '../charts/lines.ts';
import { keyOf, MUTED, type Line } from '../charts/model.ts';
import { withToggled } from '../charts/view.ts';
import { selectedMode, toggleHidden, useModes } from '../modes/mode-store.ts';
import { splitSubscripts } from '../modes/Subscripted.tsx';
import { useCursor } from '../run/cursor-store.ts';
import { drivenPlots } from './catalogue.ts';
import { MARK_KINDS, modeKey, modeLine, modeOf, type Chart } from './chart.ts';
import { useReader } from './readings.ts';
import type { ShownPlot } from './use-plot.ts';
import { setChartView, useChartView } from './zoom-store.ts';

export function MarkKey({ charts }: { charts: readonly Chart[] }): ReactElement | null {
  const [{ marks = [], matched, overlaid = [] }] = charts;
  const hasFrozenModes = overlaid.some(modeOf);
  if (marks.length === 0 && !matched && !hasFrozenModes) return null;
  return (
    <ul className="mark-key" aria-label="Marks on the plots">
      {[...new Map(marks.map(({ kind, value }) => [kind, value]))].map(([kind, value]) => (
        <li key={kind}>
          <MarkSample mark={{ ...MARK_KINDS[kind], colour: MUTED, value }} />
          {MARK_KINDS[kind].name}
        </li>
      ))}
      {hasFrozenModes && (
        <li>
          <PenSample pen={{ colour: MUTED, dash: 'dot' }} />
          frozen
        </li>
      )}
      {matched &&
        ['−6', '−10'].map((level) => (
          <li key={level}>
            <span className="matched-sample" data-deep={level === '−10'} />
            under {level} dB
          </li>
        ))}
    </ul>
  );
}

/** Of the modes only one is read: the selected one if it has a line here, or else the one whose value is largest. */
export function PlotLegend({ shown, charts }: { shown: ShownPlot; charts: readonly Chart[] }): ReactElement {
  const { plot } = shown;
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const modes = useModes((state) => state.modes);
  const view = useChartView(plot);
  const read = useReader(shown);

  const modal = charts[0].lines.filter(modeOf);
  const size = (line: Line): number => Math.abs(read(line, frequencyHz) ?? 0);
  const featured =
    modal.find((line) => modeOf(line)?.id === selectedId) ??
    modal.toSorted((a, b) => size(b) - size(a)).at(0);
  const drawn = charts.flatMap(({ axis, lines, overlaid = [] }) =>
    [...lines, ...overlaid.filter((line) => !modeOf(line))].map((line) => ({ axis, line })),
  );
  // A line that runs through several stacked charts is named once.
  const entryOf = (line: Line, isHidden: boolean): LegendEntry => {
    const key = keyOf(line);
    // The table of modes gives the values on their own plot.
    const isUnread = modeOf(line) && (plot === 'modes' || key !== featured?.key);
    const own = isUnread ? [] : drawn.filter((one) => keyOf(one.line) === key);
    const readings = new Set(own.map((one) => readingText(one.axis, read(one.line, frequencyHz))));
    return { key, name: line.name, pen: line.pen, isHidden, reading: [...readings].join(', ') || undefined };
  };
  const others = new Map(drawn.filter(({ line }) => !modeOf(line)).map(({ line }) => [keyOf(line), line]));
  const isOfModes = plot === 'modes' || drivenPlots[plot].group === 'Modes';
  const listed = modes.filter(({ id, isHidden }) =>
    isHidden ? isOfModes : modal.some(({ key }) => key === modeKey(id)),
  );
  const toggle = (key: string): void => {
    const mode = listed.find(({ id }) => modeKey(id) === key);
    if (mode) toggleHidden(mode.id);
    else setChartView(plot, withToggled(view, key));
  };
  return (
    <Legend
      label={plot === 'modes' ? 'Key' : 'Values at the cursor'}
      entries={[
        ...[...others].map(([key, line]) => entryOf(line, view.hidden?.includes(key) ?? false)),
        ...listed.map((mode) => entryOf(modeLine(mode, []), mode.isHidden)),
      ]}
      typeset={splitSubscripts}
      onToggle={toggle}
    />
  );
}
