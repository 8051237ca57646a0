/**
 * Splits currents into a charge-free part (loops) and the least current that carries their charge (stars).
 * A basis that mixes the two holds combinations that resonate but do not exist on the body.
 */
import { triangleOf } from '../../geometry/edges.ts';
import { SkylineCholesky } from '../linear/skyline.ts';
import type { Model } from '../model/model.ts';
import { halfBasisProducts } from '../operators/metal-resistance.ts';
import type { ClassBasis } from './class-basis.ts';

/** ∫|f|² of each unknown, which makes lengths of current vectors independent of the cell sizes. */
export function massesOf(model: Model, { size, halfRwgs }: ClassBasis): Float64Array {
  const products = Array.from({ length: model.triangleCount }, (_, triangle) =>
    halfBasisProducts(model, triangle),
  );
  const masses = new Float64Array(size);
  for (let unknown = 0; unknown < size; unknown++) {
    for (let term = halfRwgs.starts[unknown]; term < halfRwgs.starts[unknown + 1]; term++) {
      const half = halfRwgs.indices[term];
      masses[unknown] += halfRwgs.weights[term] ** 2 * products[triangleOf(half)][4 * (half % 3)];
    }
  }
  return masses;
}

export class LoopStarSplitter {
  readonly masses: Float64Array;
  private readonly laplacian: SkylineCholesky;
  private readonly triangles: Int32Array;

  constructor(
    private readonly model: Model,
    private readonly basis: ClassBasis,
  ) {
    const { starts, indices, weights } = basis.halfRwgs;
    this.masses = massesOf(model, basis);
    const triangles = (this.triangles = indices.map(triangleOf));
    // D·M⁻¹·Dᵀ, where D gives the flux out of each triangle.
    this.laplacian = new SkylineCholesky(model.triangleCount, (add) => {
      for (let unknown = 0; unknown < basis.size; unknown++) {
        for (let a = starts[unknown]; a < starts[unknown + 1]; a++) {
          for (let b = starts[unknown]; b < starts[unknown + 1]; b++) {
            add(triangles[a], triangles[b], (weights[a] * weights[b]) / this.masses[unknown]);
          }
        }
      }
    });
  }

  /** M⁻¹·Dᵀ·(D·M⁻¹·Dᵀ)⁺·D·current */
  starPart(current: Float64Array): Float64Array {
    const { starts, weights } = this.basis.halfRwgs;
    const { triangles, masses } = this;
    const potential = new Float64Array(this.model.triangleCount);
    for (let unknown = 0; unknown < current.length; unknown++) {
      for (let term = starts[unknown]; term < starts[unknown + 1]; term++) {
        potential[triangles[term]] += weights[term] * current[unknown];
      }
    }
    this.laplacian.solve(potential);
    const star = new Float64Array(current.length);
    for (let unknown = 0; unknown < current.length; unknown++) {
      for (let term = starts[unknown]; term < starts[unknown + 1]; term++) {
        star[unknown] += (weights[term] * potential[triangles[term]]) / masses[unknown];
      }
    }
    return star;
  }
}
