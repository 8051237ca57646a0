/** A delta gap along a named curve of an imported mesh. */
import {
  add,
  distance,
  lerp,
  norm,
  reject,
  scale,
  step,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import { edgesByHalfRwg, halfRwgsByEdge, triangleOf, endsOfSide, liesOnGround } from '../edges.ts';
import type { Mesh, Site } from '../mesh.ts';
import { complaint, placeName, type Culprit } from '../messages.ts';

/** A side of an edge: one of its half RWGs, or the ground. */
const GROUND = -1;

class CurveSides {
  private readonly byHalfRwg: readonly (readonly number[])[];
  private readonly byEnds: Map<string, readonly number[]> = new Map();

  constructor(private readonly mesh: Mesh) {
    const edges = halfRwgsByEdge(mesh);
    this.byHalfRwg = edgesByHalfRwg(edges);
    for (const halfRwgs of edges) this.byEnds.set(this.endsOf(halfRwgs[0]).join(), halfRwgs);
  }

  endsOf(half: number): number[] {
    return endsOfSide(this.mesh, half).toSorted((p, q) => p - q);
  }

  pointsOf(half: number): Vec3[] {
    return this.endsOf(half).map((end) => vertexAt(this.mesh.vertices, end));
  }

  edgeBetween(p: number, q: number): readonly number[] | undefined {
    return this.byEnds.get([Math.min(p, q), Math.max(p, q)].join());
  }

  sidesOf(edge: readonly number[]): readonly number[] {
    return liesOnGround(this.mesh, edge[0]) ? [...edge, GROUND] : edge;
  }

  /** The way current flows from one side of an edge to the other, times the edge's length. */
  flowFrom(side: number, edge: readonly number[]): Vec3 {
    const [p, q] = this.pointsOf(edge[0]);
    return edge.reduce<Vec3>(
      (sum, half) => {
        const inward = reject(
          subtract(vertexAt(this.mesh.vertices, this.mesh.triangles[half]), p),
          unit(subtract(q, p)),
        );
        return step(sum, unit(inward), ((half === side ? -1 : 1) * distance(p, q)) / edge.length);
      },
      [0, 0, 0],
    );
  }

  /** Turns about a vertex from a half RWG, through its triangle, as far as the next edge of the curve. */
  nextRound(half: number, vertex: number, curve: ReadonlySet<readonly number[]>): number | undefined {
    for (let entry = half; ;) {
      const first = 3 * triangleOf(entry);
      const exit = [first, first + 1, first + 2].find(
        (each) => each !== entry && this.mesh.triangles[each] !== vertex,
      );
      if (exit === undefined || curve.has(this.byHalfRwg[exit])) return exit;
      if (this.byHalfRwg[exit].length !== 2) return undefined;
      entry = this.byHalfRwg[exit][this.byHalfRwg[exit][0] === exit ? 1 : 0];
    }
  }

  edgeOf(half: number): readonly number[] {
    return this.byHalfRwg[half];
  }
}

/** 1 if the largest component is positive, else −1. Of equal ones, z counts before y and y before x. */
function senseOf(flow: Vec3): number {
  const largest = Math.max(...flow.map(Math.abs));
  return Math.sign(flow.findLast((component) => Math.abs(component) >= largest * (1 - 1e-6)) ?? 1) || 1;
}

/**
 * Positive current crosses each connected piece of the curve toward +x, +y or +z, whichever is nearest, and so
 * rises from the ground.
 * @param ends Pairs of vertex indices.
 */
export function curveSite(owner: Culprit, mesh: Mesh, ends: Uint32Array): Site {
  const table = new CurveSides(mesh);
  const curve = new Set<readonly number[]>();
  for (let i = 0; i + 1 < ends.length; i += 2) {
    const edge = table.edgeBetween(ends[i], ends[i + 1]);
    if (!edge)
      throw complaint(owner, 'is off the metal: its curve does not follow the edges of the triangles.');
    const sides = table.sidesOf(edge).length;
    if (sides !== 2) {
      const [p, q] = table.pointsOf(edge[0]);
      const problem =
        sides < 2 ? 'an open edge, which no current crosses' : 'a junction, which has more than two sides';
      throw complaint(owner, `lies on ${problem}, at ${placeName(lerp(p, q, 0.5))}.`);
    }
    curve.add(edge);
  }
  if (curve.size === 0) throw complaint(owner, 'is off the metal: its curve has no edges.');

  const middleOf = (edge: readonly number[]): Vec3 => scale(table.pointsOf(edge[0]).reduce(add), 0.5);
  const otherSide = (edge: readonly number[], side: number): number =>
    table.sidesOf(edge).find((each) => each !== side) ?? GROUND;
  // An order that depends on the geometry alone, not on the numbering.
  const ordered = [...curve].toSorted((p, q) => subtract(middleOf(q), middleOf(p)).find((x) => x !== 0) ?? 0);
  const upstream = new Map<readonly number[], number>();
  for (const seed of ordered) {
    if (upstream.has(seed)) continue;
    const piece = new Map([[seed, seed[0]]]);
    for (const [edge, side] of piece) {
      for (const half of edge) {
        for (const vertex of table.endsOf(half)) {
          const reached = table.nextRound(half, vertex, curve);
          if (reached === undefined) continue;
          const next = table.edgeOf(reached);
          const wanted = half === side ? reached : otherSide(next, reached);
          if ((piece.get(next) ?? wanted) !== wanted)
            throw complaint(
              owner,
              `has no two distinct sides: its curve branches near ${placeName(middleOf(next))}.`,
            );
          piece.set(next, wanted);
        }
      }
    }
    const flows = [...piece].map(([edge, side]) => table.flowFrom(side, edge));
    const net = flows.reduce(add);
    // Round a flat ring the flows cancel, and its first edge decides.
    const isBalanced = norm(net) < 1e-6 * flows.reduce((sum, flow) => sum + norm(flow), 0);
    const grounded = [...piece].find(([edge]) => edge.length === 1);
    const isForward = grounded ? grounded[1] === GROUND : senseOf(isBalanced ? flows[0] : net) > 0;
    for (const [edge, side] of piece) upstream.set(edge, isForward ? side : otherSide(edge, side));
  }

  const sides = ordered.map((edge) => upstream.get(edge) ?? GROUND);
  const centre = scale(ordered.map(middleOf).reduce(add), 1 / ordered.length);
  const reaches = ordered.map((edge) => distance(middleOf(edge), centre));
  const least = reaches.reduce((p, q) => Math.min(p, q));
  const shown = reaches.findIndex((reach) => reach <= least * (1 + 1e-6));
  const [middle, flow] = [middleOf(ordered[shown]), table.flowFrom(sides[shown], ordered[shown])];
  return {
    halfRwgs: Int32Array.from(sides, (side, i) => (side === GROUND ? ordered[i][0] : side)),
    weights: Float64Array.from(sides, (side) => (side === GROUND ? -1 : 1)),
    from: step(middle, flow, sides[shown] === GROUND ? 0 : -0.25),
    to: step(middle, flow, 0.25),
  };
}
