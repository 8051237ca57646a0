/** The course. To add a lesson, write it in its chapter's folder and list it here. */
import { sphereWaves } from './chapter-2/sphere.ts';
import { spheroidToDisc } from './chapter-2/spheroid.ts';
import { cylinderToStrip } from './chapter-2/strip.ts';
import { characteristicModes } from './chapter-3/characteristic-modes.ts';
import { resonances } from './chapter-3/resonances.ts';
import { waveFunctions } from './chapter-3/wave-functions.ts';
import { loopFeeds } from './chapter-4/loop-feeds.ts';
import { loopLoads } from './chapter-4/loop-loads.ts';
import { loopModes } from './chapter-4/loop-modes.ts';
import { twoPorts } from './chapter-4/mimo.ts';
import { platesAndMonopoles } from './chapter-4/plates.ts';
import { polarisation } from './chapter-4/polarisation.ts';
import { activeNotch } from './chapter-5/active-notch.ts';
import { slotMode } from './chapter-5/slot-mode.ts';
import { chassis } from './chapter-6/chassis.ts';
import { doubleFolded } from './chapter-6/double-folded.ts';
import { foldedBoard } from './chapter-6/folded.ts';
import { notchedPlane } from './chapter-6/notched.ts';
import { design } from './chapter-7/design.ts';
import type { Lesson } from './lesson.ts';

export interface Chapter {
  /** Of the thesis. */
  readonly number: number;
  readonly title: string;
  readonly lessons: readonly Lesson[];
}

export const chapters: readonly Chapter[] = [
  { number: 2, title: 'Modes in closed form', lessons: [sphereWaves, spheroidToDisc, cylinderToStrip] },
  {
    number: 3,
    title: 'Resonances and characteristic modes',
    lessons: [resonances, characteristicModes, waveFunctions],
  },
  {
    number: 4,
    title: 'Exciting the modes',
    lessons: [loopModes, loopFeeds, loopLoads, platesAndMonopoles, twoPorts, polarisation],
  },
  { number: 5, title: 'Band-notched monopoles', lessons: [slotMode, activeNotch] },
  { number: 6, title: 'Handsets', lessons: [chassis, foldedBoard, doubleFolded, notchedPlane] },
  { number: 7, title: 'Designing with modes', lessons: [design] },
];

export const lessons: readonly Lesson[] = chapters.flatMap((chapter) => chapter.lessons);

export function findLesson(id: string): Lesson | undefined {
  return lessons.find((lesson) => lesson.id === id);
}

export function lessonAfter(lesson: Lesson): Lesson | undefined {
  return lessons.at(lessons.indexOf(lesson) + 1);
}

/** Such as `4.3.1–4.3.2`. */
export function sectionsOf({ sections }: Lesson): string {
  return sections.join('–');
}
