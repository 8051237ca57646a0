/**
 * Loads x at gaps V make a mode resonate where X + V·diag(x)·Vᵀ is singular. With B = VᵀX⁻¹V, that is where currents I
 * at the gaps and the voltages w = −x·I across them satisfy I = B·w.
 */
import { EigenvalueDecomposition, Matrix, solve } from 'ml-matrix';
import { sum } from '../../math/scalars.ts';
import { dot } from '../../solver/linear/matrix.ts';

export interface UnloadedMode {
  readonly eigenvalue: number;
  /** At each gap. */
  readonly currents: readonly number[];
}

export interface Resonator {
  readonly ohms: readonly number[];
  /** The resonant current, as a unit vector of weights on the unloaded modes. */
  readonly weights: readonly number[];
}

/** A mode this near its resonance is taken to be just off it, so that 1/λ stays finite. */
const LEAST_EIGENVALUE = 1e-9;

const matrixFrom = (rows: readonly (readonly number[])[]): Matrix => new Matrix(rows.map((row) => [...row]));

const offResonance = (eigenvalue: number): number =>
  Math.abs(eigenvalue) < LEAST_EIGENVALUE ? LEAST_EIGENVALUE : eigenvalue;

/**
 * B = Σ I·Iᵀ/λ over all modes, which converges slowly. But −Im Y = Σ I·Iᵀ·λ/(1 + λ²) is known in full, and the
 * difference falls as λ⁻³.
 */
export function inverseReactance(
  susceptance: readonly (readonly number[])[],
  modes: readonly UnloadedMode[],
): number[][] {
  return susceptance.map((row, i) =>
    row.map(
      (own, j) =>
        sum(
          modes.map(
            ({ eigenvalue, currents }) =>
              (currents[i] * currents[j]) / (offResonance(eigenvalue) * (1 + eigenvalue ** 2)),
          ),
        ) - own,
    ),
  );
}

function resonator(
  ohms: readonly number[],
  volts: readonly number[],
  modes: readonly UnloadedMode[],
): Resonator {
  const weights = modes.map(({ eigenvalue, currents }) => dot(currents, volts) / offResonance(eigenvalue));
  const length = Math.hypot(...weights) || 1;
  return { ohms, weights: weights.map((weight) => weight / length) };
}

/** Harrington and Mautz's loads, which make the given currents at the gaps resonate: xᵢ = −(B⁻¹·I)ᵢ/Iᵢ. */
export function loadsKeeping(
  currents: readonly number[],
  b: readonly (readonly number[])[],
  modes: readonly UnloadedMode[],
): Resonator {
  // Gaps that carry the same current make B singular, and then share the voltage.
  const volts = solve(matrixFrom(b), Matrix.columnVector([...currents]), true).to1DArray();
  return resonator(
    volts.map((volt, i) => -volt / currents[i]),
    volts,
    modes,
  );
}

/** Every way to resonate with one value in all the gaps: x = −1/μ for each eigenvalue μ of B. */
export function equalLoads(b: readonly (readonly number[])[], modes: readonly UnloadedMode[]): Resonator[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrixFrom(b), {
    assumeSymmetric: true,
  });
  return realEigenvalues
    .map((value, i) =>
      resonator(
        b.map(() => -1 / value),
        eigenvectorMatrix.getColumn(i),
        modes,
      ),
    )
    .toSorted((p, q) => Math.abs(p.ohms[0]) - Math.abs(q.ohms[0]));
}
