import type { CheckedModeSet } from '../compute/examine.ts';
import type { Depth, ModeSource } from '../compute/mode-source.ts';
import type { ClassResponse } from '../driven/class-response.ts';
import type { Blend } from '../modes/match.ts';
import { nearestStation, placeCurves, stationBelow, type Curve } from './follow.ts';

interface Found {
  readonly eigenvalue: number;
  readonly shape: Blend;
}

/** What was found at one wavenumber. */
export interface SolvedPoint {
  readonly curves: ReadonlyMap<Curve, Found>;
  /** For each class, if the source gives them. */
  readonly responses: readonly ClassResponse[];
}

/** Solved at a time, which bounds the memory that their patterns take. */
const POINTS_AT_A_TIME = 400;

/** Modes beyond the last wanted one, which it may change places with. */
const SPARE_MODES = 2;

export interface ReadOptions {
  readonly depth: Depth;
  /** Whether the curves' stations hold all that the source would give. */
  readonly reuseStations: boolean;
  /** For each class, the curves that must be found. Without it, all modes to the full depth are. */
  readonly wanted?: readonly (readonly Curve[])[];
}

/** How many modes reach down to the wanted curves, judging by the stations on either side. */
function countFor(wanted: readonly Curve[], k: number): number {
  const below = stationBelow(wanted[0]?.stations ?? [], k);
  const ranks = wanted.flatMap(({ steps }) => [steps[below]?.mode ?? -1, steps[below + 1]?.mode ?? -1]);
  return 1 + SPARE_MODES + Math.max(-1, ...ranks);
}

/** Solves at the given wavenumbers and finds the curves there. */
export async function readPoints(
  source: ModeSource,
  curves: readonly (readonly Curve[])[],
  wavenumbers: readonly number[],
  { depth, reuseStations, wanted }: ReadOptions,
  onProgress: (fraction: number) => void,
): Promise<Map<number, SolvedPoint>> {
  const solvedPoints = new Map<number, SolvedPoint>();
  for (let first = 0; first < wavenumbers.length; first += POINTS_AT_A_TIME) {
    const run = wavenumbers.slice(first, first + POINTS_AT_A_TIME);
    const points = run.map((k) => ({ k, curves: new Map<Curve, Found>(), responses: [] as ClassResponse[] }));
    /** Returns whether every wanted curve was there. */
    const record = (
      point: (typeof points)[number],
      symmetryClass: number,
      modes: CheckedModeSet,
    ): boolean => {
      for (const [curve, { mode, shape }] of placeCurves(curves[symmetryClass], point.k, modes)) {
        point.curves.set(curve, { eigenvalue: modes.eigenvalues[mode], shape });
      }
      if (modes.response) point.responses[symmetryClass] = modes.response;
      return (
        wanted?.[symmetryClass].every(
          (curve) => point.curves.has(curve) || !curve.steps[nearestStation(curve.stations, point.k)],
        ) ?? true
      );
    };
    const queries = points.flatMap((point) =>
      curves.flatMap(([curve], symmetryClass) => {
        const { k } = point;
        const station = curve?.stations[nearestStation(curve.stations, k)];
        if (reuseStations && station?.k === k && record(point, symmetryClass, station.modes)) return [];
        return [{ point, k, symmetryClass, count: wanted && countFor(wanted[symmetryClass], k) }];
      }),
    );
    const solved = await source.solve(queries, depth, (fraction) =>
      onProgress((first + fraction * run.length) / wavenumbers.length),
    );
    // Near a pole a curve sinks below many others within one step.
    const short = queries.filter(({ point, symmetryClass }, i) => !record(point, symmetryClass, solved[i]));
    const deeper = await source.solve(
      short.map(({ k, symmetryClass }) => ({ k, symmetryClass })),
      depth,
    );
    short.forEach(({ point, symmetryClass }, i) => {
      for (const curve of curves[symmetryClass]) point.curves.delete(curve);
      record(point, symmetryClass, deeper[i]);
    });
    for (const point of points) solvedPoints.set(point.k, point);
  }
  return solvedPoints;
}
