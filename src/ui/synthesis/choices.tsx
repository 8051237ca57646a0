/** The controls that several tools share. */
import { useId, type ReactElement, type ReactNode } from 'react';
import { formatFrequency } from '../../design/units.ts';
import { hertz } from '../../math/format.ts';
import type { Span } from '../../math/span.ts';
import type { FeedKind } from '../../synthesis/feeds/survey.ts';
import { CheckedField } from '../controls/CheckedField.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Row, Table } from '../controls/Table.tsx';
import type { ListedMode } from '../modes/identities.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { readCursorText } from '../panels/typed-frequency.ts';
import { useRun } from '../run/run-store.ts';
import { resonanceOf } from './aims.ts';

export function Group({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className="tool-group" role="group" aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      {children}
    </div>
  );
}

export function WithoutModes(): ReactElement {
  const isIdle = useRun((run) => run.status.kind === 'idle');
  return (
    <p>
      {isIdle
        ? 'Draw some metal first: this tool starts from its modes.'
        : 'The choices appear once the design is solved.'}
    </p>
  );
}

interface FrequencyFieldProps {
  label: string;
  frequencyHz: number;
  solved: Span;
  onChange: (frequencyHz: number) => void;
}

export function FrequencyField({ label, frequencyHz, solved, onChange }: FrequencyFieldProps): ReactElement {
  return (
    <CheckedField
      label={label}
      text={formatFrequency(frequencyHz, 5)}
      onCommit={(text) => onChange(readCursorText(text, frequencyHz, [solved.fromHz, solved.toHz]))}
    />
  );
}

/** An end that is moved past the other takes it along. */
export function SpanFields({
  span,
  solved,
  onChange,
}: {
  span: Span;
  solved: Span;
  onChange: (span: Span) => void;
}): ReactElement {
  return (
    <Group title="Band">
      <FrequencyField
        label="From"
        frequencyHz={span.fromHz}
        solved={solved}
        onChange={(fromHz) => onChange({ fromHz, toHz: Math.max(fromHz, span.toHz) })}
      />
      <FrequencyField
        label="To"
        frequencyHz={span.toHz}
        solved={solved}
        onChange={(toHz) => onChange({ fromHz: Math.min(toHz, span.fromHz), toHz })}
      />
    </Group>
  );
}

const FEED_KINDS: Readonly<Record<FeedKind, string>> = {
  inductive: 'Inductive',
  capacitive: 'Capacitive',
  existing: 'Existing',
};
const FEED_KIND_NOTES: Readonly<Record<FeedKind, string>> = {
  inductive: 'Couples to current: a gap in a wire or strip, or a notch in a plate’s edge.',
  capacitive: 'Couples to charge: a pad at a plate’s edge, or a stub on a wire.',
  existing: 'Finds amplitudes and phases for the ports that the design has.',
};

export function FeedKindChoice({
  value,
  onChange,
}: {
  value: FeedKind;
  onChange: (kind: FeedKind) => void;
}): ReactElement {
  return (
    <Group title="Feeds">
      <Segmented label="Kind of feed" options={FEED_KINDS} value={value} onChange={onChange} />
      <p className="muted tool-note">{FEED_KIND_NOTES[value]}</p>
    </Group>
  );
}

export interface TickColumn {
  readonly title: string;
  readonly ids: readonly number[];
  readonly onChange: (ids: readonly number[]) => void;
}

/** The modes, with a column of boxes for each role. */
export function ModeTicks({
  modes,
  columns,
}: {
  modes: readonly ListedMode[];
  columns: readonly TickColumn[];
}): ReactElement {
  const headings = ['Mode', 'Resonance', ...columns.map(({ title }) => title)];
  return (
    <div className="mode-ticks scrolls">
      <Table aria-label="Choice of modes" columns={headings.map((heading) => ({ heading }))}>
        {modes.map((mode) => {
          const hz = resonanceOf(mode);
          return (
            <Row key={mode.id} heading={<ModeName mode={mode} />}>
              <td className="muted">{hz === null ? 'none' : hertz(hz)}</td>
              {columns.map(({ title, ids, onChange }) => (
                <td key={title}>
                  <label>
                    <input
                      type="checkbox"
                      aria-label={`${title} ${mode.name}`}
                      checked={ids.includes(mode.id)}
                      onChange={({ target }) =>
                        onChange(target.checked ? [...ids, mode.id] : ids.filter((id) => id !== mode.id))
                      }
                    />
                  </label>
                </td>
              ))}
            </Row>
          );
        })}
      </Table>
    </div>
  );
}
