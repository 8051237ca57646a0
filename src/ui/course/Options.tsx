import { Check, X } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { Choice } from '../../lessons/lesson.ts';
import { selectMode, useModes } from '../modes/mode-store.ts';
import { Sentence } from './Prose.tsx';

interface OptionsProps {
  choice: Choice;
  chosen: readonly number[];
  /** Null until the solver has judged. */
  right: readonly number[] | null;
  /** Absent once the prediction is committed. */
  onChange?: (chosen: readonly number[]) => void;
}

/** Options this short stand in a row. */
const SHORT_LABEL = 8;

export function showMode(name: string | undefined): void {
  const mode = useModes.getState().modes.find((listed) => listed.name === name);
  if (mode) selectMode(mode.id);
}

export function Options({ choice, chosen, right, onChange }: OptionsProps): ReactElement {
  const group = useId();
  const { options } = choice;
  const isSingle = choice.kind === 'one of';

  const toggle = (index: number): void => {
    const others = isSingle ? [] : chosen.filter((other) => other !== index);
    onChange?.(chosen.includes(index) ? others : [...others, index]);
    showMode(options[index].mode);
  };
  return (
    <div
      className="options"
      data-compact={options.every(({ label }) => label.length <= SHORT_LABEL) || undefined}
    >
      {options.map(({ label }, index) => {
        const [isChosen, isRight] = [chosen.includes(index), right?.includes(index)];
        return (
          <label key={label} className="option" data-right={isRight || (isChosen ? isRight : undefined)}>
            <input
              type={isSingle ? 'radio' : 'checkbox'}
              name={group}
              checked={isChosen}
              disabled={!onChange}
              onChange={() => toggle(index)}
            />
            <span>
              <Sentence text={label} />
            </span>
            {isRight && <Check role="img" aria-label="Right" aria-hidden={false} />}
            {isChosen && isRight === false && <X role="img" aria-label="Wrong" aria-hidden={false} />}
          </label>
        );
      })}
    </div>
  );
}
