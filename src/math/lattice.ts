import type { Vec2, Vec3 } from './vec3.ts';

/** Calls `visit` for each point with integer coordinates in a triangle, with its barycentric weights. */
export function forEachLatticePoint(
  [a, b, c]: readonly Vec2[],
  visit: (column: number, row: number, weights: Vec3) => void,
): void {
  const doubleArea = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  if (Math.abs(doubleArea) < 1e-9) return;
  // A point on a shared edge must not be lost to rounding on both sides.
  const slack = 1e-5;
  const lastRow = Math.max(a[1], b[1], c[1]) + slack;
  const lastColumn = Math.max(a[0], b[0], c[0]) + slack;
  for (let row = Math.ceil(Math.min(a[1], b[1], c[1]) - slack); row <= lastRow; row++) {
    for (let column = Math.ceil(Math.min(a[0], b[0], c[0]) - slack); column <= lastColumn; column++) {
      const wb = ((column - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (row - a[1])) / doubleArea;
      const wc = ((b[0] - a[0]) * (row - a[1]) - (column - a[0]) * (b[1] - a[1])) / doubleArea;
      if (Math.min(wb, wc, 1 - wb - wc) >= -slack) visit(column, row, [1 - wb - wc, wb, wc]);
    }
  }
}

/** Two triangles for each cell of a grid whose points are numbered row by row. */
export function gridTriangles(rows: number, columns: number): Uint32Array {
  const triangles: number[] = [];
  for (let row = 1; row < rows; row++) {
    for (let column = 1; column < columns; column++) {
      const point = row * columns + column;
      const above = point - columns;
      triangles.push(above - 1, point - 1, point, above - 1, point, above);
    }
  }
  return Uint32Array.from(triangles);
}
