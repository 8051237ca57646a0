/**
 * Z·x = V for one class. A complex matrix of m columns is held as a real one of 2m: the real parts, then the
 * imaginary parts.
 */
import { Factorisation } from '../linear/factorisation.ts';
import { HeapMatrix, type Matrix, multiplyAdd, product, zeros } from '../linear/matrix.ts';
import type { ModeSolution } from '../modes/solve-modes.ts';

/** Each step gains the |λ| of the weakest mode that was found, which is 30 or more. */
const STEPS = 6;

/** Multiplies row i by the complex number that `factorOf(i)` gives. */
export function multiplyRows(
  { rows, columns, data }: Matrix,
  factorOf: (row: number) => readonly [number, number],
): Matrix {
  const result = zeros(rows, columns);
  const half = columns / 2;
  for (let row = 0; row < rows; row++) {
    const [re, im] = factorOf(row);
    for (let at = row * columns; at < row * columns + half; at++) {
      result.data[at] = re * data[at] - im * data[at + half];
      result.data[at + half] = re * data[at + half] + im * data[at];
    }
  }
  return result;
}

/**
 * Woodbury's identity, on the factors that the modes left. With X′ = X − σR and c = 1 + jσ, Z = jX′ + c·S·Sᵀ,
 * so y = Sᵀx obeys (1 − jc·A)·y = −j·SᵀX′⁻¹V, where A = SᵀX′⁻¹S. The modes invert that on their own span, and
 * A is small on the rest, so a few corrections finish it.
 */
export function solveLossless(
  { modes, shift, factors, halfSolved, weighted }: ModeSolution,
  voltages: Matrix,
): HeapMatrix {
  const current = HeapMatrix.copyOf(multiplyRows(voltages, () => [0, -1]));
  factors.solveLower(current);
  factors.solveDiagonal(current, current);
  const patterns = HeapMatrix.copyOf(modes.patterns);
  let residual = product(halfSolved, current, { transposeA: true });
  for (let step = 0; step < STEPS; step++) {
    // On mode n, 1/(1 − jc/(λ − σ)) − 1 = jc/(λ − j).
    const onModes = multiplyRows(product(patterns, residual), (mode) => {
      const value = modes.eigenvalues[mode];
      return [(-shift * value - 1) / (1 + value * value), (value - shift) / (1 + value * value)];
    });
    const correction = product(patterns, onModes, { transposeA: true });
    correction.data.forEach((x, at) => (correction.data[at] = x + residual.data[at]));
    const added = product(
      weighted,
      multiplyRows(correction, () => [-shift, 1]),
    );
    const { data } = current;
    for (let at = 0; at < data.length; at++) data[at] += added.data[at];
    const radiated = product(halfSolved, added, { transposeA: true });
    residual = {
      ...residual,
      data: residual.data.map((x, at) => x - correction.data[at] + radiated.data[at]),
    };
  }
  factors.solveUpper(current);
  return current;
}

/**
 * With loss in the metal the resistance has full rank, so Z is factored in its real form [X R; R −X].
 * @param reactance Its upper triangle.
 */
export function solveLossy(
  reactance: HeapMatrix,
  radiation: HeapMatrix,
  metal: HeapMatrix,
  voltages: Matrix,
): HeapMatrix {
  const n = reactance.rows;
  const inputs = voltages.columns / 2;
  const resistance = HeapMatrix.copyOf(metal);
  multiplyAdd(resistance, radiation, radiation, { transposeB: true });
  const system = new HeapMatrix(2 * n, 2 * n);
  const sides = new HeapMatrix(2 * n, inputs);
  const [whole, x, r, right] = [system.data, reactance.data, resistance.data, sides.data];
  for (let i = 0; i < n; i++) {
    whole.set(x.subarray(i * n + i, (i + 1) * n), 2 * n * i + i);
    whole.set(r.subarray(i * n, (i + 1) * n), 2 * n * i + n);
    for (let j = i; j < n; j++) whole[2 * n * (n + i) + n + j] = -x[i * n + j];
    right.set(voltages.data.subarray((2 * i + 1) * inputs, (2 * i + 2) * inputs), i * inputs);
    right.set(voltages.data.subarray(2 * i * inputs, (2 * i + 1) * inputs), (n + i) * inputs);
  }
  new Factorisation(system).solve(sides);
  const current = new HeapMatrix(n, 2 * inputs);
  const [solved, target] = [sides.data, current.data];
  for (let i = 0; i < 2 * n; i++)
    target.set(solved.subarray(i * inputs, (i + 1) * inputs), (2 * (i % n) + Math.floor(i / n)) * inputs);
  return current;
}
