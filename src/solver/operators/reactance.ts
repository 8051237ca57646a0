/**
 * The reactance of the electric-field integral equation, tested by Galerkin's method (Rao, Wilton and Glisson 1982):
 *   X/η = k·A − P/k,   Aₘₙ = ∫∫ fₘ·fₙ G,   Pₘₙ = ∫∫ (∇·fₘ)(∇′·fₙ) G,   G = cos(kR)/4πR.
 * Lengths are in units of the body's radius. Each pair of triangles is integrated once, for the spaces of all classes.
 */
import { sum } from '../../math/scalars.ts';
import type { Space, SparseRows } from '../basis/block.ts';
import { type Sector, imageCorners } from '../basis/sector.ts';
import { allocate, doublesAt, placeDoubles, placeIntegers, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, type Matrix, productOnHeap } from '../linear/matrix.ts';
import { type NearCorrections, VALUES_PER_PAIR } from './near-corrections.ts';

/** Rows that share a first column in the half-filled matrix. */
const STAIR_HEIGHT = 96;
const TRIANGLE_NUMBERS = 18;

/** The three quadrature points of a triangle, then centroid − corner for its three corners. */
function describeTriangle(corners: Float64Array, numbers: Float64Array): void {
  for (let i = 0; i < 9; i++) {
    const others = corners[(i + 3) % 9] + corners[(i + 6) % 9];
    numbers[i] = (4 * corners[i] + others) / 6;
    numbers[9 + i] = (others - 2 * corners[i]) / 3;
  }
}

/** The fill visits each pair of triangles once, so row i is zero left of this column. */
function stairStarts({ size, terms, firstUnknowns }: Space): Int32Array {
  const starts = new Int32Array(size);
  let start = size;
  for (let top = STAIR_HEIGHT * Math.floor((size - 1) / STAIR_HEIGHT); top >= 0; top -= STAIR_HEIGHT) {
    const own = terms.indices.subarray(terms.starts[top], terms.starts[Math.min(size, top + STAIR_HEIGHT)]);
    start = Math.min(start, top, firstUnknowns[Math.floor(Math.min(...own) / 3)]);
    starts.fill(start, top, top + STAIR_HEIGHT);
  }
  return starts;
}

/** factor·(A + Aᵀ) */
function plusTranspose({ rows: n, data }: Matrix, factor: number): Matrix {
  const sum = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) sum[i * n + j] = factor * (data[i * n + j] + data[j * n + i]);
  return { rows: n, columns: n, data: sum };
}

export function placeRows({ starts, indices, weights }: SparseRows): [number, number, number] {
  return [placeIntegers(starts), placeIntegers(indices), placeDoubles(weights)];
}

export class Reactance {
  /** The number of sector triangles, made even for the two lanes. */
  private readonly pitch: number;
  private readonly tests: Float64Array;
  private readonly sources: Float64Array;
  private readonly stairs: readonly Int32Array[];
  /** Each class's terms, with half RWGs turned into byte offsets in a block. */
  private readonly terms: readonly SparseRows[];

  /** @param corrections Runs of test triangles that cover the sector in order. */
  constructor(
    private readonly sector: Sector,
    private readonly spaces: readonly Space[],
    private readonly corrections: readonly NearCorrections[],
  ) {
    const { triangleCount, imageHalfRwgs } = sector;
    const pitch = (this.pitch = triangleCount + (triangleCount & 1));
    this.tests = new Float64Array(TRIANGLE_NUMBERS * triangleCount * imageHalfRwgs.length);
    this.sources = new Float64Array(TRIANGLE_NUMBERS * pitch);
    for (let triangle = 0; triangle < triangleCount; triangle++) {
      for (let image = 0; image < imageHalfRwgs.length; image++) {
        const first = TRIANGLE_NUMBERS * (triangle * imageHalfRwgs.length + image);
        const numbers = this.tests.subarray(first, first + TRIANGLE_NUMBERS);
        describeTriangle(imageCorners(sector, triangle, image), numbers);
        if (image === 0) numbers.forEach((number, line) => (this.sources[line * pitch + triangle] = number));
      }
    }
    this.stairs = spaces.map(stairStarts);
    this.terms = spaces.map(({ terms }) => ({
      ...terms,
      indices: terms.indices.map((half) => 8 * ((half % 3) * pitch + Math.floor(half / 3))),
    }));
  }

  fill(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void {
    this.fillHalf(k, classes, targets);
    withScratch(() =>
      targets.forEach((target, i) =>
        kernels().foldToUpper(target.address, target.rows, placeIntegers(this.stairs[classes[i]])),
      ),
    );
  }

  /** k·Qᵀ·X·Q for every class, where the columns of Q are currents. */
  project(k: number, bases: readonly HeapMatrix[]): Matrix[] {
    return withScratch(() => {
      const halves = bases.map(({ rows }) => new HeapMatrix(rows, rows));
      this.fillHalf(k, [...bases.keys()], halves);
      return bases.map((basis, symmetryClass) => {
        const { rows: n, columns: width } = basis;
        const half = halves[symmetryClass].address;
        const applied = HeapMatrix.zeros(n, width);
        for (let top = 0; top < n; top += STAIR_HEIGHT) {
          const start = this.stairs[symmetryClass][top];
          const stair = [half + 8 * (top * n + start), 8 * n, 8];
          const currents = [basis.address + 8 * start * width, 8 * width, 8];
          const target = [applied.address + 8 * top * width, 8 * width];
          const height = Math.min(STAIR_HEIGHT, n - top);
          kernels().multiplyAdd(height, width, n - start, 1, ...stair, ...currents, ...target, 0);
        }
        return plusTranspose(productOnHeap(basis, applied, { transposeA: true }), k);
      });
    });
  }

  /** Writes B, where X = B + Bᵀ, right of the stairs. The rest of each target is never touched. */
  private fillHalf(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void {
    const { sector, spaces, pitch } = this;
    const kernel = kernels();
    const images = sector.imageHalfRwgs.length;
    targets.forEach(({ data, rows }, i) =>
      this.stairs[classes[i]].forEach((start, row) => data.fill(0, row * rows + start, (row + 1) * rows)),
    );
    withScratch(() => {
      const blockBytes = 8 * 9 * pitch;
      const [tests, sources] = [placeDoubles(this.tests), placeDoubles(this.sources)];
      const scratch = allocate(3 * 8 * sum(spaces.map(({ size }) => size)));
      const blocks = allocate(images * blockBytes);
      doublesAt(blocks, 9 * pitch * images).fill(0);
      const terms = classes.map((symmetryClass) => placeRows(this.terms[symmetryClass]));
      const users = classes.map((symmetryClass) => placeRows(spaces[symmetryClass].users));
      // X = (k·φ·φ − ∇·φ ∇·φ/k)·G/4π, with weight 1/9 for a pair of points and ½ in each φ.
      const vectorWeight = k / (4 * Math.PI * 36);
      const scalarWeight = -1 / (4 * Math.PI * 9 * k);

      const scatter = (triangle: number): void =>
        targets.forEach(({ rows, address }, i) => {
          const { parity, firstUnknowns } = spaces[classes[i]];
          const block = blocks + parity * blockBytes;
          const [starts, ...entries] = users[i];
          kernel.keepUpperPairs(block, pitch, triangle);
          const own = [starts + 12 * triangle, ...entries];
          kernel.scatterRow(
            block,
            pitch,
            ...terms[i],
            firstUnknowns[triangle],
            rows,
            ...own,
            scratch,
            address,
          );
        });

      let row = 0;
      for (const run of this.corrections) {
        withScratch(() => {
          const [nearSources, nearValues] = [placeIntegers(run.sources), placeDoubles(run.values)];
          for (let i = 0; i + 1 < run.starts.length; i++, row++) {
            const triangle = Math.floor(row / images);
            const block = blocks + (row % images) * blockBytes;
            const test = tests + 8 * TRIANGLE_NUMBERS * row;
            const pair = run.starts[i];
            kernel.integratePairs(test, sources, pitch, triangle & ~1, k, vectorWeight, scalarWeight, block);
            const near = [nearSources + 4 * pair, nearValues + 8 * VALUES_PER_PAIR * pair];
            kernel.addCorrections(block, pitch, ...near, run.starts[i + 1] - pair, k);
            if (row % images < images - 1) continue;
            kernel.combineImages(blocks, images, pitch, triangle);
            scatter(triangle);
          }
        });
      }
    });
  }
}
