/** A far-field pattern as a surface whose radius is directivity in dB above a floor. */
import type { Pattern } from '../../solver/results.ts';

/** The floor lies this far below the peak. */
export const PATTERN_RANGE_DB = 20;

export interface PatternShape {
  readonly peakDbi: number;
  /** Radius at each grid point: 0 at the floor, 1 at the peak. */
  readonly levels: Float32Array;
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
}

export function patternShape({ thetaCount, phiCount, directivity }: Pattern): PatternShape {
  const peak = directivity.reduce((most, value) => Math.max(most, value), 0);
  const levels = directivity.map((value) =>
    Math.max(0, 1 + (10 * Math.log10(value / peak)) / PATTERN_RANGE_DB),
  );
  const positions = new Float32Array(3 * levels.length);
  const triangles: number[] = [];
  for (let row = 0; row < thetaCount; row++) {
    const theta = (Math.PI * row) / (thetaCount - 1);
    for (let column = 0; column < phiCount; column++) {
      const phi = (2 * Math.PI * column) / (phiCount - 1);
      const point = row * phiCount + column;
      positions[3 * point] = levels[point] * Math.sin(theta) * Math.cos(phi);
      positions[3 * point + 1] = levels[point] * Math.sin(theta) * Math.sin(phi);
      positions[3 * point + 2] = levels[point] * Math.cos(theta);
      if (row === 0 || column === 0) continue;
      const above = point - phiCount;
      triangles.push(above - 1, point - 1, point, above - 1, point, above);
    }
  }
  return { peakDbi: 10 * Math.log10(peak), levels, positions, triangles: Uint32Array.from(triangles) };
}
