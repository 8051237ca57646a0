/** The gallery by chapter of the thesis. */
import type { Example } from '../../examples/index.ts';

export interface Chapter {
  readonly title: string;
  readonly examples: readonly Example[];
}

const SUBJECTS: Readonly<Record<string, string>> = {
  3: 'Discs and spheres',
  4: 'Loops, plates and monopoles',
  5: 'Band-notched monopoles',
  6: 'Handset chassis',
};

export function chapterTitleOf({ section }: Example): string {
  const [chapter] = section.split('.');
  if (chapter === '') return 'Textbook antennas';
  return chapter in SUBJECTS ? `Chapter ${chapter} · ${SUBJECTS[chapter]}` : `Chapter ${chapter}`;
}

/** In the order of the thesis, and then those from outside it. */
export function byChapter(examples: readonly Example[]): Chapter[] {
  const placeOf = ({ section }: Example): string => section || '9';
  const sorted = examples.toSorted(
    (a, b) => Number(placeOf(a) > placeOf(b)) - Number(placeOf(a) < placeOf(b)),
  );
  return [...new Set(sorted.map(chapterTitleOf))].map((title) => ({
    title,
    examples: sorted.filter((example) => chapterTitleOf(example) === title),
  }));
}
