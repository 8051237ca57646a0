/** Where the camera stands by default. The body has unit radius and lies about the origin. */
import { clamp } from '../../math/scalars.ts';
import { blend, dot, subtract, unit, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { OBLIQUE_VIEW, viewFrame, type Body } from '../surface/body.ts';
import type { CameraPlace } from './view-store.ts';

export const FIELD_OF_VIEW_DEG = 22;
const SLOPE = Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
const WIDTH_FILLED = 0.88;
/** Left free above and below for the caption and the colour bar. */
const CAPTION_PIXELS = 64;

/** Low, so that an upright body is hardly foreshortened while the ground still shows as a plane. */
const OVER_GROUND_VIEW: Vec3 = unit([-0.3, -1, 0.3]);
/** The pattern has unit radius, and the body shrinks to leave it room. */
export const BODY_SCALE_IN_PATTERN = 0.45;

/** Face on, but for a hair that fixes which way is up. */
function faceOn(normal: Vec3): Vec3 {
  const { right, up } = viewFrame(normal);
  return unit(blend([normal, right, up], [1, 0, -0.001]));
}

export function defaultDirection({ flatNormal, groundLevel }: Body): Vec3 {
  if (!flatNormal) return OBLIQUE_VIEW;
  if (groundLevel === null) return faceOn(flatNormal);
  return Math.abs(flatNormal[1]) > 0.9 ? OVER_GROUND_VIEW : OBLIQUE_VIEW;
}

/** What the camera keeps in view, and from where. */
export interface Framing {
  readonly direction: Vec3;
  readonly points: ArrayLike<number>;
}

/** Leaves room for the ground under the body, and `margin` around it. A plane wave is seen obliquely. */
export function bodyFraming(body: Body, margin: number, isLit: boolean): Framing {
  const points = [...body.positions, ...(body.groundLevel === null ? [] : [0, 0, body.groundLevel])];
  return {
    direction: isLit ? OBLIQUE_VIEW : defaultDirection(body),
    points: points.map((part) => part * margin),
  };
}

/** A pattern needs an oblique view to show its depth. */
export function patternFraming(): Framing {
  const { right, up } = viewFrame(OBLIQUE_VIEW);
  return { direction: OBLIQUE_VIEW, points: [...right, ...up] };
}

/** Tilted a little where the ground or a flat body would otherwise be seen as a line. */
export function planeFraming(
  { flatNormal, groundLevel }: Body,
  front: Vec3,
  corners: ArrayLike<number>,
): Framing {
  const isParallel = groundLevel === null && flatNormal && Math.abs(dot(flatNormal, front)) > 0.999;
  const direction = isParallel ? faceOn(front) : unit(blend([front, OBLIQUE_VIEW, front], [1, 0.5, 0]));
  return { direction, points: corners };
}

/** Where a point appears, in pixels from the top left. `cameraToWorld` is column by column. */
export function onScreen(point: Vec3, cameraToWorld: readonly number[], width: number, height: number): Vec2 {
  const [right, up, back, eye] = [0, 4, 8, 12].map((at) => vertexAt(cameraToWorld.slice(at), 0));
  const offset = subtract(point, eye);
  const pixelsPerUnit = height / (2 * SLOPE * Math.max(1e-3, -dot(offset, back)));
  return [width / 2 + pixelsPerUnit * dot(offset, right), height / 2 - pixelsPerUnit * dot(offset, up)];
}

/** The least distance from which every point is in view. */
export function fittingDistance(
  points: ArrayLike<number>,
  towardEye: Vec3,
  width: number,
  height: number,
): number {
  const { right, up } = viewFrame(towardEye);
  const heightFilled = clamp(1 - (2 * CAPTION_PIXELS) / height, 0.5, 0.78);
  let distance = 0;
  for (let index = 0; index < points.length / 3; index++) {
    const point = vertexAt(points, index);
    const reach = Math.max(
      Math.abs(dot(point, right)) / ((WIDTH_FILLED * width) / height),
      Math.abs(dot(point, up)) / heightFilled,
    );
    distance = Math.max(distance, dot(point, towardEye) + reach / SLOPE);
  }
  return distance;
}

/** From `side`, or else from the framing's own direction. */
export function fittedPlace(framing: Framing, side: Vec3 | null, width: number, height: number): CameraPlace {
  const [x, y, z] = side ?? framing.direction;
  const distance = fittingDistance(framing.points, [x, y, z], width, height);
  return { position: [x * distance, y * distance, z * distance], target: [0, 0, 0] };
}

export const STANDARD_SIDES: Readonly<Record<string, Vec3>> = {
  Top: faceOn([0, 0, 1]),
  Front: [0, -1, 0],
  Side: [1, 0, 0],
  Oblique: OBLIQUE_VIEW,
};
