/** Small dense complex matrices, of the order of a design's ports and loads. ml-matrix has real ones only. */
import { conjugate, dot, type Complex, ONE, ZERO } from './complex.ts';

/** Rows of columns. */
export type ComplexMatrix = readonly (readonly Complex[])[];

/** A pivot this small, in rows scaled to a largest entry of one, is rounding error. */
const LEAST_PIVOT = 1e-14;

export function matrixOf(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => Complex,
): Complex[][] {
  const matrix: Complex[][] = [];
  for (let row = 0; row < rows; row++) {
    const entries: Complex[] = [];
    for (let column = 0; column < columns; column++) entries.push(entry(row, column));
    matrix.push(entries);
  }
  return matrix;
}

export function columnOf(matrix: ComplexMatrix, column: number): Complex[] {
  return matrix.map((row) => row[column]);
}

export function apply(matrix: ComplexMatrix, vector: readonly Complex[]): Complex[] {
  return matrix.map((row) => dot(row, vector));
}

/** uᴴ·M·v */
export function hermitianForm(u: readonly Complex[], matrix: ComplexMatrix, v: readonly Complex[]): Complex {
  return dot(u.map(conjugate), apply(matrix, v));
}

/** The rows of [A B], each scaled to a largest entry of one in A, with real and imaginary parts interleaved. */
function augment(a: ComplexMatrix, b: ComplexMatrix): number[][] {
  return a.map((row, i) => {
    const largest = row.reduce((most, { re, im }) => Math.max(most, Math.abs(re), Math.abs(im)), 0) || 1;
    const scaled: number[] = [];
    for (const { re, im } of row.concat(b[i])) scaled.push(re / largest, im / largest);
    return scaled;
  });
}

/**
 * Solves A·X = B by Gauss–Jordan elimination with partial pivoting. If A is singular, the solution is that of
 * a regular matrix within rounding error of it, so it is always finite.
 */
export function solve(a: ComplexMatrix, b: ComplexMatrix): { solution: Complex[][]; isSingular: boolean } {
  const order = a.length;
  const rows = augment(a, b);
  let isSingular = false;
  for (let step = 0; step < order; step++) {
    const at = 2 * step;
    const size = (row: number): number => Math.abs(rows[row][at]) + Math.abs(rows[row][at + 1]);
    let best = step;
    for (let row = step + 1; row < order; row++) if (size(row) > size(best)) best = row;
    [rows[step], rows[best]] = [rows[best], rows[step]];
    const pivotRow = rows[step];
    if (size(step) < LEAST_PIVOT) {
      isSingular = true;
      [pivotRow[at], pivotRow[at + 1]] = [LEAST_PIVOT, 0];
    }
    const square = pivotRow[at] ** 2 + pivotRow[at + 1] ** 2;
    const [inverseRe, inverseIm] = [pivotRow[at] / square, -pivotRow[at + 1] / square];
    for (let k = at; k < pivotRow.length; k += 2) {
      const re = pivotRow[k];
      pivotRow[k] = re * inverseRe - pivotRow[k + 1] * inverseIm;
      pivotRow[k + 1] = re * inverseIm + pivotRow[k + 1] * inverseRe;
    }
    for (const row of rows) {
      const re = row[at];
      const im = row[at + 1];
      if (row === pivotRow || (re === 0 && im === 0)) continue;
      for (let k = at; k < row.length; k += 2) {
        row[k] -= re * pivotRow[k] - im * pivotRow[k + 1];
        row[k + 1] -= re * pivotRow[k + 1] + im * pivotRow[k];
      }
    }
  }
  const solution = matrixOf(order, b[0]?.length ?? 0, (row, column) => ({
    re: rows[row][2 * (order + column)],
    im: rows[row][2 * (order + column) + 1],
  }));
  return { solution, isSingular };
}

export const identityAt = (row: number, column: number): Complex => (row === column ? ONE : ZERO);
