/** Where the camera stands by default. The body has unit radius and lies about the origin. */
import type { Vec3 } from '../../design/resolved.ts';
import { OBLIQUE_VIEW, viewFrame, type Body } from '../surface/body.ts';
import { blend, dot, unit, vectorAt } from '../surface/vectors.ts';

export const FIELD_OF_VIEW_DEG = 22;
const WIDTH_FILLED = 0.88;
/** Left free above and below for the caption and the colour bar. */
const CAPTION_PIXELS = 64;

/**
 * A flat body is seen face on, but for a hair that fixes which way is up. A pattern about it needs an
 * oblique view to show its depth.
 */
export function defaultDirection({ flatNormal }: Body, showsPattern: boolean): Vec3 {
  if (!flatNormal || showsPattern) return OBLIQUE_VIEW;
  const { right, up } = viewFrame(flatNormal);
  return unit(blend([flatNormal, right, up], [1, 0, -0.001]));
}

/** The least distance from which every point is in view. */
export function fittingDistance(
  points: ArrayLike<number>,
  towardEye: Vec3,
  width: number,
  height: number,
): number {
  const { right, up } = viewFrame(towardEye);
  const slope = Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
  const heightFilled = Math.max(0.5, Math.min(0.78, 1 - (2 * CAPTION_PIXELS) / height));
  let distance = 0;
  for (let index = 0; index < points.length / 3; index++) {
    const point = vectorAt(points, index);
    const reach = Math.max(
      Math.abs(dot(point, right)) / ((WIDTH_FILLED * width) / height),
      Math.abs(dot(point, up)) / heightFilled,
    );
    distance = Math.max(distance, dot(point, towardEye) + reach / slope);
  }
  return distance;
}
