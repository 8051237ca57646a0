/** Delta gaps on an imported mesh, whose shape cannot be cut: chains of its edges from one rim to another. */
import type { MeshPart } from '../../design/resolved.ts';
import { halfRwgsByEdge, triangleOf, endsOfSide } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { curveSite } from '../../geometry/sites/curve-site.ts';
import { bestOf } from '../../math/scalars.ts';
import {
  distance,
  dot,
  lerp,
  norm,
  reject,
  step,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import { isClear } from './obstacles.ts';
import { pointName, type FeedSite } from './site.ts';
import type { Setting } from './wire-sites.ts';

/** One source cannot stand for a gap much longer than this. */
const LONGEST_IN_WAVELENGTHS = 0.4;
/** The cosine of the farthest that an edge may stray from the way inward. */
const LEAST_ALIGNMENT = 0.3;

interface Graph {
  /** For each vertex, those joined to it by an edge with two sides. */
  readonly inner: readonly (readonly number[])[];
  /** For each vertex of a rim, the way into the metal. */
  readonly inward: ReadonlyMap<number, Vec3>;
}

function graphOf(part: MeshPart): Graph {
  const { vertices, triangles } = part;
  const inner = Array.from({ length: vertices.length / 3 }, (): number[] => []);
  const inward = new Map<number, Vec3>();
  for (const halfRwgs of halfRwgsByEdge(part)) {
    const ends = endsOfSide(part, halfRwgs[0]);
    if (halfRwgs.length === 2) ends.forEach((end, i) => inner[end].push(ends[1 - i]));
    if (halfRwgs.length !== 1) continue;
    const [p, q, apex] = [...ends, triangles[halfRwgs[0]]].map((vertex) => vertexAt(vertices, vertex));
    const way = unit(reject(subtract(apex, p), unit(subtract(q, p))));
    for (const end of ends) inward.set(end, step(inward.get(end) ?? [0, 0, 0], way, 1));
  }
  return { inner, inward };
}

/** As near as the edges allow to the straight line along `way`. Null unless it reaches a rim within `longest`. */
function chainFrom(
  { vertices }: MeshPart,
  { inner, inward }: Graph,
  start: number,
  way: Vec3,
  longest: number,
): number[] | null {
  const chain = [start];
  const offsetOf = (vertex: number): Vec3 => subtract(vertexAt(vertices, vertex), vertexAt(vertices, start));
  for (let here = start; norm(offsetOf(here)) < longest;) {
    const from = offsetOf(here);
    const ahead = inner[here].filter(
      (next) => dot(unit(subtract(offsetOf(next), from)), way) > LEAST_ALIGNMENT,
    );
    if (ahead.length === 0) return null;
    chain.push((here = bestOf(ahead, (next) => -norm(reject(offsetOf(next), way)))));
    if (inward.has(here)) return chain;
  }
  return null;
}

/** @param first The index in the whole mesh of the part's first triangle. */
function sitesOn(part: MeshPart, index: number, first: number, setting: Setting): FeedSite[] {
  const { design, obstacles, scale, spacing } = setting;
  const graph = graphOf(part);
  const sites: FeedSite[] = [];
  const starts: Vec3[] = [];
  for (const [start, way] of graph.inward) {
    const origin = vertexAt(part.vertices, start);
    if (starts.some((other) => distance(other, origin) < 0.7 * spacing)) continue;
    const chain = chainFrom(part, graph, start, unit(way), LONGEST_IN_WAVELENGTHS * scale.wavelength);
    if (!chain) continue;
    const points = chain.map((vertex) => vertexAt(part.vertices, vertex));
    const tip = points[points.length - 1];
    const isGrounded = points.some(([, , z]) => z <= (design.groundZ ?? -Infinity) + scale.tolerance);
    if (isGrounded || !isClear(obstacles, origin, tip, spacing / 2)) continue;
    starts.push(origin, tip);
    const edges = chain.slice(1).map((end, i) => [chain[i], end] as const);
    // Only the triangles at the chain decide its sides, and the whole mesh would be slow to index.
    const near = [...Array(part.triangles.length / 3).keys()].filter((triangle) =>
      vertexAt(part.triangles, triangle).some((vertex) => chain.includes(vertex)),
    );
    const triangles = Uint32Array.from(near.flatMap((triangle) => vertexAt(part.triangles, triangle)));
    const gap = curveSite(part, { vertices: part.vertices, triangles }, Uint32Array.from(edges.flat()));
    const halfRwgs = gap.halfRwgs.map((half) => 3 * (first + near[triangleOf(half)]) + (half % 3));
    const at = lerp(origin, tip, 0.5);
    sites.push({
      key: `mesh gap ${part.id} ${start}`,
      form: 'mesh gap',
      description: `Gap across ${part.name} at ${pointName(at, scale)}`,
      at,
      direction: unit(subtract(gap.to, gap.from)),
      recipe: { form: 'mesh gap', site: { kind: 'curve', part: index, edges } },
      cuts: [{ kind: 'halfRwgs', halfRwgs, weights: gap.weights }],
      room: { centre: at, radius: 0.3 * distance(origin, tip) },
    });
  }
  return sites;
}

/** Imported parts come last in the mesh, in their own order, with their triangles as they are unless refined. */
export function meshSites(mesh: Mesh, setting: Setting): FeedSite[] {
  const parts = setting.design.parts.filter((part) => part.kind === 'mesh');
  let first = parts.reduce((left, part) => left - part.triangles.length / 3, mesh.triangles.length / 3);
  return parts.flatMap((part) => {
    const own = first;
    first += part.triangles.length / 3;
    const isAsGiven = part.triangles.every(
      (vertex, i) =>
        distance(vertexAt(part.vertices, vertex), vertexAt(mesh.vertices, mesh.triangles[3 * own + i])) <=
        10 * setting.scale.tolerance,
    );
    return isAsGiven ? sitesOn(part, setting.design.parts.indexOf(part), own, setting) : [];
  });
}
