/** What a full solve at one frequency gives the reduced model. */
import type { LoopStarSplitter } from '../basis/loop-star.ts';
import { withScratch } from '../kernels/heap.ts';
import { fromRows, HeapMatrix, productOnHeap, rowsOf, transpose, type Matrix } from '../linear/matrix.ts';
import { randomMatrix } from '../linear/random.ts';
import type { Operators } from '../operators/operators.ts';
import { PROBES_PER_ANCHOR } from '../operators/reduced-operators.ts';
import { solveModes, type ModeRequest } from './solve-modes.ts';

/** A part this much smaller than its current, in the square, is rounding error. */
const NOISE = 1e-18;

export interface AnchorRequest extends ModeRequest {
  /** Also keep currents that excite the inside of a cavity, which the modes themselves hardly do. */
  readonly exciteCavities: boolean;
}

/** For one class. Each row of a matrix is a current. */
export interface AnchorVectors {
  readonly loops: Matrix;
  readonly stars: Matrix;
  /** Random currents z with E(z·zᵀ) ≈ |X|⁻¹, which weigh a residual by the error it causes. */
  readonly probes: Matrix;
  /** Negative eigenvalues of the full X. */
  readonly negatives: number;
}

function split(
  columns: readonly HeapMatrix[],
  splitter: LoopStarSplitter,
): Pick<AnchorVectors, 'loops' | 'stars'> {
  const { masses } = splitter;
  const energyOf = (current: Float64Array): number =>
    current.reduce((sum, x, i) => sum + masses[i] * x * x, 0);
  const loops: Float64Array[] = [];
  const stars: Float64Array[] = [];
  for (const current of columns.flatMap((matrix) => rowsOf(transpose(matrix)))) {
    const least = NOISE * energyOf(current);
    const star = splitter.starPart(current);
    for (let i = 0; i < star.length; i++) current[i] -= star[i];
    if (energyOf(current) > least) loops.push(current);
    if (energyOf(star) > least) stars.push(star);
  }
  return { loops: fromRows(loops, masses.length), stars: fromRows(stars, masses.length) };
}

export function solveAnchor(
  operators: Operators,
  splitters: readonly LoopStarSplitter[],
  request: AnchorRequest,
): AnchorVectors[] {
  const { k, classes, order, exciteCavities } = request;
  return withScratch(() => {
    // A cavity's current is blind to waves of its own frequency, but not to those of another.
    const detuned = exciteCavities ? operators.radiation(0.7 * k, classes, order) : [];
    return solveModes(operators, request).map((solution, i) => {
      const { modes, factors } = solution;
      const currents = [solution.currents(modes.eigenvalues.length)];
      const fed = HeapMatrix.copyOf(operators.sites(classes[i]));
      factors.solve(fed);
      if (exciteCavities) {
        currents.push(productOnHeap(detuned[i], modes.patterns, { transposeB: true }));
        factors.solve(currents[1]);
      }
      const probes = randomMatrix(operators.sizeOf(classes[i]), PROBES_PER_ANCHOR, classes[i]);
      factors.solveSquareRoot(probes);
      return {
        ...split([...currents, fed], splitters[classes[i]]),
        probes: transpose(probes),
        negatives: modes.inertia.negatives,
      };
    });
  });
}
