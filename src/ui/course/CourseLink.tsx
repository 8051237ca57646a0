import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import type { Lesson } from '../../lessons/lesson.ts';
import { addressOf, navigate, type Query } from '../app/route.ts';

export const CONTENTS: Query = { lesson: '' };

/** `step` counts from 1. The one after the last is the summary. */
export function placeOf({ id }: Lesson, step: number = 1): Query {
  return { lesson: id, step: String(step) };
}

export function CourseLink({ to, ...anchor }: ComponentProps<'a'> & { to: Query }): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a href={addressOf(to)} onClick={follow} {...anchor} />;
}
