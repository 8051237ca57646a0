/** Triangle rules: three barycentric coordinates and a weight for each point. The weights sum to 1. */

function orbit(apex: number, weight: number): number[] {
  const base = (1 - apex) / 2;
  return [apex, base, base, weight, base, apex, base, weight, base, base, apex, weight];
}

/** Exact to degree 2. */
export const THREE_POINTS: Float64Array = Float64Array.from(orbit(2 / 3, 1 / 3));

/** Radon's rule, exact to degree 5. */
export const SEVEN_POINTS: Float64Array = Float64Array.from([
  ...orbit(1 / 3, 9 / 40).slice(0, 4),
  ...orbit((9 + 2 * Math.sqrt(15)) / 21, (155 - Math.sqrt(15)) / 1200),
  ...orbit((9 - 2 * Math.sqrt(15)) / 21, (155 + Math.sqrt(15)) / 1200),
]);
