/** The plane on which near fields are shown, and their colours on it. */
import { gridTriangles } from '../../math/lattice.ts';
import { blend, vertexAt, type Vec3 } from '../../math/vec3.ts';
import type { NearFieldPlane } from '../../solver/driven-results.ts';
import { inBodyUnits, type Body } from '../surface/body.ts';

export type PlaneName = 'xy' | 'xz' | 'yz';

export interface PlaneChoice {
  readonly name: PlaneName;
  /** From the body's centre, in units of its radius. */
  readonly offset: number;
}

export const NORMAL_AXIS: Readonly<Record<PlaneName, number>> = { xy: 2, xz: 1, yz: 0 };
/** The side from which each plane is seen. */
export const FRONT: Readonly<Record<PlaneName, Vec3>> = { xy: [0, 0, 1], xz: [0, -1, 0], yz: [1, 0, 0] };
export const NEAR_FIELD_RANGE_DB = 30;

/** Half the plane's side, in units of the body's radius. */
const REACH = 1.6;
/** Fields are singular on metal, so a plane that would hold a flat body stands this far in front of it. */
const STAND_OFF = 0.1;
/** The scale's top lies above this share of the points, so that a few next to the metal do not set it. */
const SHARE_BELOW_TOP = 0.985;

export function offsetRange({ groundLevel }: Body, name: PlaneName): readonly [least: number, most: number] {
  return [name === 'xy' ? Math.max(-REACH, groundLevel ?? -REACH) : -REACH, REACH];
}

function facingPlane({ flatNormal }: Body): PlaneName | undefined {
  return (['xy', 'xz', 'yz'] as const).find((name) => Math.abs(flatNormal?.[NORMAL_AXIS[name]] ?? 0) > 0.999);
}

/** Through the body's centre, or just in front of a body that lies in it. */
export function defaultPlane(body: Body, name: PlaneName = facingPlane(body) ?? 'xz'): PlaneChoice {
  return { name, offset: name === facingPlane(body) ? STAND_OFF * FRONT[name][NORMAL_AXIS[name]] : 0 };
}

/** The plane's coordinate along its normal, in metres. */
export function planeCoordinate(body: Body, { name, offset }: PlaneChoice): number {
  return body.centre[NORMAL_AXIS[name]] + body.metresPerUnit * Math.max(offset, offsetRange(body, name)[0]);
}

/** In metres. It stops at the ground. */
export function planeGrid(body: Body, choice: PlaneChoice, count: number): NearFieldPlane {
  const { centre, metresPerUnit, groundLevel } = body;
  const normal = NORMAL_AXIS[choice.name];
  const low = [-REACH, -REACH, Math.max(-REACH, groundLevel ?? -REACH)];
  const corner = low.map((level, axis) =>
    axis === normal ? planeCoordinate(body, choice) : centre[axis] + level * metresPerUnit,
  );
  // Rounding must not put the lowest row under the ground, where there is no field.
  corner[2] += 1e-6 * metresPerUnit;
  const [across, up] = [0, 1, 2]
    .filter((axis) => axis !== normal)
    .map((axis) => vertexAt([0, 0, 0].with(axis, (REACH - low[axis]) * metresPerUnit), 0));
  return { corner: vertexAt(corner, 0), across, up, count };
}

export interface PlaneShape {
  /** In the body's units. */
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
}

export function planeShape(body: Body, { corner, across, up, count }: NearFieldPlane): PlaneShape {
  const positions = new Float32Array(3 * count * count);
  for (let index = 0; index < count * count; index++) {
    const steps: Vec3 = [1, (index % count) / (count - 1), Math.floor(index / count) / (count - 1)];
    positions.set(inBodyUnits(body, blend([corner, across, up], steps)), 3 * index);
  }
  return { positions, triangles: gridTriangles(count, count) };
}

/** The magnitude at the top of the colour bar. */
export function nearFieldTop(peaks: Float32Array): number {
  return peaks.toSorted()[Math.floor(SHARE_BELOW_TOP * (peaks.length - 1))] || 1;
}

/** 1 at `top`, and 0 from `NEAR_FIELD_RANGE_DB` below it. */
export function nearFieldLevels(sizes: Float32Array, top: number): Float32Array {
  return sizes.map((size) => Math.max(0, 1 + (20 * Math.log10(size / top)) / NEAR_FIELD_RANGE_DB));
}
