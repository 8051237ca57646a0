/**
 * Splits currents into a charge-free part (loops) and the least current that carries their charge (stars).
 * With D the divergence and M the diagonal of ∫|f|², the star part of I minimises IᵀMI for the charge D·I.
 * A reduced basis that mixes the two parts has false resonances.
 */
import { triangleOf } from '../../geometry/edges.ts';
import { SkylineCholesky } from '../linear/skyline.ts';
import type { Space } from './block.ts';
import { halfRwgProducts, type Sector } from './sector.ts';

/** ∫|f|² of each unknown, which makes lengths of current vectors independent of the cell sizes. */
export function massesOf(sector: Sector, { size, terms }: Space): Float64Array {
  const products = Array.from({ length: sector.triangleCount }, (_, t) => halfRwgProducts(sector, t));
  const masses = new Float64Array(size);
  for (let unknown = 0; unknown < size; unknown++) {
    for (let term = terms.starts[unknown]; term < terms.starts[unknown + 1]; term++) {
      const half = terms.indices[term];
      masses[unknown] += terms.weights[term] ** 2 * products[triangleOf(half)][4 * (half % 3)];
    }
  }
  return masses;
}

export class LoopStarSplitter {
  readonly masses: Float64Array;
  private readonly laplacian: SkylineCholesky;
  private readonly triangles: Int32Array;

  constructor(
    private readonly sector: Sector,
    private readonly space: Space,
  ) {
    const { starts, indices, weights } = space.terms;
    this.masses = massesOf(sector, space);
    const triangles = (this.triangles = indices.map(triangleOf));
    // D·M⁻¹·Dᵀ, where D gives the flux out of each triangle.
    this.laplacian = new SkylineCholesky(sector.triangleCount, (add) => {
      for (let unknown = 0; unknown < space.size; unknown++) {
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
    const { starts, weights } = this.space.terms;
    const { triangles, masses } = this;
    const potential = new Float64Array(this.sector.triangleCount);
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
