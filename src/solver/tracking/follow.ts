/** Strings the modes of one class, found at rising frequencies, into curves. */
import { sum } from '../../math/scalars.ts';
import type { CheckedModeSet } from '../compute/examine.ts';
import { fromRows, rowOf, rowsOf, type Matrix } from '../linear/matrix.ts';
import { blendRows, matchModes, overlapOf, single, type Blend, type Match } from '../modes/match.ts';
import type { Root } from '../modes/roots.ts';
import type { ModeSet } from '../modes/solve-modes.ts';

export interface Station {
  readonly k: number;
  readonly modes: CheckedModeSet;
  /** Set if the station stands on a resonance. */
  readonly root?: Root;
}

export interface Curve {
  readonly symmetryClass: number;
  readonly stations: readonly Station[];
  /** Where it stands at each station; missing where it is too weak to be among the modes found. */
  readonly steps: readonly (Match | undefined)[];
}

/**
 * In radians per unit of ln k: how fast a remembered pattern may turn toward its mode's. Patterns that evolve
 * with frequency turn more slowly than this, and those that swap at a narrow gap much faster.
 */
const TURNING_RATE = 3;

const overlapCache = new WeakMap<Station, { next: Station; overlap: Matrix }>();

export function overlapBetween(station: Station, next: Station): Matrix {
  const cached = overlapCache.get(station);
  if (cached?.next === next) return cached.overlap;
  const overlap = overlapOf(station.modes.patterns, next.modes.patterns);
  overlapCache.set(station, { next, overlap });
  return overlap;
}

export function eigenvalueAt({ stations, steps }: Curve, index: number): number | null {
  const step = steps[index];
  return step ? stations[index].modes.eigenvalues[step.mode] : null;
}

/** Modes come by rising |λ|, so at a root the resonant ones are first. */
export function isResonantAt({ stations, steps }: Curve, index: number): boolean {
  const { root, modes } = stations[index];
  const mode = steps[index]?.mode ?? Infinity;
  return root !== undefined && mode < root.multiplicity && Math.abs(modes.eigenvalues[mode]) < 1;
}

/** The index of the last station at or below k, and 0 below them all. */
export function stationBelow(stations: readonly Station[], k: number): number {
  let low = 0;
  for (let high = stations.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (stations[middle].k <= k) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function nearestStation(stations: readonly Station[], k: number): number {
  const below = stationBelow(stations, k);
  return below + 1 < stations.length && stations[below + 1].k - k < k - stations[below].k ? below + 1 : below;
}

function turnToward({ remembered, shape }: Match, limit: number): Blend {
  if (remembered.modes.length === 1) return shape;
  const target = remembered.modes.map((mode) => shape.weights[shape.modes.indexOf(mode)] ?? 0);
  const apart = Math.acos(Math.min(1, sum(target.map((weight, i) => weight * remembered.weights[i]))));
  if (apart <= limit) return shape;
  const mix = (weight: number, i: number): number =>
    (Math.sin(apart - limit) * weight + Math.sin(limit) * target[i]) / Math.sin(apart);
  return { modes: remembered.modes, weights: remembered.weights.map(mix) };
}

export function followCurves(symmetryClass: number, stations: readonly Station[]): Curve[] {
  const curves: (Match | undefined)[][] = [];
  /** The last patterns of curves that have left the modes found, as one does around a pole. */
  const lost = new Map<(Match | undefined)[], Float64Array>();
  stations.forEach((station, index) => {
    const { modes } = station;
    const taken = new Set<number>();
    if (index > 0) {
      const previous = stations[index - 1];
      const overlap = overlapBetween(previous, station);
      const live = curves.flatMap((steps) => {
        const step = steps[index - 1];
        return step ? [{ steps, remembered: step.remembered }] : [];
      });
      const limit = TURNING_RATE * Math.log(station.k / previous.k);
      matchModes(
        live.map(({ remembered }) => blendRows(remembered, overlap)),
        modes,
      ).forEach((match, i) => {
        const { steps, remembered } = live[i];
        if (!match) return void lost.set(steps, blendRows(remembered, previous.modes.patterns));
        steps[index] = { mode: match.mode, shape: match.shape, remembered: turnToward(match, limit) };
        taken.add(match.mode);
      });
    }
    if (lost.size > 0 && taken.size < modes.eigenvalues.length) {
      const sought = rowsOf(overlapOf(fromRows([...lost.values()], modes.patterns.columns), modes.patterns));
      const candidates = [...lost.keys()];
      matchModes(sought, modes, (mode) => taken.has(mode)).forEach((match, i) => {
        if (!match) return;
        candidates[i][index] = match;
        lost.delete(candidates[i]);
        taken.add(match.mode);
      });
    }
    for (const mode of modes.eigenvalues.keys()) {
      if (taken.has(mode)) continue;
      const shape = signedByLargestWave(mode, modes);
      const steps: (Match | undefined)[] = Array.from({ length: stations.length });
      steps[index] = { mode, shape, remembered: shape };
      curves.push(steps);
    }
  });
  return curves.map((steps) => ({ symmetryClass, stations, steps }));
}

/** An eigenvector's sign is arbitrary, so a curve starts with its strongest wave positive. */
function signedByLargestWave(mode: number, { patterns }: ModeSet): Blend {
  const largest = rowOf(patterns, mode).reduce((a, b) => (Math.abs(b) > 1.001 * Math.abs(a) ? b : a));
  return largest < 0 ? { modes: [mode], weights: [-1] } : single(mode);
}

/** Finds the curves of one class in a set of modes at any other frequency. The curves stay as they are. */
export function placeCurves(curves: readonly Curve[], k: number, modes: ModeSet): Map<Curve, Match> {
  const placed = new Map<Curve, Match>();
  if (curves.length === 0) return placed;
  const { stations } = curves[0];
  const index = nearestStation(stations, k);
  const overlap = overlapOf(stations[index].modes.patterns, modes.patterns);
  const live = curves.flatMap((curve) => {
    const step = curve.steps[index];
    return step ? [{ curve, step }] : [];
  });
  const matches =
    modes === stations[index].modes
      ? live.map(({ step }) => step)
      : matchModes(
          live.map(({ step }) => blendRows(step.remembered, overlap)),
          modes,
        );
  matches.forEach((match, i) => match && placed.set(live[i].curve, match));
  return placed;
}
