import { useId, useState, type ReactElement, type SubmitEvent } from 'react';
import { InputError } from '../../design/errors.ts';
import type { Values } from '../../lessons/conditions.ts';
import type { Prediction, Step } from '../../lessons/lesson.ts';
import { scenesOf } from '../../lessons/scenes.ts';
import { Button } from '../controls/Button.tsx';
import { withUnitsAttached } from '../shell/wording.ts';
import { errorOf, isChoiceRight, parseEstimate, rightOptions } from './judge.ts';
import { Options } from './Options.tsx';
import { Outcome, Waiting, type Bench } from './Outcome.tsx';
import { Sentence } from './Prose.tsx';
import { joinValues } from './read-step.ts';
import { keyOf } from './scene-key.ts';
import { useIsPointerHeld } from './use-live-scene.ts';
import { useValues } from './use-values.ts';

interface Answer {
  readonly chosen: readonly number[];
  readonly typed: string;
}

function judge(
  step: Step,
  task: Prediction,
  { chosen, typed }: Answer,
  values: Values,
): { isRight: boolean; verdict: string } {
  if (task.kind !== 'estimate') {
    const isRight = isChoiceRight(task, chosen, values);
    return { isRight, verdict: isRight ? 'Right: the solver agrees.' : 'The solver finds otherwise.' };
  }
  const error = errorOf(step, task, parseEstimate(task, typed), values);
  if (error === null) return { isRight: false, verdict: 'The solver finds no such value.' };
  if (Math.abs(error) > task.tolerance)
    return { isRight: false, verdict: `The solver finds ${values[task.reading].text}.` };
  const percent = Math.max(1, Math.ceil(100 * Math.abs(error)));
  return { isRight: true, verdict: withUnitsAttached(`A good estimate: within ${percent} %.`) };
}

interface PredictionCardProps {
  bench: Bench;
  task: Prediction;
  isCommitted: boolean;
  onCommit: () => void;
}

export function PredictionCard({ bench, task, isCommitted, onCommit }: PredictionCardProps): ReactElement {
  const { step, start, live, show } = bench;
  const { asked } = scenesOf(step);
  const id = useId();
  const [answer, setAnswer] = useState<Answer>({ chosen: [], typed: '' });
  const [problem, setProblem] = useState<string | null>(null);
  const [isTried, setTried] = useState(false);
  const isHeld = useIsPointerHeld();
  if (isCommitted && !isTried && (!task.trial || (!isHeld && keyOf(live) === keyOf(asked)))) setTried(true);

  const found = useValues(step, isTried ? asked : null);
  const values = start.values && found.values && joinValues(step, start.values, found.values);

  const isInView = asked.kind === 'studio' && !task.trial && !task.reveals;
  const commit = (event: SubmitEvent): void => {
    event.preventDefault();
    try {
      if (task.kind === 'estimate') parseEstimate(task, answer.typed);
      else if (answer.chosen.length === 0) throw new InputError('Choose an answer first.');
      onCommit();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblem(error.message);
    }
  };
  const change = (changes: Partial<Answer>): void => {
    setAnswer({ ...answer, ...changes });
    setProblem(null);
  };

  return (
    <>
      <form className="task" aria-labelledby={id} onSubmit={commit}>
        <p className="task-kind">
          {task.kind === 'estimate' ? 'Estimate' : isInView ? 'Find out' : 'Predict'}
        </p>
        <p id={id} className="question">
          <Sentence text={task.question} values={start.values && joinValues(step, start.values)} />
          {task.kind === 'any of' && <span className="muted"> Tick all that apply.</span>}
        </p>
        {task.kind === 'estimate' ? (
          <span className="field-box estimate">
            <input
              aria-label={task.unit ? `Your estimate, in ${task.unit}` : 'Your estimate'}
              aria-invalid={problem !== null}
              autoComplete="off"
              readOnly={isCommitted}
              value={answer.typed}
              onChange={(event) => change({ typed: event.target.value })}
            />
            <span className="field-suffix">{task.unit}</span>
          </span>
        ) : (
          <Options
            choice={task}
            chosen={answer.chosen}
            right={values && rightOptions(task, values)}
            onChange={isCommitted ? undefined : (chosen) => change({ chosen })}
          />
        )}
        {problem && (
          <p className="bad" role="alert">
            {problem}
          </p>
        )}
        {!isCommitted && (
          <div className="task-actions">
            <Button type="submit" className="primary">
              Commit
            </Button>
            {task.trial && <span className="muted">Then you can try it.</span>}
          </div>
        )}
      </form>
      <div className="sequel" aria-live="polite" tabIndex={-1}>
        {isCommitted && task.trial && !isTried && (
          <div className="task">
            <p className="task-kind">Now try it</p>
            <p className="question">
              <Sentence text={task.trial.instruction} />
            </p>
            <div className="task-actions">
              <button
                type="button"
                className={task.trial.example ? 'button primary' : 'button'}
                onClick={() => show(asked)}
              >
                {task.trial.example ? 'Change the design' : 'Do it for me'}
              </button>
            </div>
          </div>
        )}
        {isTried && !values && <Waiting findings={[start, found]} />}
        {values && (
          <Outcome bench={bench} scene={asked} values={values} {...judge(step, task, answer, values)} />
        )}
      </div>
    </>
  );
}
