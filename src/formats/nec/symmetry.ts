/** NEC solves a structure that GX or GR completed by its symmetry, and so loads every section as it does the first. */
import type { Card, Fields } from './card.ts';
import type { Segment } from './segments.ts';

export interface Symmetry {
  /** The GX or GR card. */
  readonly card: Card;
  /** How many segments, from the first on, make one section. */
  readonly section: number;
  /** What a ground leaves of the symmetry. */
  readonly overGround: 'all' | 'all but z' | 'none';
}

/** NEC goes by the GE card's flag for a ground, whatever the GN card says. */
export function symmetryLeft(symmetry: Symmetry | undefined, end: Fields): Symmetry | undefined {
  if (!symmetry || end.integer(0) === 0 || symmetry.overGround === 'all') return symmetry;
  return symmetry.overGround === 'none' ? undefined : { ...symmetry, section: 2 * symmetry.section };
}

/** An LD card and the segments that it loads. */
export interface LoadRange {
  readonly fields: Fields;
  readonly segments: readonly Segment[];
}

function loadsAreAlike(ranges: readonly LoadRange[], all: readonly Segment[], section: number): boolean {
  const loads = new Map(all.map((segment): [Segment, string[]] => [segment, []]));
  for (const { fields, segments } of ranges) {
    const kind = fields.integer(0);
    const values = fields.terms(4, [4, 5, 7].includes(kind) ? 2 : 3).map(({ value }) => value);
    const load = [kind, ...values].join();
    for (const segment of segments) loads.get(segment)!.push(load);
  }
  const lists = [...loads.values()].map((list) => list.sort().join(';'));
  return lists.every((list, i) => list === lists[i % section]);
}

/** The first section's loads in every section, and no others. */
export function repeatedLoads(
  ranges: readonly LoadRange[],
  all: readonly Segment[],
  symmetry: Symmetry | undefined,
  notes: string[],
): Iterable<LoadRange> {
  if (!symmetry || loadsAreAlike(ranges, all, symmetry.section)) return ranges;
  const { card, section } = symmetry;
  const count = all.length / section;
  notes.push(
    card.says(
      `as in NEC-2, each of its ${count} sections has the loads of the first, and no others. ` +
        'To load them apart, put a GW card last, or make the copies with GM.',
    ),
  );
  const inFirst = new Map(all.slice(0, section).map((segment, i) => [segment, i]));
  // One card at a time, so that the caller's limit can stop it.
  return (function* (): Generator<LoadRange> {
    for (const { fields, segments } of ranges) {
      const places = segments.flatMap((segment) => inFirst.get(segment) ?? []);
      const copies = Array.from({ length: count }, (_, copy) => places.map((i) => all[copy * section + i]));
      if (places.length > 0) yield { fields, segments: copies.flat() };
      else notes.push(fields.card.says('it loads nothing in the first section, so it does not count.'));
    }
  })();
}
