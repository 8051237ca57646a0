/** Ports and loads as vectors over the unknowns. */
import type { Mesh, Site } from '../../geometry/mesh.ts';
import type { MirrorPlane } from '../../geometry/mirror-planes.ts';
import { zeros, type Matrix } from '../linear/matrix.ts';
import { paritySign, type Sources } from './block.ts';
import type { ClassBasis } from './class-basis.ts';

/** A share of a site this small is the rounding of a zero that symmetry demands. */
const NEGLIGIBLE = 1e-7;

/** Whether a mirror takes a site to itself, in either polarity. */
export function isOwnImage(
  site: Site,
  { halfRwgImages }: MirrorPlane,
  edges: readonly (readonly number[])[],
): boolean {
  const weights = new Float64Array(halfRwgImages.length);
  site.halfRwgs.forEach((half, i) => (weights[half] += site.weights[i]));
  // The currents out through an edge sum to zero, so only the differences between its weights count.
  for (const edge of edges) {
    const mean = edge.reduce((sum, half) => sum + weights[half], 0) / edge.length;
    for (const half of edge) weights[half] -= mean;
  }
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  return [1, -1].some((sign) =>
    weights.every(
      (weight, half) => Math.abs(weight - sign * weights[halfRwgImages[half]]) <= NEGLIGIBLE * largest,
    ),
  );
}

export function projectSites(
  sites: NonNullable<Mesh['sites']>,
  classes: readonly ClassBasis[],
  sources: Sources,
  scale: number,
): Matrix[] {
  const matrices = classes.map(({ size }) => zeros(size, sites.length));
  sites.forEach(({ halfRwgs, weights }, column) => {
    const vectors = classes.map(({ size, blocks }) => {
      const { parity, users } = blocks.metal;
      const vector = new Float64Array(size);
      halfRwgs.forEach((meshHalf, i) => {
        for (const { element, image } of sources[meshHalf]) {
          const weight = scale * weights[i] * paritySign(parity, image);
          for (let use = users.starts[element]; use < users.starts[element + 1]; use++)
            vector[users.indices[use]] += weight * users.weights[use];
        }
      });
      return vector;
    });
    const sizes = vectors.map((vector) => vector.reduce((most, x) => Math.max(most, Math.abs(x)), 0));
    vectors.forEach((vector, i) => {
      if (sizes[i] > NEGLIGIBLE * Math.max(...sizes))
        vector.forEach((x, row) => (matrices[i].data[row * sites.length + column] = x));
    });
  });
  return matrices;
}
