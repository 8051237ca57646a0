/** The metal behind a point of a sheet's rim. */
import { pointAt, tangentAt, type Curve } from '../../geometry/shapes/curve.ts';
import { chordsOf, type Panel } from '../../geometry/shapes/panel.ts';
import { cross, heightAbove, step, type Vec3 } from '../../math/vec3.ts';

export interface RimFrame {
  readonly panel: Panel;
  readonly origin: Vec3;
  readonly along: Vec3;
  readonly inward: Vec3;
}

export function rimFrame(panel: Panel, curve: Curve, t: number): RimFrame {
  const along = tangentAt(curve, t);
  return { panel, origin: pointAt(curve, t), along, inward: cross(panel.normal, along) };
}

export function inFrame({ origin, along, inward }: RimFrame, offset: number, depth: number): Vec3 {
  return step(step(origin, along, offset), inward, depth);
}

/** Depths on a line that runs inward. */
export interface MetalDepths {
  /** Where the metal starts and ends. */
  readonly near: number;
  readonly far: number;
  /** The free space before it, as across a slot. */
  readonly clearance: number;
}

/** The stretch of metal that holds the point at this offset and depth, if any does. */
export function metalAt(
  frame: RimFrame,
  offset: number,
  depth: number,
  tolerance: number,
): MetalDepths | null {
  const { panel, origin, along, inward } = frame;
  const stretches = chordsOf(panel, inFrame(frame, offset, 0), along, tolerance).map(({ from, to }) =>
    [from, to].map((end) => heightAbove(end, origin, inward)).toSorted((p, q) => p - q),
  );
  const held = stretches.find(([near, far]) => near <= depth && depth <= far);
  if (!held) return null;
  const before = stretches.map(([, far]) => far).filter((far) => far < held[0]);
  return { near: held[0], far: held[1], clearance: held[0] - Math.max(-Infinity, ...before) };
}
