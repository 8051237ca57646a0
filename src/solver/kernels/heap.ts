/** The kernels' memory, handed out as a stack. Growing it empties every view, so views are made on demand. */
import { kernels } from './kernels.ts';

const PAGE_BYTES = 65_536;
const GROWTH_PAGES = 256;
const ALIGNMENT = 64;

let top = 0;

/** Uninitialised room, which lasts until the enclosing `withScratch` returns. */
export function allocate(bytes: number): number {
  const { memory, heapBase } = kernels();
  const address = Math.ceil((top || heapBase()) / ALIGNMENT) * ALIGNMENT;
  const missing = address + bytes - memory.buffer.byteLength;
  if (missing > 0) {
    try {
      memory.grow(Math.ceil(missing / PAGE_BYTES) + GROWTH_PAGES);
    } catch (cause) {
      const megabytes = Math.ceil((address + bytes) / 1e6);
      throw new RangeError(`Out of memory: the solver needs ${megabytes} MB in one piece.`, { cause });
    }
  }
  top = address + bytes;
  return address;
}

/** Runs synchronous work and frees all that it allocated. */
export function withScratch<T>(work: () => T): T {
  const mark = top;
  try {
    return work();
  } finally {
    top = mark;
  }
}

export function doublesAt(address: number, length: number): Float64Array {
  return new Float64Array(kernels().memory.buffer, address, length);
}

export function integersAt(address: number, length: number): Int32Array {
  return new Int32Array(kernels().memory.buffer, address, length);
}

export function placeDoubles(values: ArrayLike<number>): number {
  const address = allocate(8 * values.length);
  doublesAt(address, values.length).set(values);
  return address;
}

export function placeIntegers(values: ArrayLike<number>): number {
  const address = allocate(4 * values.length);
  integersAt(address, values.length).set(values);
  return address;
}
