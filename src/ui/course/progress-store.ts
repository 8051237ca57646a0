/** Which steps are done, and where the student was last. Without storage it lasts as long as the page. */
import * as z from 'zod';
import { create } from 'zustand';
import type { Lesson, Step } from '../../lessons/lesson.ts';
import { readNote, removeNote, writeNote } from '../shell/local-notes.ts';

const NOTE = 'course';

const schema = z.object({
  /** The titles of the steps, by lesson. */
  done: z.record(z.string(), z.array(z.string())),
  last: z.object({ lesson: z.string(), step: z.int().min(1) }).nullable(),
});

export type Progress = z.output<typeof schema>;

const NONE: Progress = { done: {}, last: null };

const stored = (): Progress | undefined => schema.safeParse(readNote(NOTE)).data;

export const useProgress = create<Progress>(() => stored() ?? NONE);

// Another tab may be on another lesson.
addEventListener('storage', () => useProgress.setState(stored() ?? NONE));

function record(change: Partial<Progress>): void {
  useProgress.setState(change);
  writeNote(NOTE, useProgress.getState());
}

export function isDone({ done }: Progress, { id }: Lesson, { title }: Step): boolean {
  return done[id]?.includes(title) ?? false;
}

export function markDone(lesson: Lesson, step: Step): void {
  const progress = useProgress.getState();
  if (isDone(progress, lesson, step)) return;
  record({ done: { ...progress.done, [lesson.id]: [...(progress.done[lesson.id] ?? []), step.title] } });
}

/** `step` counts from 1. */
export function markPlace({ id }: Lesson, step: number): void {
  record({ last: { lesson: id, step } });
}

export function restoreProgress(progress: Progress): void {
  record(progress);
}

export function resetProgress(): void {
  useProgress.setState(NONE);
  removeNote(NOTE);
}
