/** The weights of a gap of finite length, and what sites of every kind share. */
import type { Vec3 } from '../../math/vec3.ts';
import type { Site } from '../mesh.ts';
import { complaint, placeName, type Culprit } from '../messages.ts';

/** A triangle within a gap, and how far through the gap each of its corners is, from 0 to 1. */
export interface GapTriangle {
  readonly triangle: number;
  readonly progress: readonly number[];
}

/**
 * With progress ψ linear on a triangle, ∫ φ·∇ψ dA is ψ at the middle of the half RWG's side less ψ at the centroid.
 * The sum over a gap is exactly the current through it, even where the gap bends, tapers or twists.
 */
export function siteOver(triangles: readonly GapTriangle[], from: Vec3, to: Vec3): Site {
  const halfRwgs = triangles.flatMap(({ triangle }) => [0, 1, 2].map((corner) => 3 * triangle + corner));
  const weights = triangles.flatMap(({ progress: [a, b, c] }) =>
    [a, b, c].map((own) => (a + b + c) / 6 - own / 2),
  );
  return { halfRwgs: Int32Array.from(halfRwgs), weights: Float64Array.from(weights), from, to };
}

export function reversedSite({ halfRwgs, weights, from, to }: Site): Site {
  return { halfRwgs, weights: weights.map((weight) => -weight), from: to, to: from };
}

/** The same site in a mesh that has this many more triangles in front. */
export function shiftedSite(site: Site, triangles: number): Site {
  return { ...site, halfRwgs: site.halfRwgs.map((half) => half + 3 * triangles) };
}

/** Two gaps may be the same, which puts them in series, or apart. */
export function checkSitesApart(owners: readonly Culprit[], sites: readonly Site[]): void {
  const firstUser = new Map<number, number>();
  sites.forEach(({ halfRwgs, from }, i) => {
    const rivals = Array.from(halfRwgs, (half) => firstUser.get(half));
    const rival = rivals.find((each) => each !== undefined);
    if (rival === undefined) for (const half of halfRwgs) firstUser.set(half, i);
    else if (sites[rival].halfRwgs.length !== halfRwgs.length || rivals.some((each) => each !== rival)) {
      throw complaint(
        owners[i],
        `partly overlaps the gap of "${owners[rival].name}" near ${placeName(from)}. ` +
          'Move them apart, or give them the same place.',
      );
    }
  });
}
