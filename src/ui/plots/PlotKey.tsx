/** The key to a plot's lines and marks, with the lines' values at the cursor. */
import type { ReactElement } from 'react';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { useCursor } from '../run/cursor-store.ts';
import { modeOf, readingOf, type Chart, type Line, type Mark } from './chart.ts';
import { LineName } from './LineName.tsx';

const MARK_NAMES: Readonly<Record<Mark['kind'], string>> = {
  resonance: 'resonance',
  antiresonance: 'antiresonance',
  avoided: 'avoided crossing',
  internal: 'internal resonance',
};

export function MarkKey({
  charts: [{ marks = [], matched, overlaid = [] }],
}: {
  charts: readonly Chart[];
}): ReactElement | null {
  const hasFrozenModes = overlaid.some(modeOf);
  if (marks.length === 0 && !matched && !hasFrozenModes) return null;
  return (
    <ul className="mark-key" aria-label="Marks on the plots">
      {[...new Set(marks.map((mark) => mark.kind))].map((kind) => (
        <li key={kind} data-kind={kind}>
          {MARK_NAMES[kind]}
        </li>
      ))}
      {hasFrozenModes && <li data-kind="frozen">frozen</li>}
      {matched && <li data-kind="matched">under −6 dB</li>}
      {matched && <li data-kind="well-matched">under −10 dB</li>}
    </ul>
  );
}

/** The selected mode if it has a line here, or else the one whose value is largest. */
function featuredMode(
  { lines }: Chart,
  selectedId: number | undefined,
  frequencyHz: number,
): number | undefined {
  const modal = lines.filter(modeOf);
  const size = (line: Line): number => Math.abs(line.valueAt(frequencyHz) ?? 0);
  const line =
    modal.find((candidate) => modeOf(candidate)?.id === selectedId) ??
    modal.toSorted((a, b) => size(b) - size(a)).at(0);
  return line && modeOf(line)?.id;
}

/** It lists one of the modes; the others are named on their lines. */
export function Readings({ charts }: { charts: readonly Chart[] }): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const modeId = featuredMode(charts[0], selectedId, frequencyHz);
  // A line that runs through several stacked charts is named once.
  const entries = new Map<string | number, { line: Line; values: Set<string> }>();
  for (const { axis, lines, overlaid = [] } of charts) {
    for (const line of [...lines, ...overlaid.filter((one) => !modeOf(one))]) {
      const id = modeOf(line)?.id;
      if (id !== undefined && id !== modeId) continue;
      const entry = entries.get(id ?? line.name) ?? { line, values: new Set() };
      entry.values.add(readingOf(axis, line, frequencyHz));
      entries.set(id ?? line.name, entry);
    }
  }
  return (
    <ul className="readings dims" aria-label="Values at the cursor">
      {[...entries.values()].map(({ line, values }, index) => (
        <li key={index}>
          <LineName line={line} /> <strong>{[...values].join(', ')}</strong>
        </li>
      ))}
    </ul>
  );
}
