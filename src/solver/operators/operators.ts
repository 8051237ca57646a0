import type { HeapMatrix } from '../linear/matrix.ts';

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
}
