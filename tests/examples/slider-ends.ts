import fc from 'fast-check';
import type { DesignDocument } from '../../src/design/document.ts';
import { withParameter } from '../../src/design/parameters.ts';

type Settings = Record<string, number>;

/** Each slider alone at each of its ends, and then all of them at ends drawn at random. */
export function sliderEnds({ parameters }: DesignDocument, cornerCount: number): Settings[] {
  const ends = parameters.map(({ name, range }) => [name, [range!.min, range!.max]] as const);
  const corner = fc.record(Object.fromEntries(ends.map(([name, both]) => [name, fc.constantFrom(...both)])));
  return [
    ...ends.flatMap(([name, both]) => both.map((end) => ({ [name]: end }))),
    ...fc.sample(corner, { numRuns: cornerCount, seed: 1, unbiased: true }),
  ];
}

export function withSettings(document: DesignDocument, settings: Settings): DesignDocument {
  return Object.entries(settings).reduce((next, [name, value]) => withParameter(next, name, value), document);
}
