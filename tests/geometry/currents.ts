/** Currents on a finished mesh, to see what its joints carry and what its sites measure. */
import { halfRwgsByEdge, triangleOf } from '../../src/geometry/edges.ts';
import type { Mesh, Site } from '../../src/geometry/mesh.ts';
import { distance, lerp, type Vec3 } from '../../src/math/vec3.ts';
import { trianglesOf } from './inspect.ts';

/** A way from one cell to another: out through one half RWG and in through the other. The ground has no half RWGs. */
interface Passage {
  readonly to: number;
  readonly halfRwgs: readonly [leaving: number | null, entering: number | null];
}

/** The passages from each triangle, and last those from the ground. */
function passagesOf(mesh: Mesh): Passage[][] {
  const triangles = trianglesOf(mesh);
  const ground = triangles.length;
  const passages = Array.from({ length: ground + 1 }, (): Passage[] => []);
  for (const halfRwgs of halfRwgsByEdge(mesh)) {
    const isGrounded = triangles[triangleOf(halfRwgs[0])].every(
      (p, i) => i === halfRwgs[0] % 3 || p[2] === mesh.groundZ,
    );
    const sides = [...halfRwgs, ...(isGrounded ? [null] : [])];
    const cellOf = (side: number | null): number => (side === null ? ground : triangleOf(side));
    for (const from of sides) {
      for (const to of sides)
        if (to !== from) passages[cellOf(from)].push({ to: cellOf(to), halfRwgs: [from, to] });
    }
  }
  return passages;
}

/** How many pieces of metal no current can pass between. The ground is part of whatever stands on it. */
export function piecesOf(mesh: Mesh): number {
  const passages = passagesOf(mesh);
  const seen = new Set<number>();
  let pieces = 0;
  for (let start = 0; start < passages.length - 1; start++) {
    if (seen.has(start)) continue;
    pieces++;
    const piece = new Set([start]);
    for (const cell of piece) {
      seen.add(cell);
      for (const { to } of passages[cell]) piece.add(to);
    }
  }
  return pieces;
}

/** Σ weight·I for one ampere that takes the way of fewest triangles between two places. */
export function currentThrough(mesh: Mesh, site: Site, from: Vec3 | 'ground', to: Vec3): number {
  const centres = trianglesOf(mesh).map(([a, b, c]) => lerp(lerp(a, b, 0.5), c, 1 / 3));
  const cellAt = (point: Vec3): number =>
    centres.reduce(
      (best, centre, i) => (distance(centre, point) < distance(centres[best], point) ? i : best),
      0,
    );
  const weightOf = (half: number | null): number => site.weights[site.halfRwgs.indexOf(half ?? -1)] ?? 0;
  const passages = passagesOf(mesh);
  const measured = new Map([[from === 'ground' ? centres.length : cellAt(from), 0]]);
  for (const [cell, sum] of measured) {
    for (const { to: next, halfRwgs } of passages[cell])
      if (!measured.has(next)) measured.set(next, sum + weightOf(halfRwgs[0]) - weightOf(halfRwgs[1]));
  }
  return measured.get(cellAt(to)) ?? NaN;
}
