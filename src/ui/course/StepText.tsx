/** A step's text and task. It is mounted afresh for each step. */
import { useEffect, useRef, type ReactElement } from 'react';
import type { Scene } from '../../design/scene.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { scenesOf } from '../../lessons/scenes.ts';
import { Subscripted } from '../modes/Subscripted.tsx';
import { GoalCard } from './GoalCard.tsx';
import type { Bench } from './Outcome.tsx';
import { PredictionCard } from './PredictionCard.tsx';
import { markDone } from './progress-store.ts';
import { Prose, Sentence } from './Prose.tsx';
import { joinValues } from './read-step.ts';
import { useLiveScene } from './use-live-scene.ts';
import { useValues } from './use-values.ts';

interface StepTextProps {
  lesson: Lesson;
  index: number;
  scene: Scene;
  isCommitted: boolean;
  onCommit: () => void;
  onShow: (scene: Scene) => void;
}

function Task({
  scene,
  isCommitted,
  onCommit,
  ...rest
}: Omit<Bench, 'live'> & Pick<StepTextProps, 'scene' | 'isCommitted' | 'onCommit'>): ReactElement {
  const bench = { ...rest, live: useLiveScene(scene) };
  const { task } = bench.step;
  if (task.kind === 'goal') return <GoalCard bench={bench} task={task} />;
  return <PredictionCard bench={bench} task={task} isCommitted={isCommitted} onCommit={onCommit} />;
}

export function StepText({ lesson, index, onShow, onCommit, ...state }: StepTextProps): ReactElement {
  const step = lesson.steps[index];
  const start = useValues(step, scenesOf(step).start);
  const article = useRef<HTMLElement>(null);
  useEffect(() => article.current?.querySelector('h3')?.focus({ preventScroll: true }), []);

  // The button that was pressed goes away, so the keyboard is handed to what follows it.
  const focusSequel = (): void => {
    const sequel = article.current?.querySelector<HTMLElement>('.sequel');
    sequel?.focus({ preventScroll: true });
    requestAnimationFrame(() => sequel?.scrollIntoView({ block: 'nearest' }));
  };
  return (
    <article ref={article} className="step-text scrolls" aria-label="This step" tabIndex={0}>
      {index === 0 && (
        <p className="aim">
          <strong>Aim.</strong> <Sentence text={lesson.aim} />
        </p>
      )}
      <h3 tabIndex={-1}>
        <Subscripted text={step.title} />
      </h3>
      <Prose text={step.text} values={start.values && joinValues(step, start.values)} />
      <Task
        {...state}
        step={step}
        start={start}
        onDone={() => markDone(lesson, step)}
        onCommit={() => {
          onCommit();
          focusSequel();
        }}
        show={(scene) => {
          onShow(scene);
          focusSequel();
        }}
      />
    </article>
  );
}
