import { lazy, type ReactElement } from 'react';
import { SequenceScreen } from '../presenter/SequenceScreen.tsx';
import { useRoute } from '../shell/route.ts';

const LessonPresentation = lazy(() => import('./LessonPresentation.tsx'));

/** `?present=ID` is a lesson; a bare `?present` or `?embed` is a lecture. */
export default function PresenterScreen(): ReactElement {
  const lessonId = useRoute(({ query }) => query.present);
  return lessonId ? <LessonPresentation id={lessonId} /> : <SequenceScreen />;
}
