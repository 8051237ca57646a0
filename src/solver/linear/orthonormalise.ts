import { type Matrix, product, rowOf, sliceRows, zeros } from './matrix.ts';

/**
 * An orthonormal basis, in rows, of the span of the given rows under the inner product Σ wᵢ aᵢ bᵢ.
 * A row that adds less than `tolerance` of its own length to the span is left out.
 * This is pivoted Gram–Schmidt, carried out on the Gram matrix.
 */
export function orthonormalise(vectors: Matrix, weights: Float64Array, tolerance: number): Matrix {
  const { rows: count, columns: length } = vectors;
  const weighted = zeros(count, length);
  for (let row = 0; row < count; row++) {
    for (let i = 0; i < length; i++)
      weighted.data[row * length + i] = vectors.data[row * length + i] * weights[i];
  }
  const gram = product(vectors, weighted, { transposeB: true });
  const original = Array.from({ length: count }, (_, i) => gram.data[i * count + i]);
  const remaining = [...original];
  // Row r of `overlaps` holds basis vector r's products with the given rows; of `recipes`, its make-up from them.
  const overlaps = zeros(count, count);
  const recipes = zeros(count, count);
  let rank = 0;
  for (; rank < count; rank++) {
    let pivot = -1;
    let best = tolerance * tolerance;
    for (let i = 0; i < count; i++) {
      if (remaining[i] > best * original[i]) [pivot, best] = [i, remaining[i] / original[i]];
    }
    if (pivot < 0) break;
    const overlap = rowOf(overlaps, rank);
    const recipe = rowOf(recipes, rank);
    overlap.set(rowOf(gram, pivot));
    recipe[pivot] = 1;
    for (let earlier = 0; earlier < rank; earlier++) {
      const share = overlaps.data[earlier * count + pivot];
      for (let i = 0; i < count; i++) {
        overlap[i] -= share * overlaps.data[earlier * count + i];
        recipe[i] -= share * recipes.data[earlier * count + i];
      }
    }
    const scale = 1 / Math.sqrt(remaining[pivot]);
    for (let i = 0; i < count; i++) {
      recipe[i] *= scale;
      remaining[i] -= (overlap[i] *= scale) ** 2;
    }
    remaining[pivot] = 0;
  }
  return product(sliceRows(recipes, 0, rank), vectors);
}
