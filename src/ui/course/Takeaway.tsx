import { ChevronRight } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { lessonAfter } from '../../lessons/index.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { Subscripted } from '../modes/Subscripted.tsx';
import { RouteLink } from '../shell/RouteLink.tsx';
import { LessonHead } from './LessonNavigation.tsx';
import { CONTENTS, placeOf } from './places.ts';
import { isDone, useProgress } from './progress-store.ts';
import { Prose } from './Prose.tsx';

export function Takeaway({ lesson }: { lesson: Lesson }): ReactElement {
  const progress = useProgress();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const next = lessonAfter(lesson);
  const left = lesson.steps.filter((step) => !isDone(progress, lesson, step));
  return (
    <main className="course-page scrolls">
      <div className="takeaway">
        <LessonHead lesson={lesson} index={lesson.steps.length} />
        <h3 ref={heading} tabIndex={-1}>
          What to take away
        </h3>
        <Prose text={lesson.takeaway} />
        {left.length > 0 && (
          <div className="still-to-do">
            <p className="muted">Still to do in this lesson:</p>
            <ul>
              {left.map((step) => (
                <li key={step.title}>
                  <RouteLink className="link" to={placeOf(lesson, lesson.steps.indexOf(step) + 1)}>
                    <Subscripted text={step.title} />
                  </RouteLink>
                </li>
              ))}
            </ul>
          </div>
        )}
        <div className="task-actions">
          {next && (
            <RouteLink className="button route-link primary" to={placeOf(next)}>
              Next: {next.title} <ChevronRight aria-hidden />
            </RouteLink>
          )}
          <RouteLink className="button route-link" to={CONTENTS}>
            All lessons
          </RouteLink>
        </div>
      </div>
    </main>
  );
}
