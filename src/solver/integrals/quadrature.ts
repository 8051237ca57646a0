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

/** Writes x, y, z and the weight of each point of a rule. */
export function placeRule(rule: Float64Array, corners: ArrayLike<number>, points: Float64Array): void {
  for (let p = 0; p < rule.length; p += 4) {
    for (let axis = 0; axis < 3; axis++) {
      points[p + axis] =
        rule[p] * corners[axis] + rule[p + 1] * corners[3 + axis] + rule[p + 2] * corners[6 + axis];
    }
    points[p + 3] = rule[p + 3];
  }
}

/** Node, 15-point Kronrod weight and 7-point Gauss weight, on half of [−1, 1]. */
const HALF_KRONROD = [
  [0.991455371120813, 0.022935322010529, 0],
  [0.949107912342759, 0.063092092629979, 0.12948496616887],
  [0.864864423359769, 0.10479001032225, 0],
  [0.741531185599394, 0.140653259715525, 0.279705391489277],
  [0.586087235467691, 0.169004726639267, 0],
  [0.405845151377397, 0.190350578064785, 0.381830050505119],
  [0.207784955007898, 0.204432940075298, 0],
  [0, 0.209482141084728, 0.417959183673469],
];

/** The same on all of [0, 1]. */
export const GAUSS_KRONROD: Float64Array = Float64Array.from(
  HALF_KRONROD.flatMap(([node, kronrod, gauss]) =>
    (node === 0 ? [0] : [-node, node]).flatMap((x) => [(1 + x) / 2, kronrod / 2, gauss / 2]),
  ),
);
