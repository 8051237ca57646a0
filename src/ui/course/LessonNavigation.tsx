import { Check, ChevronLeft, ChevronRight, Flag } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { sectionsOf } from '../../lessons/index.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { RouteLink } from '../shell/RouteLink.tsx';
import { CONTENTS, placeOf } from './places.ts';
import { isDone, useProgress } from './progress-store.ts';

interface Place {
  lesson: Lesson;
  /** From 0. The summary follows the last step. */
  index: number;
}

export function LessonHead({ lesson, index }: Place): ReactElement {
  const progress = useProgress();
  const { steps } = lesson;
  const current = (place: number): 'step' | undefined => (place === index ? 'step' : undefined);
  return (
    <div className="lesson-head">
      <div>
        <p className="muted">
          <RouteLink className="link" to={CONTENTS}>
            Contents
          </RouteLink>{' '}
          · Thesis {sectionsOf(lesson)}
        </p>
        <h2>{lesson.title}</h2>
      </div>
      <nav className="step-dots" aria-label="Steps">
        {steps.map((step, place) => {
          const done = isDone(progress, lesson, step);
          const name = `Step ${place + 1}: ${step.title}${done ? ' (done)' : ''}`;
          return (
            <RouteLink
              key={step.title}
              to={placeOf(lesson, place + 1)}
              title={name}
              aria-label={name}
              aria-current={current(place)}
              data-done={done}
            >
              {done ? <Check aria-hidden /> : place + 1}
            </RouteLink>
          );
        })}
        <RouteLink
          to={placeOf(lesson, steps.length + 1)}
          title="Takeaway"
          aria-label="Takeaway"
          aria-current={current(steps.length)}
        >
          <Flag aria-hidden />
        </RouteLink>
      </nav>
    </div>
  );
}

/** The children are the step's tools. */
export function StepLinks({ lesson, index, children }: Place & { children: ReactNode }): ReactElement {
  const done = useProgress((progress) => isDone(progress, lesson, lesson.steps[index]));
  return (
    <div className="lesson-foot">
      {children}
      <RouteLink
        className="button route-link trailing step-back"
        aria-label={index > 0 ? 'Previous step' : 'Back to the contents'}
        to={index > 0 ? placeOf(lesson, index) : CONTENTS}
      >
        <ChevronLeft aria-hidden />
      </RouteLink>
      <RouteLink className={`button route-link ${done ? 'primary' : ''}`} to={placeOf(lesson, index + 2)}>
        Next <ChevronRight aria-hidden />
      </RouteLink>
    </div>
  );
}
