import { useState, type ReactElement } from 'react';
import type { Scene } from '../../design/scene.ts';
import { allHold, type Values } from '../../lessons/conditions.ts';
import type { Goal } from '../../lessons/lesson.ts';
import { scenesOf } from '../../lessons/scenes.ts';
import { Button } from '../controls/Button.tsx';
import { followAdvice } from './go-to.ts';
import { Outcome, Waiting, type Bench } from './Outcome.tsx';
import { Reading, Sentence } from './Prose.tsx';
import { joinValues } from './read-step.ts';
import { useIsPointerHeld } from './use-live-scene.ts';
import { useValues } from './use-values.ts';

export function GoalCard({ bench, task }: { bench: Bench; task: Goal }): ReactElement {
  const { step, start, live, show } = bench;
  const found = useValues(step, live, true);
  const values = start.values && found.values && joinValues(step, start.values, found.values);
  const isMet = values !== null && allHold(task.goal, values);

  // The gauges keep their last values, dimmed, while the solver catches up.
  const [latest, setLatest] = useState(found.values);
  if (found.values && found.values !== latest) setLatest(found.values);
  const gauged = values ?? (latest && joinValues(step, start.values ?? {}, latest));

  const [reached, setReached] = useState<{ scene: Scene; values: Values } | null>(null);
  const [isShown, setShown] = useState(false);
  const isHeld = useIsPointerHeld();
  if (isMet && !isHeld && !reached) setReached({ scene: live, values });

  const showSolution = (): void => {
    const { asked } = scenesOf(step);
    setShown(true);
    show(asked);
    if (asked.kind === 'studio') followAdvice(asked, task.solution);
  };
  return (
    <>
      <section className="task" aria-label="Goal">
        <p className="task-kind">Your turn</p>
        <p className="question">
          <Sentence text={task.question} values={start.values && joinValues(step, start.values)} />
        </p>
        <dl className="gauges" aria-busy={!values} data-met={isMet}>
          {Object.entries(task.gauges).map(([name, caption]) => (
            <div key={name}>
              <dt>
                <Sentence text={caption} />
              </dt>
              <dd>
                <Reading name={name} values={gauged} />
              </dd>
            </div>
          ))}
        </dl>
        {(start.failure ?? found.failure) && <Waiting findings={[start, found]} />}
        {!reached && (
          <div className="task-actions">
            <Button onClick={showSolution}>Show me</Button>
            {!values && <span className="muted">Solving…</span>}
          </div>
        )}
      </section>
      <div className="sequel" aria-live="polite" tabIndex={-1}>
        {reached && (
          <Outcome
            bench={bench}
            isRight
            verdict={isShown ? 'Here is one way.' : 'You reached it.'}
            {...reached}
          />
        )}
      </div>
    </>
  );
}
