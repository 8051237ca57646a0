/** Measuring across the metal of one plane, and across the gaps in it. */
import { endsOf, planeCrossings } from '../../geometry/shapes/crossings.ts';
import type { Curve } from '../../geometry/shapes/curve.ts';
import { cross, dot, heightAbove, step, type Vec3 } from '../../math/vec3.ts';
import { isOnGround, type Layout } from '../parts/layout.ts';
import { isInPlaneOf, isOnSheet, type LaidSheet } from '../parts/sheet.ts';

export class Face {
  /** All those in the plane. */
  readonly sheets: readonly LaidSheet[];
  readonly curves: readonly Curve[];
  readonly normal: Vec3;

  constructor(
    readonly layout: Layout,
    sheet: LaidSheet,
  ) {
    this.normal = sheet.normal;
    this.sheets = layout.sheets.filter(
      (other) =>
        Math.abs(dot(other.normal, sheet.normal)) > 1 - 1e-12 &&
        isInPlaneOf(sheet, other.part.plane.origin, layout.tolerance),
    );
    this.curves = this.sheets.flatMap(({ outline }) => outline);
  }

  sheetAt(point: Vec3): LaidSheet | undefined {
    return this.sheets.find((sheet) => isOnSheet(sheet, point, this.layout.tolerance));
  }

  /** Whether the ground, or a sheet of another plane, meets the point. */
  isJoined(point: Vec3): boolean {
    const { sheets, tolerance } = this.layout;
    if (isOnGround(this.layout, point)) return true;
    return sheets.some((sheet) => !this.sheets.includes(sheet) && isOnSheet(sheet, point, tolerance));
  }

  /** Whether there is metal just beyond a point. */
  isMetalPast(point: Vec3, direction: Vec3): boolean {
    return this.sheetAt(step(point, direction, 20 * this.layout.tolerance)) !== undefined;
  }

  /** Where a ray first passes from metal into the open, or the other way round. */
  rimAlong(from: Vec3, direction: Vec3): Vec3 | undefined {
    const { tolerance } = this.layout;
    const across = cross(this.normal, direction);
    const startsOnMetal = this.isMetalPast(from, direction);
    return this.curves
      .flatMap((curve) => [
        ...endsOf(curve).filter((end) => Math.abs(heightAbove(end, from, across)) <= tolerance),
        ...planeCrossings(curve, from, across, tolerance),
      ])
      .filter((stop) => heightAbove(stop, from, direction) > 20 * tolerance)
      .toSorted((p, q) => heightAbove(p, q, direction))
      .find((stop) => this.isMetalPast(stop, direction) !== startsOnMetal);
  }
}
