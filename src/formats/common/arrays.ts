/** What the MAT and NPZ writers take. */

/** A plain number, a list (one dimension), or a matrix stored column by column. */
export interface NumericArray {
  readonly shape: readonly [] | readonly [length: number] | readonly [rows: number, columns: number];
  readonly data: Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer>;
}

/** By name, which is an identifier in both MATLAB and Python. Text is a list of lines. */
export type NamedArrays = Readonly<Record<string, NumericArray | { readonly lines: readonly string[] }>>;

/** The pieces of a file in order. Large arrays stay where they are, rather than being copied into one. */
export type Pieces = Uint8Array<ArrayBuffer>[];

/** Both formats are written little-endian, as every machine that runs WebAssembly stores its arrays. */
export function bytesOf(array: ArrayBufferView<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
