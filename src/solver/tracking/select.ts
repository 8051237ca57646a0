/** Which curves to report. */
import { type Curve, eigenvalueAt, stationBelow } from './follow.ts';

/** Modes whose eigenvalues stay this close across the band are one degenerate set that the mesh has split. */
const DEGENERATE_SPLIT = 0.01;
const DEGENERATE_SPLIT_AT_ONE_FREQUENCY = 0.002;

/** λ between stations, linear in the angle and the short way round a pole. */
export function interpolateEigenvalue(curve: Curve, k: number): number | null {
  const { stations } = curve;
  const index = stationBelow(stations, k);
  const below = eigenvalueAt(curve, index);
  if (k <= stations[index].k || index + 1 === stations.length) return below;
  const above = eigenvalueAt(curve, index + 1);
  if (below === null || above === null) return null;
  const turn = Math.atan(above) - Math.atan(below);
  const share = (k - stations[index].k) / (stations[index + 1].k - stations[index].k);
  return Math.tan(Math.atan(below) + share * (turn - Math.PI * Math.round(turn / Math.PI)));
}

/** The `count` items of least |λ|. */
export function mostSignificant<T>(
  items: readonly T[],
  eigenvalueOf: (item: T) => number | null,
  count: number,
): T[] {
  const best: T[] = [];
  const sizes: number[] = [];
  for (const item of items) {
    const size = Math.abs(eigenvalueOf(item) ?? Infinity);
    if (size >= (sizes[count - 1] ?? Infinity)) continue;
    let at = Math.min(sizes.length, count - 1);
    for (; at > 0 && sizes[at - 1] > size; at--) [sizes[at], best[at]] = [sizes[at - 1], best[at - 1]];
    [sizes[at], best[at]] = [size, item];
  }
  return best;
}

/** The curves that are among the `count` most significant at any of the wavenumbers. */
export function selectCurves(
  curves: readonly Curve[],
  wavenumbers: readonly number[],
  count: number,
): Set<Curve> {
  return new Set(
    wavenumbers.flatMap((k) => mostSignificant(curves, (curve) => interpolateEigenvalue(curve, k), count)),
  );
}

/** Returns a test for two curves being one degenerate set, judged at wavenumbers where every class has a station. */
export function degeneracyTest(
  curves: readonly Curve[],
  wavenumbers: readonly number[],
  splitAtZero: number = 1e-6,
): (a: Curve, b: Curve) => boolean {
  const values = new Map(
    curves.map((curve) => [curve, wavenumbers.map((k) => interpolateEigenvalue(curve, k))]),
  );
  const isSingle = wavenumbers.length === 1;
  return (a, b) => {
    const others = values.get(b) ?? [];
    let [shared, agreeing] = [0, 0];
    values.get(a)?.forEach((value, i) => {
      const other = others[i] ?? null;
      if (value === null || other === null) return;
      shared++;
      const allowed = isSingle
        ? DEGENERATE_SPLIT_AT_ONE_FREQUENCY * Math.abs(value) + splitAtZero
        : DEGENERATE_SPLIT * (Math.abs(value) + 0.2);
      if (Math.abs(value - other) <= allowed) agreeing++;
    });
    // A steep resonance or a pole magnifies the split, so a few frequencies may disagree.
    return agreeing > 0.85 * shared && shared >= Math.min(3, wavenumbers.length);
  };
}
