import { allocate, doublesAt, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import type { HeapMatrix } from './matrix.ts';

/** The signs and size of a symmetric matrix's eigenvalues, as far as its factors tell them. */
export interface Inertia {
  readonly negatives: number;
  /** ln |det| */
  readonly logDeterminant: number;
}

/** A diagonal block of D, with its eigenvalues. The first has the eigenvector (cos angle, sin angle). */
interface Pivot {
  readonly row: number;
  readonly eigenvalues: readonly number[];
  readonly angle: number;
}

/** P·A·Pᵀ = L·D·Lᵀ of a symmetric indefinite matrix, in place in its upper triangle. */
export class Factorisation {
  private readonly size: number;
  private readonly swaps: number;
  private readonly couplings: number;

  constructor(private readonly matrix: HeapMatrix) {
    const n = (this.size = matrix.rows);
    this.swaps = allocate(4 * n);
    this.couplings = allocate(8 * n);
    const width = n < 400 ? 16 : n < 1500 ? 32 : 64;
    withScratch(() => {
      const panel = allocate(8 * n * (width + 1));
      kernels().factorSymmetric(matrix.address, n, width, panel, this.swaps, this.couplings, allocate(4 * n));
    });
  }

  /** B ← L⁻¹·P·B */
  solveLower(b: HeapMatrix): void {
    kernels().solveLower(this.matrix.address, this.size, this.swaps, b.address, b.columns);
  }

  /** target ← D⁻¹·B */
  solveDiagonal(b: HeapMatrix, target: HeapMatrix): void {
    kernels().solveDiagonal(
      this.matrix.address,
      this.size,
      this.couplings,
      b.address,
      b.columns,
      target.address,
    );
  }

  /** B ← Pᵀ·L⁻ᵀ·B */
  solveUpper(b: HeapMatrix): void {
    kernels().solveUpper(this.matrix.address, this.size, this.swaps, b.address, b.columns);
  }

  /** B ← A⁻¹·B */
  solve(b: HeapMatrix): void {
    this.solveLower(b);
    this.solveDiagonal(b, b);
    this.solveUpper(b);
  }

  /** B ← F⁻¹·B, where A = Fᵀ·diag(±1)·F. */
  solveSquareRoot(b: HeapMatrix): void {
    const { data, columns } = b;
    for (const { row, eigenvalues, angle } of this.pivots()) {
      const [first, second] = eigenvalues.map((value) => 1 / Math.sqrt(Math.abs(value)));
      for (let at = row * columns; at < (row + 1) * columns; at++) {
        data[at] *= first;
        if (eigenvalues.length === 1) continue;
        const x = data[at];
        const y = second * data[at + columns];
        data[at] = Math.cos(angle) * x - Math.sin(angle) * y;
        data[at + columns] = Math.sin(angle) * x + Math.cos(angle) * y;
      }
    }
    this.solveUpper(b);
  }

  /** By Sylvester's law, A has as many negative eigenvalues as D. */
  inertia(): Inertia {
    let negatives = 0;
    let logDeterminant = 0;
    for (const { eigenvalues } of this.pivots()) {
      for (const value of eigenvalues) {
        if (value < 0) negatives++;
        logDeterminant += Math.log(Math.abs(value));
      }
    }
    return { negatives, logDeterminant };
  }

  private pivots(): Pivot[] {
    const n = this.size;
    const { data } = this.matrix;
    const couplings = doublesAt(this.couplings, n);
    const pivots: Pivot[] = [];
    for (let row = 0; row < n; row++) {
      const p = data[row * (n + 1)];
      const q = couplings[row];
      if (q === 0) {
        pivots.push({ row, eigenvalues: [p], angle: 0 });
        continue;
      }
      const r = data[(row + 1) * (n + 1)];
      const radius = Math.hypot((p - r) / 2, q);
      const eigenvalues = [(p + r) / 2 + radius, (p + r) / 2 - radius];
      pivots.push({ row: row++, eigenvalues, angle: Math.atan2(2 * q, p - r) / 2 });
    }
    return pivots;
  }
}
