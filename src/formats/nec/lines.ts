/** TL and NT cards, as the elements of a feed network. */
import { GROUND_NODE } from '../../design/circuitry.ts';
import { times, type Formula } from '../../design/formula/formula.ts';
import { MAX_NETWORK_ELEMENTS, type NetworkElementDocument } from '../../design/schema-circuits.ts';
import { distance } from '../../math/vec3.ts';
import type { Addresses } from './addresses.ts';
import type { Card, Fields } from './card.ts';
import { expressionOf, minus, over, plus, product, ZERO } from './operations.ts';
import { drawnPoint, type Segment } from './segments.ts';
import { distanceBetween, pointBetween, type Point, type Wire } from './wires.ts';

/** Conductance and susceptance. */
type Admittance = readonly Formula[];

/** What joins two segments: a line, or the Π of admittances that equals an NT card's two-port. */
export interface Link {
  readonly card: Card;
  readonly ends: readonly [Segment, Segment];
  /** A line's length is in metres. */
  readonly through:
    { readonly impedance: Formula; readonly length: Formula } | { readonly series: Admittance };
  readonly isCrossed: boolean;
  /** Across each end. */
  readonly shunts: readonly Admittance[];
}

/** In wavelengths: a wire this short and this far from the antenna is only there to end a line on. */
const LONGEST_TERMINAL = 0.1;
const NEAREST_TERMINAL = 2;

/** Its square is still a number. */
const GREATEST_SIEMENS = 1e150;
/** What the digits of a card may leave of the difference of two equal conductances. */
const ROUNDED_SHARE = 1e-4;

const centreOf = ({ ends }: Segment): Point => pointBetween(drawnPoint(ends[0]), drawnPoint(ends[1]), 0.5);

type Body = Pick<Link, 'through' | 'isCrossed' | 'shunts'>;

function lineOf(fields: Fields, ends: Link['ends']): Body {
  const [impedance, given] = fields.terms(4, 2);
  const shunts = [fields.terms(6, 2), fields.terms(8, 2)];
  if (impedance.value === 0) throw fields.card.fault('the impedance must not be zero');
  if (shunts.some(([conductance]) => conductance.value < 0))
    throw fields.card.fault('a negative conductance is not supported');
  const length = given.value > 0 ? given : distanceBetween(centreOf(ends[0]), centreOf(ends[1]));
  const isCrossed = impedance.value < 0;
  return { through: { impedance: times(impedance, isCrossed ? -1 : 1), length }, isCrossed, shunts };
}

/** The series arm is −Y₁₂, or +Y₁₂ behind a half twist, whichever has no negative conductance. */
function twoPortOf(fields: Fields, ends: Link['ends']): Body {
  const [first, mutual, second] = [4, 6, 8].map((index) => fields.terms(index, 2));
  const isCrossed = mutual[0].value > 0 && ends[0] !== ends[1];
  const series = mutual.map((part) => times(part, isCrossed ? 1 : -1));
  const arms = [first, second].map((self) => self.map((part, i) => minus(part, series[i])));
  const whole = ends[0] === ends[1] ? [arms[0].map((part, i) => plus(part, arms[1][i])), [ZERO, ZERO]] : arms;
  const shunts = whole.map(([conductance, susceptance]) => {
    if (conductance.value >= 0) return [conductance, susceptance];
    if (conductance.value > -ROUNDED_SHARE * Math.abs(mutual[0].value)) return [ZERO, susceptance];
    throw fields.card.fault(
      'a two-port whose Π of admittances has a negative conductance is not supported; remove the card and build it in the feed network',
    );
  });
  return { through: { series: ends[0] === ends[1] ? [ZERO, ZERO] : series }, isCrossed, shunts };
}

export function readLines(cards: readonly Fields[], addresses: Addresses): Link[] {
  const cancels = (fields: Fields): boolean => [0, 1].some((index) => fields.text(index) === '-1');
  return cards.slice(cards.findLastIndex(cancels) + 1).map((fields, index) => {
    const { card } = fields;
    if (index === MAX_NETWORK_ELEMENTS)
      throw card.fault(`a deck may have at most ${MAX_NETWORK_ELEMENTS} lines`);
    fields.require(5);
    const ends = [addresses.one(fields, 0), addresses.one(fields, 2)] as const;
    const body = card.name === 'NT' ? twoPortOf(fields, ends) : lineOf(fields, ends);
    const admittances = [...body.shunts, 'series' in body.through ? body.through.series : []];
    if (admittances.flat().some(({ value }) => Math.abs(value) > GREATEST_SIEMENS))
      throw card.fault('an admittance is too large; 1e10 is as good a short circuit');
    return { card, ends, ...body };
  });
}

/** NEC needs a segment at each end of a line, so stubs and junctions are given a speck of wire far away. */
export function remoteTerminals(
  lines: readonly Link[],
  segments: readonly Segment[],
  wavelength: number,
): Set<Wire> {
  const specks = new Set(lines.flatMap(({ ends }) => ends.map(({ wire }) => wire)));
  const lengths = new Map<Wire, number>();
  for (const { wire, ends, length } of segments) {
    lengths.set(wire, (lengths.get(wire) ?? 0) + length);
    if (lengths.get(wire)! > LONGEST_TERMINAL * wavelength || ends.some(({ joint }) => joint.length > 1))
      specks.delete(wire);
  }
  const antenna = segments.filter(({ wire }) => !specks.has(wire));
  const isRemote = (speck: Wire): boolean => {
    const { at } = segments.find(({ wire }) => wire === speck)!.ends[0];
    return antenna.every(({ ends }) => distance(ends[0].at, at) > NEAREST_TERMINAL * wavelength);
  };
  return new Set(antenna.length > 0 ? [...specks].filter(isRemote) : []);
}

const squareOf = ([g, b]: Admittance): Formula => plus(product(g, g), product(b, b));
const isOpen = (admittance: Admittance): boolean => squareOf(admittance).value < 1e-60;

/** Whether it is only an admittance across each of its ends. */
export const joinsNothing = ({ through }: Link): boolean => 'series' in through && isOpen(through.series);

function lumped(from: string, to: string, admittance: Admittance): NetworkElementDocument[] {
  if (isOpen(admittance)) return [];
  const [resistance, reactance] = [admittance[0], times(admittance[1], -1)].map((part) =>
    expressionOf(over(part, squareOf(admittance))),
  );
  return [{ kind: 'lumped', from, to, circuit: { kind: 'impedance', resistance, reactance } }];
}

function between(
  link: Link,
  [from, to]: readonly string[],
  middle: string,
  perMetre: number,
): NetworkElementDocument[] {
  const { through, isCrossed } = link;
  if ('series' in through) {
    if (!isCrossed || joinsNothing(link)) return lumped(from, to, through.series);
    const twist = { kind: 'line', from, to: middle, impedance: 50, length: 0, crossed: true } as const;
    return [twist, ...lumped(middle, to, through.series)];
  }
  // No element may start and end at one node, so such a line is cut in two.
  const stops = from === to ? [from, middle, to] : [from, to];
  return stops.slice(1).map((stop, i) => ({
    kind: 'line',
    from: stops[i],
    to: stop,
    impedance: expressionOf(through.impedance),
    length: expressionOf(times(through.length, perMetre / (stops.length - 1))),
    ...(isCrossed && i === 0 && { crossed: true }),
  }));
}

/** @param perMetre Of the design's unit of length. */
export function networkElements(
  lines: readonly Link[],
  nodeAt: (segment: Segment) => string,
  perMetre: number,
): NetworkElementDocument[] {
  const elements: NetworkElementDocument[] = [];
  lines.forEach((link, index) => {
    const nodes = link.ends.map(nodeAt);
    elements.push(
      ...between(link, nodes, `middle${index + 1}`, perMetre),
      ...link.shunts.flatMap((shunt, end) => lumped(nodes[end], GROUND_NODE, shunt)),
    );
    if (elements.length > MAX_NETWORK_ELEMENTS)
      throw link.card.fault(
        `the lines and their admittances make over ${MAX_NETWORK_ELEMENTS} elements, which is the limit`,
      );
  });
  return elements;
}
