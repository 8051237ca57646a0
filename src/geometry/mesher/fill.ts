/** Fills the inside of a layout with nearly equilateral triangles of the wanted size. */
import type { Vec2 } from '../../math/vec3.ts';
import type { Triangle } from '../cells/surface.ts';
import { separation, turn, type Layout } from './layout.ts';
import type { SizeField } from './size-field.ts';
import { triangulate } from './triangulate.ts';

/** The least distances from a new point to other points and to segments, over the cell size. */
const POINT_SPACING = 0.713;
const SEGMENT_SPACING = 0.427;
const MOST_REFINEMENTS = 24;
const SMOOTHINGS = 3;

type SizeAt = (point: Vec2) => number;

function addIfSpaced(layout: Layout, point: Vec2, size: number): boolean {
  const fits =
    layout.isClearOfPoints(point, POINT_SPACING * size) &&
    layout.isClearOfSegments(point, SEGMENT_SPACING * size);
  if (fits) layout.points.push(point);
  return fits;
}

/** A triangular lattice, fitted to the layout's bounds, wherever cells have their full size. */
function seedLattice(layout: Layout, cell: number, sizeAt: SizeAt): void {
  const { low, high } = layout.bounds();
  const fit = (span: number, pitch: number): number => span / Math.max(1, Math.ceil(span / pitch - 0.2718));
  const dx = fit(high[0] - low[0], cell);
  const dy = fit(high[1] - low[1], (cell * Math.sqrt(3)) / 2);
  for (let row = 1; low[1] + (row + 0.5) * dy < high[1]; row++) {
    const y = low[1] + row * dy;
    const start = low[0] + (row % 2) * (dx / 2);
    const spans = layout.spansAt(y);
    for (let span = 0; span + 1 < spans.length; span += 2) {
      for (let i = Math.ceil((spans[span] - start) / dx); start + i * dx < spans[span + 1]; i++) {
        const point: Vec2 = [start + i * dx, y];
        if (sizeAt(point) > 0.83 * cell) addIfSpaced(layout, point, 0.87 * cell);
      }
    }
  }
}

function circumcentre(p: Vec2, q: Vec2, r: Vec2): Vec2 {
  const [toQ, toR] = [separation(p, q) ** 2, separation(p, r) ** 2];
  const divisor = 2 * turn(p, q, r);
  return [
    p[0] + ((r[1] - p[1]) * toQ - (q[1] - p[1]) * toR) / divisor,
    p[1] + ((q[0] - p[0]) * toR - (r[0] - p[0]) * toQ) / divisor,
  ];
}

const centroid = (p: Vec2, q: Vec2, r: Vec2): Vec2 => [(p[0] + q[0] + r[0]) / 3, (p[1] + q[1] + r[1]) / 3];

/** Adds a point to each triangle that is too large, the worst first. Returns whether any was added. */
function refine(layout: Layout, triangles: readonly Triangle[], sizeAt: SizeAt): boolean {
  const before = layout.points.length;
  const oversized = triangles.flatMap(([a, b, c]) => {
    const [p, q, r] = [layout.points[a], layout.points[b], layout.points[c]];
    const [centre, middle] = [circumcentre(p, q, r), centroid(p, q, r)];
    const excess = separation(centre, p) / sizeAt(middle);
    // Rounded, so that equal triangles keep their order whatever the last digits say.
    return excess > POINT_SPACING
      ? [{ rank: Math.round(97.3 * Math.min(excess, 50)), places: [centre, middle] }]
      : [];
  });
  for (const { places } of oversized.toSorted((p, q) => q.rank - p.rank)) {
    places.some((place) => layout.isOnMetal(place) && addIfSpaced(layout, place, sizeAt(place)));
  }
  return layout.points.length > before;
}

/** Moves each free point toward the centre of its triangles, weighted so that the grading survives. */
function smooth(layout: Layout, triangles: readonly Triangle[], firstFree: number, sizeAt: SizeAt): void {
  const { points } = layout;
  const fans = points.map((): [number, number][] => []);
  for (const [a, b, c] of triangles) {
    fans[a].push([b, c]);
    fans[b].push([c, a]);
    fans[c].push([a, b]);
  }
  const sizes = points.map(sizeAt);
  for (let pass = 0; pass < 2; pass++) {
    for (let i = firstFree; i < points.length; i++) {
      let [x, y, total] = [0, 0, 0];
      for (const [b, c] of fans[i]) {
        const weight = turn(points[i], points[b], points[c]) / (sizes[i] + sizes[b] + sizes[c]) ** 2;
        x += (weight * (points[b][0] + points[c][0])) / 2;
        y += (weight * (points[b][1] + points[c][1])) / 2;
        total += weight;
      }
      const moved: Vec2 = [x / total, y / total];
      const keepsShape = ([b, c]: [number, number]): boolean =>
        turn(moved, points[b], points[c]) > 0.47 * turn(points[i], points[b], points[c]);
      if (total > 0 && fans[i].every(keepsShape)) points[i] = moved;
    }
  }
}

/** @param checkPoints Called with the count of points as it grows; it throws to give up. */
export function fillLayout(
  layout: Layout,
  field: SizeField,
  checkPoints: (count: number) => void,
): Triangle[] {
  const sizeAt: SizeAt = (point) => field.at(layout.inSpace(point));
  const firstFree = layout.points.length;
  seedLattice(layout, field.sizing.cell, sizeAt);
  let triangles = triangulate(layout);
  for (let round = 0; round < MOST_REFINEMENTS && refine(layout, triangles, sizeAt); round++) {
    checkPoints(layout.points.length);
    triangles = triangulate(layout);
  }
  for (let round = 0; round < SMOOTHINGS && layout.points.length > firstFree; round++) {
    smooth(layout, triangles, firstFree, sizeAt);
    triangles = triangulate(layout);
  }
  return triangles;
}
