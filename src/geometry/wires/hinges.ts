/**
 * All the ribbons at a joint share one edge, the hinge, like the pages of a book. A ribbon that runs nearly along
 * the hinge cannot end on it, so it is slit and takes the hinge into its middle.
 */
import {
  add,
  angleAbout,
  cross,
  dot,
  norm,
  perpendicular,
  reject,
  step,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import type { Bearings } from './bearings.ts';

/** The cosine of the angle from the hinge, 35°, within which a ribbon is slit. */
const END_ON = 0.82;
/** Directions of no symmetry, for joints at which every natural hinge lays two ribbons in one plane. */
const ODD_DIRECTIONS: readonly Vec3[] = [
  [0.21, 0.34, 0.92],
  [0.91, 0.25, 0.33],
  [0.36, 0.89, 0.27],
  [0.62, -0.55, 0.56],
  [-0.57, 0.61, 0.55],
];
/** Pairs among more arms than this add no useful candidates. */
const MOST_PAIRED_ARMS = 12;

export const isEndOn = (hinge: Vec3, arm: Vec3): boolean => Math.abs(dot(hinge, arm)) > END_ON;

/** Whether an arm is slit. Of several at one end of the hinge, as in a cone of wires, only one on its very axis is. */
export function isSlit(hinge: Vec3, arm: Vec3, arms: readonly Vec3[]): boolean {
  if (!isEndOn(hinge, arm)) return false;
  const neighbours = arms.filter((other) => isEndOn(hinge, other) && dot(arm, other) > 0);
  return neighbours.length === 1 || norm(cross(hinge, arm)) < 0.01;
}

/** From 0 to 1: how squarely the ribbons meet the hinge, and how well they keep out of each other's planes. */
function fitOf(hinge: Vec3, arms: readonly Vec3[], maySlit: boolean): number {
  const slit = maySlit ? arms.filter((arm) => isSlit(hinge, arm, arms)) : [];
  const pages = arms.filter((arm) => !slit.includes(arm));
  const spreads = pages.map((arm) => reject(arm, hinge));
  let fit = Math.min(1, ...spreads.map(norm));
  pages.forEach((arm, i) => {
    for (let j = 0; j < i; j++) {
      const opening = Math.abs(angleAbout(hinge, spreads[i], spreads[j]));
      fit = Math.min(
        fit,
        (2 * opening) / Math.min(1, Math.acos(Math.max(-1, Math.min(1, dot(arm, pages[j]))))),
      );
    }
  });
  return fit * (slit.length > 0 ? 0.8 : 1);
}

/** Whether a line through the point is its own image in every mirror there. */
export function keepsMirrors(direction: Vec3, at: Vec3, bearings: Bearings): boolean {
  return bearings
    .mirrorsAt(at)
    .every((wall) => Math.abs(dot(wall, direction)) < 1e-6 || norm(cross(wall, direction)) < 1e-6);
}

function bestOf(
  candidates: readonly Vec3[],
  fit: (direction: Vec3) => number,
  at: Vec3,
  bearings: Bearings,
): Vec3 {
  const scored = candidates
    .filter((candidate) => norm(candidate) > 1e-3)
    .map(unit)
    .map((direction) => ({
      direction,
      score:
        fit(direction) * (keepsMirrors(direction, at, bearings) ? 2 : 1) +
        1e-4 * bearings.rankOfDirection(direction),
    }));
  return scored.reduce((best, next) => (next.score > best.score + 1e-9 ? next : best)).direction;
}

/** @param normal Of the sheet or ground in which the hinge must lie, if any. */
export function chooseHinge(
  at: Vec3,
  arms: readonly Vec3[],
  normal: Vec3 | undefined,
  bearings: Bearings,
): Vec3 {
  const paired = arms.slice(0, MOST_PAIRED_ARMS);
  const natural = [
    ...paired.flatMap((arm, i) => paired.slice(0, i).map((other) => cross(arm, other))),
    ...paired,
    ...bearings.axes,
    ...ODD_DIRECTIONS,
  ];
  const candidates = normal ? natural.map((direction) => cross(normal, direction)) : natural;
  return bestOf(candidates, (hinge) => fitOf(hinge, arms, !normal), at, bearings);
}

/** Which way a slit ribbon spreads: as far as it can from the planes of the others. */
export function chooseSlitPlane(at: Vec3, hinge: Vec3, others: readonly Vec3[], bearings: Bearings): Vec3 {
  const spreads = others
    .map((other) => reject(other, hinge))
    .filter((spread) => norm(spread) > 1e-3)
    .map(unit);
  const paired = spreads.slice(0, MOST_PAIRED_ARMS);
  const candidates = [
    ...paired.flatMap((spread, i) => [
      cross(hinge, spread),
      ...paired.slice(0, i).flatMap((other) => [add(spread, other), step(spread, other, -1)]),
    ]),
    ...bearings.axes.map((axis) => reject(axis, hinge)),
    perpendicular(hinge),
  ];
  const fit = (direction: Vec3): number =>
    Math.min(1, ...spreads.map((spread) => norm(cross(spread, direction))));
  return bestOf(candidates, fit, at, bearings);
}
