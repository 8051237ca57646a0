/** Evenly spread places for arrows, whatever the sizes of the triangles. */
import { forEachLatticePoint } from '../../math/lattice.ts';
import { sum } from '../../math/scalars.ts';
import { blend, norm, subtract, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { cornersOf, type Body } from './body.ts';

export interface ArrowSite {
  readonly triangle: number;
  readonly weights: Vec3;
  readonly position: Vec3;
}

export interface ArrowLayout {
  readonly sites: readonly ArrowSite[];
  /** Typical distance between neighbours, in the body's units. */
  readonly spacing: number;
}

/** A gap wider than this many spacings gets an arrow of its own. */
const WIDEST_GAP = 0.8;

/** Rows and columns on the faces that lie along the axes, where the eye expects them. */
function latticeSites(body: Body, spacing: number): ArrowSite[] {
  // An odd count puts a row on the middle line, where necks and strips tend to lie.
  const counts = body.extent.map((side) => {
    const cells = side / spacing;
    return cells < 4 ? Math.max(1, Math.round(cells)) : 2 * Math.floor(cells / 2) + 1;
  });
  const cell = (point: Vec3, axis: number): number =>
    (point[axis] / body.extent[axis] + 0.5) * counts[axis] - 0.5;
  const sites = new Map<string, ArrowSite>();
  for (const triangle of body.sheetTriangles) {
    const across = vertexAt(body.normals, triangle).findIndex((part) => Math.abs(part) > 0.99999);
    if (across < 0) continue;
    const corners = cornersOf(body, triangle);
    const cells = corners.map((point): Vec2 => [
      cell(point, (across + 1) % 3),
      cell(point, (across + 2) % 3),
    ]);
    forEachLatticePoint(cells, (column, row, weights) => {
      const key = [across, column, row, Math.round(1e3 * corners[0][across])].join();
      sites.set(key, { triangle, weights, position: blend(corners, weights) });
    });
  }
  return [...sites.values()];
}

/** Points of each triangle, about a fifth of a spacing apart. The thin cells of a rim get none. */
function candidateSites(body: Body, spacing: number): ArrowSite[] {
  const sites: ArrowSite[] = [];
  for (const triangle of body.sheetTriangles) {
    const corners = cornersOf(body, triangle);
    const longestSide = Math.max(
      ...corners.map((corner, index) => norm(subtract(corner, corners[(index + 1) % 3]))),
    );
    if (2 * body.areas[triangle] < 0.12 * longestSide ** 2) continue;
    const steps = Math.ceil((5 * Math.sqrt(2 * body.areas[triangle])) / spacing);
    for (let i = 0; i < steps; i++) {
      for (let j = 0; i + j < steps; j++) {
        const [wb, wc] = [(i + 1 / 3) / steps, (j + 1 / 3) / steps];
        const weights: Vec3 = [1 - wb - wc, wb, wc];
        sites.push({ triangle, weights, position: blend(corners, weights) });
      }
    }
  }
  return sites;
}

function areMirrored(a: Vec3, b: Vec3): boolean {
  return a.every((part, axis) => Math.abs(Math.abs(part) - Math.abs(b[axis])) < 1e-4);
}

/** Curved faces and narrow strips, which the lattice misses, grow outward from the sites placed so far. */
function fillGaps(body: Body, placed: readonly ArrowSite[], spacing: number): ArrowSite[] {
  const sites = [...placed];
  let open = candidateSites(body, spacing).map((site) => ({ site, nearest: Infinity, second: Infinity }));
  const crowd = (site: ArrowSite): void => {
    open = open.filter((candidate) => {
      const distance = norm(subtract(candidate.site.position, site.position));
      candidate.second = Math.min(candidate.second, Math.max(candidate.nearest, distance));
      candidate.nearest = Math.min(candidate.nearest, distance);
      return distance >= WIDEST_GAP * spacing;
    });
  };
  // The place that fits most snugly against two neighbours gives a nearly hexagonal packing.
  const slack = ({ nearest, second }: (typeof open)[number]): number =>
    nearest + (sites.length > 1 ? second : 0);
  placed.forEach(crowd);
  while (open.length > 0) {
    // Mirror images come first, so that a symmetric current does not look lopsided.
    const last = sites.at(-1);
    const { site } =
      open.find((candidate) => last && areMirrored(candidate.site.position, last.position)) ??
      open.reduce((best, candidate) => (slack(candidate) < slack(best) ? candidate : best));
    sites.push(site);
    crowd(site);
  }
  return sites;
}

export function arrowLayout(body: Body, spacing: number): ArrowLayout {
  return { sites: fillGaps(body, latticeSites(body, spacing), spacing), spacing };
}

/** About 120 arrows on a sheet, and more on a closed body, which shows half of them at a time. */
export function arrowSpacing(body: Body): number {
  const area = sum(body.sheetTriangles.map((triangle) => body.areas[triangle]));
  return Math.max(0.1, Math.sqrt(area / (body.outline.length > 0 ? 120 : 280)));
}
