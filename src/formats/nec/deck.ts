/** Sorts a deck's cards into comments, symbols, geometry and control, and names those that cannot be honoured. */
import { InputError } from '../../design/errors.ts';
import { listFirst, quote } from '../../design/text.ts';
import { grouped } from '../../math/format.ts';
import { Card, cardsOf, Fields } from './card.ts';
import { CONTROL_SHAPE, GEOMETRY_SHAPE } from './fields.ts';
import type { Symbols } from './symbols.ts';

export const MAX_CARDS = 100_000;

export const GEOMETRY_CARDS: readonly string[] = ['GW', 'GC', 'GA', 'GH', 'GM', 'GR', 'GX', 'GS', 'GE'];
/** ZO and Z0 are xnec2c's reference impedance. */
const SETTINGS: readonly string[] = ['EX', 'LD', 'TL', 'NT', 'GN', 'GD', 'FR', 'ZO', 'Z0'];
/** These make NEC solve. */
const EXECUTIONS: readonly string[] = ['XQ', 'RP', 'NE', 'NH'];
/** These choose what NEC prints, or how it approximates its own integrals. */
const PASSED_OVER: readonly string[] = ['PT', 'PQ', 'PL', 'PS', 'CP', 'WG', 'EK', 'KH', 'MX'];

export const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ['SP', 'a surface patch is not supported; remove the card and draw a sheet in its place'],
  ['SM', 'a surface of patches is not supported; remove the card and draw a sheet in its place'],
  ['SC', 'a surface patch is not supported; remove the card and draw a sheet in its place'],
  ['GF', "a numerical Green's function file is not supported; put its geometry cards in this deck"],
  ['CW', "NEC-4's catenary wire is not supported; use GW cards"],
  ['IS', "NEC-4's insulated wire is not supported; use LD 7"],
  ['UM', "NEC-4's upper medium is not supported: the solver models free space"],
]);

export interface Deck {
  readonly comments: readonly string[];
  /** Up to GE, which is the last. */
  readonly geometry: readonly Fields[];
  /** The settings of the first run, and the FR cards of all. */
  readonly control: readonly Fields[];
  readonly firstPattern: (() => Fields) | undefined;
}

const named = (cards: readonly Card[]): string =>
  listFirst(
    cards.map(({ name, line }) => `${name} at line ${line}`),
    6,
  );

/** A deck may solve, change its sources, loads or ground, and solve again. A design is one of those runs. */
function firstRun(cards: readonly Card[], notes: string[]): Card[] {
  const isRun = ({ name }: Card): boolean => EXECUTIONS.includes(name);
  const isChange = ({ name }: Card): boolean => ['EX', 'LD', 'TL', 'NT', 'GN', 'GD'].includes(name);
  const firstSource = cards.findIndex(({ name }) => name === 'EX');
  const end = cards.findIndex((card, i) => i > firstSource && isRun(card));
  const later = end < 0 ? [] : cards.slice(end).filter(isChange);
  const isAnotherRun = later.length > 0 && later[0].line < (cards.findLast(isRun)?.line ?? 0);
  if (isAnotherRun) {
    notes.push(`The deck holds several runs, and this is the first. It leaves out ${named(later)}.`);
  } else if (later.length > 0) {
    notes.push(`NEC-2 has solved before it reads ${named(later)}. Here every card counts, as in xnec2c.`);
  }
  const left = new Set(isAnotherRun ? later : []);
  const run = cards.filter((card) => !left.has(card));
  for (const names of [['EX'], ['LD'], ['TL', 'NT']]) {
    const belongs = ({ name }: Card): boolean => names.includes(name);
    const [first, last] = [run.findIndex(belongs), run.findLastIndex(belongs)];
    if (!run.slice(first, last).every(belongs))
      notes.push(
        run[last].says(
          `other cards stand between the ${names.join(' and ')} cards. All count here, where NEC-2 keeps only the last group.`,
        ),
      );
  }
  return run;
}

/** Without EN, a deck passes only if it looks whole. */
function checkEnding(text: string, last: Card, control: readonly Card[], notes: string[]): void {
  const has = (name: string): boolean => control.some((card) => card.name === name);
  const endsItsLine = /[\r\n]/.test(text.slice(text.trimEnd().length));
  if (!has('EX') || !has('FR') || !(endsItsLine || EXECUTIONS.includes(last.name)))
    throw new InputError(`line ${last.line}: the deck is cut off: it ends without an EN card`);
  notes.push(`The deck ends at line ${last.line} without an EN card. Check that it is not cut off.`);
}

export function sortCards(text: string, symbols: Symbols, notes: string[]): Deck {
  const comments: string[] = [];
  const geometry: Fields[] = [];
  const control: Card[] = [];
  let [last, count] = [new Card(1, 'CM', '', ''), 0];
  const hasEnded = (): boolean => geometry.at(-1)?.card.name === 'GE';
  for (const card of cardsOf(text)) {
    const { name, line } = card;
    last = card;
    if (name === 'CM') {
      comments.push(card.comment);
      continue;
    }
    if (++count > MAX_CARDS) throw card.fault(`a deck may have at most ${grouped(MAX_CARDS)} cards`);
    if (name === 'EN' || name === 'NX') break;
    if (UNSUPPORTED.has(name)) throw card.fault(UNSUPPORTED.get(name)!);
    // GP only keeps the geometry from being printed.
    if (name === 'GP') continue;
    if (name === 'SY') symbols.define(card);
    else if (GEOMETRY_CARDS.includes(name)) {
      if (hasEnded()) throw card.fault('the geometry has already ended with GE');
      geometry.push(new Fields(card, GEOMETRY_SHAPE, symbols.at(line)));
    } else if ([SETTINGS, EXECUTIONS, PASSED_OVER].some((names) => names.includes(name))) {
      if (!hasEnded()) throw card.fault('a GE card must end the geometry before this card');
      control.push(card);
    } else
      throw new InputError(
        `line ${line}: ${quote(name + card.text)} does not start with the name of a NEC-2 card`,
      );
  }
  if (!hasEnded()) throw new InputError(`line ${last.line}: the deck is cut off: it ends before its GE card`);
  if (last.name === 'NX') notes.push(last.says('another structure starts here. Only the first is read.'));
  else if (last.name !== 'EN') checkEnding(text, last, control, notes);

  const read = (card: Card): Fields => new Fields(card, CONTROL_SHAPE, symbols.at(card.line));
  const pattern = control.find(({ name }) => name === 'RP');
  return {
    comments,
    geometry,
    control: firstRun(control, notes)
      .filter(({ name }) => SETTINGS.includes(name))
      .map(read),
    firstPattern: pattern && (() => read(pattern)),
  };
}

export const cardsNamed = ({ control }: Deck, ...names: string[]): Fields[] =>
  control.filter(({ card }) => names.includes(card.name));
