import type { MeshPart } from '../../src/design/resolved.ts';

const at = (column: number, row: number): number => 4 * row + column;

/** An upright strip of 3 × 4 squares of 0.1 m, standing on z = 0 to within rounding, with named curves. */
export function importedStrip(): MeshPart {
  const vertices = Array.from({ length: 20 }, (_, i) => [0.1 * (i % 4), 0, 0.1 * Math.floor(i / 4) + 1e-12]);
  const triangles = Array.from({ length: 12 }, (_, i) => {
    const first = at(i % 3, Math.floor(i / 3));
    return [first, first + 1, first + 5, first, first + 5, first + 4];
  });
  const paths = {
    base: [at(0, 0), at(1, 0), at(2, 0), at(3, 0)],
    middle: [at(0, 2), at(1, 2), at(2, 2), at(3, 2)],
    stairs: [at(0, 1), at(1, 1), at(1, 2), at(2, 2), at(3, 2)],
    astray: [at(0, 0), at(3, 2)],
  };
  return {
    kind: 'mesh',
    id: 'strip',
    name: 'strip',
    field: 'parts[0]',
    vertices: Float64Array.from(vertices.flat()),
    triangles: Uint32Array.from(triangles.flat()),
    curves: Object.entries(paths).map(([name, path]) => ({
      name,
      edges: Uint32Array.from(path.slice(1).flatMap((to, i) => [path[i], to])),
    })),
  };
}
