/** R, X and the modes at one frequency on the plain RWG functions, in SI units, for use outside the solver. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { InputError } from '../../design/errors.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Weights } from '../basis/block.ts';
import type { PlacedMode } from '../driven/combine.ts';
import { withScratch } from '../kernels/heap.ts';
import { bestAssignment } from '../linear/assignment.ts';
import { HeapMatrix, productOnHeap, rowOf, transpose, zeros, type Matrix } from '../linear/matrix.ts';
import { wavenumberOf } from '../model/frame.ts';
import { classShares, halfRwgCurrents, rwgFunctions, type RwgFunction } from '../model/rwg-functions.ts';
import { solveModes } from '../modes/solve-modes.ts';
import { createOperators } from '../operators/factory.ts';
import { waveOrder } from '../radiation/waves.ts';
import { placeCurves } from '../tracking/follow.ts';
import { placeModes } from '../tracking/identity.ts';

/** R and X then take 400 MB, and a browser needs as much again to save them. */
export const MOST_MATRIX_UNKNOWNS = 5000;

export interface RwgMode {
  readonly id: number;
  readonly eigenvalue: number;
  /** In amperes, one for each function. */
  readonly currents: Float64Array;
}

export interface RwgSystem {
  readonly functions: readonly RwgFunction[];
  /** Symmetric, in ohms. X includes the loads' reactances. */
  readonly resistance: Float64Array<ArrayBuffer>;
  readonly reactance: Float64Array<ArrayBuffer>;
  /** What was added to X at each port and load, in ohms. */
  readonly siteReactances: readonly number[];
  /** The reported ones that can be resolved at this frequency. */
  readonly modes: readonly RwgMode[];
}

export function checkMatrixSize(unknowns: number): void {
  if (unknowns <= MOST_MATRIX_UNKNOWNS) return;
  const megabytes = (count: number): number => Math.round((16 * count ** 2) / 1e6);
  throw new InputError(
    `R and X of ${unknowns} unknowns would take ${megabytes(unknowns)} MB, and the limit is ${MOST_MATRIX_UNKNOWNS} unknowns ` +
      `(${megabytes(MOST_MATRIX_UNKNOWNS)} MB). Use a coarser mesh or a lower top frequency.`,
  );
}

/** target += η·C·block·Cᵀ, from the block's upper triangle. */
function addBlock(target: Float64Array, { rows: size, data }: Matrix, shares: readonly Weights[]): void {
  const count = shares.length;
  const starts = new Int32Array(count + 1);
  shares.forEach(({ length }, row) => (starts[row + 1] = starts[row] + length));
  const unknowns = Int32Array.from(shares.flat(), ([unknown]) => unknown);
  const weights = Float64Array.from(shares.flat(), ([, weight]) => weight);
  for (let row = 0; row < count; row++) {
    for (let column = row; column < count; column++) {
      let sum = 0;
      for (let a = starts[row]; a < starts[row + 1]; a++) {
        for (let b = starts[column]; b < starts[column + 1]; b++) {
          const at = Math.min(unknowns[a], unknowns[b]) * size + Math.max(unknowns[a], unknowns[b]);
          sum += weights[a] * weights[b] * data[at];
        }
      }
      target[column * count + row] = target[row * count + column] += FREE_SPACE_IMPEDANCE * sum;
    }
  }
}

/** A curve may follow a blend of nearly degenerate modes, which is no exact eigenvector. Each takes the nearest. */
function nearestEigenvectors(
  placed: readonly PlacedMode[],
  count: number,
): { id: number; index: number; sign: number }[] {
  const weights = zeros(placed.length, count);
  placed.forEach(({ shape }, row) =>
    shape.modes.forEach((mode, i) => (weights.data[row * count + mode] = shape.weights[i])),
  );
  return bestAssignment({ ...weights, data: weights.data.map((weight) => weight ** 2) }).map(
    (index, row) => ({
      id: placed[row].id,
      index,
      sign: weights.data[row * count + index] < 0 ? -1 : 1,
    }),
  );
}

/** Solves in full, whether or not the analysis did, so that the modes are those of the very matrices returned. */
export function rwgSystem(analysis: Analysis, frequencyHz: number): RwgSystem {
  const { mesh, model, modeCount, curves, identities, depth, result } = analysis;
  checkMatrixSize(model.unknowns);
  const k = wavenumberOf(model.frame, frequencyHz);
  const order = waveOrder(k, modeCount);
  const ids = new Set(result.modes.map(({ id }) => id));
  const operators = createOperators(analysis);
  const functions = rwgFunctions(mesh);
  const [resistance, reactance] = [0, 1].map(() => new Float64Array(functions.length ** 2));

  const modes = model.classes.flatMap((basis, symmetryClass): RwgMode[] => {
    const classes = [symmetryClass];
    const shares = classShares(model, basis, functions);
    withScratch(() => {
      const block = new HeapMatrix(basis.size, basis.size);
      operators.fillReactance(k, classes, [block]);
      addBlock(reactance, block, shares);
    });
    withScratch(() => {
      const [waves] = operators.radiation(k, classes, order);
      addBlock(resistance, productOnHeap(waves, waves, { transposeB: true, upperOnly: true }), shares);
    });
    return withScratch(() => {
      const [solution] = solveModes(operators, { k, classes, order, ...depth });
      const { eigenvalues } = solution.modes;
      const placed = placeModes(identities, ids, placeCurves(curves[symmetryClass], k, solution.modes));
      if (placed.length === 0) return [];
      const vectors = transpose(solution.currents(eigenvalues.length));
      return nearestEigenvectors(placed, eigenvalues.length).map(({ id, index, sign }) => {
        const leaving = halfRwgCurrents(model, symmetryClass, rowOf(vectors, index), mesh.triangles.length);
        // At a junction several functions share `plus`, but each has a `minus` of its own.
        const currents = Float64Array.from(functions, ({ plus, minus }) =>
          minus === null ? sign * leaving[plus] : -sign * leaving[minus],
        );
        return { id, eigenvalue: eigenvalues[index], currents };
      });
    });
  });
  const siteReactances = operators.reactances(k).map((each) => FREE_SPACE_IMPEDANCE * each);
  return { functions, resistance, reactance, siteReactances, modes };
}
