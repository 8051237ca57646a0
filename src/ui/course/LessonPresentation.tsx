/** A lesson as slides: each step's question, then its answer, and last the takeaway. */
import { Check } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import type { Scene } from '../../design/scene.ts';
import { allHold, type Values } from '../../lessons/conditions.ts';
import { findLesson } from '../../lessons/index.ts';
import type { Lesson, Step } from '../../lessons/lesson.ts';
import { scenesOf } from '../../lessons/scenes.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Presentation, type ShownSlide } from '../presenter/Presentation.tsx';
import { navigate } from '../shell/route.ts';
import { RouteLink } from '../shell/RouteLink.tsx';
import { followAdvice } from './go-to.ts';
import { showMode } from './Options.tsx';
import { Waiting } from './Outcome.tsx';
import { CONTENTS } from './places.ts';
import { Reading, Sentence } from './Prose.tsx';
import { joinValues } from './read-step.ts';
import { useLiveScene } from './use-live-scene.ts';
import { useValues } from './use-values.ts';
import './slides.css';

/** A slide has room for no more. Each explanation and takeaway opens with its gist. */
function gistOf(text: string): string {
  return text.trim().split(/\n\s*\n/)[0];
}

function Question({ step, onReveal }: { step: Step; onReveal: () => void }): ReactElement {
  const { task, title } = step;
  const { values } = useValues(step, scenesOf(step).start);
  return (
    <div className="slide-question">
      <p>
        <Sentence
          text={`**${title}${title.endsWith('?') ? '' : '.'}** ${task.question}`}
          values={values && joinValues(step, values)}
        />
      </p>
      <ul>
        {'options' in task &&
          task.options.map(({ label, mode }) => (
            <li key={label}>
              {mode ? (
                <button type="button" title="Show its current" onClick={() => showMode(mode)}>
                  <Sentence text={label} />
                </button>
              ) : (
                <Sentence text={label} />
              )}
            </li>
          ))}
      </ul>
      <Button onClick={onReveal}>Reveal the answer</Button>
    </div>
  );
}

function Headline({ step: { task }, values }: { step: Step; values: Values }): ReactElement | null {
  if (task.kind === 'goal') return null;
  const right = task.kind === 'estimate' ? [] : task.options.filter(({ when }) => allHold(when, values));
  return (
    <strong className="slide-answer good">
      <Check aria-hidden />{' '}
      {task.kind === 'estimate' ? (
        <Reading name={task.reading} values={values} />
      ) : (
        <Sentence text={right.map(({ label }) => label).join(', ')} />
      )}
      .{' '}
    </strong>
  );
}

function Answer({ step }: { step: Step }): ReactElement {
  const { task } = step;
  const scenes = scenesOf(step);
  const { asked } = scenes;
  // What a tool will propose is not known beforehand, so that answer follows the open design.
  const isAdvised = task.kind === 'goal' && task.solution.advice !== undefined;
  useEffect(() => {
    if (task.kind === 'goal' && asked.kind === 'studio') followAdvice(asked, task.solution);
  }, [task, asked]);
  const live = useLiveScene(asked);
  const start = useValues(step, scenes.start);
  const found = useValues(step, isAdvised ? live : asked, isAdvised);
  const values = start.values && found.values && joinValues(step, start.values, found.values);
  if (!values || (isAdvised && !allHold(task.goal, values))) return <Waiting findings={[start, found]} />;
  return (
    <p className="slide-gist">
      <Headline step={step} values={values} />
      <Sentence text={gistOf(step.explanation)} values={values} />
    </p>
  );
}

/** In large type there is no room for thumbnails under a plot. */
function enlarged(scene: Scene): Scene {
  if (scene.kind === 'explorer' || !scene.panels.includes('plots')) return scene;
  return { ...scene, panels: scene.panels.filter((panel) => panel !== 'modes') };
}

function slidesOf({ id, steps, takeaway }: Lesson): ShownSlide[] {
  const slides = steps.flatMap((step, index) => {
    const { start, asked } = scenesOf(step);
    const reveal = (): void => navigate({ present: id, step: String(2 * index + 2) }, { replace: true });
    return [
      { scene: enlarged(start), caption: <Question key={step.title} step={step} onReveal={reveal} /> },
      { scene: enlarged(asked), caption: <Answer key={step.title} step={step} /> },
    ];
  });
  const caption = (
    <p className="slide-gist">
      <Sentence text={`**To take away.** ${gistOf(takeaway)}`} />
    </p>
  );
  return [...slides, { scene: slides[slides.length - 1].scene, caption }];
}

export default function LessonPresentation({ id }: { id: string }): ReactElement {
  const lesson = findLesson(id);
  const slides = useMemo(() => lesson && slidesOf(lesson), [lesson]);
  if (lesson && slides) return <Presentation title={lesson.title} slides={slides} />;
  return (
    <main className="panel-body">
      <Notice title={`There is no lesson “${id.slice(0, 80)}”`}>
        <RouteLink className="link" to={CONTENTS}>
          See the list of lessons
        </RouteLink>
      </Notice>
    </main>
  );
}
