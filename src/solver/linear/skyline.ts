/** A pivot this far below its diagonal entry belongs to the null space. */
const NULL_PIVOT = 1e-10;

/** L·Lᵀ of a sparse positive semidefinite matrix, each row stored from its first entry to the diagonal. */
export class SkylineCholesky {
  private readonly firstColumns: Int32Array;
  /** Entry (i, j) is at `origins[i] + j`. The diagonal holds reciprocals, and zero for the null space. */
  private readonly origins: Int32Array;
  private readonly entries: Float64Array;

  /** @param listEntries Reports the matrix as terms to be summed. It is called twice. */
  constructor(
    size: number,
    listEntries: (add: (row: number, column: number, value: number) => void) => void,
  ) {
    const first = (this.firstColumns = Int32Array.from({ length: size }, (_, row) => row));
    listEntries((row, column) => (first[row] = Math.min(first[row], column)));
    let stored = 0;
    const origins = (this.origins = first.map((column, row) => (stored += row - column + 1) - row - 1));
    const entries = (this.entries = new Float64Array(stored));
    listEntries((row, column, value) => {
      if (column <= row) entries[origins[row] + column] += value;
    });
    for (let i = 0; i < size; i++) {
      for (let j = first[i]; j <= i; j++) {
        const given = entries[origins[i] + j];
        let sum = given;
        for (let p = Math.max(first[i], first[j]); p < j; p++)
          sum -= entries[origins[i] + p] * entries[origins[j] + p];
        if (j < i) entries[origins[i] + j] = sum * entries[origins[j] + j];
        else entries[origins[i] + i] = sum > NULL_PIVOT * given ? 1 / Math.sqrt(sum) : 0;
      }
    }
  }

  /** Overwrites a right-hand side, which must lie in the matrix's range, with a solution. */
  solve(x: Float64Array): void {
    const { firstColumns, origins, entries } = this;
    for (let i = 0; i < x.length; i++) {
      const origin = origins[i];
      let sum = x[i];
      for (let j = firstColumns[i]; j < i; j++) sum -= entries[origin + j] * x[j];
      x[i] = sum * entries[origin + i];
    }
    for (let i = x.length - 1; i >= 0; i--) {
      const origin = origins[i];
      const solved = (x[i] *= entries[origin + i]);
      for (let j = firstColumns[i]; j < i; j++) x[j] -= entries[origin + j] * solved;
    }
  }
}
