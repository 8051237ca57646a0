import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix as Oracle } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { allocate, withScratch } from '../../src/solver/kernels/heap.ts';
import { bestAssignment } from '../../src/solver/linear/assignment.ts';
import { dominantEigenpairs } from '../../src/solver/linear/dominant-eigenpairs.ts';
import { Factorisation } from '../../src/solver/linear/factorisation.ts';
import { HeapMatrix, type Matrix, product } from '../../src/solver/linear/matrix.ts';
import { orthonormalise } from '../../src/solver/linear/orthonormalise.ts';
import { randomMatrix } from '../../src/solver/linear/random.ts';

const toOracle = ({ rows, columns, data }: Matrix) => Oracle.from1DArray(rows, columns, Array.from(data));
const fromOracle = (matrix: Oracle): Matrix => ({
  rows: matrix.rows,
  columns: matrix.columns,
  data: Float64Array.from(matrix.to1DArray()),
});
const random = (rows: number, columns: number, seed: number) =>
  withScratch(() => toOracle(randomMatrix(rows, columns, seed)));
const symmetric = (n: number, seed: number) => random(n, n, seed).add(random(n, n, seed).transpose());
const largest = (matrix: Oracle) => matrix.abs().max();
const spectrum = (matrix: Oracle) => new EigenvalueDecomposition(matrix, { assumeSymmetric: true });

describe('products', () => {
  it.each([
    [1, 1, 1],
    [5, 7, 3],
    [97, 259, 30],
    [13, 9, 515],
  ])('match the oracle for %i × %i × %i, transposed or not', (rows, depth, columns) => {
    const [a, b] = [random(rows, depth, 1), random(depth, columns, 2)];
    for (const transposeA of [false, true]) {
      for (const transposeB of [false, true]) {
        const found = product(
          fromOracle(transposeA ? a.transpose() : a),
          fromOracle(transposeB ? b.transpose() : b),
          { transposeA, transposeB },
        );
        expect(largest(toOracle(found).sub(a.mmul(b)))).toBeLessThan(1e-12);
      }
    }
  });
});

describe('the symmetric factorisation', () => {
  // A zero diagonal forces 2 × 2 pivots.
  it.each([
    [1, 1],
    ...[2, 17, 64, 131].flatMap((n) => [
      [n, 1],
      [n, 0],
    ]),
  ] as [number, number][])('solves and counts at size %i with diagonal × %i', (n, diagonal) => {
    const matrix = symmetric(n, n);
    for (let i = 0; i < n; i++) matrix.set(i, i, diagonal * matrix.get(i, i));
    const sides = random(n, 11, 3);
    const values = spectrum(matrix).realEigenvalues;
    withScratch(() => {
      const factors = new Factorisation(HeapMatrix.copyOf(fromOracle(matrix)));
      const solved = HeapMatrix.copyOf(fromOracle(sides));
      factors.solve(solved);
      expect(largest(matrix.mmul(toOracle(solved)).sub(sides))).toBeLessThan(1e-10);
      expect(factors.inertia().negatives).toBe(values.filter((value) => value < 0).length);
      expect(factors.inertia().logDeterminant).toBeCloseTo(
        values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0),
        8,
      );

      const root = HeapMatrix.copyOf(fromOracle(Oracle.eye(n)));
      factors.solveSquareRoot(root);
      expect(
        largest(toOracle(root).transpose().mmul(matrix).mmul(toOracle(root)).abs().sub(Oracle.eye(n))),
      ).toBeLessThan(1e-9);
    });
  });
});

describe('dominant eigenpairs', () => {
  it('finds every copy of a repeated eigenvalue although the reduction stops early', () => {
    const n = 120;
    const values = Array.from({ length: n }, (_, i) => (-0.3) ** Math.floor(i / 3));
    const axes = spectrum(symmetric(n, 5)).eigenvectorMatrix;
    const matrix = axes.mmul(Oracle.diag(values)).mmul(axes.transpose());
    const found = withScratch(() =>
      dominantEigenpairs(HeapMatrix.copyOf(fromOracle(matrix)), { count: 12, above: Infinity }),
    );
    expect(found.values).toHaveLength(12);
    found.values.forEach((value, i) => expect(value).toBeCloseTo(values[i], 9));
    const vectors = toOracle(found.vectors);
    expect(largest(vectors.mmul(matrix).sub(Oracle.diag([...found.values]).mmul(vectors)))).toBeLessThan(
      1e-8,
    );
  });

  it('leaves out what lies below the rounding of the largest', () => {
    const matrix = fromOracle(Oracle.diag([1, -1e-12, 1e-15, 0]));
    expect(
      withScratch(() => dominantEigenpairs(HeapMatrix.copyOf(matrix), { count: 4, above: Infinity })).values,
    ).toEqual([1, -1e-12]);
  });
});

it('orthonormalises under a weight and drops dependent rows', () => {
  const rows = random(9, 4, 1).mmul(random(4, 30, 2));
  const weights = Array.from({ length: 30 }, (_, i) => 1 + i);
  const basis = toOracle(orthonormalise(fromOracle(rows), Float64Array.from(weights), 1e-5));
  const dual = Oracle.diag(weights).mmul(basis.transpose());
  expect(largest(basis.mmul(dual).sub(Oracle.eye(4)))).toBeLessThan(1e-10);
  expect(largest(rows.mmul(dual).mmul(basis).sub(rows))).toBeLessThan(1e-10);
});

it('assigns rows to columns as well as a search of every pairing', () => {
  const search = (scores: number[][], taken: number[] = []): number =>
    taken.length === scores.length
      ? 0
      : Math.max(
          ...scores[taken.length].map((score, column) =>
            taken.includes(column) ? -Infinity : score + search(scores, [...taken, column]),
          ),
        );
  const size = fc.integer({ min: 1, max: 6 });
  fc.assert(
    fc.property(size, size, fc.nat(), (rows, columns, seed) => {
      const scores = random(rows, columns, seed).abs();
      const pairs = bestAssignment(fromOracle(scores)).flatMap((column, row) =>
        column < 0 ? [] : [[row, column]],
      );
      expect(new Set(pairs.map(([, column]) => column)).size).toBe(Math.min(rows, columns));
      const total = pairs.reduce((sum, [row, column]) => sum + scores.get(row, column), 0);
      expect(total).toBeCloseTo(search((rows > columns ? scores.transpose() : scores).to2DArray()), 10);
    }),
    { seed: 1 },
  );
});

it('says so when memory runs out, and carries on', () => {
  expect(() => withScratch(() => allocate(5e9))).toThrow(/Out of memory/);
  expect(product(fromOracle(Oracle.eye(2)), fromOracle(Oracle.eye(2))).data[0]).toBe(1);
});
