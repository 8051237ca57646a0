/** Reads a NEC-2 deck, with 4nec2's extensions, as a design. docs/reference/nec.md describes how each card is taken. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { scopeOf } from '../../design/parameters.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { cardsOf } from './card.ts';
import { GEOMETRY_CARDS, UNSUPPORTED } from './deck.ts';
import { designOf } from './design.ts';
import { hertzOf } from './frequencies.ts';
import { expressionOf, tidy, TooIntricate } from './operations.ts';
import type { Reach } from './symbols.ts';

export { RealGroundError } from './ground.ts';

export interface NecOptions {
  /** Puts a perfect ground in place of a real one, which is otherwise a `RealGroundError`. */
  readonly perfectGround?: boolean;
  /** Of the design. */
  readonly name?: string;
}

export interface NecImport {
  readonly document: DesignDocument;
  /** Where the design is not quite what the deck says, or not what its writer may expect. */
  readonly notes: readonly string[];
  /** Those of the FR cards, rising. The design's band spans them. */
  readonly frequenciesHz: readonly number[];
  /** The same as expressions of the design's parameters, for `deckFrequencies`. */
  readonly frequencies: readonly Expression[];
}

const HEAD_CHARACTERS = 100_000;
const LONGEST_NAME = 200;
const MOST_NOTES = 20;

const NOTE_FOR_REACH: Readonly<Record<Reach, readonly string[]>> = {
  all: [],
  unturned: [
    'The angles of the GM cards are fixed: following the symbols through them makes formulas too long.',
  ],
  none: ['The symbols are too many, or their formulas too long, to be parameters. Their values are used.'],
};

export function looksLikeNec(text: string): boolean {
  let isFirst = true;
  for (const { name, text: fields } of cardsOf(text.slice(0, HEAD_CHARACTERS))) {
    const isGeometry = GEOMETRY_CARDS.includes(name) || UNSUPPORTED.has(name);
    if (isGeometry && /^[\s,]*\d+[\s,]+\S/.test(fields)) return true;
    if (name === 'SY' && /^[\s,]+\w+\s*=/.test(fields)) return true;
    if (name !== 'CM' && !isFirst) return false;
    // One stray line, such as a title, leaves it a deck, and gets a message of its own.
    if (name !== 'CM') isFirst = false;
  }
  return false;
}

function readWith(
  text: string,
  { perfectGround = false, name = 'NEC deck' }: NecOptions,
  reach: Reach,
): NecImport {
  const notes = [...NOTE_FOR_REACH[reach]];
  const { input, megahertz } = designOf(text, perfectGround, reach, notes);
  const distinct = [...new Set(notes)];
  const more = distinct.splice(MOST_NOTES).length;
  return {
    document: parseDesign({ ...input, name: name.slice(0, LONGEST_NAME) }),
    notes: more > 0 ? [...distinct, `There are ${more} more notes.`] : distinct,
    frequenciesHz: megahertz.map(hertzOf),
    frequencies: megahertz.map((term) => expressionOf(term, 'MHz')),
  };
}

/** Throws an InputError that names the line and the card. */
export function readNec(text: string, options: NecOptions = {}): NecImport {
  for (const reach of ['all', 'unturned'] as const) {
    try {
      return readWith(text, options, reach);
    } catch (error) {
      if (!(error instanceof TooIntricate)) throw error;
    }
  }
  return readWith(text, options, 'none');
}

/** The deck's frequencies in hertz, rising, once the parameters of its design have been changed. */
export function deckFrequencies(frequencies: NecImport['frequencies'], design: DesignDocument): number[] {
  const read = new FieldReader(scopeOf(design));
  const hertz = frequencies.map((frequency) => tidy(read.frequency(frequency, 'band')));
  return [...new Set(hertz)].sort((a, b) => a - b);
}
