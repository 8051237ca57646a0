import type { Depth, ModeSource } from '../modes/mode-source.ts';
import { type Curve, nearestStation, placeCurves } from './follow.ts';

/** Solved at a time, which bounds the memory that their patterns take. */
const POINTS_AT_A_TIME = 256;

/**
 * Solves at the requested wavenumbers and gives each curve its eigenvalues there.
 * @param reuseStations Whether the curves' stations came from the same operators as `source`.
 */
export async function readPoints(
  source: ModeSource,
  curves: readonly (readonly Curve[])[],
  wavenumbers: readonly number[],
  options: { readonly depth: Depth; readonly reuseStations: boolean },
  onProgress: (fraction: number) => void,
): Promise<Map<Curve, (number | null)[]>> {
  const readings = new Map(curves.flat().map((curve) => [curve, wavenumbers.map((): number | null => null)]));
  for (let first = 0; first < wavenumbers.length; first += POINTS_AT_A_TIME) {
    const run = wavenumbers.slice(first, first + POINTS_AT_A_TIME);
    const queries = run.flatMap((k, i) =>
      curves.flatMap(([curve], symmetryClass) => {
        const station = curve?.stations[nearestStation(curve.stations, k)];
        const known = options.reuseStations && station?.k === k ? station.modes : undefined;
        return curve ? [{ k, symmetryClass, point: first + i, known }] : [];
      }),
    );
    const unknown = queries.filter(({ known }) => !known);
    const solved = await source.solve(unknown, options.depth, (fraction) =>
      onProgress((first + fraction * run.length) / wavenumbers.length),
    );
    let next = 0;
    for (const { k, symmetryClass, point, known } of queries) {
      const modes = known ?? solved[next++];
      for (const [curve, { mode }] of placeCurves(curves[symmetryClass], k, modes)) {
        const values = readings.get(curve);
        if (values) values[point] = modes.eigenvalues[mode];
      }
    }
  }
  return readings;
}
