/** The rim of a line that has a width, in a plane of constant z. */
import { add, angleAbout, distance, step, subtract, unit, UP, type Vec3 } from '../../math/vec3.ts';
import { bulgedSide, place, rotation, type Path } from './drawing.ts';
import type { Side } from './fit-arcs.ts';

export interface WideSide extends Side {
  /** At its start and at its end. */
  readonly widths: readonly [number, number];
}

export interface Pen {
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  /** The longest mitre, in widths. A sharper corner is bevelled. */
  readonly mitreLimit: number;
}

interface Corner {
  readonly at: Vec3;
  readonly bulge: number;
}

/** In radians. A gentler bend is mitred, whatever the pen, since a tiny side would only crowd the mesh. */
const GENTLE_BEND = 0.1;

/** Along the side, at its start (−1) or its end (+1). */
function heading({ from, to, bulge }: Side, end: -1 | 1): Vec3 {
  return place(rotation((end * 360 * Math.atan(bulge)) / Math.PI), unit(subtract(to, from)));
}

const leftOf = ([x, y]: Vec3): Vec3 => [-y, x, 0];

/** The corners of the left rim where one side gives way to the next. */
function joint(before: WideSide, after: WideSide, pen: Pen): Corner[] {
  const [arriving, leaving] = [heading(before, 1), heading(after, -1)];
  const turn = angleAbout(UP, arriving, leaving);
  const half = after.widths[0] / 2;
  const end = step(before.to, leftOf(arriving), before.widths[1] / 2);
  const start = { at: step(after.from, leftOf(leaving), half), bulge: after.bulge };
  if (before.widths[1] !== after.widths[0]) return [{ at: end, bulge: 0 }, start];
  const reach = 1 / Math.cos(turn / 2);
  const mitre = step(after.from, unit(add(leftOf(arriving), leftOf(leaving))), half * reach);
  const areStraight = before.bulge === 0 && after.bulge === 0;
  if (Math.abs(turn) < GENTLE_BEND) return [{ at: mitre, bulge: after.bulge }];
  if (turn > 0) {
    const room = Math.min(distance(before.from, before.to), distance(after.from, after.to)) / 2;
    if (areStraight && half * Math.tan(turn / 2) < room) return [{ at: mitre, bulge: 0 }];
    // The rims cross on the inside of the bend. By way of the centre line, the nonzero rule fills their overlap.
    return [{ at: end, bulge: 0 }, { at: after.from, bulge: 0 }, start];
  }
  if (pen.join === 'miter' && reach <= pen.mitreLimit)
    return [{ at: end, bulge: 0 }, { at: mitre, bulge: 0 }, start];
  return [{ at: end, bulge: pen.join === 'round' ? Math.tan(turn / 4) : 0 }, start];
}

/** For an open line, it ends with the cap. */
function leftRim(sides: readonly WideSide[], isClosed: boolean, pen: Pen): Corner[] {
  const joints = sides.flatMap((side, i) => (i > 0 || isClosed ? joint(sides.at(i - 1)!, side, pen) : []));
  if (isClosed) return joints;
  const [first, last] = [sides[0], sides[sides.length - 1]];
  const [onward, half] = [heading(last, 1), last.widths[1] / 2];
  const end = step(last.to, leftOf(onward), half);
  const beyond =
    pen.cap === 'square'
      ? [end, step(last.to, leftOf(onward), -half)].map((point) => step(point, onward, half))
      : [];
  return [
    { at: step(first.from, leftOf(heading(first, -1)), first.widths[0] / 2), bulge: first.bulge },
    ...joints,
    { at: end, bulge: pen.cap === 'round' ? -1 : 0 },
    ...beyond.map((at) => ({ at, bulge: 0 })),
  ];
}

/** To fill by the nonzero rule. */
export function trackAlong(drawn: readonly WideSide[], isClosed: boolean, pen: Pen): Path[] {
  const sides = drawn.filter(({ from, to, widths }) => distance(from, to) > 1e-9 * Math.max(...widths));
  if (sides.length === 0) return [];
  const back = sides.toReversed().map(({ from, to, bulge, widths }): WideSide => ({
    from: to,
    to: from,
    bulge: -bulge,
    widths: [widths[1], widths[0]],
  }));
  const rims = [sides, back].map((way) => leftRim(way, isClosed, pen));
  return (isClosed ? rims : [rims.flat()]).map((corners) => ({
    segments: corners.map(({ at, bulge }, i) => bulgedSide(at, corners[(i + 1) % corners.length].at, bulge)),
    isClosed: true,
  }));
}
