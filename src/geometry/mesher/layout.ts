/** One panel laid flat: its points, and the segments that the triangles must follow. */
import type { Vec2, Vec3 } from '../../design/resolved.ts';
import { lengthOf, tangentAt } from '../shapes/curve.ts';
import type { Panel } from '../shapes/panel.ts';
import { clamp, cross, heightAbove, step } from '../shapes/vec3.ts';
import type { NodedEdge, Skeleton } from './edge-nodes.ts';

export type Segment = readonly [from: number, to: number];

/** Twice the signed area of a triangle, positive anticlockwise. */
export function turn(p: Vec2, q: Vec2, r: Vec2): number {
  return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
}

export const separation = (p: Vec2, q: Vec2): number => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);

export function separationFromSegment(p: Vec2, from: Vec2, to: Vec2): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const t = clamp(((p[0] - from[0]) * dx + (p[1] - from[1]) * dy) / (dx * dx + dy * dy), 0, 1);
  return Math.sqrt((p[0] - from[0] - t * dx) ** 2 + (p[1] - from[1] - t * dy) ** 2);
}

export class Layout {
  /** The skeleton's nodes come first. */
  readonly points: Vec2[] = [];
  readonly segments: Segment[] = [];
  /** The segments that bound the metal, which lies on their left. */
  readonly boundary: Segment[] = [];
  readonly edges: readonly NodedEdge[];
  /** From a node of the skeleton to its point here, in the order of the points. */
  readonly pointOfNode: Map<number, number> = new Map();
  private readonly origin: Vec3;
  private readonly u: Vec3;
  private readonly v: Vec3;

  constructor(
    readonly panel: Panel,
    skeleton: Skeleton,
  ) {
    this.edges = skeleton.edges.filter((edge) => edge.uses.some((use) => use.panel === panel));
    // Rows of cells run along the longest straight edge, whichever way the plane's own axes point.
    const longest = this.edges
      .filter((edge) => edge.curve.kind === 'line')
      .reduce<NodedEdge | undefined>(
        (best, edge) => (best && lengthOf(edge.curve) < 1.0001 * lengthOf(best.curve) ? best : edge),
        undefined,
      );
    this.origin = panel.centroid;
    this.u = longest ? tangentAt(longest.curve, 0) : panel.plane.u;
    this.v = cross(panel.normal, this.u);

    for (const edge of this.edges) {
      for (const node of edge.nodes) {
        if (this.pointOfNode.has(node)) continue;
        this.pointOfNode.set(node, this.points.length);
        this.points.push(this.flatten(skeleton.nodes[node]));
      }
      const chain = this.chainOf(edge);
      const use = edge.uses.find((candidate) => candidate.panel === panel);
      chain.slice(1).forEach((to, i) => {
        this.segments.push([chain[i], to]);
        if (use?.left !== use?.right) this.boundary.push(use?.left ? [chain[i], to] : [to, chain[i]]);
      });
    }
  }

  chainOf(edge: NodedEdge): number[] {
    return edge.nodes.flatMap((node) => this.pointOfNode.get(node) ?? []);
  }

  flatten(point: Vec3): Vec2 {
    return [heightAbove(point, this.origin, this.u), heightAbove(point, this.origin, this.v)];
  }

  inSpace([x, y]: Vec2): Vec3 {
    return step(step(this.origin, this.u, x), this.v, y);
  }

  isClearOfSegments(point: Vec2, reach: number, segments: readonly Segment[] = this.segments): boolean {
    return segments.every(
      ([from, to]) => separationFromSegment(point, this.points[from], this.points[to]) >= reach,
    );
  }

  isClearOfPoints(point: Vec2, reach: number): boolean {
    return this.points.every((other) => separation(point, other) >= reach);
  }

  /** A segment that crosses the one given, other than at a shared end. */
  segmentCrossing([from, to]: Segment): Segment | undefined {
    const [p, q] = [this.points[from], this.points[to]];
    // Rounding must not make two pieces of one straight line cross.
    const noise = 1e-18 * separation(p, q) ** 4;
    return this.segments.find(([a, b]) => {
      if (a === from || a === to || b === from || b === to) return false;
      const r = this.points[a];
      const s = this.points[b];
      return turn(p, q, r) * turn(p, q, s) < -noise && turn(r, s, p) * turn(r, s, q) < 0;
    });
  }

  /** Where the boundary crosses a level line, in order: metal lies between the first two, the next two, and so on. */
  spansAt(y: number): number[] {
    const crossings: number[] = [];
    for (const [from, to] of this.boundary) {
      const p = this.points[from];
      const q = this.points[to];
      if (p[1] < y !== q[1] < y) crossings.push(p[0] + ((y - p[1]) / (q[1] - p[1])) * (q[0] - p[0]));
    }
    return crossings.toSorted((a, b) => a - b);
  }

  isOnMetal([x, y]: Vec2): boolean {
    return this.spansAt(y).filter((crossing) => crossing < x).length % 2 === 1;
  }

  bounds(): { low: Vec2; high: Vec2 } {
    const [xs, ys] = [0, 1].map((axis) => this.points.map((point) => point[axis]));
    return { low: [Math.min(...xs), Math.min(...ys)], high: [Math.max(...xs), Math.max(...ys)] };
  }
}
