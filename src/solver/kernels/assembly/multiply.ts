import { addScaled, plusProduct } from './vector';

// Block sizes: a packed strip of B stays in the first cache level and the packed block of A in the second.
const DEPTH: i32 = 256;
const BLOCK_ROWS: i32 = 96;
const BLOCK_COLUMNS: i32 = 512;
const PACKED_A = memory.data(DEPTH * BLOCK_ROWS * 8, 16);
const PACKED_B = memory.data(DEPTH * BLOCK_COLUMNS * 8, 16);
const EDGE_TILE = memory.data(128, 16);

/** Copies `count` lines of `depth` entries into strips four lines wide, padded with zeros. */
function pack(target: usize, source: usize, count: i32, lineStride: usize, depth: i32, step: usize): void {
  for (; count > 0; count -= 4, source += lineStride << 2) {
    const end = target + ((<usize>depth) << 5);
    let from = source;
    if (count < 4) {
      for (; target < end; target += 32, from += step) {
        store<f64>(target, load<f64>(from));
        store<f64>(target, count > 1 ? load<f64>(from + lineStride) : 0, 8);
        store<f64>(target, count > 2 ? load<f64>(from + 2 * lineStride) : 0, 16);
        store<f64>(target, 0, 24);
      }
    } else if (lineStride == 8) {
      for (; target < end; target += 32, from += step) {
        v128.store(target, v128.load(from));
        v128.store(target, v128.load(from, 16), 16);
      }
    } else {
      for (; target < end; target += 32, from += step) {
        store<f64>(target, load<f64>(from));
        store<f64>(target, load<f64>(from + lineStride), 8);
        store<f64>(target, load<f64>(from + 2 * lineStride), 16);
        store<f64>(target, load<f64>(from + 3 * lineStride), 24);
      }
    }
  }
}

/** A 4 × 4 tile of C, held in eight registers. */
function addTile(a: usize, b: usize, depth: i32, factor: f64, c: usize, stride: usize): void {
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  const end = a + ((<usize>depth) << 5);
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    let entry = v128.load64_splat(a);
    c00 = plusProduct(c00, entry, b0);
    c01 = plusProduct(c01, entry, b1);
    entry = v128.load64_splat(a, 8);
    c10 = plusProduct(c10, entry, b0);
    c11 = plusProduct(c11, entry, b1);
    entry = v128.load64_splat(a, 16);
    c20 = plusProduct(c20, entry, b0);
    c21 = plusProduct(c21, entry, b1);
    entry = v128.load64_splat(a, 24);
    c30 = plusProduct(c30, entry, b0);
    c31 = plusProduct(c31, entry, b1);
    a += 32;
    b += 32;
  } while (a != end);
  const factors = f64x2.splat(factor);
  v128.store(c, plusProduct(v128.load(c), factors, c00));
  v128.store(c, plusProduct(v128.load(c, 16), factors, c01), 16);
  c += stride;
  v128.store(c, plusProduct(v128.load(c), factors, c10));
  v128.store(c, plusProduct(v128.load(c, 16), factors, c11), 16);
  c += stride;
  v128.store(c, plusProduct(v128.load(c), factors, c20));
  v128.store(c, plusProduct(v128.load(c, 16), factors, c21), 16);
  c += stride;
  v128.store(c, plusProduct(v128.load(c), factors, c30));
  v128.store(c, plusProduct(v128.load(c, 16), factors, c31), 16);
}

/**
 * C += factor·A·B, for A of rows × depth and B of depth × columns, each with any strides.
 * With `upperOnly`, entries below the diagonal of C are left undefined.
 */
export function multiplyAdd(
  rows: i32,
  columns: i32,
  depth: i32,
  factor: f64,
  a: usize,
  aDown: usize,
  aAcross: usize,
  b: usize,
  bDown: usize,
  bAcross: usize,
  c: usize,
  cDown: usize,
  upperOnly: bool,
): void {
  for (let left = 0; left < columns; left += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, columns - left);
    const bottom = upperOnly ? min(rows, left + width) : rows;
    for (let done = 0; done < depth; done += DEPTH) {
      const span = min(DEPTH, depth - done);
      pack(PACKED_B, b + <usize>done * bDown + <usize>left * bAcross, width, bAcross, span, bDown);
      for (let top = 0; top < bottom; top += BLOCK_ROWS) {
        const height = min(BLOCK_ROWS, bottom - top);
        pack(PACKED_A, a + <usize>top * aDown + <usize>done * aAcross, height, aDown, span, aAcross);
        for (let i = 0; i < height; i += 4) {
          const stripA = PACKED_A + ((<usize>(i * span)) << 3);
          for (let j = upperOnly ? max(0, top + i - left) : 0; j < width; j += 4) {
            const stripB = PACKED_B + ((<usize>(j * span)) << 3);
            const tile = c + <usize>(top + i) * cDown + ((<usize>(left + j)) << 3);
            if (i + 4 <= height && j + 4 <= width) {
              addTile(stripA, stripB, span, factor, tile, cDown);
              continue;
            }
            for (let byte: usize = 0; byte < 128; byte += 16) v128.store(EDGE_TILE + byte, f64x2.splat(0));
            addTile(stripA, stripB, span, factor, EDGE_TILE, 32);
            for (let row = 0; row < min(4, height - i); row++) {
              addScaled(tile + <usize>row * cDown, EDGE_TILE + ((<usize>row) << 5), 1, min(4, width - j));
            }
          }
        }
      }
    }
  }
}
