/** Ways to choose between directions or points that give mirror images the mirrored choice. */
import { cross, dot, heightAbove, norm, perpendicular, scale, unit, type Vec3 } from '../../math/vec3.ts';
import type { Mirrors } from '../shapes/mirrors.ts';

/** Unrelated weights, so that nothing but a mirror makes two choices equal. */
const WEIGHTS = [0.5403, 0.7216, 0.4327];

export class Bearings {
  /** The normals of the mirrors, completed to three at right angles. */
  readonly axes: readonly Vec3[];

  /**
   * @param mirrors At right angles to each other.
   * @param ahead A point of the design. The axes point to its side, so that they turn with the design.
   */
  constructor(
    private readonly mirrors: Mirrors,
    ahead: Vec3,
    readonly tolerance: number,
  ) {
    const first = mirrors.walls.at(0) ?? [1, 0, 0];
    const second = mirrors.walls.at(1) ?? perpendicular(first);
    this.axes = [first, second, cross(first, second)].map((axis) =>
      scale(axis, heightAbove(ahead, mirrors.centre, axis) < -tolerance ? -1 : 1),
    );
  }

  /** A length that a point shares with its mirror images, and in general with no other point. */
  rankOf(point: Vec3): number {
    const { centre, walls } = this.mirrors;
    return this.axes.reduce((sum, axis, i) => {
      const height = heightAbove(point, centre, axis);
      return sum + WEIGHTS[i] * (i < walls.length ? Math.abs(height) : height);
    }, 0);
  }

  /** The same for a direction, whichever way along it one looks. */
  rankOfDirection(direction: Vec3): number {
    return this.axes.reduce((sum, axis, i) => sum + WEIGHTS[i] * Math.abs(dot(direction, axis)), 0);
  }

  /** The normals of the mirrors that pass through a point. */
  mirrorsAt(point: Vec3): Vec3[] {
    const { centre, walls } = this.mirrors;
    return walls.filter((wall) => Math.abs(heightAbove(point, centre, wall)) <= this.tolerance);
  }

  /** Which way a straight ribbon spreads when nothing else decides: within a mirror, if it lies in one. */
  across(point: Vec3, tangent: Vec3): Vec3 {
    const holding = this.mirrorsAt(point).find((wall) => Math.abs(dot(wall, tangent)) < 1e-6);
    if (holding) return unit(cross(holding, tangent));
    const wall = this.mirrors.walls.find((normal) => norm(cross(normal, tangent)) > 0.1);
    return wall ? unit(cross(wall, tangent)) : perpendicular(tangent);
  }
}
