/** What follows a task: the wait for the solver, and then the explanation. */
import { CircleCheck, Lightbulb } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import type { Scene } from '../../design/scene.ts';
import type { Values } from '../../lessons/conditions.ts';
import type { Step } from '../../lessons/lesson.ts';
import { Prose } from './Prose.tsx';
import { keyOf } from './scene-key.ts';
import type { Finding } from './use-values.ts';

/** What a task knows of the step that it is in. */
export interface Bench {
  readonly step: Step;
  /** The readings in the step's set-up. */
  readonly start: Finding;
  readonly live: Scene;
  readonly show: (scene: Scene) => void;
  readonly onDone: () => void;
}

export function Waiting({ findings }: { findings: readonly Finding[] }): ReactElement {
  const failure = findings.find((finding) => finding.failure)?.failure;
  if (!failure) return <p className="muted">The solver is working on it…</p>;
  return (
    <p className="bad">
      The answer could not be computed: {failure.message}{' '}
      <button type="button" className="link" onClick={failure.retry}>
        Try again
      </button>
    </p>
  );
}

interface OutcomeProps {
  bench: Bench;
  isRight: boolean;
  verdict: string;
  /** The scene that was judged, and the readings in it. */
  scene: Scene;
  values: Values;
}

export function Outcome({ bench, isRight, verdict, scene, values }: OutcomeProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const onShown = useEffectEvent(bench.onDone);
  useEffect(() => {
    onShown();
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const Icon = isRight ? CircleCheck : Lightbulb;
  return (
    <div ref={box} className="outcome" data-right={isRight}>
      <p className="outcome-verdict">
        <Icon aria-hidden /> <span>{verdict}</span>
      </p>
      <Prose text={bench.step.explanation} values={values} />
      {keyOf(bench.live) !== keyOf(scene) && (
        <p className="moved-on muted">
          The panels now show another set-up than this answer is about.{' '}
          <button type="button" className="link" onClick={() => bench.show(scene)}>
            Go back to it
          </button>
        </p>
      )}
    </div>
  );
}
