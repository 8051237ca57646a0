/** Far fields from spherical-wave coefficients. */
import { dot, type Vec3 } from '../../math/vec3.ts';
import { placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import { waveLineLength, wavesOfClass } from './waves.ts';

export interface WaveCoefficients {
  readonly symmetryClass: number;
  readonly coefficients: Float64Array;
}

/**
 * One row for each source. For each direction it holds x, y, z of the real and then the imaginary part of the
 * field, with the phase taken at the frame's origin. Unit coefficients give ∮|F|² dΩ = 1,
 * which over a ground counts the image's half too.
 * @param order At least that of any source.
 */
export function farFields(
  model: Model,
  sources: readonly WaveCoefficients[],
  order: number,
  directions: readonly Vec3[],
): Matrix {
  const { axes } = model.frame;
  const places = model.classes.map((_, each) => wavesOfClass(model, each, order).places);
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
