import { allocate, doublesAt, placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';

/** Row-major. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** A matrix in the kernels' memory. It lasts until the enclosing `withScratch` returns. */
export class HeapMatrix implements Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly address: number = allocate(8 * rows * columns),
  ) {}

  static zeros(rows: number, columns: number): HeapMatrix {
    const matrix = new HeapMatrix(rows, columns);
    matrix.data.fill(0);
    return matrix;
  }

  static copyOf(source: Matrix): HeapMatrix {
    const matrix = new HeapMatrix(source.rows, source.columns);
    matrix.data.set(source.data);
    return matrix;
  }

  /** Valid until the next allocation. */
  get data(): Float64Array {
    return doublesAt(this.address, this.rows * this.columns);
  }

  /** A copy that outlives the scratch space. */
  keep(): Matrix {
    return { rows: this.rows, columns: this.columns, data: this.data.slice() };
  }
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** A view, not a copy. */
export function rowOf(matrix: Matrix, row: number): Float64Array {
  return matrix.data.subarray(row * matrix.columns, (row + 1) * matrix.columns);
}

/** A view, not a copy. */
export function sliceRows({ columns, data }: Matrix, from: number, to: number): Matrix {
  return { rows: to - from, columns, data: data.subarray(from * columns, to * columns) };
}

export function fromRows(rows: readonly Float64Array[], columns: number): Matrix {
  const matrix = zeros(rows.length, columns);
  rows.forEach((row, index) => matrix.data.set(row, index * columns));
  return matrix;
}

export function rowsOf(matrix: Matrix): Float64Array[] {
  return Array.from({ length: matrix.rows }, (_, row) => rowOf(matrix, row));
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  const result = new Float64Array(data.length);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) result[j * rows + i] = data[i * columns + j];
  return { rows: columns, columns: rows, data: result };
}

/** Over the entries that both have. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--) sum += a[i] * b[i];
  return sum;
}

export interface ProductOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  readonly factor?: number;
  /** Leaves the part below the diagonal undefined, for half the work. */
  readonly upperOnly?: boolean;
}

function addressOf(matrix: Matrix): number {
  return matrix instanceof HeapMatrix ? matrix.address : placeDoubles(matrix.data);
}

/** target += factor·A·B, over as much of the inner dimension as both have. */
export function multiplyAdd(target: HeapMatrix, a: Matrix, b: Matrix, options: ProductOptions = {}): void {
  const { transposeA, transposeB, factor = 1, upperOnly } = options;
  const depth = Math.min(transposeA ? a.rows : a.columns, transposeB ? b.columns : b.rows);
  const strides = (matrix: Matrix, transposed?: boolean): number[] =>
    transposed ? [8, 8 * matrix.columns] : [8 * matrix.columns, 8];
  withScratch(() =>
    kernels().multiplyAdd(
      target.rows,
      target.columns,
      depth,
      factor,
      addressOf(a),
      ...strides(a, transposeA),
      addressOf(b),
      ...strides(b, transposeB),
      target.address,
      8 * target.columns,
      upperOnly ? 1 : 0,
    ),
  );
}

export function productOnHeap(a: Matrix, b: Matrix, options: ProductOptions = {}): HeapMatrix {
  const target = HeapMatrix.zeros(
    options.transposeA ? a.columns : a.rows,
    options.transposeB ? b.rows : b.columns,
  );
  multiplyAdd(target, a, b, options);
  return target;
}

export function product(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  return withScratch(() => productOnHeap(a, b, options).keep());
}

export function scaleColumns({ rows, columns, data }: Matrix, factors: ArrayLike<number>): void {
  for (let row = 0; row < rows; row++)
    for (let j = 0; j < columns; j++) data[row * columns + j] *= factors[j];
}
