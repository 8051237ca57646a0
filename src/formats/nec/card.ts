/** One line of a deck. Every fault names its line and card. */
import { InputError } from '../../design/errors.ts';
import type { Formula } from '../../design/formula/formula.ts';
import { quote } from '../../design/text.ts';
import { LINE_BREAK } from '../text/decode.ts';
import { fieldsOf, type Shape } from './fields.ts';
import { evaluateFormula, isNumber, UNITS, type FindSymbol } from './formula.ts';
import { ZERO } from './operations.ts';

const LONGEST_CARD = 10_000;
/** Starts a comment anywhere on a line; word processors curl the apostrophe. */
const COMMENT_MARK = /['!‘’]/;

export class Card {
  constructor(
    readonly line: number,
    /** Two letters, in upper case. */
    readonly name: string,
    /** What follows the name, less any comment. */
    readonly text: string,
    readonly comment: string,
  ) {}

  /** A message or note about this card. */
  says(words: string): string {
    return `line ${this.line}: ${this.name}: ${words}`;
  }

  fault(problem: string): InputError {
    return new InputError(this.says(problem));
  }

  /** Puts this card's line, and `context`, before any complaint of `action`. */
  locate<T>(context: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw error instanceof InputError ? this.fault(context + error.message) : error;
    }
  }
}

/** The cards in order. Comment cards come with all their text as the comment. */
export function* cardsOf(text: string): Generator<Card> {
  for (const [index, line] of text.split(LINE_BREAK).entries()) {
    // DOS programs end a file with Ctrl-Z.
    const content = line.replace('\u001a', '').trim();
    const name = content.slice(0, 2).toUpperCase();
    const mark = content.search(COMMENT_MARK);
    if (name === 'CM' || name === 'CE') yield new Card(index + 1, 'CM', '', content.slice(2).trim());
    else if (mark === 0 || /^(?:[#*]|[\s,;]*$)/.test(content)) continue;
    else if (mark < 0) yield new Card(index + 1, name, content.slice(2), '');
    else yield new Card(index + 1, name, content.slice(2, mark).trimEnd(), content.slice(mark + 1).trim());
  }
}

/** A card's fields, counted from 0, with the symbols as they stand at its line. Those left off the end are zero. */
export class Fields {
  private readonly texts: readonly string[];

  constructor(
    readonly card: Card,
    shape: Shape,
    private readonly find: FindSymbol,
  ) {
    if (card.text.length > LONGEST_CARD)
      throw card.fault(`a card may have at most ${LONGEST_CARD} characters`);
    const isUnit = (word: string): boolean => UNITS.has(word.toLowerCase()) && !find(word.toLowerCase());
    this.texts = card.locate('', () => fieldsOf(card.text, shape, isUnit));
    // Words may follow the last field, but a number there means that the fields are not what they seem.
    const rest = this.texts.slice(shape.fields);
    const words = rest.findIndex((text) => !isNumber(text));
    if ((words < 0 ? rest : rest.slice(0, words)).some((text) => Number(text) !== 0))
      throw card.fault(`it has ${this.texts.length} fields, but NEC-2 takes at most ${shape.fields}`);
  }

  get count(): number {
    return this.texts.length;
  }

  text(index: number): string {
    return this.texts.at(index) ?? '0';
  }

  require(count: number): void {
    if (this.count < count) throw this.card.fault(`it needs ${count} fields, but has only ${this.count}`);
  }

  term(index: number, text: string = this.text(index)): Formula {
    if (index >= this.count) return ZERO;
    return this.card.locate(`cannot read field ${index + 1}, ${quote(this.text(index))}: `, () =>
      evaluateFormula(text, this.find),
    );
  }

  /** `count` terms in a row. */
  terms(first: number, count: number): Formula[] {
    return Array.from({ length: count }, (_, i) => this.term(first + i));
  }

  /** A formula is rounded, as 4nec2 does, but a number must be whole. */
  integer(index: number): number {
    const { value } = this.term(index);
    if (Math.abs(value) < 2 ** 31 && (Number.isInteger(value) || !isNumber(this.text(index))))
      return Math.round(value) + 0;
    throw this.card.fault(`field ${index + 1} must be a whole number, but it is ${quote(this.text(index))}`);
  }

  positive(index: number, what: string): Formula {
    const term = this.term(index);
    if (term.value > 0) return term;
    throw this.card.fault(`${what} must be above zero, but it is ${term.value}`);
  }
}
