/** Rows of thin cells on both sides of a seam, where the charge of a narrow gap gathers. */
import type { Vec2 } from '../../math/vec3.ts';
import { separation, type Layout } from './layout.ts';
import type { SizeField } from './size-field.ts';

/** Below this many tolerances a row could not be told from its seam. */
const LEAST_DEPTH = 8;
const ROW_RATIO = 3;

export function addSeamRows(layout: Layout, field: SizeField, tolerance: number): void {
  for (const edge of layout.edges) {
    const chain = layout.chainOf(edge).map((point) => layout.points[point]);
    const [p, q] = [chain[0], chain[chain.length - 1]];
    const sizes = chain.map((point) => (edge.rowDepth < Infinity ? field.at(layout.inSpace(point)) : 0));
    const deepest = sizes.map((size) => 1.5 * field.sizing.deepestRow * size);
    const shallowest = Math.max(edge.rowDepth, LEAST_DEPTH * tolerance);
    for (let depth = shallowest; depth < Math.max(...deepest); depth *= ROW_RATIO) {
      for (const side of [1, -1]) {
        const reach = (side * depth) / separation(p, q);
        const row = chain.map(([x, y], i) => {
          const aside: Vec2 = [x + reach * (q[1] - p[1]), y - reach * (q[0] - p[0])];
          return depth < deepest[i] ? layout.tryPoint(aside, 0.47 * depth) : undefined;
        });
        row.slice(1).forEach((to, i) => {
          const from = row[i];
          if (from !== undefined && to !== undefined) layout.tryJoin(from, to, depth);
        });
      }
    }
  }
}
