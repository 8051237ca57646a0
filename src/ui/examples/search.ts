/** Finds examples by what a reader of the thesis would type. */
import type { Example } from '../../examples/index.ts';
import { chapterTitleOf } from './chapters.ts';

/** Lower case and plain: J₁ is j1, 60 × 40 is 60x40, and a hyphen or a dash is a space. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase();
  const joined = plain.replaceAll(/(?<=\d)\s*[×x]\s*(?=\d)/g, 'x').replaceAll('iz', 'is');
  return joined.match(/\d+(?:\.\d+)+\.?|[\p{L}\d]+/gu)?.map((word) => word.replace(/\.$/, '')) ?? [];
}

function holds(text: string, term: string): boolean {
  return wordsOf(text).some((word) => word.startsWith(term) || `${word}s` === term);
}

function namesOf({ id, title }: Example): string {
  return `${id} ${title}`;
}

function fits(example: Example, term: string, isSection: boolean): boolean {
  if (isSection) return `${example.section}.`.startsWith(`${term}.`);
  const modes = example.document.modeNames?.map(({ name }) => name) ?? [];
  return holds([namesOf(example), example.summary, chapterTitleOf(example), ...modes].join(' '), term);
}

/** Every word must be found. A number such as 4.3 means a section, if there is such a section. */
export function searchExamples(examples: readonly Example[], query: string): Example[] {
  const terms = wordsOf(query).filter((word) => !['chapter', 'section'].includes(word));
  return terms.reduce(
    (left, term) => {
      const isSection = examples.some((example) => fits(example, term, true));
      return left.filter((example) => fits(example, term, isSection));
    },
    [...examples],
  );
}

/** The one that Enter opens: the first whose own name holds every word, or else the first. */
export function bestMatch(found: readonly Example[], query: string): Example | undefined {
  const terms = wordsOf(query);
  return found.find((example) => terms.every((term) => holds(namesOf(example), term))) ?? found.at(0);
}
