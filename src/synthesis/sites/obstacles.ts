/** What a new feed must keep clear of: folds, the ground's edge, wires, and other ports and loads. */
import type { Part, ResolvedDesign } from '../../design/resolved.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { jointsBetween, type Panel } from '../../geometry/shapes/panel.ts';
import { pathOf, stretchesOf } from '../../geometry/shapes/path.ts';
import { distance, lerp, nearestFractions, type Vec3 } from '../../math/vec3.ts';

export interface Obstacle {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
  /** The index of the wire that it is a stretch of. */
  readonly wire?: number;
}

export function wireObstacles(parts: readonly Part[], tolerance: number): Required<Obstacle>[] {
  return parts.flatMap((part, wire) => {
    if (part.kind !== 'wire') return [];
    const path = pathOf(part.path, tolerance);
    const radius = 3 * part.radius;
    return stretchesOf(path).map(({ from, to }) => ({
      from: path.pointAt(from),
      to: path.pointAt(to),
      radius,
      wire,
    }));
  });
}

export function obstaclesOf(
  { parts, groundZ, circuitry }: ResolvedDesign,
  mesh: Mesh,
  panels: readonly Panel[],
  tolerance: number,
): Obstacle[] {
  const joints = panels.flatMap((panel, i) =>
    panels.slice(0, i).flatMap((other) => jointsBetween(panel, other, tolerance)),
  );
  const isOnGround = (point: Vec3): boolean => groundZ !== undefined && point[2] <= groundZ + tolerance;
  const grounded = panels
    .flatMap(({ outline }) => outline)
    .flatMap((curve) => (curve.kind === 'line' && [curve.from, curve.to].every(isOnGround) ? [curve] : []));
  const wires = wireObstacles(parts, tolerance);
  const gaps = [...(circuitry?.ports ?? []), ...(circuitry?.loads ?? [])].flatMap(({ at }, i) => {
    if (at.kind === 'bridge') return [{ from: at.from, to: at.to, radius: 2 * at.width }];
    const site = mesh.sites?.[i];
    return site ? [{ from: site.from, to: site.to, radius: distance(site.from, site.to) / 2 }] : [];
  });
  return [...[...joints, ...grounded].map(({ from, to }) => ({ from, to, radius: 0 })), ...wires, ...gaps];
}

export function isClear(obstacles: readonly Obstacle[], from: Vec3, to: Vec3, margin: number): boolean {
  return obstacles.every((obstacle) => {
    const [own, other] = nearestFractions(from, to, obstacle.from, obstacle.to);
    return distance(lerp(from, to, own), lerp(obstacle.from, obstacle.to, other)) > margin + obstacle.radius;
  });
}
