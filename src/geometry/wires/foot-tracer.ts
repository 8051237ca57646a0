/** Finds the vertices of the sheets' mesh that lie along a foot. */
import { distance, type Vec3 } from '../../math/vec3.ts';
import type { Surface } from '../cells/surface.ts';
import { NearMiss } from '../shapes/near-miss.ts';
import type { Foot } from './feet.ts';

export class FootTracer {
  /** For each vertex, how many triangles it shares with each neighbour. */
  private readonly neighbours: readonly Map<number, number>[];
  private readonly points: readonly Vec3[];

  constructor(
    { points, triangles }: Surface,
    private readonly tolerance: number,
  ) {
    this.points = points;
    this.neighbours = points.map(() => new Map<number, number>());
    for (const corners of triangles) {
      for (const p of corners) {
        for (const q of corners) if (p !== q) this.neighbours[p].set(q, (this.neighbours[p].get(q) ?? 0) + 1);
      }
    }
  }

  trace({ points, isOnOutline }: Foot): number[] {
    const [first, ...targets] = points.map((point) => this.vertexAt(point));
    const chain = [first];
    for (const target of targets) {
      while (chain[chain.length - 1] !== target)
        chain.push(this.stepToward(chain[chain.length - 1], target, isOnOutline));
    }
    if (chain.length < 2) throw new NearMiss(points[0]);
    return chain;
  }

  private vertexAt(point: Vec3): number {
    const reaches = this.points.map((other) => distance(other, point));
    const nearest = reaches.reduce((best, reach, i) => (reach < reaches[best] ? i : best), 0);
    if (reaches[nearest] > 4 * this.tolerance) throw new NearMiss(point);
    return nearest;
  }

  /** The neighbour that is nearer to the target for the least detour. An outline may curve, so its open edges go first. */
  private stepToward(from: number, target: number, isOnOutline: boolean): number {
    const between = (p: number, q: number): number => distance(this.points[p], this.points[q]);
    const nearer = [...this.neighbours[from]].filter(
      ([next]) => between(next, target) < between(from, target),
    );
    const open = nearer.filter(([, triangles]) => isOnOutline && triangles === 1);
    const choices = (open.length > 0 ? open : nearer).map(([next]) => next);
    if (choices.length === 0) throw new NearMiss(this.points[from]);
    const lengthVia = (next: number): number => between(from, next) + between(next, target);
    return choices.reduce((best, next) => (lengthVia(next) < lengthVia(best) ? next : best));
  }
}
