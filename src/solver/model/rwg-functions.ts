/** The plain RWG functions of a mesh, and how each splits into the functions of the parity classes. */
import { halfRwgsByEdge, triangleOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { type ClassBasis, paritySign } from '../basis/class-basis.ts';
import { type Model, currentScale } from './model.ts';

/** One ampere leaves a triangle through the half RWG `plus`, and enters another through `minus`, or else the ground. */
export interface RwgFunction {
  readonly plus: number;
  readonly minus: number | null;
}

/** The two vertices of a half RWG's side. */
export function endsOfSide({ triangles }: Mesh, half: number): [number, number] {
  const first = 3 * triangleOf(half);
  return [triangles[first + ((half + 1) % 3)], triangles[first + ((half + 2) % 3)]];
}

export function liesOnGround(mesh: Mesh, half: number): boolean {
  return endsOfSide(mesh, half).every((vertex) => mesh.vertices[3 * vertex + 2] === mesh.groundZ);
}

/** At a junction they run from the first triangle to each other one. On the ground, each triangle has its own. */
export function rwgFunctions(mesh: Mesh): RwgFunction[] {
  return halfRwgsByEdge(mesh).flatMap((halfRwgs): RwgFunction[] =>
    liesOnGround(mesh, halfRwgs[0])
      ? halfRwgs.map((plus) => ({ plus, minus: null }))
      : halfRwgs.slice(1).map((minus) => ({ plus: halfRwgs[0], minus })),
  );
}

/** Weights by the index of a class's unknown. */
export type Shares = readonly (readonly [unknown: number, weight: number])[];

/**
 * The rows of C, such that an operator on the RWG functions is Σ C·(its block of a class)·Cᵀ over the classes.
 * A class's functions are orthogonal in their half RWGs' weights, so each share is a projection.
 */
export function classShares(model: Model, basis: ClassBasis, functions: readonly RwgFunction[]): Shares[] {
  const { parity, halfRwgs, users } = basis;
  const sources = new Map<number, { half: number; sign: number }[]>();
  model.imageHalfRwgs.forEach((meshHalves, image) =>
    meshHalves.forEach((meshHalf, half) =>
      sources.set(meshHalf, [...(sources.get(meshHalf) ?? []), { half, sign: paritySign(parity, image) }]),
    ),
  );
  const squaredLength = (unknown: number): number =>
    halfRwgs.weights
      .subarray(halfRwgs.starts[unknown], halfRwgs.starts[unknown + 1])
      .reduce((sum, x) => sum + x * x, 0);

  return functions.map(({ plus, minus }) => {
    const overlaps = new Map<number, number>();
    for (const meshHalf of minus === null ? [plus] : [plus, minus]) {
      const copies = sources.get(meshHalf) ?? [];
      for (const { half, sign } of copies) {
        const share = ((meshHalf === plus ? 1 : -1) * sign) / copies.length;
        for (let use = users.starts[half]; use < users.starts[half + 1]; use++) {
          const unknown = users.indices[use];
          overlaps.set(unknown, (overlaps.get(unknown) ?? 0) + share * users.weights[use]);
        }
      }
    }
    return [...overlaps].map(([unknown, sum]) => [
      unknown,
      (currentScale(model) * sum) / squaredLength(unknown),
    ]);
  });
}
