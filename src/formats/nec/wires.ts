/** The cards that make wires: GW with GC, GA and GH. */
import { fixed, times, type Formula } from '../../design/formula/formula.ts';
import type { Vec3 } from '../../math/vec3.ts';
import type { Card, Fields } from './card.ts';
import { circular, hypot, minus, over, plus, power, product, ZERO } from './operations.ts';

export type Point = readonly [Formula, Formula, Formula];

export interface Wire {
  readonly card: Card;
  readonly tag: number;
  /** The two ends of a straight wire; every segment's ends on an arc or helix. */
  readonly points: readonly Point[];
  /** How far along the wire each segment's ends lie, from 0 to 1. */
  readonly shares: readonly number[];
  /** One for the whole wire, or one for each segment. */
  readonly radii: readonly Formula[];
}

export const valueOf = ([x, y, z]: Point): Vec3 => [x.value, y.value, z.value];
export const pointOf = (coordinate: (axis: number) => Formula): Point => [
  coordinate(0),
  coordinate(1),
  coordinate(2),
];
export const distanceBetween = (p: Point, q: Point): Formula =>
  hypot(p.map((term, axis) => minus(q[axis], term)));

const between = (a: Formula, b: Formula, share: number): Formula => plus(a, times(minus(b, a), share));
export const pointBetween = (p: Point, q: Point, share: number): Point =>
  pointOf((axis) => between(p[axis], q[axis], share));

const evenShares = (count: number): number[] => Array.from({ length: count + 1 }, (_, i) => i / count);

/** Lengths and radii each run in geometric progression. */
function taperOf(taper: Fields, count: number): Pick<Wire, 'shares' | 'radii'> {
  taper.require(5);
  if (taper.integer(0) !== 0 || taper.integer(1) !== 0)
    throw taper.card.fault("its first two fields must be 0; NEC-4's forms are not supported");
  const ratio = taper.positive(2, 'the ratio of the lengths').value;
  const [first, last] = [taper.positive(3, 'the first radius'), taper.positive(4, 'the last radius')];
  const shares = evenShares(count).map((share, i) =>
    Math.abs(ratio - 1) < 1e-6 ? share : (1 - ratio ** i) / (1 - ratio ** count),
  );
  if (!shares.every(Number.isFinite)) throw taper.card.fault('the ratio of the lengths is too large');
  if (first.value === last.value || count === 1) return { shares, radii: [first] };
  const radii = evenShares(count - 1).map((share) => product(first, power(over(last, first), fixed(share))));
  return { shares, radii };
}

export function straightWire(fields: Fields, count: number, taper: Fields | undefined): Wire {
  if (!taper) fields.require(9);
  else if (fields.term(8).value !== 0) throw taper.card.fault('it must follow a GW card whose radius is 0');
  const points = [2, 5].map((first) => pointOf((axis) => fields.term(first + axis)));
  return {
    card: fields.card,
    tag: fields.integer(0),
    points,
    ...(taper
      ? taperOf(taper, count)
      : { shares: evenShares(count), radii: [fields.positive(8, 'without a GC card after it, the radius')] }),
  };
}

/** In the xz plane, with angles from +x toward +z. */
export function arcWire(fields: Fields, count: number): Wire {
  fields.require(6);
  const [radius, from, to] = fields.terms(2, 3);
  if (Math.abs(to.value - from.value) > 360.00001) throw fields.card.fault('an arc may span 360° at most');
  const shares = evenShares(count);
  const points = shares.map((share): Point => {
    const angle = between(from, to, share);
    return [product(radius, circular('cos', angle)), ZERO, product(radius, circular('sin', angle))];
  });
  return {
    card: fields.card,
    tag: fields.integer(0),
    points,
    shares,
    radii: [fields.positive(5, "the wire's radius")],
  };
}

/** About the z axis. A negative length exchanges x and y, which makes it left-handed and starts it on +y. */
export function helixWire(fields: Fields, count: number, notes: string[]): Wire {
  fields.require(9);
  const { card } = fields;
  const [spacing, length, x1, y1, x2, y2] = fields.terms(2, 6);
  const radius = fields.positive(8, "the wire's radius, the last field in NEC-2's form of this card,");
  if (spacing.value === 0 || length.value === 0)
    throw card.fault('neither the spacing of the turns nor the length may be zero');
  const isLeft = length.value < 0;
  if (isLeft)
    notes.push(
      card.says('a helix of negative length starts on +y, as in NEC-2. Some programs start it on +x.'),
    );
  const height = times(length, isLeft ? -1 : 1);
  const turns = over(height, spacing);
  // NEC takes the helix for a cylinder if its radii in x are equal, whatever those in y.
  const cylinder = y1.value === 0 ? x1 : y1;
  const [yStart, yEnd] = x1.value === x2.value ? [cylinder, cylinder] : [y1, y2.value === 0 ? x2 : y2];
  const shares = evenShares(count);
  const points = shares.map((share): Point => {
    const angle = times(turns, 360 * share);
    const x = product(between(x1, x2, share), circular('cos', angle));
    const y = product(between(yStart, yEnd, share), circular('sin', angle));
    return isLeft ? [y, x, times(height, share)] : [x, y, times(height, share)];
  });
  return { card, tag: fields.integer(0), points, shares, radii: [radius] };
}
