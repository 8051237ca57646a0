/** The controls that the study and the optimiser share. */
import { LoaderCircle, Plus, X } from 'lucide-react';
import { useId, useMemo, type ReactElement, type ReactNode } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { promotionsOf } from '../../../editing/parameters/promotions.ts';
import { ActionMenu } from '../../controls/ActionMenu.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { useDesign } from '../../session/design-store.ts';
import { variedParametersOf } from './parameters.ts';
import './study.css';

interface ParameterMenuProps {
  label: string;
  /** Names that are chosen already. */
  taken: readonly string[];
  /** `promoted` is the design with the parameter, where it had to be made. */
  onPick: (name: string, promoted?: DesignDocument) => void;
}

/** The design's parameters, and the plain numbers that can become one. */
export function ParameterMenu({ label, taken, onPick }: ParameterMenuProps): ReactElement | null {
  const document = useDesign((state) => state.document);
  const promotions = useMemo(() => promotionsOf(document), [document]);
  const varied = variedParametersOf(document);
  const groups = [
    {
      title: 'Parameters',
      actions: varied
        .filter(({ name }) => !taken.includes(name))
        .map((parameter) => ({
          label: varied.some((other) => other !== parameter && other.label === parameter.label)
            ? parameter.name
            : parameter.label,
          run: () => onPick(parameter.name),
        })),
    },
    {
      title: 'Make a parameter of',
      actions: promotions.map(({ key, parameter, document: promoted }) => ({
        label: promotions.some((other) => other.key !== key && other.parameter.label === parameter.label)
          ? `${parameter.label}, ${key}`
          : parameter.label,
        run: () => onPick(parameter.name, promoted()),
      })),
    },
  ].filter(({ actions }) => actions.length > 0);
  return (
    <>
      {varied.length === 0 && (
        <p className="tool-note">
          This design has no parameters yet.{' '}
          {groups.length > 0 ? 'Make one with the button below, or in' : 'In'} the Draw stage select a part
          and click the <strong>(x)</strong> in one of its fields.
        </p>
      )}
      {groups.length > 0 && (
        <ActionMenu className="button study-add" groups={groups}>
          <Plus aria-hidden /> {label}
        </ActionMenu>
      )}
    </>
  );
}

/** One variable or goal. */
export function Entry({
  title,
  onRemove,
  children,
}: {
  title: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <div className="study-entry" role="group" aria-labelledby={id}>
      <div className="study-entry-head">
        <strong id={id} className="truncated">
          {title}
        </strong>
        <IconButton label={`Remove ${title}`} icon={X} onClick={onRemove} />
      </div>
      {children}
    </div>
  );
}

interface RunButtonProps {
  label: string;
  isRunning: boolean;
  canStart: boolean;
  onStart: () => void;
  onStop: () => void;
  children?: ReactNode;
}

/** One button for both, so that it keeps the focus. */
export function RunButton({
  label,
  isRunning,
  canStart,
  onStart,
  onStop,
  children,
}: RunButtonProps): ReactElement {
  return (
    <div className="tool-actions study-run">
      <button
        type="button"
        className={isRunning ? 'button' : 'button primary'}
        disabled={!isRunning && !canStart}
        onClick={isRunning ? onStop : onStart}
      >
        {isRunning ? 'Stop' : label}
      </button>
      {children && <p className="muted tool-note">{children}</p>}
    </div>
  );
}

export function Status({ isBusy, children }: { isBusy: boolean; children: ReactNode }): ReactElement {
  return (
    <p className="tool-state" role="status">
      {isBusy && <LoaderCircle aria-hidden className="tool-spinner" />} <span>{children}</span>
    </p>
  );
}
