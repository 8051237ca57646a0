import type { ClassResponse } from '../driven/class-response.ts';
import type { Depth, ModeSource } from '../modes/mode-source.ts';
import { type Curve, nearestStation, placeCurves } from './follow.ts';
import type { Blend } from './match.ts';

/** What was found at one wavenumber. */
export interface Reading {
  readonly curves: ReadonlyMap<Curve, { readonly eigenvalue: number; readonly shape: Blend }>;
  /** For each class, if the source gives them. */
  readonly responses: readonly ClassResponse[];
}

/** Solved at a time, which bounds the memory that their patterns take. */
const POINTS_AT_A_TIME = 400;

/**
 * Solves at the given wavenumbers and finds the curves there.
 * @param reuseStations Whether the curves' stations hold all that `source` would give.
 */
export async function readPoints(
  source: ModeSource,
  curves: readonly (readonly Curve[])[],
  wavenumbers: readonly number[],
  options: { readonly depth: Depth; readonly reuseStations: boolean },
  onProgress: (fraction: number) => void,
): Promise<Map<number, Reading>> {
  const readings = new Map<number, Reading>();
  for (let first = 0; first < wavenumbers.length; first += POINTS_AT_A_TIME) {
    const run = wavenumbers.slice(first, first + POINTS_AT_A_TIME);
    const queries = run.map((k) =>
      curves.map(([curve], symmetryClass) => {
        const station = curve?.stations[nearestStation(curve.stations, k)];
        return {
          k,
          symmetryClass,
          known: options.reuseStations && station?.k === k ? station.modes : undefined,
        };
      }),
    );
    const unknown = queries.flat().filter(({ known }) => !known);
    const solved = await source.solve(unknown, options.depth, (fraction) =>
      onProgress((first + fraction * run.length) / wavenumbers.length),
    );
    let next = 0;
    run.forEach((k, point) => {
      const sets = queries[point].map(({ known }) => known ?? solved[next++]);
      const found = new Map<Curve, { eigenvalue: number; shape: Blend }>();
      sets.forEach((modes, symmetryClass) => {
        for (const [curve, { mode, shape }] of placeCurves(curves[symmetryClass], k, modes))
          found.set(curve, { eigenvalue: modes.eigenvalues[mode], shape });
      });
      readings.set(k, { curves: found, responses: sets.flatMap(({ response }) => response ?? []) });
    });
  }
  return readings;
}
