/** ∫ fₘ·fₙ dA, weighted by each triangle's loss factor. Times the surface resistance, it is the metal's loss. */
import { halfRwgProducts } from '../basis/sector.ts';
import { fromRows, product, rowsOf, transpose, zeros, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';

/** Reports the matrix as terms to be summed. */
export function listMetalResistance(
  model: Model,
  symmetryClass: number,
  addTerm: (row: number, column: number, value: number) => void,
): void {
  const { starts, indices, weights } = model.classes[symmetryClass].blocks.metal.users;
  for (let triangle = 0; triangle < model.sector.triangleCount; triangle++) {
    halfRwgProducts(model.sector, triangle).forEach((integral, pair) => {
      const [first, second] = [3 * triangle + Math.floor(pair / 3), 3 * triangle + (pair % 3)];
      for (let a = starts[first]; a < starts[first + 1]; a++) {
        for (let b = starts[second]; b < starts[second + 1]; b++) {
          addTerm(indices[a], indices[b], model.lossFactors[triangle] * weights[a] * weights[b] * integral);
        }
      }
    });
  }
}

/** On the first `size` columns of a basis. */
export function projectMetalResistance(
  model: Model,
  symmetryClass: number,
  basis: Matrix,
  size: number,
): Matrix {
  const applied = zeros(basis.rows, size);
  listMetalResistance(model, symmetryClass, (row, column, value) => {
    for (let j = 0; j < size; j++)
      applied.data[row * size + j] += value * basis.data[column * basis.columns + j];
  });
  return product(fromRows(rowsOf(transpose(basis)).slice(0, size), basis.rows), applied);
}
