import { useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

interface TextFieldProps {
  label: string;
  /** For screen readers, where the label alone would not tell one field from another. */
  fullLabel?: string;
  value: string;
  /** Shown faintly inside the box: a unit, or what an expression comes to. */
  suffix?: ReactNode;
  /** Why `value` was refused. */
  problem?: string;
  disabled?: boolean;
  /** What an empty box stands for. */
  placeholder?: string;
  /** A small button inside the box. */
  action?: ReactNode;
  /** Ways out of the problem, shown under it. */
  children?: ReactNode;
  onCommit: (text: string) => void;
  /** Escape was pressed. */
  onRevert: () => void;
}

/** Commits on Enter or on leaving, so that half-typed text never starts a run. */
export function TextField({
  label,
  fullLabel,
  value,
  suffix,
  problem,
  disabled,
  placeholder,
  action,
  children,
  onCommit,
  onRevert,
}: TextFieldProps): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const commit = (): void => {
    if (typed !== null && typed !== value) onCommit(typed);
    setTyped(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape') return;
    setTyped(null);
    onRevert();
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="field-box">
        <input
          id={id}
          value={typed ?? value}
          disabled={disabled}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          aria-label={fullLabel}
          aria-invalid={problem !== undefined}
          aria-describedby={problem === undefined ? undefined : `${id}-problem`}
          onChange={(event) => setTyped(event.target.value)}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        {typed === null && problem === undefined && action}
        {suffix && typed === null && problem === undefined && <span className="field-suffix">{suffix}</span>}
      </div>
      {problem !== undefined && (
        <p className="field-problem" id={`${id}-problem`} role="alert">
          {problem}
        </p>
      )}
      {children}
    </div>
  );
}
