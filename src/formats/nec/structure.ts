/** Carries out the geometry cards in order. Wires keep NEC's order and tags, which number the segments. */
import { fixed, isZero, times, type Formula } from '../../design/formula/formula.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { MAX_UNKNOWNS } from '../../geometry/cells/budget.ts';
import { grouped } from '../../math/format.ts';
import { sum } from '../../math/scalars.ts';
import type { Card, Fields } from './card.ts';
import { repeatedMotion, rotation, shifted, type Motion } from './motions.ts';
import { product, ZERO } from './operations.ts';
import type { Reach } from './symbols.ts';
import { symmetryLeft, type Symmetry } from './symmetry.ts';
import { arcWire, helixWire, pointOf, straightWire, type Point, type Wire } from './wires.ts';

export const MAX_SEGMENTS = 50_000;
/** A straight piece of wire takes two unknowns at least. */
export const MAX_PIECES: number = MAX_UNKNOWNS / 2;
/** Of points, over the whole deck. Looking through 50 wires counts as one. */
const MAX_MOVES = 200_000;

const moved = (wire: Wire, motion: Motion, tagStep: number): Wire => ({
  ...wire,
  tag: wire.tag === 0 ? 0 : wire.tag + tagStep,
  points: wire.points.map(motion),
});

/** By the first field of a GS card that gives no scale, as some versions of NEC-2 have it. */
const NAMED_SCALES: ReadonlyMap<number, number> = new Map([
  [1, METRES_PER_UNIT.ft],
  [2, METRES_PER_UNIT.in],
]);

export function scaleOf(fields: Fields): Formula {
  const isNamed = fields.integer(1) === 0 && fields.term(2).value === 0;
  const metres = isNamed ? NAMED_SCALES.get(fields.integer(0)) : undefined;
  if (metres) return fixed(metres);
  fields.require(3);
  return fields.positive(2, 'the scale');
}

class Structure {
  wires: Wire[] = [];
  /** Any later wire, copy or partial move ends it. */
  symmetry: Symmetry | undefined;
  private segments: number = 0;
  private pieces: number = 0;
  private moves: number = 0;

  constructor(
    private readonly reach: Reach,
    private readonly notes: string[],
  ) {}

  /** Before anything is built, so that a huge count is refused at once. */
  private reserve(card: Card, segments: number, pieces: number): void {
    this.segments += segments;
    this.pieces += pieces;
    if (this.segments > MAX_SEGMENTS)
      throw card.fault(
        `this makes ${grouped(this.segments)} segments, and the limit is ${grouped(MAX_SEGMENTS)}`,
      );
    if (this.pieces > MAX_PIECES)
      throw card.fault(
        `this makes ${grouped(this.pieces)} straight pieces of wire, and the limit is ${grouped(MAX_PIECES)}`,
      );
  }

  private reserveCopies(card: Card, wires: readonly Wire[], copies: number): void {
    const total = (size: (wire: Wire) => number): number => copies * sum(wires.map((wire) => size(wire)));
    this.reserve(
      card,
      total(({ shares }) => shares.length - 1),
      total(({ points, radii }) => Math.max(points.length - 1, radii.length)),
    );
  }

  add(fields: Fields, taper: Fields | undefined): void {
    const { card } = fields;
    fields.require(2);
    this.symmetry = undefined;
    const segments = fields.integer(1);
    if (segments < 0) throw card.fault('the number of segments must not be negative');
    if (segments === 0) {
      this.notes.push(card.says('with no segments it makes no wire, as in NEC-2.'));
      return;
    }
    this.reserve(card, segments, card.name === 'GW' && !taper ? 1 : segments);
    if (card.name === 'GW') this.wires.push(straightWire(fields, segments, taper));
    else
      this.wires.push(
        card.name === 'GA' ? arcWire(fields, segments) : helixWire(fields, segments, this.notes),
      );
  }

  transform(fields: Fields): void {
    const { card } = fields;
    if (this.wires.length === 0) {
      this.notes.push(card.says('no wire comes before it, so it does nothing.'));
      return;
    }
    this.spend(card, this.wires.length / 50);
    if (card.name === 'GM') this.move(fields);
    else if (card.name === 'GR') this.spin(fields);
    else if (card.name === 'GX') this.mirror(fields);
    else this.scale(fields);
  }

  private spend(card: Card, moves: number): void {
    this.moves += moves;
    if (this.moves > MAX_MOVES)
      throw card.fault(`the deck moves its points over ${grouped(MAX_MOVES)} times, which is the limit`);
  }

  private move(fields: Fields): void {
    const { card } = fields;
    const [tagStep, copies, firstTag] = [0, 1, 8].map((index) => fields.integer(index));
    const angles = fields.terms(2, 3).map((angle) => (this.reach === 'all' ? angle : fixed(angle.value)));
    const shift = pointOf((axis) => fields.term(5 + axis));
    const first = firstTag === 0 ? 0 : this.wires.findIndex(({ tag }) => tag === firstTag);
    if (first < 0) throw card.fault(`no wire has the tag ${firstTag}`);
    if (copies < 0) throw card.fault('the number of copies must not be negative');
    if (copies > 0 || first > 0) this.symmetry = undefined;
    else if (this.symmetry && Math.abs(angles[0].value) + Math.abs(angles[1].value) > 1e-10)
      this.symmetry = { ...this.symmetry, overGround: 'none' };
    const chosen = copies === 0 ? this.wires.splice(first) : this.wires.slice(first);
    this.reserveCopies(card, chosen, copies);
    this.spend(card, sum(chosen.map(({ points }) => points.length)));
    this.repeat(chosen, Math.max(copies, 1), tagStep, angles, shift);
  }

  private repeat(
    wires: readonly Wire[],
    copies: number,
    tagStep: number,
    angles: readonly Formula[],
    shift: Point,
  ): void {
    const hasOneAxis = angles.filter((angle) => !isZero(angle)).length <= 1;
    const [motions, turn] = [repeatedMotion(angles, shift), rotation(angles)];
    for (let [copy, last] = [1, wires]; copy <= copies; copy++) {
      const motion: Motion = hasOneAxis ? motions.next().value : (point) => shifted(turn(point), shift);
      last = (hasOneAxis ? wires : last).map((wire) =>
        moved(wire, motion, hasOneAxis ? copy * tagStep : tagStep),
      );
      this.wires.push(...last);
    }
  }

  private spin(fields: Fields): void {
    const total = fields.integer(1);
    if (total < 1) throw fields.card.fault('the number of occurrences must be 1 or more');
    this.symmetry = { card: fields.card, section: this.segments, overGround: 'all' };
    this.reserveCopies(fields.card, this.wires, total - 1);
    this.repeat(
      [...this.wires],
      total - 1,
      fields.integer(0),
      [ZERO, ZERO, fixed(360 / total)],
      [ZERO, ZERO, ZERO],
    );
  }

  /** In z, then y, then x. The step of the tags doubles each time, so that they stay apart. */
  private mirror(fields: Fields): void {
    const { card } = fields;
    const flags = String(fields.integer(1)).padStart(3, '0');
    if (!/^[01]{3}$/.test(flags) || fields.term(2).value !== 0)
      throw card.fault('it needs a tag step and then three digits of 0 or 1, such as 110');
    this.symmetry = { card, section: this.segments, overGround: flags[2] === '1' ? 'all but z' : 'all' };
    let tagStep = fields.integer(0);
    for (const axis of [2, 1, 0].filter((each) => flags[each] === '1')) {
      this.reserveCopies(card, this.wires, 1);
      const flat = this.wires.find(({ points }) =>
        points.every((point) => Math.abs(point[axis].value) < 1e-12),
      );
      if (flat) throw card.fault(`the wire of line ${flat.card.line} lies in the mirror ${'xyz'[axis]} = 0`);
      const reflect: Motion = (point) => pointOf((i) => times(point[i], i === axis ? -1 : 1));
      this.wires.push(...this.wires.map((wire) => moved(wire, reflect, tagStep)));
      tagStep *= 2;
    }
  }

  private scale(fields: Fields): void {
    const factor = scaleOf(fields);
    const [low, high] = [fields.integer(0), fields.integer(1)];
    const isRange = low > 0 && high >= low;
    if (isRange)
      this.notes.push(
        fields.card.says(`it scales tags ${low} to ${high} only, as in xnec2c. NEC-2 would scale all.`),
      );
    this.spend(fields.card, this.pieces + this.wires.length);
    this.wires = this.wires.map((wire) =>
      isRange && (wire.tag < low || wire.tag > high)
        ? wire
        : {
            ...moved(wire, (point) => pointOf((axis) => product(point[axis], factor)), 0),
            radii: wire.radii.map((radius) => product(radius, factor)),
          },
    );
  }
}

/** @param cards Those of the geometry, ending with GE. */
export function buildWires(
  cards: readonly Fields[],
  reach: Reach,
  notes: string[],
): { wires: Wire[]; symmetry: Symmetry | undefined } {
  const structure = new Structure(reach, notes);
  cards.slice(0, -1).forEach((fields, i) => {
    const { card } = fields;
    const next = cards[i + 1];
    if (card.name === 'GC') {
      if (cards[i - 1]?.card.name !== 'GW') throw card.fault('it must follow a GW card whose radius is 0');
    } else if (['GW', 'GA', 'GH'].includes(card.name)) {
      structure.add(fields, card.name === 'GW' && next.card.name === 'GC' ? next : undefined);
    } else structure.transform(fields);
  });
  const end = cards[cards.length - 1];
  if (structure.wires.length === 0) throw end.card.fault('the deck has no wire');
  return { wires: structure.wires, symmetry: symmetryLeft(structure.symmetry, end) };
}
