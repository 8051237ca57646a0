/** The key to a plot's lines and marks, with the lines' values at the cursor. */
import type { ReactElement } from 'react';
import { useCursor } from '../cursor/cursor-store.ts';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { modeOf, readingOf, type Chart, type Mark } from './chart.ts';
import { LineName } from './LineName.tsx';

const MARK_NAMES: Readonly<Record<Mark['kind'], string>> = {
  resonance: 'resonance',
  antiresonance: 'antiresonance',
  avoided: 'avoided crossing',
  internal: 'internal resonance',
};

export function MarkKey({
  charts: [{ marks = [], matched }],
}: {
  charts: readonly Chart[];
}): ReactElement | null {
  if (marks.length === 0 && !matched) return null;
  return (
    <ul className="mark-key" aria-label="Marks on the plots">
      {[...new Set(marks.map((mark) => mark.kind))].map((kind) => (
        <li key={kind} data-kind={kind}>
          {MARK_NAMES[kind]}
        </li>
      ))}
      {matched && <li data-kind="matched">under −6 dB</li>}
      {matched && <li data-kind="well-matched">under −10 dB</li>}
    </ul>
  );
}

/** Of the modes it lists the selected one; the others are named on their lines. */
export function Readings({ charts }: { charts: readonly Chart[] }): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const entries = charts.flatMap(({ axis, lines }) =>
    lines
      .filter((line) => [undefined, selectedId].includes(modeOf(line)?.id))
      .map((line) => ({ axis, line })),
  );
  // A line that runs through several stacked charts is named once.
  const byName = Object.values(
    entries.reduce<Record<string, typeof entries>>((groups, entry) => {
      const key = `${modeOf(entry.line)?.id} ${entry.line.name}`;
      return { ...groups, [key]: [...(groups[key] ?? []), entry] };
    }, {}),
  );
  return (
    <ul className="readings dims" aria-label="Values at the cursor">
      {byName.map((group, index) => (
        <li key={index}>
          <LineName line={group[0].line} />
          <strong>
            {[...new Set(group.map(({ axis, line }) => readingOf(axis, line, frequencyHz)))].join(', ')}
          </strong>
        </li>
      ))}
    </ul>
  );
}
