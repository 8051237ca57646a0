/** The meshes and bands that are timed. */
import { readFileSync } from 'node:fs';
import type { Mesh } from '../src/geometry/mesh.ts';
import { readGmsh } from '../tests/formats/gmsh/read-gmsh.ts';

export const BAND = { fromHz: 1e9, toHz: 10e9, points: 201 };
export const MODE_COUNT = 10;
export const SINGLE_FREQUENCY_HZ = 2.3e9;

/** The 60 × 40 mm plate of the reference meshes, which has two mirror planes. */
export function referencePlate(): Mesh {
  const { vertices, triangles } = readGmsh(
    readFileSync('tests/fixtures/reference/meshes/plate-1112.msh', 'utf8'),
    'mm',
  );
  return { vertices, triangles };
}

/** A quadrilateral of about 60 × 40 mm with no mirror plane, in cells that thin toward the rim. */
export function skewPlate(columns: number, rows: number): Mesh {
  const vertices: number[] = [];
  const triangles: number[] = [];
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= rows; j++) {
      const [s, t] = [-Math.cos((Math.PI * i) / columns), -Math.cos((Math.PI * j) / rows)];
      vertices.push(0.029 * s + 0.002 * t, 0.02 * t * (1 - 0.15 * s), 0);
      const here = i * (rows + 1) + j;
      if (i < columns && j < rows)
        triangles.push(here, here + rows + 1, here + rows + 2, here, here + rows + 2, here + 1);
    }
  }
  return { vertices: Float64Array.from(vertices), triangles: Uint32Array.from(triangles) };
}

export const SWEEPS: Record<string, () => Mesh> = {
  'skew plate, no symmetry': () => skewPlate(31, 22),
  'plate-1112': referencePlate,
};

export const MEMORY_CASES = {
  'one frequency': { mesh: () => skewPlate(71, 48), band: { fromHz: 5e9, toHz: 5e9, points: 1 } },
  sweep: { mesh: () => skewPlate(50, 34), band: BAND },
};

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
