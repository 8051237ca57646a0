/** TL cards, as the elements of a feed network. */
import { GROUND_NODE } from '../../design/circuitry.ts';
import { MAX_NETWORK_ELEMENTS, type NetworkElementDocument } from '../../design/schema-circuits.ts';
import { distance } from '../../geometry/shapes/vec3.ts';
import type { Addresses } from './addresses.ts';
import type { Card, Fields } from './card.ts';
import { drawnPoint, type Segment } from './segments.ts';
import { expressionOf, over, plus, scaled, times, type Term } from './term.ts';
import { distanceBetween, pointBetween, type Point, type Wire } from './wires.ts';

export interface TransmissionLine {
  readonly card: Card;
  readonly ends: readonly [Segment, Segment];
  /** Negative for a crossed line. */
  readonly impedance: Term;
  /** In metres. */
  readonly length: Term;
  /** The conductance and susceptance across each end. */
  readonly shunts: readonly (readonly Term[])[];
}

/** In wavelengths: a wire this short and this far from the antenna is only there to end a line on. */
const LONGEST_TERMINAL = 0.1;
const NEAREST_TERMINAL = 2;

/** Its square is still a number. */
const GREATEST_SIEMENS = 1e150;

const centreOf = ({ ends }: Segment): Point => pointBetween(drawnPoint(ends[0]), drawnPoint(ends[1]), 0.5);

export function readLines(cards: readonly Fields[], addresses: Addresses): TransmissionLine[] {
  const cancels = (fields: Fields): boolean => [0, 1].some((index) => fields.text(index) === '-1');
  return cards.slice(cards.findLastIndex(cancels) + 1).map((fields, index) => {
    const { card } = fields;
    if (index === MAX_NETWORK_ELEMENTS)
      throw card.fault(`a deck may have at most ${MAX_NETWORK_ELEMENTS} lines`);
    fields.require(5);
    const ends = [addresses.one(fields, 0), addresses.one(fields, 2)] as const;
    const [impedance, given] = fields.terms(4, 2);
    const shunts = [fields.terms(6, 2), fields.terms(8, 2)];
    if (impedance.value === 0) throw card.fault('the impedance must not be zero');
    if (shunts.some(([conductance]) => conductance.value < 0))
      throw card.fault('a negative conductance is not supported');
    if (shunts.flat().some(({ value }) => Math.abs(value) > GREATEST_SIEMENS))
      throw card.fault('an admittance is too large; 1e10 is as good a short circuit');
    const length = given.value > 0 ? given : distanceBetween(centreOf(ends[0]), centreOf(ends[1]));
    return { card, ends, impedance, length, shunts };
  });
}

/** NEC needs a segment at each end of a line, so stubs and junctions are given a speck of wire far away. */
export function remoteTerminals(
  lines: readonly TransmissionLine[],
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

/** @param perMetre Of the design's unit of length. */
export function networkElements(
  lines: readonly TransmissionLine[],
  nodeAt: (segment: Segment) => string,
  perMetre: number,
): NetworkElementDocument[] {
  const elements: NetworkElementDocument[] = [];
  lines.forEach(({ card, ends, impedance, length, shunts }, index) => {
    const nodes = ends.map(nodeAt);
    const isCrossed = impedance.value < 0;
    // No element may start and end at one node, so such a line is cut in two.
    const stops = nodes[0] === nodes[1] ? [nodes[0], `middle${index + 1}`, nodes[1]] : nodes;
    stops.slice(1).forEach((to, i) =>
      elements.push({
        kind: 'line',
        from: stops[i],
        to,
        impedance: expressionOf(scaled(impedance, isCrossed ? -1 : 1)),
        length: expressionOf(scaled(length, perMetre / (stops.length - 1))),
        ...(isCrossed && i === 0 && { crossed: true }),
      }),
    );
    shunts.forEach(([g, b], end) => {
      const square = plus(times(g, g), times(b, b));
      if (square.value < 1e-60) return;
      const [resistance, reactance] = [g, scaled(b, -1)].map((part) => expressionOf(over(part, square)));
      elements.push({
        kind: 'lumped',
        from: nodes[end],
        to: GROUND_NODE,
        circuit: { kind: 'impedance', resistance, reactance },
      });
    });
    if (elements.length > MAX_NETWORK_ELEMENTS)
      throw card.fault(
        `the lines and their admittances make over ${MAX_NETWORK_ELEMENTS} elements, which is the limit`,
      );
  });
  return elements;
}
