/** The plain RWG functions of a mesh, and how each splits into the functions of the parity classes. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { liesOnGround, metalEdges } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { fold, sourcesOf, unfold, type Weights } from '../basis/block.ts';
import type { ClassBasis } from '../basis/class-basis.ts';
import { currentScale, type Model } from './model.ts';

/** One ampere leaves a triangle through the half RWG `plus`, and enters another through `minus`, or else the ground. */
export interface RwgFunction {
  readonly plus: number;
  readonly minus: number | null;
}

/** At a junction they run from the first triangle to each other one. On the ground, each triangle has its own. */
export function rwgFunctions(mesh: Mesh): RwgFunction[] {
  return metalEdges(mesh).flatMap((halfRwgs): RwgFunction[] =>
    liesOnGround(mesh, halfRwgs[0])
      ? halfRwgs.map((plus) => ({ plus, minus: null }))
      : halfRwgs.slice(1).map((minus) => ({ plus: halfRwgs[0], minus })),
  );
}

/**
 * The rows of C, such that an operator on the RWG functions is Σ C·(its block of a class)·Cᵀ over the classes.
 * A class's functions are orthogonal in their half RWGs' weights, so each share is a projection.
 */
export function classShares(
  model: Model,
  { blocks }: ClassBasis,
  functions: readonly RwgFunction[],
): Weights[] {
  const { parity, terms, users } = blocks.metal;
  const sources = sourcesOf(model.sector.imageHalfRwgs);
  const squaredLength = (unknown: number): number =>
    terms.weights
      .subarray(terms.starts[unknown], terms.starts[unknown + 1])
      .reduce((sum, x) => sum + x * x, 0);

  return functions.map(({ plus, minus }) => {
    const halves = minus === null ? [plus] : [plus, minus];
    const overlaps = new Map<number, number>();
    for (const [half, share] of fold(
      halves.map((each, i) => [each, i ? -1 : 1]),
      sources,
      parity,
    )) {
      for (let use = users.starts[half]; use < users.starts[half + 1]; use++)
        overlaps.set(
          users.indices[use],
          (overlaps.get(users.indices[use]) ?? 0) + share * users.weights[use],
        );
    }
    return [...overlaps].map(([unknown, sum]) => [
      unknown,
      (currentScale(model) * sum) / squaredLength(unknown),
    ]);
  });
}

/** The amperes in each of the body's `count` half RWGs, for unknowns scaled as a mode's are. */
export function halfRwgCurrents(
  model: Model,
  symmetryClass: number,
  unknowns: Float64Array,
  count: number,
): Float64Array {
  // The solver's matrices are in units of the impedance of free space.
  const scale = currentScale(model) / Math.sqrt(FREE_SPACE_IMPEDANCE);
  return unfold(
    model.classes[symmetryClass].blocks.metal,
    model.sector.imageHalfRwgs,
    unknowns,
    count,
    scale,
  );
}
