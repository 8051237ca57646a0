/** Fewer corners for a closed outline that came as many short straight sides. */
import { toRadians } from '../../math/angles.ts';
import {
  angleAbout,
  cross,
  distance,
  distanceToSegment,
  lerp,
  subtract,
  UP,
  type Vec3,
} from '../../math/vec3.ts';
import { sideThrough, type Side } from './fit-arcs.ts';

/** A sharper turn is a corner. CAD programs cut a circle into 24 chords or more. */
const SMOOTH_TURN = toRadians(15.5);
/** The chords of one curve differ in length by less than this factor. */
const LIKE_CHORDS = 2.5;
const LEAST_CHORDS_PER_ARC = 3;

const lengthOf = ({ from, to }: Side): number => distance(from, to);

function turnBetween(first: Side, second: Side): number {
  if (first.bulge !== 0 || second.bulge !== 0) return Math.PI;
  return Math.abs(angleAbout(UP, subtract(first.to, first.from), subtract(second.to, second.from)));
}

/** Begins at the corner with the highest score, so that no run is cut by where the file began. */
function startingAtBest(sides: readonly Side[], score: (before: Side, after: Side) => number): Side[] {
  const scores = sides.map((side, i) => score(sides.at(i - 1)!, side));
  const best = scores.reduce((most, value, i) => (value > scores[most] ? i : most), 0);
  return [...sides.slice(best), ...sides.slice(0, best)];
}

/** Each side ends where the next starts; none is shorter than `noise`, and no corner lies within it of straight. */
export function tidied(drawn: readonly Side[], noise: number): Side[] {
  const kept: Side[] = [];
  for (const side of drawn) {
    const last = kept.at(-1);
    if (last && distance(last.from, side.from) <= noise) kept[kept.length - 1] = { ...side, from: last.from };
    else kept.push(side);
  }
  if (kept.length > 1 && distance(kept[0].from, kept[kept.length - 1].from) <= noise) kept.pop();
  const joined = kept.map((side, i) => ({ ...side, to: kept[(i + 1) % kept.length].from }));

  const sides: Side[] = [];
  // Twice the area that straightening has cut off the side in hand, which keeps a gentle curve from being lost.
  let lost = 0;
  for (const side of startingAtBest(joined, turnBetween)) {
    const last = sides.at(-1);
    const mayMerge =
      last?.bulge === 0 && side.bulge === 0 && distanceToSegment(side.from, last.from, side.to) <= noise;
    if (mayMerge) lost += cross(subtract(side.from, last.from), subtract(side.to, last.from))[2];
    if (mayMerge && Math.abs(lost) <= 2 * noise * distance(last.from, side.to)) {
      sides[sides.length - 1] = { ...last, to: side.to };
    } else {
      sides.push(side);
      lost = 0;
    }
  }
  return sides;
}

function fittedRun(run: readonly Side[], tolerance: number, areChords: boolean): readonly Side[] {
  if (run.length < LEAST_CHORDS_PER_ARC) return run;
  // Chords cut inside the curve that they stand for, so then only their ends count.
  const points = [
    run[0].from,
    ...run.flatMap(({ from, to }) => (areChords ? [to] : [lerp(from, to, 0.5), to])),
  ];
  const side = sideThrough(points, tolerance);
  if (side) return [side];
  const halves = [run.slice(0, run.length >> 1), run.slice(run.length >> 1)];
  return halves.flatMap((half) => fittedRun(half, tolerance, areChords));
}

/**
 * Puts an arc in place of each smooth run of straight sides that follows one.
 * @param areChords Whether the sides only stand for a curve through their ends, as those of a mesh do.
 */
export function withArcs(
  sides: readonly Side[],
  tolerance: number,
  areChords: boolean,
  isFixed: (point: Vec3) => boolean,
): Side[] {
  const breaks = (before: Side, after: Side): boolean =>
    turnBetween(before, after) > SMOOTH_TURN ||
    Math.abs(Math.log(lengthOf(before) / lengthOf(after))) > Math.log(LIKE_CHORDS) ||
    isFixed(after.from);
  const runs: Side[][] = [];
  for (const side of startingAtBest(sides, (before, after) => Number(breaks(before, after)))) {
    const run = runs.at(-1);
    if (run && !breaks(run[run.length - 1], side)) run.push(side);
    else runs.push([side]);
  }
  return runs.flatMap((run) => fittedRun(run, tolerance, areChords));
}
