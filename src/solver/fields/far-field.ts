/** Far fields from spherical-wave coefficients. */
import type { Vec3 } from '../../design/resolved.ts';
import { dot } from '../../geometry/shapes/vec3.ts';
import { placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import { waveLineLength, wavesOfClass } from '../operators/waves.ts';
import type { Pattern } from '../results.ts';

export interface WaveCoefficients {
  readonly symmetryClass: number;
  readonly coefficients: Float64Array;
}

const THETA_COUNT = 46;
const PHI_COUNT = 91;

/**
 * One row for each source. For each direction it holds x, y, z of the real and then the imaginary part of the
 * field, with the phase taken at the frame's origin. Unit coefficients give ∮|F|² dΩ = 1.
 * @param order At least that of any source.
 */
export function farFields(
  model: Model,
  sources: readonly WaveCoefficients[],
  order: number,
  directions: readonly Vec3[],
): Matrix {
  const { axes } = model.frame;
  const places = model.classes.map(({ parity }) => wavesOfClass(model, parity, order).places);
  const fields = withScratch(() => {
    const lines = HeapMatrix.zeros(sources.length, waveLineLength(order));
    const { data, columns } = lines;
    sources.forEach(({ symmetryClass, coefficients }, row) =>
      coefficients.forEach((value, i) => (data[row * columns + places[symmetryClass][i]] = value)),
    );
    const inFrame = placeDoubles(
      Float64Array.from({ length: 3 * directions.length }, (_, i) =>
        dot(directions[Math.floor(i / 3)], axes[i % 3]),
      ),
    );
    const result = new HeapMatrix(sources.length, 6 * directions.length);
    kernels().sumFarFields(inFrame, directions.length, order, lines.address, sources.length, result.address);
    return result.keep();
  });
  const { data } = fields;
  const [u, v, w] = axes;
  for (let at = 0; at < data.length; at += 3) {
    const a = data[at];
    const b = data[at + 1];
    const c = data[at + 2];
    for (let axis = 0; axis < 3; axis++) data[at + axis] = a * u[axis] + b * v[axis] + c * w[axis];
  }
  return fields;
}

let patternGrid: Vec3[] | undefined;

export function directivityPattern(
  model: Model,
  source: WaveCoefficients,
  order: number,
): Omit<Pattern, 'id'> {
  patternGrid ??= Array.from({ length: THETA_COUNT * PHI_COUNT }, (_, i): Vec3 => {
    const theta = (Math.PI * Math.floor(i / PHI_COUNT)) / (THETA_COUNT - 1);
    const phi = (2 * Math.PI * (i % PHI_COUNT)) / (PHI_COUNT - 1);
    return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
  });
  const { data } = farFields(model, [source], order, patternGrid);
  const directivity = new Float32Array(patternGrid.length);
  for (let at = 0; at < data.length; at++)
    directivity[Math.floor(at / 6)] += 4 * Math.PI * data[at] * data[at];
  return { thetaCount: THETA_COUNT, phiCount: PHI_COUNT, directivity };
}
