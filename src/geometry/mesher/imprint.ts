/**
 * Across a gap much thinner than a cell, charges must cancel cell by cell, which they can only if the two meshes
 * match. So a panel takes over the points of finished panels that lie close above it, wherever it has room.
 */
import { heightAbove, type Vec2 } from '../../math/vec3.ts';
import type { Triangle } from '../cells/surface.ts';
import { separation, type Layout } from './layout.ts';

export interface FilledLayout {
  readonly layout: Layout;
  readonly triangles: readonly Triangle[];
}

/** Metal lower than this over a panel is imprinted on it, as a fraction of the cell size. */
const CLOSE = 0.37;
/** The charge under a rim spreads to either side, so rows follow its shadow at these multiples of its height. */
const FRINGES = [1.1, -1.1, 4, -4];

function shortestSides({ layout, triangles }: FilledLayout): number[] {
  const shortest = layout.points.map(() => Infinity);
  for (const corners of triangles) {
    corners.forEach((p, i) => {
      const q = corners[(i + 1) % 3];
      const side = separation(layout.points[p], layout.points[q]);
      shortest[p] = Math.min(shortest[p], side);
      shortest[q] = Math.min(shortest[q], side);
    });
  }
  return shortest;
}

export function imprint(source: FilledLayout, target: Layout, cell: number, tolerance: number): void {
  const inSpace = source.layout.pointsInSpace();
  const heights = inSpace.map((point) =>
    Math.abs(heightAbove(point, target.panel.centroid, target.panel.normal)),
  );
  const isClose = (height: number): boolean => height > 30 * tolerance && height < CLOSE * cell;
  const lowest = Math.min(...heights.filter(isClose));
  if (lowest === Infinity) return;

  const shadows = inSpace.map((point) => target.flatten(point));
  const shortest = shortestSides(source);
  const copies = shadows.map((shadow, i) =>
    isClose(heights[i]) ? target.tryPoint(shadow, 0.33 * Math.max(heights[i], shortest[i])) : undefined,
  );

  const fringeAlong = (chain: readonly number[], heightsAside: number): (number | undefined)[] =>
    chain.map((point, i) => {
      const [before, after] = [shadows[chain[i - 1] ?? point], shadows[chain[i + 1] ?? point]];
      const [span, reach] = [separation(before, after), heightsAside * heights[point]];
      if (copies[point] === undefined || span < heights[point] || Math.abs(reach) > CLOSE * cell)
        return undefined;
      const [x, y] = shadows[point];
      const aside: Vec2 = [
        x + (reach * (after[1] - before[1])) / span,
        y - (reach * (after[0] - before[0])) / span,
      ];
      return target.tryPoint(aside, 0.47 * Math.abs(reach));
    });
  const rims = source.layout.edges
    .filter(({ role }) => role === 'rim')
    .map((edge) => source.layout.chainOf(edge));
  const fringes = FRINGES.flatMap((heightsAside) => rims.map((chain) => fringeAlong(chain, heightsAside)));

  const lines = [...source.layout.segments.map((ends) => ends.map((end) => copies[end])), ...fringes];
  for (const points of lines) {
    points.slice(1).forEach((to, i) => {
      const from = points[i];
      if (from !== undefined && to !== undefined) target.tryJoin(from, to, lowest);
    });
  }
}
