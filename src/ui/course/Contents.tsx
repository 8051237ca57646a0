import { Check, Play, Presentation, Sigma } from 'lucide-react';
import type { ReactElement } from 'react';
import { THESIS_CITATION } from '../../examples/index.ts';
import { chapters, findLesson, lessonAfter, lessons, sectionsOf } from '../../lessons/index.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { ExampleMenu } from '../examples/ExampleMenu.tsx';
import { startPresenting } from '../presenter/presenting.ts';
import { tell } from '../shell/messages.ts';
import { RouteButton, RouteLink } from '../shell/RouteLink.tsx';
import { placeOf } from './places.ts';
import { isDone, resetProgress, restoreProgress, useProgress, type Progress } from './progress-store.ts';
import { Sentence } from './Prose.tsx';

function countDone(progress: Progress, lesson: Lesson): number {
  return lesson.steps.filter((step) => isDone(progress, lesson, step)).length;
}

/** Where the student was last, or the next lesson if that was the end of one. */
function placeToContinue({ last }: Progress): readonly [Lesson, number] | undefined {
  const lesson = findLesson(last?.lesson ?? '');
  if (!last || !lesson) return undefined;
  return last.step > lesson.steps.length ? [lessonAfter(lesson) ?? lesson, 1] : [lesson, last.step];
}

function reset(): void {
  const before = useProgress.getState();
  resetProgress();
  tell({
    tone: 'note',
    text: 'Your progress is reset.',
    action: { label: 'Undo', run: () => restoreProgress(before) },
  });
}

function LessonCard({ lesson }: { lesson: Lesson }): ReactElement {
  const progress = useProgress();
  const [done, total] = [countDone(progress, lesson), lesson.steps.length];
  const firstLeft = lesson.steps.findIndex((step) => !isDone(progress, lesson, step));
  return (
    <li className="lesson-card">
      <p className="muted">{sectionsOf(lesson)}</p>
      <RouteLink to={placeOf(lesson, Math.max(0, firstLeft) + 1)}>{lesson.title}</RouteLink>
      <p className="muted">
        <Sentence text={lesson.aim} />
      </p>
      <div className="lesson-card-foot">
        <progress className="progress" aria-hidden value={done} max={total} />
        {done === total && <Check className="good" aria-hidden />}
        <span className="muted">{done > 0 ? `${done} of ${total} done` : `${total} steps`}</span>
        <IconButton
          label={`Present “${lesson.title}”`}
          icon={Presentation}
          onClick={() => startPresenting({ present: lesson.id })}
        />
      </div>
    </li>
  );
}

/** `unknown` is a lesson that the address named in vain. */
export function Contents({ unknown }: { unknown?: string }): ReactElement {
  const progress = useProgress();
  const resumed = placeToContinue(progress);
  const [lesson, step] = resumed ?? [lessons[0], 1];
  const sum = (count: (each: Lesson) => number): number =>
    lessons.reduce((total, each) => total + count(each), 0);
  const done = sum((each) => countDone(progress, each));
  return (
    <main className="course-page scrolls">
      <div className="course-contents">
        {unknown && (
          <p className="bad" role="alert">
            There is no lesson “{unknown.slice(0, 80)}”. Choose one below.
          </p>
        )}
        <h2>Antenna design with characteristic modes</h2>
        <p className="course-intro">
          Each step sets up the live solver and asks you to predict, estimate or tune something. The numbers
          in the text, and the right answers, are computed as you go.{' '}
          <span className="muted">The course follows {THESIS_CITATION}.</span>
        </p>
        <div className="task-actions">
          <RouteLink className="button route-link primary" to={placeOf(lesson, step)}>
            <Play aria-hidden /> {resumed ? `Continue: ${lesson.title}, step ${step}` : 'Start the course'}
          </RouteLink>
          <RouteButton to={{ theory: '' }} icon={Sigma} label="Closed forms" />
          <ExampleMenu />
          <span className="muted trailing">
            {done} of {sum(({ steps }) => steps.length)} steps done
          </span>
          {(resumed || done > 0) && (
            <button type="button" className="toggle" onClick={reset}>
              Reset progress
            </button>
          )}
        </div>
        {chapters.map(({ number, title, lessons: own }) => (
          <section key={number}>
            <h3>
              <span className="muted">Chapter {number}</span> {title}
            </h3>
            <ul className="lesson-cards">
              {own.map((each) => (
                <LessonCard key={each.id} lesson={each} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </main>
  );
}
