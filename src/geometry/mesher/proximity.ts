/** How near the rest of the body comes to a point on an edge. */
import {
  distance,
  dot,
  heightAbove,
  lerp,
  nearestFraction,
  reflect,
  step,
  UP,
  type Vec3,
} from '../../math/vec3.ts';
import { distanceToCurve, encloses, samplesOf } from '../shapes/curve.ts';
import { leaving } from '../shapes/network.ts';
import type { Panel } from '../shapes/panel.ts';
import type { Edge, Wireframe } from '../shapes/wireframe.ts';

interface Segment {
  readonly edge: Edge;
  readonly from: Vec3;
  readonly to: Vec3;
  readonly middle: Vec3;
  readonly halfLength: number;
  /** How far the true curve may lie from the segment. */
  readonly slack: number;
  /** Whether it is the image of the edge in the ground. */
  readonly isImage: boolean;
}

/** Sine of the widest angle from square-on at which metal still counts as facing an edge. */
const FACING = 0.45;

export class Proximity {
  private readonly segments: readonly Segment[];

  constructor(private readonly wireframe: Wireframe) {
    const real = wireframe.edges
      .filter((edge) => edge.role !== 'cut')
      .flatMap((edge) => {
        const points = samplesOf(edge.curve);
        return points.slice(1).map((to, i): Segment => {
          const from = points[i];
          const middle = lerp(from, to, 0.5);
          const bow = distanceToCurve(edge.curve, middle);
          const slack = 2 * (bow + wireframe.tolerance);
          return { edge, from, to, middle, halfLength: distance(from, to) / 2, slack, isImage: false };
        });
      });
    const { groundZ } = wireframe;
    const imageOf = (point: Vec3): Vec3 => reflect(point, [0, 0, groundZ ?? 0], UP);
    const images = (groundZ === undefined ? [] : real).map((segment) => {
      const [from, to, middle] = [segment.from, segment.to, segment.middle].map(imageOf);
      return { ...segment, from, to, middle, isImage: true };
    });
    this.segments = [...real, ...images];
  }

  /** The width of the slot or strip beside an edge with the given tangent, or `limit` if that is less. */
  widthAt(point: Vec3, tangent: Vec3, limit: number): number {
    return this.nearest(point, limit, (segment, foot, reach) => {
      return reach > segment.slack && Math.abs(heightAbove(foot, point, tangent)) < FACING * reach;
    });
  }

  /** The height of an edge above the face of another panel or its own image, or `limit` if that is less. */
  heightAt(point: Vec3, tangent: Vec3, limit: number): number {
    const faces = (panel: Panel): boolean => Math.abs(dot(panel.normal, tangent)) < FACING;
    let least = Math.abs(tangent[2]) < FACING ? Math.min(limit, this.reachToImage(point)) : limit;
    for (const panel of this.wireframe.panels) {
      const height = heightAbove(point, panel.centroid, panel.normal);
      if (Math.abs(height) <= 2 * this.wireframe.tolerance || Math.abs(height) >= least || !faces(panel))
        continue;
      // Either side of the foot is tried, since the edge may lie exactly above the panel's own outline.
      const foot = step(point, panel.normal, -height);
      const nudge = 4 * this.wireframe.tolerance;
      const { u, v } = panel.plane;
      const nearFoot = [0.3, 2.4, 4.5].map((a) =>
        step(step(foot, u, nudge * Math.cos(a)), v, nudge * Math.sin(a)),
      );
      if (nearFoot.some((p) => encloses(panel.outline, panel.normal, p))) least = Math.abs(height);
    }
    return least;
  }

  /** The distance from a vertex to the nearest edge that does not run on from it, or `limit` if that is less. */
  clearanceAt(vertex: number, limit: number): number {
    const { vertices, edgesAt } = this.wireframe;
    // An edge that a mirror has cut in two still counts as one.
    const isCutPoint = (end: number): boolean => {
      const real = edgesAt[end].filter((edge) => edge.role !== 'cut');
      return real.length === 2 && edgesAt[end].length > 2 && this.runsStraightThrough(real, end);
    };
    const own = new Set(edgesAt[vertex].filter((edge) => edge.role !== 'cut'));
    for (const edge of own) {
      for (const end of [edge.from, edge.to].filter(isCutPoint))
        edgesAt[end].forEach((next) => own.add(next));
    }
    const isAloft = this.reachToImage(vertices[vertex]) < Infinity;
    return this.nearest(
      vertices[vertex],
      limit,
      (segment) => !own.has(segment.edge) || (segment.isImage && isAloft),
    );
  }

  /** Infinite for a point on the ground, where the metal runs on into its image, and if there is no ground. */
  private reachToImage(point: Vec3): number {
    const { groundZ, tolerance } = this.wireframe;
    return groundZ !== undefined && point[2] > groundZ + tolerance ? 2 * (point[2] - groundZ) : Infinity;
  }

  private runsStraightThrough([first, second]: readonly Edge[], vertex: number): boolean {
    return dot(leaving(first, vertex), leaving(second, vertex)) < -0.999;
  }

  private nearest(
    point: Vec3,
    limit: number,
    counts: (segment: Segment, foot: Vec3, reach: number) => boolean,
  ): number {
    let least = limit;
    for (const segment of this.segments) {
      if (distance(point, segment.middle) - segment.halfLength >= least) continue;
      const foot = lerp(segment.from, segment.to, nearestFraction(point, segment.from, segment.to));
      const reach = distance(point, foot);
      if (reach < least && counts(segment, foot, reach)) least = reach;
    }
    return least;
  }
}
