import { useEffect, type ReactElement } from 'react';
import { findLesson } from '../../lessons/index.ts';
import { clamp } from '../../math/scalars.ts';
import { useRoute } from '../shell/route.ts';
import { Contents } from './Contents.tsx';
import { markPlace } from './progress-store.ts';
import { StepPage } from './StepPage.tsx';
import { Takeaway } from './Takeaway.tsx';
import './course.css';
import './task.css';
import './contents.css';

export default function CourseScreen(): ReactElement {
  const { lesson: id = '', step } = useRoute((route) => route.query);
  const lesson = findLesson(id);
  const index = clamp(Math.floor(Number(step)) - 1 || 0, 0, lesson?.steps.length ?? 0);
  useEffect(() => lesson && markPlace(lesson, index + 1), [lesson, index]);
  if (!lesson) return <Contents unknown={id} />;
  return index < lesson.steps.length ? (
    <StepPage lesson={lesson} index={index} />
  ) : (
    <Takeaway lesson={lesson} />
  );
}
