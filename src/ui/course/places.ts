/** The course's addresses. */
import type { Lesson } from '../../lessons/lesson.ts';
import type { Query } from '../shell/route.ts';

export const CONTENTS: Query = { lesson: '' };

/** `step` counts from 1. The one after the last is the summary. */
export function placeOf({ id }: Lesson, step: number = 1): Query {
  return { lesson: id, step: String(step) };
}
