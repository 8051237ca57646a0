/**
 * A mode passes λ = 0 exactly where X is singular, however steep it is. The number of negative eigenvalues of
 * X changes there, and the factors L·D·Lᵀ give it (Sylvester's law of inertia). So
 * two frequencies tell how many such roots lie between them.
 */
import { withScratch } from '../kernels/heap.ts';
import { Factorisation, type Inertia } from '../linear/factorisation.ts';
import { HeapMatrix, dot, product, rowOf } from '../linear/matrix.ts';
import { randomMatrix } from '../linear/random.ts';
import type { Operators } from '../operators/operators.ts';

export interface InertiaSample extends Inertia {
  readonly k: number;
}

export interface Bracket {
  readonly symmetryClass: number;
  readonly order: number;
  readonly low: InertiaSample;
  readonly high: InertiaSample;
}

export interface Root {
  readonly k: number;
  /** How many modes resonate here together. */
  readonly multiplicity: number;
  /** (k/2)·|dλ/dk| */
  readonly q: number;
  /** How far away, as a fraction of k, the resonant current would stop radiating. A cavity's does so at once. */
  readonly distanceToSilence: number;
}

const TOLERANCE = 1e-10;
/** Roots closer than this fraction are one degenerate root. */
const SAME_ROOT = 1e-6;
const MOST_STEPS = 40;
const DIFFERENCE_STEP = 1e-5;

type Located = Pick<Root, 'k' | 'multiplicity'>;

/**
 * Ridders' method (1979) on f = det X, a zero times a steep exponential. From the middle m of the bracket [a, b],
 * the root is near m ± (m − a)/√(1 − f(a)·f(b)/f(m)²).
 */
function locate(
  sampleAt: (k: number) => InertiaSample,
  low: InertiaSample,
  high: InertiaSample,
  steps: number,
  previous: number,
): Located[] {
  const multiplicity = Math.abs(high.negatives - low.negatives);
  if (multiplicity === 0) return [];
  const halfway = (low.k + high.k) / 2;
  if (high.k - low.k < TOLERANCE * high.k || steps === MOST_STEPS) return [{ k: halfway, multiplicity }];
  const middle = sampleAt(halfway);
  const samples = [low, middle, high];
  let estimate = NaN;
  if (middle.negatives === low.negatives || middle.negatives === high.negatives) {
    const outer = Math.exp(
      (low.logDeterminant + high.logDeterminant - 2 * middle.logDeterminant) / multiplicity,
    );
    estimate =
      halfway + ((middle.negatives === low.negatives ? 1 : -1) * (halfway - low.k)) / Math.sqrt(1 + outer);
    if (Math.abs(estimate - previous) < TOLERANCE * high.k) return [{ k: estimate, multiplicity }];
    if (estimate > low.k && estimate < high.k) samples.push(sampleAt(estimate));
  }
  samples.sort((a, b) => a.k - b.k);
  return samples.slice(1).flatMap((upper, i) => {
    const isWhole = Math.abs(upper.negatives - samples[i].negatives) === multiplicity;
    return locate(sampleAt, samples[i], upper, steps + 1, isWhole ? estimate : NaN);
  });
}

function mergeNeighbours(roots: readonly Located[]): Located[] {
  const merged: Located[] = [];
  for (const root of roots) {
    const last = merged.at(-1);
    if (last && root.k - last.k < SAME_ROOT * root.k) {
      merged[merged.length - 1] = { k: last.k, multiplicity: last.multiplicity + root.multiplicity };
    } else merged.push(root);
  }
  return merged;
}

/** vᵀ·A·v from the upper triangle of A. */
function quadraticForm(matrix: HeapMatrix, v: Float64Array): number {
  return v.reduce((sum, x, i) => {
    const row = rowOf(matrix, i).subarray(i);
    return sum + x * (2 * dot(row, v.subarray(i)) - row[0] * x);
  }, 0);
}

export function findRoots(operators: Operators, { symmetryClass, order, low, high }: Bracket): Root[] {
  return withScratch(() => {
    const size = operators.sizeOf(symmetryClass);
    const reactance = new HeapMatrix(size, size);
    const reactanceAt = (k: number): HeapMatrix => {
      operators.fillReactance(k, [symmetryClass], [reactance]);
      return reactance;
    };
    const sampleAt = (k: number): InertiaSample => {
      const inertia = withScratch(() => new Factorisation(reactanceAt(k)).inertia());
      return { k, ...(operators.withoutPoles?.(inertia, k, symmetryClass) ?? inertia) };
    };

    const describe = (root: Located): Root => {
      // Inverse iteration finds the resonant current.
      const solved = randomMatrix(size, 1, 0);
      const factors = new Factorisation(reactanceAt(root.k));
      factors.solve(solved);
      factors.solve(solved);
      const current = solved.keep();
      const beside = [root.k * (1 - DIFFERENCE_STEP), root.k * (1 + DIFFERENCE_STEP)];
      const stored = beside.map((k) => quadraticForm(reactanceAt(k), current.data));
      const [below, above] = beside.map(
        (k) => product(current, operators.radiation(k, [symmetryClass], order)[0], { transposeA: true }).data,
      );
      const pattern = above.map((x, i) => (x + below[i]) / 2);
      const change = above.map((x, i) => (x - below[i]) / (2 * DIFFERENCE_STEP));
      const power = dot(pattern, pattern);
      const q = Math.abs(stored[1] - stored[0]) / (4 * DIFFERENCE_STEP * power);
      return { ...root, q, distanceToSilence: Math.sqrt(power / dot(change, change)) };
    };
    return mergeNeighbours(locate(sampleAt, low, high, 0, NaN)).map((root) =>
      withScratch(() => describe(root)),
    );
  });
}
