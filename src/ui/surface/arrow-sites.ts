/** Evenly spread places for arrows, whatever the sizes of the triangles. */
import type { Vec2, Vec3 } from '../../design/resolved.ts';
import { cornersOf, type Body } from './body.ts';
import { forEachLatticePoint } from './lattice.ts';
import { blend, dot, length, minus, vectorAt } from './vectors.ts';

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
  const counts = body.extent.map((side) => Math.max(1, Math.round(side / spacing)));
  const cell = (point: Vec3, axis: number): number =>
    (point[axis] / body.extent[axis] + 0.5) * counts[axis] - 0.5;
  const sites = new Map<string, ArrowSite>();
  for (let triangle = 0; triangle < body.areas.length; triangle++) {
    const across = vectorAt(body.normals, triangle).findIndex((part) => Math.abs(part) > 0.99999);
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

/** Points of each triangle, about a fifth of a spacing apart. */
function candidateSites(body: Body, spacing: number): ArrowSite[] {
  const sites: ArrowSite[] = [];
  for (let triangle = 0; triangle < body.areas.length; triangle++) {
    const corners = cornersOf(body, triangle);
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

/** Curved faces and narrow strips, which the lattice misses, grow outward from the sites placed so far. */
function fillGaps(body: Body, placed: readonly ArrowSite[], spacing: number): ArrowSite[] {
  const sites = [...placed];
  let open = candidateSites(body, spacing).map((site) => ({ site, nearest: Infinity, second: Infinity }));
  const crowd = (site: ArrowSite): void => {
    const normal = vectorAt(body.normals, site.triangle);
    open = open.filter((candidate) => {
      const distance = length(minus(candidate.site.position, site.position));
      candidate.second = Math.min(candidate.second, Math.max(candidate.nearest, distance));
      candidate.nearest = Math.min(candidate.nearest, distance);
      if (distance >= WIDEST_GAP * spacing) return true;
      // An arrow round a corner leaves more room than one on the same face.
      const isRoundCorner = Math.abs(dot(normal, vectorAt(body.normals, candidate.site.triangle))) < 0.3;
      return isRoundCorner && distance > 0.6 * spacing;
    });
  };
  placed.forEach(crowd);
  while (open.length > 0) {
    // The place that fits most snugly against two neighbours gives a nearly hexagonal packing.
    const slack = (candidate: (typeof open)[number]): number =>
      candidate.nearest + (sites.length > 1 ? candidate.second : 0);
    const { site } = open.reduce((best, candidate) => (slack(candidate) < slack(best) ? candidate : best));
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
  const area = body.areas.reduce((sum, part) => sum + part, 0);
  return Math.max(0.1, Math.sqrt(area / (body.outline.length > 0 ? 120 : 280)));
}
