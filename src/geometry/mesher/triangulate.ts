/** The constrained Delaunay triangles of a layout's metal. */
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Triangle } from '../cells/surface.ts';
import { NearMiss } from '../shapes/near-miss.ts';
import type { Layout } from './layout.ts';

/** Orientation tests allowed for one segment, for each point of the layout. */
const TESTS_PER_POINT = 2000;
const GRID = 2 ** 28;

class BoundedConstrainer extends Constrainautor {
  testsLeft: number = 0;

  protected override intersectSegments(p1: number, p2: number, p3: number, p4: number): boolean {
    if (--this.testsLeft < 0) throw new Error('The segment could not be recovered');
    return super.intersectSegments(p1, p2, p3, p4);
  }
}

/**
 * Regular meshes are full of points on one circle, among which rounding would pick the diagonals. A slight
 * shear decides them instead, and a grid hides the last digits, so the scale of a design changes nothing.
 */
function conditionedCoordinates(layout: Layout): Float64Array {
  const { low, high } = layout.bounds();
  const extent = Math.max(high[0] - low[0], high[1] - low[1]);
  const coordinates = new Float64Array(2 * layout.points.length + 8);
  layout.points.forEach((point, i) => {
    const x = (point[0] - low[0]) / extent;
    const y = (point[1] - low[1]) / extent;
    coordinates[2 * i] = Math.round(GRID * (x + 0.00113719 * y));
    coordinates[2 * i + 1] = Math.round(GRID * 1.00047113 * y);
  });
  // Four distant points keep every segment off the hull, where nearly collinear points defeat the constrainer.
  coordinates.set(
    [-3, -4, 5, -3, 4, 5, -4, 4].map((x) => x * GRID),
    2 * layout.points.length,
  );
  return coordinates;
}

const nextHalfEdge = (halfEdge: number): number => (halfEdge % 3 === 2 ? halfEdge - 2 : halfEdge + 1);

/** Anticlockwise triangles, as indices into the layout's points. */
export function triangulate(layout: Layout): Triangle[] {
  const count = layout.points.length;
  const nearMissAt = (point: number): NearMiss => new NearMiss(layout.inSpace(layout.points[point]));
  const delaunay = new Delaunator(conditionedCoordinates(layout));
  const constrainer = new BoundedConstrainer(delaunay);
  for (const [from, to] of layout.segments) {
    constrainer.testsLeft = TESTS_PER_POINT * count;
    try {
      constrainer.constrainOne(from, to);
    } catch {
      throw nearMissAt(from);
    }
  }

  // Delaunator's triangles run clockwise, so the metal holds each boundary segment backwards.
  const { triangles, halfedges } = delaunay;
  const backwards = new Set(layout.boundary.map(([from, to]) => to * (count + 4) + from));
  const isBoundary = (halfEdge: number): boolean =>
    backwards.has(triangles[halfEdge] * (count + 4) + triangles[nextHalfEdge(halfEdge)]);
  const metal = new Set<number>();
  for (let halfEdge = 0; halfEdge < triangles.length; halfEdge++) {
    if (isBoundary(halfEdge)) metal.add(halfEdge - (halfEdge % 3));
  }
  // A set's iterator also visits what is added on the way, which makes this a flood fill.
  for (const first of metal) {
    for (let halfEdge = first; halfEdge < first + 3; halfEdge++) {
      if (isBoundary(halfEdge)) continue;
      const twin = halfedges[halfEdge];
      if (twin < 0 || triangles[halfEdge] >= count) throw nearMissAt(layout.boundary[0][0]);
      if (isBoundary(twin)) throw nearMissAt(triangles[twin]);
      metal.add(twin - (twin % 3));
    }
  }
  return [...metal].map((first) => [triangles[first], triangles[first + 2], triangles[first + 1]]);
}
