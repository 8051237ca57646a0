/** The plain RWG functions of a mesh, and how each splits into the functions of the parity classes. */
import { edgeSlots, triangleOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { type ClassBasis, paritySign } from '../model/class-basis.ts';
import { type Model, currentScale } from '../model/model.ts';

/** One ampere leaves a triangle through the slot `plus`, and enters another through `minus`, or else the ground. */
export interface RwgFunction {
  readonly plus: number;
  readonly minus: number | null;
}

/** The two vertices of a slot's side. */
export function endsOfSlot({ triangles }: Mesh, slot: number): [number, number] {
  const first = 3 * triangleOf(slot);
  return [triangles[first + ((slot + 1) % 3)], triangles[first + ((slot + 2) % 3)]];
}

export function liesOnGround(mesh: Mesh, slot: number): boolean {
  return endsOfSlot(mesh, slot).every((vertex) => mesh.vertices[3 * vertex + 2] === mesh.groundZ);
}

/** At a junction they run from the first triangle to each other one. On the ground, each triangle has its own. */
export function rwgFunctions(mesh: Mesh): RwgFunction[] {
  return edgeSlots(mesh).flatMap((slots): RwgFunction[] =>
    liesOnGround(mesh, slots[0])
      ? slots.map((plus) => ({ plus, minus: null }))
      : slots.slice(1).map((minus) => ({ plus: slots[0], minus })),
  );
}

/** Weights by the index of a class's unknown. */
export type Shares = readonly (readonly [unknown: number, weight: number])[];

/**
 * The rows of C, such that an operator on the RWG functions is Σ C·(its block of a class)·Cᵀ over the classes.
 * A class's functions are orthogonal in their slots' weights, so each share is a projection.
 */
export function classShares(model: Model, basis: ClassBasis, functions: readonly RwgFunction[]): Shares[] {
  const { parity, slots, users } = basis;
  const sources = new Map<number, { slot: number; sign: number }[]>();
  model.imageSlots.forEach((meshSlots, image) =>
    meshSlots.forEach((meshSlot, slot) =>
      sources.set(meshSlot, [...(sources.get(meshSlot) ?? []), { slot, sign: paritySign(parity, image) }]),
    ),
  );
  const squaredLength = (unknown: number): number =>
    slots.weights
      .subarray(slots.starts[unknown], slots.starts[unknown + 1])
      .reduce((sum, x) => sum + x * x, 0);

  return functions.map(({ plus, minus }) => {
    const overlaps = new Map<number, number>();
    for (const meshSlot of minus === null ? [plus] : [plus, minus]) {
      const copies = sources.get(meshSlot) ?? [];
      for (const { slot, sign } of copies) {
        const share = ((meshSlot === plus ? 1 : -1) * sign) / copies.length;
        for (let use = users.starts[slot]; use < users.starts[slot + 1]; use++) {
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
