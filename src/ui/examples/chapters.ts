/** The gallery by chapter of the thesis. */
import type { Example } from '../../examples/index.ts';

export interface Chapter {
  readonly title: string;
  readonly examples: readonly Example[];
}

const SUBJECTS: Readonly<Record<string, string>> = {
  2: 'Closed forms',
  3: 'Discs and spheres',
  4: 'Loops, plates and monopoles',
  5: 'Band-notched monopoles',
  6: 'Handset chassis',
};

function titleOf(chapter: string): string {
  if (chapter === '') return 'Textbook antennas';
  return chapter in SUBJECTS ? `Chapter ${chapter} · ${SUBJECTS[chapter]}` : `Chapter ${chapter}`;
}

/** Examples from outside the thesis come first. Within a chapter, the gallery's order holds. */
export function byChapter(examples: readonly Example[]): Chapter[] {
  const chapterOf = ({ section }: Example): string => section.split('.')[0];
  return [...new Set(examples.map(chapterOf))].toSorted().map((chapter) => ({
    title: titleOf(chapter),
    examples: examples.filter((example) => chapterOf(example) === chapter),
  }));
}
