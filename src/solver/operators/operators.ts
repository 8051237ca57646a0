import type { Inertia } from '../linear/factorisation.ts';
import type { HeapMatrix, Matrix } from '../linear/matrix.ts';

/**
 * X and S of Z = S·Sᵀ + jX, in full or reduced form, in units of the impedance of free space.
 * The wavenumber k is in the model's units. Results lie in the caller's scratch space.
 */
export interface Operators {
  sizeOf(symmetryClass: number): number;
  /** Overwrites the upper triangle of each class's target with its X. */
  fillReactance(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void;
  /** For each class, one row an unknown and one column a spherical wave, up to the given order. */
  radiation(k: number, classes: readonly number[], order: number): HeapMatrix[];
  /** One column a port or load. */
  sites(symmetryClass: number): Matrix;
  /** The resistance matrix of metal with unit surface resistance. */
  metalResistance(symmetryClass: number): HeapMatrix;
  /** X's inertia as it would be without the poles of X, where it has any. */
  withoutPoles?(inertia: Inertia, k: number, symmetryClass: number): Inertia;
}
