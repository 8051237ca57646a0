/** The pieces from which each tool sets out its answer, under its picture. */
import { CircleCheck, LoaderCircle, TriangleAlert } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Drive } from '../../editing/ports/drives.ts';
import { fixed, rounded, significant, withUnit } from '../../math/format.ts';
import type { Reactor } from '../../synthesis/reactance.ts';
import { Button } from '../controls/Button.tsx';
import { Row, Table } from '../controls/Table.tsx';
import { useRun } from '../run/run-store.ts';
import { useDesign } from '../session/design-store.ts';
import { forgetApplied, takeOut, type ToolState } from './advice-store.ts';
import type { Adviser } from './tool-store.ts';

export function driveText({ amplitude, phaseDeg }: Drive): string {
  return amplitude === 0 ? 'off' : `${rounded(amplitude, 2)} V ∠ ${fixed(phaseDeg, 0)}°`;
}

export function reactorText({ kind, value }: Reactor): string {
  return kind === 'inductance'
    ? withUnit(value, 'H', 3)
    : value < 1e-12
      ? `${significant(value / 1e-12, 3)} pF`
      : withUnit(value, 'F', 3);
}

export function Problem({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="tool-state caution" role="alert">
      <TriangleAlert aria-hidden /> <span>{children}</span>
    </p>
  );
}

/** Says what an answer is waiting for. */
function Waiting({ text }: { text: string }): ReactElement {
  const status = useRun((run) => run.status);
  const problem = useDesign((state) => state.problem);
  if (status.kind === 'idle') return <p className="tool-state muted">Draw some metal first.</p>;
  if (problem) return <Problem>Mend the design first: {problem.message}</Problem>;
  if (status.kind === 'failed') return <Problem>The design could not be solved. {status.message}</Problem>;
  return (
    <p className="tool-state muted" role="status">
      <LoaderCircle aria-hidden className="tool-spinner" /> {text}
    </p>
  );
}

/** Holds a tool's proposals, dimmed and out of reach while they are out of date. */
export function Proposals({
  state: { advice, isCurrent },
  children,
}: {
  state: ToolState<Adviser>;
  children: ReactNode;
}): ReactElement {
  const isStuck = useRun(({ status }) => status.kind === 'failed' || status.kind === 'idle');
  const hasProblem = useDesign(({ problem }) => Boolean(problem));
  const isShown = advice && !isStuck && !hasProblem && (advice.answer || isCurrent);
  return (
    <div
      className="tool-results scrolls"
      role="group"
      aria-label="Proposals"
      aria-busy={!isCurrent && !isStuck}
      data-stale={Boolean(isShown) && !isCurrent}
    >
      {!isShown ? (
        <Waiting text="Working it out…" />
      ) : advice.problem === null ? (
        children
      ) : (
        <Problem>{advice.problem}</Problem>
      )}
    </div>
  );
}

export interface Card {
  readonly value: number;
  readonly title: string;
  readonly figure: string;
  readonly isRecommended?: boolean;
}

export function Cards({
  label,
  cards,
  value,
  onChange,
}: {
  label: string;
  cards: readonly Card[];
  value: number;
  onChange: (value: number) => void;
}): ReactElement {
  return (
    <RadioGroup.Root
      className="tool-cards"
      aria-label={label}
      value={String(value)}
      onValueChange={(key) => onChange(Number(key))}
    >
      {cards.map((card) => (
        <RadioGroup.Item key={card.value} value={String(card.value)}>
          <span>
            {card.title}
            {card.isRecommended && <span className="good"> · advised</span>}
          </span>{' '}
          <strong>{card.figure}</strong>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

interface ActionProps {
  label: string;
  sideEffects?: readonly string[];
  isCurrent: boolean;
  onClick: () => void;
}

export function Action({ label, sideEffects = [], isCurrent, onClick }: ActionProps): ReactElement {
  return (
    <div className="tool-actions">
      <Button className="primary" disabled={!isCurrent} onClick={onClick}>
        {label}
      </Button>
      {sideEffects.length > 0 && <p className="muted tool-note">This also {sideEffects.join(' and ')}.</p>}
    </div>
  );
}

export type Comparison = readonly [quantity: string, predicted: string, solved: string | undefined];

interface ConfirmationProps {
  tool: Adviser;
  title: string;
  /** Null while the design is being solved. */
  outcome: { readonly problem: string | null } | null;
  /** The heading over the first column of figures. */
  expected?: string;
  rows: readonly Comparison[];
  children?: ReactNode;
  /** Buttons for what to do next. */
  next?: ReactNode;
}

/** The button that was pressed has gone, and taken the focus with it. */
function takeLostFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus({ preventScroll: true });
}

/** What was predicted, beside what the full solve of the changed design gives. */
export function Confirmation({
  tool,
  title,
  outcome,
  expected = 'Predicted',
  rows,
  children,
  next,
}: ConfirmationProps): ReactElement {
  const heading = (
    <strong className="tool-state good" tabIndex={-1} ref={takeLostFocus}>
      <CircleCheck aria-hidden /> {title}
    </strong>
  );
  return (
    <div className="tool-results scrolls" role="group" aria-label="Confirmation" aria-busy={!outcome}>
      <Table
        className="tool-table"
        aria-label="Predicted and solved"
        columns={[{ heading }, expected, 'Full solve']}
      >
        {rows.map(([quantity, predicted, solved]) => (
          <Row key={quantity} heading={quantity} numbers={[predicted]}>
            <td className="number">
              <strong>{solved ?? '…'}</strong>
            </td>
          </Row>
        ))}
      </Table>
      {!outcome ? (
        <Waiting text="Solving the changed design…" />
      ) : outcome.problem === null ? (
        children
      ) : (
        <Problem>{outcome.problem}</Problem>
      )}
      <div className="tool-actions">
        {next}
        <Button onClick={() => takeOut(tool)}>Take it out</Button>
        <Button onClick={() => forgetApplied(tool)}>Done</Button>
      </div>
    </div>
  );
}
