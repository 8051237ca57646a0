/** Y, Z and S between the ports, and what follows from them for each pair. */
import type { Port } from '../../design/circuitry.ts';
import {
  add,
  conjugate,
  dot,
  multiply,
  phase,
  scale,
  squaredMagnitude,
  subtract,
  type Complex,
} from '../../math/complex.ts';
import {
  apply,
  columnOf,
  identityAt,
  matrixOf,
  solve,
  type ComplexMatrix,
} from '../../math/complex-matrix.ts';
import type { PortPair } from '../driven-results.ts';
import type { Multiport } from './multiport.ts';

export interface PortMatrices {
  readonly admittance: ComplexMatrix;
  readonly impedance: ComplexMatrix | null;
  readonly scattering: ComplexMatrix;
  /** For incident waves a, aᴴ·M·a is proportional to the power accepted, and to that radiated. */
  readonly accepted: ComplexMatrix;
  readonly radiated: ComplexMatrix;
}

/** A port that accepts or radiates less of its incident power than this has no pattern to correlate. */
const LEAST_POWER_SHARE = 1e-13;
/** Past either, a phase may have turned unseen between two samples. */
const WIDEST_PHASE_STEP = Math.PI / 2;
const WIDEST_FREQUENCY_RATIO = 1.2;
/** Below −240 dB, the phase of a transmission is that of rounding errors. */
const LEAST_TRANSMITTED_SHARE = 1e-24;

/** The power waves are a = (V + Z₀·I)/2√R₀ and b = (V − Z₀*·I)/2√R₀, so that a − b = √R₀·I. */
export function portMatrices(multiport: Multiport, ports: readonly Port[]): PortMatrices {
  const count = ports.length;
  const square = (entry: (row: number, column: number) => Complex): Complex[][] =>
    matrixOf(count, count, entry);
  const admittance = square((i, j) => multiport.admittance[i][j]);
  const inverse = solve(admittance, square(identityAt));
  const roots = ports.map(({ reference }) => Math.sqrt(reference.re));
  const { solution: voltsPerWave } = solve(
    square((i, j) => add(identityAt(i, j), multiply(ports[i].reference, admittance[i][j]))),
    square((i, j) => scale(identityAt(i, j), 2 * roots[i])),
  );
  const volts = ports.map((_, port) => columnOf(voltsPerWave, port));
  const scattering = square((i, j) =>
    subtract(identityAt(i, j), scale(dot(admittance[i], volts[j]), roots[i])),
  );

  const reflected = ports.map((_, port) => columnOf(scattering, port));
  const inputs = volts.map((column) => multiport.inputs.map((row) => dot(column, row)));
  const weighted = inputs.map((column) => apply(multiport.response.radiation, column));
  const [reflectedStar, inputsStar] = [reflected, inputs].map((columns) =>
    columns.map((column) => column.map(conjugate)),
  );
  return {
    admittance,
    impedance: inverse.isSingular ? null : inverse.solution,
    scattering,
    accepted: square((i, j) => subtract(identityAt(i, j), dot(reflectedStar[i], reflected[j]))),
    radiated: square((i, j) => dot(inputsStar[i], weighted[j])),
  };
}

function correlation(power: ComplexMatrix, i: number, j: number): number | null {
  const [first, second] = [power[i][i].re, power[j][j].re];
  if (Math.min(first, second) < LEAST_POWER_SHARE) return null;
  return Math.min(1, squaredMagnitude(power[i][j]) / (first * second));
}

/** −d(arg S)/dω, by the three-point rule for uneven steps, and one-sided at the ends. */
export function groupDelays(
  frequenciesHz: readonly number[],
  transmission: readonly Complex[],
): (number | null)[] {
  const steps = transmission.slice(1).map((end, i) => {
    const start = transmission[i];
    const turn = phase(multiply(end, conjugate(start)));
    const width = 2 * Math.PI * (frequenciesHz[i + 1] - frequenciesHz[i]);
    const isClear =
      width > 0 &&
      Math.abs(turn) <= WIDEST_PHASE_STEP &&
      frequenciesHz[i + 1] <= WIDEST_FREQUENCY_RATIO * frequenciesHz[i] &&
      Math.min(squaredMagnitude(start), squaredMagnitude(end)) > LEAST_TRANSMITTED_SHARE;
    return isClear ? { width, delay: -turn / width } : null;
  });
  return transmission.map((_, point) => {
    const [before, after] = [steps[Math.max(0, point - 1)], steps[Math.min(point, steps.length - 1)]];
    if (!before || !after) return null;
    // A wide step that hides a whole turn disagrees with a narrow one beside it.
    const mismatch = Math.abs(before.delay - after.delay) * Math.max(before.width, after.width);
    if (mismatch > 2 * WIDEST_PHASE_STEP) return null;
    return (before.delay * after.width + after.delay * before.width) / (before.width + after.width);
  });
}

export function portPairs(frequenciesHz: readonly number[], series: readonly PortMatrices[]): PortPair[] {
  const indices = series.at(0)?.admittance.map((_, port) => port) ?? [];
  return indices.flatMap((i) =>
    indices.slice(i + 1).map((j): PortPair => ({
      ports: [i, j],
      correlationFromS: series.map(({ accepted }) => correlation(accepted, i, j)),
      correlationFromPatterns: series.map(({ radiated }) => correlation(radiated, i, j)),
      groupDelay: groupDelays(
        frequenciesHz,
        series.map(({ scattering }) => scattering[j][i]),
      ),
    })),
  );
}
