import { lazy, type ReactElement } from 'react';
import { useRoute } from '../shell/route.ts';
import { SequenceScreen } from './SequenceScreen.tsx';

const LessonPresentation = lazy(() => import('../course/LessonPresentation.tsx'));

/** `?present=ID` is a lesson; a bare `?present` or `?embed` is a lecture. */
export default function PresenterScreen(): ReactElement {
  const lessonId = useRoute(({ query }) => query.present);
  return lessonId ? <LessonPresentation id={lessonId} /> : <SequenceScreen />;
}
