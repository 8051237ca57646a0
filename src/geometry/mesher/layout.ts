/** One panel laid flat: its points, and the segments that the triangles must follow. */
import { clamp } from '../../math/scalars.ts';
import { cross, heightAbove, step, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { lengthOf, tangentAt } from '../shapes/curve.ts';
import type { Panel } from '../shapes/panel.ts';
import type { NodedEdge, Skeleton } from './edge-nodes.ts';

export type Segment = readonly [from: number, to: number];

/** Twice the signed area of a triangle, positive anticlockwise. */
export function turn(p: Vec2, q: Vec2, r: Vec2): number {
  return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
}

export const separation = (p: Vec2, q: Vec2): number => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);

function footOnSegment(p: Vec2, from: Vec2, to: Vec2): Vec2 {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const t = clamp(((p[0] - from[0]) * dx + (p[1] - from[1]) * dy) / (dx * dx + dy * dy), 0, 1);
  return [from[0] + t * dx, from[1] + t * dy];
}

const separationFromSegment = (p: Vec2, from: Vec2, to: Vec2): number =>
  separation(p, footOnSegment(p, from, to));

export class Layout {
  /** The skeleton's nodes come first. */
  readonly points: Vec2[] = [];
  readonly segments: Segment[] = [];
  /** The segments that bound the metal, which lies on their left. */
  readonly boundary: Segment[] = [];
  readonly edges: readonly NodedEdge[];
  /** From a node of the skeleton to its point here, in the order of the points. */
  readonly pointOfNode: Map<number, number> = new Map();
  /** Segments in a mirror that no other panel shares, which can therefore still be split. */
  private readonly cuts: Set<Segment> = new Set();
  /** Points on those cuts that nothing else depends on, which can still slide along them. */
  private readonly loose: Set<number> = new Set();
  /** The points that are nodes of the skeleton and have not slid, in space. */
  private readonly anchors: Map<number, Vec3> = new Map();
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
        this.anchors.set(this.points.length, skeleton.nodes[node]);
        this.points.push(this.flatten(skeleton.nodes[node]));
      }
      const chain = this.chainOf(edge);
      const between = chain.slice(1 + edge.rowNodes[0], -1 - edge.rowNodes[1]);
      if (edge.role === 'cut') for (const point of between) this.loose.add(point);
      const use = edge.uses.find((candidate) => candidate.panel === panel);
      chain.slice(1).forEach((to, i) => {
        const segment: Segment = use?.left ? [chain[i], to] : [to, chain[i]];
        this.segments.push(segment);
        if (use?.left !== use?.right) this.boundary.push(segment);
        if (edge.role === 'cut') this.cuts.add(segment);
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

  /** Shared nodes come from the skeleton, not back from the plane, so that every panel has the very same point. */
  pointsInSpace(): Vec3[] {
    return this.points.map((point, i) => this.anchors.get(i) ?? this.inSpace(point));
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

  /** Adds a point of the metal that has this much room, moving it on to a mirror's cut if it is that near one. */
  tryPoint(wanted: Vec2, room: number): number | undefined {
    const { points } = this;
    const reachOf = ([from, to]: Segment): number => separationFromSegment(wanted, points[from], points[to]);
    const near = [...this.cuts].filter((segment) => reachOf(segment) < room);
    const cut = near.toSorted((p, q) => Math.round((1e6 * (reachOf(p) - reachOf(q))) / room)).at(0);
    const point = cut ? footOnSegment(wanted, points[cut[0]], points[cut[1]]) : wanted;
    const slider = cut?.find((end) => this.loose.has(end) && separation(points[end], point) < room);
    const inTheWay = this.segments.filter(
      (segment) => segment !== cut && !segment.some((end) => end === slider),
    );
    const hasRoom = points.every((other, i) => i === slider || separation(point, other) >= room);
    if (!(cut || this.isOnMetal(point)) || !hasRoom || !this.isClearOfSegments(point, room, inTheWay))
      return undefined;

    const index = slider ?? points.length;
    points[index] = point;
    this.loose.delete(index);
    this.anchors.delete(index);
    if (cut && slider === undefined) this.splitCut(cut, index);
    return index;
  }

  private splitCut(cut: Segment, at: number): void {
    const halves: Segment[] = [
      [cut[0], at],
      [at, cut[1]],
    ];
    for (const list of [this.segments, this.boundary])
      if (list.includes(cut)) list.splice(list.indexOf(cut), 1, ...halves);
    this.cuts.delete(cut);
    for (const half of halves) this.cuts.add(half);
  }

  /** Adds a segment, unless it would cross another or graze a point. `depth` is that of the cells beside it. */
  tryJoin(from: number, to: number, depth: number): void {
    const [p, q] = [this.points[from], this.points[to]];
    const margin = 0.05 * Math.min(depth, separation(p, q));
    const grazes = (point: Vec2, i: number): boolean =>
      i !== from && i !== to && separationFromSegment(point, p, q) < margin;
    const exists = ([a, b]: Segment): boolean => (a === from && b === to) || (a === to && b === from);
    if (from === to || this.segments.some(exists) || this.points.some(grazes)) return;
    if (!this.segmentCrossing([from, to])) this.segments.push([from, to]);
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
