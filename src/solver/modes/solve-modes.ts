/**
 * Characteristic modes (Harrington and Mautz 1971): X·J = λ·R·J, where Z = R + jX is the impedance matrix, J a real
 * current, and λ its reactive over its radiated power. Here R = S·Sᵀ.
 * Putting y = Sᵀ·J turns it into the small symmetric problem
 * (Sᵀ·X⁻¹·S)·y = y/λ, and J = λ·X⁻¹·S·y. A unit y is a mode with JᵀRJ = 1, and is its far field.
 */
import { type Wanted, dominantEigenpairs } from '../linear/dominant-eigenpairs.ts';
import { Factorisation, type Inertia } from '../linear/factorisation.ts';
import {
  HeapMatrix,
  type Matrix,
  fromRows,
  multiplyAdd,
  productOnHeap,
  rowOf,
  scaleColumns,
} from '../linear/matrix.ts';
import type { Operators } from '../operators/operators.ts';

/** The modes of one class at one frequency. */
export interface ModeSet {
  /** By rising magnitude. */
  readonly eigenvalues: readonly number[];
  /** One row a mode: its spherical-wave coefficients. */
  readonly patterns: Matrix;
  /** Of X. It changes by one wherever a mode passes λ = 0. */
  readonly inertia: Inertia;
}

/** It lies in the caller's scratch space. */
export interface ModeSolution {
  readonly modes: ModeSet;
  /** S */
  readonly radiation: HeapMatrix;
  /** σ, which is zero except at a resonance. */
  readonly shift: number;
  /** Of X − σR. */
  readonly factors: Factorisation;
  /** L⁻¹·P·S, and D⁻¹ times that. */
  readonly halfSolved: HeapMatrix;
  readonly weighted: HeapMatrix;
  /** One column for each of the first `count` modes. */
  currents(count: number): HeapMatrix;
}

export interface ModeRequest {
  readonly k: number;
  readonly classes: readonly number[];
  /** The highest order of spherical wave. */
  readonly order: number;
  /** At least this many modes a class, and all with |λ| below `reach`. */
  readonly count: number;
  readonly reach: number;
  /** For each class, a number of modes that overrides both. */
  readonly counts?: readonly (number | undefined)[];
}

/** Nearer to a resonance than this, X is too close to singular for the other modes to keep their digits. */
const LEAST_EIGENVALUE = 1e-3;

/** The place near zero that is farthest from every eigenvalue. */
function clearShift(eigenvalues: readonly number[]): number {
  const clearance = (shift: number): number =>
    Math.min(...eigenvalues.map((value) => Math.abs(value - shift)));
  return [0.31, -0.31, 0.53, -0.53, 0.79, -0.79].reduce((a, b) => (clearance(b) > clearance(a) ? b : a));
}

function solveShifted(
  factors: Factorisation,
  radiation: HeapMatrix,
  shift: number,
  wanted: Wanted,
  inertia: Inertia,
): ModeSolution {
  const halfSolved = HeapMatrix.copyOf(radiation);
  factors.solveLower(halfSolved);
  const weighted = new HeapMatrix(radiation.rows, radiation.columns);
  factors.solveDiagonal(halfSolved, weighted);
  const { values, vectors } = dominantEigenpairs(
    productOnHeap(halfSolved, weighted, { transposeA: true, upperOnly: true }),
    wanted,
  );
  const order = [...values.keys()].toSorted(
    (i, j) => Math.abs(shift + 1 / values[i]) - Math.abs(shift + 1 / values[j]),
  );
  const patterns = fromRows(
    order.map((i) => rowOf(vectors, i)),
    vectors.columns,
  );
  return {
    modes: { eigenvalues: order.map((i) => shift + 1 / values[i]), patterns, inertia },
    radiation,
    shift,
    factors,
    halfSolved,
    weighted,
    currents(count) {
      const currents = productOnHeap(
        weighted,
        { ...patterns, rows: Math.min(count, patterns.rows) },
        { transposeB: true },
      );
      scaleColumns(
        currents,
        order.map((i) => 1 / values[i]),
      );
      factors.solveUpper(currents);
      return currents;
    },
  };
}

/** One solution for each class asked for. */
export function solveModes(operators: Operators, request: ModeRequest): ModeSolution[] {
  const { k, classes, order, count, reach, counts } = request;
  const reactances = classes.map((each) => new HeapMatrix(operators.sizeOf(each), operators.sizeOf(each)));
  operators.fillReactance(k, classes, reactances);
  return operators.radiation(k, classes, order).map((radiation, i) => {
    const reactance = reactances[i];
    const wanted = { count: counts?.[i] ?? count, above: counts?.[i] ? Infinity : 1 / reach };
    const factors = new Factorisation(reactance);
    const counted = factors.inertia();
    const inertia = operators.withoutPoles?.(counted, k, classes[i]) ?? counted;
    const plain = solveShifted(factors, radiation, 0, wanted, inertia);
    const { eigenvalues } = plain.modes;
    if (!losesWeakModes(eigenvalues, wanted.count)) return plain;
    const shift = clearShift(eigenvalues);
    operators.fillReactance(k, [classes[i]], [reactance]);
    multiplyAdd(reactance, radiation, radiation, { transposeB: true, factor: -shift, upperOnly: true });
    return solveShifted(new Factorisation(reactance), radiation, shift, wanted, inertia);
  });
}

/** Whether one nearly resonant mode has pushed wanted ones toward the numeric floor. */
function losesWeakModes(eigenvalues: readonly number[], count: number): boolean {
  const least = Math.abs(eigenvalues[0] ?? Infinity);
  const weakest = Math.abs(eigenvalues[count - 1] ?? Infinity);
  return least < LEAST_EIGENVALUE && weakest > 1e9 * least;
}
