/** FR cards: the deck's frequencies, and the design's band round them. */
import type { DesignInput } from '../../design/document.ts';
import { fixed, isFixed, times, type Formula } from '../../design/formula/formula.ts';
import { formatFrequency } from '../../design/units.ts';
import type { Fields } from './card.ts';
import { expressionOf, minus, ONE, plus, power, product, tidy } from './operations.ts';

/** As many as the solver takes. */
export const MAX_DECK_FREQUENCIES = 5001;
const DEFAULT_MEGAHERTZ = 299.8;
/** The band round a lone frequency reaches this share of it to either side. */
const WIDENING = 0.1;
/** A sweep of fewer points would draw poor curves, so the band has its usual number instead. */
const LEAST_BAND_POINTS = 11;

export interface Frequencies {
  /** In MHz, rising. */
  readonly list: readonly Formula[];
  /** The first in the deck. */
  readonly first: Formula;
  readonly band: DesignInput['band'];
}

interface Sweep {
  readonly list: readonly Formula[];
  readonly isEven: boolean;
}

function sweepOf(fields: Fields, room: number): Sweep {
  const { card } = fields;
  fields.require(5);
  const [kind, given] = [fields.integer(0), fields.integer(1)];
  if (kind !== 0 && kind !== 1)
    throw card.fault(`the stepping must be 0 to add or 1 to multiply, but it is ${kind}`);
  if (given < 0) throw card.fault('the number of frequencies must not be negative');
  const count = Math.max(given, 1);
  if (count > room) throw card.fault(`a deck may have at most ${MAX_DECK_FREQUENCIES} frequencies`);
  const [start, step] = [fields.positive(4, 'the frequency'), fields.term(5)];
  const list = Array.from({ length: count }, (_, i) => {
    if (i === 0) return start;
    // A symbol for the count moves the end of the sweep.
    const steps = i === count - 1 && fields.term(1).value === count ? minus(fields.term(1), ONE) : fixed(i);
    return kind === 0 ? plus(start, product(step, steps)) : product(start, power(step, steps));
  });
  const wrong = list.find(({ value }) => !(value > 1e-12 && value < 1e12));
  if (wrong) throw card.fault(`the sweep reaches ${wrong.value} MHz, which is no usable frequency`);
  return { list, isEven: kind === 0 };
}

export function readFrequencies(cards: readonly Fields[], notes: string[]): Frequencies {
  let room = MAX_DECK_FREQUENCIES;
  const sweeps = cards.map((fields) => {
    const sweep = sweepOf(fields, room);
    room -= sweep.list.length;
    return sweep;
  });
  const given = sweeps.flatMap(({ list }) => list);
  if (given.length === 0) {
    notes.push(`The deck has no FR card, so its frequency is NEC-2's default of ${DEFAULT_MEGAHERTZ} MHz.`);
    given.push(fixed(DEFAULT_MEGAHERTZ));
  }
  const list = given
    .toSorted((a, b) => a.value - b.value)
    .filter(({ value }, i, all) => i === 0 || value > all[i - 1].value * (1 + 1e-11));
  const ends =
    list.length === 1
      ? [1 - WIDENING, 1 + WIDENING].map((share) => times(list[0], share))
      : [list[0], list[list.length - 1]];
  const [from, to] = ends.map((end) =>
    isFixed(end) ? formatFrequency(hertzOf(end), 13) : expressionOf(end, 'MHz'),
  );
  const isBand =
    list.length >= LEAST_BAND_POINTS &&
    sweeps.some((sweep) => sweep.isEven && sweep.list.length === list.length);
  return { list, first: given[0], band: { from, to, ...(isBand && { points: list.length }) } };
}

export const hertzOf = (megahertz: Formula): number => tidy(megahertz.value * 1e6);
