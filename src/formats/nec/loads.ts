/** LD cards: what is in series with each segment, and the conductivity of its metal. */
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../design/constants.ts';
import { fixed, times, type Formula } from '../../design/formula/formula.ts';
import type { CircuitDocument } from '../../design/schema-circuits.ts';
import { grouped } from '../../math/format.ts';
import type { Addresses } from './addresses.ts';
import type { Card, Fields } from './card.ts';
import { call, expressionOf, minus, ONE, over, plus, power, product, ZERO } from './operations.ts';
import type { Segment } from './segments.ts';
import { repeatedLoads, type LoadRange, type Symmetry } from './symmetry.ts';

export interface Loading {
  readonly card: Card;
  readonly segments: readonly Segment[];
  /** The same load on `count` like segments in a row, as one part. Each is `length` metres long. */
  readonly circuitOf: (segment: Segment, length: Formula, count: number) => CircuitDocument;
}

export interface Loads {
  readonly loadings: readonly Loading[];
  readonly conductivities: ReadonlyMap<Segment, Formula>;
}

/** Of segments that the LD cards name, counted once for each card. */
const MAX_LOADED = 500_000;
const DEFAULT_TRAP_Q = 100;
const MU_0 = FREE_SPACE_IMPEDANCE / SPEED_OF_LIGHT;

/** NEC leaves out an element that is zero. */
function rlc(kind: 'series' | 'parallel', [r, l, c]: readonly Formula[], count: number): CircuitDocument {
  return {
    kind,
    ...(r.value > 0 && { resistance: expressionOf(times(r, count)) }),
    ...(l.value > 0 && { inductance: expressionOf(times(l, 1e6 * count), 'uH') }),
    ...(c.value > 0 && { capacitance: expressionOf(times(c, 1e12 / count), 'pF') }),
  };
}

/** A sleeve of radius b on a wire of radius a adds (μ₀/2π)·(1 − 1/ε)·ln(b/a) a metre. */
function insulation(fields: Fields): Loading['circuitOf'] {
  const [permittivity, outer] = fields.terms(4, 2);
  if (permittivity.value < 1) throw fields.card.fault('the permittivity must be 1 or more');
  return ({ radius }, length, count) => {
    const ratio = over(outer, radius);
    if (ratio.value < 1)
      throw fields.card.fault("the insulation's outer radius, in metres, is less than the wire's");
    const logarithm = call('ln', [ratio], Math.log(ratio.value));
    const henries = times(
      product(product(minus(ONE, over(ONE, permittivity)), logarithm), length),
      MU_0 / (2 * Math.PI),
    );
    return { kind: 'series', inductance: expressionOf(times(henries, 1e6 * count), 'uH') };
  };
}

/** Undefined for a load of nothing. */
function circuitFor(fields: Fields, kind: number, firstMegahertz: Formula): Loading['circuitOf'] | undefined {
  const { card } = fields;
  if (kind < 0 || kind > 7) throw card.fault(`there is no load of type ${kind}`);
  const values = fields.terms(4, kind === 4 || kind === 7 ? 2 : 3);
  if (values.slice(0, kind === 4 ? 1 : 3).some(({ value }) => value < 0))
    throw card.fault('a negative resistance, inductance or capacitance is not supported');
  if (values.every(({ value }) => value === 0)) {
    if (kind === 1 || kind === 3) throw card.fault('a parallel load needs at least one element');
    return undefined;
  }
  if (kind === 7) return insulation(fields);
  if (kind === 4) {
    return (_segment, _length, count) => {
      const [resistance, reactance] = values.map((ohms) => expressionOf(times(ohms, count)));
      return { kind: 'impedance', resistance, reactance };
    };
  }
  if (kind === 6) {
    // 4nec2's trap: the coil's Q at the first frequency stands as Q·ωL in parallel.
    const q = values[0].value === 0 ? fixed(DEFAULT_TRAP_Q) : values[0];
    const ohms = times(
      product(product(q, firstMegahertz), fields.positive(5, "the trap's inductance")),
      2e6 * Math.PI,
    );
    return (_segment, _length, count) => rlc('parallel', [ohms, values[1], values[2]], count);
  }
  // Types 2 and 3 give each of R, L and C for a metre.
  return (_segment, length, count) =>
    rlc(
      kind % 2 === 0 ? 'series' : 'parallel',
      kind < 2 ? values : values.map((value) => product(value, length)),
      count,
    );
}

/** Loads add, and a surface's resistance goes as 1/√σ. */
function inSeries(a: Formula, b: Formula): Formula {
  const roots = [a, b].map((conductivity) => power(conductivity, fixed(-0.5)));
  return power(roots.reduce(plus, ZERO), fixed(-2));
}

/** The same ranges, until they have loaded too many segments. */
function* withinLimit(ranges: Iterable<LoadRange>): Generator<LoadRange> {
  let loaded = 0;
  for (const range of ranges) {
    loaded += range.segments.length;
    if (loaded > MAX_LOADED)
      throw range.fields.card.fault(`the LD cards may load at most ${grouped(MAX_LOADED)} segments in all`);
    yield range;
  }
}

function* rangesOf(cards: readonly Fields[], addresses: Addresses, notes: string[]): Generator<LoadRange> {
  for (const fields of cards.slice(cards.findLastIndex((each) => each.integer(0) === -1) + 1)) {
    fields.require(5);
    yield { fields, segments: addresses.range(fields, 1, notes) };
  }
}

export function readLoads(
  cards: readonly Fields[],
  addresses: Addresses,
  symmetry: Symmetry | undefined,
  firstMegahertz: Formula,
  notes: string[],
): Loads {
  const loadings: Loading[] = [];
  const conductivities = new Map<Segment, Formula>();
  const written = [...withinLimit(rangesOf(cards, addresses, notes))];
  for (const { fields, segments } of withinLimit(repeatedLoads(written, addresses.all, symmetry, notes))) {
    const [{ card }, kind] = [fields, fields.integer(0)];
    if (kind !== 5) {
      const circuitOf = circuitFor(fields, kind, firstMegahertz);
      if (circuitOf) loadings.push({ card, segments, circuitOf });
      continue;
    }
    const conductivity = fields.positive(4, 'the conductivity');
    if (fields.term(5).value > 1)
      throw card.fault("NEC-4's permeability, the field after the conductivity, is not supported");
    if (segments.some((segment) => conductivities.has(segment)))
      notes.push(card.says('some of its segments already have a conductivity. The losses add, as in NEC-2.'));
    const sums = new Map<Formula | undefined, Formula>([[undefined, conductivity]]);
    for (const segment of segments) {
      const earlier = conductivities.get(segment);
      if (earlier && !sums.has(earlier)) sums.set(earlier, inSeries(earlier, conductivity));
      conductivities.set(segment, sums.get(earlier)!);
    }
  }
  return { loadings, conductivities };
}
