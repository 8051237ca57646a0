/** An orthographic camera with z up. */
import { toRadians } from '../../../math/angles.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { clamp } from '../../../math/scalars.ts';
import { cross, dot, heightAbove, reject, step, type Vec2, type Vec3 } from '../../../math/vec3.ts';

/** Where the viewer stands, in degrees from +x toward +y and up from the xy plane. */
export interface Bearing {
  readonly azimuth: number;
  readonly elevation: number;
}

export interface Camera extends Bearing {
  /** What lies in the middle of the view. */
  readonly target: Vec3;
  /** Pixels a metre. */
  readonly zoom: number;
}

export const VIEWS = {
  Top: { azimuth: -90, elevation: 90 },
  Front: { azimuth: -90, elevation: 0 },
  Side: { azimuth: 0, elevation: 0 },
  Oblique: { azimuth: -62, elevation: 28 },
} as const satisfies Record<string, Bearing>;
export type ViewName = keyof typeof VIEWS;

/** A plane is too nearly edge-on to draw in below this cosine. */
const LEAST_FACING = 0.12;
const [LEAST_ZOOM, MOST_ZOOM] = [1e-4, 1e12];
/** Pixels left free round a fitted design, for its dimensions. */
const MARGIN: Vec2 = [170, 100];

export class Projection {
  readonly right: Vec3;
  readonly up: Vec3;
  /** Toward the viewer. */
  readonly toward: Vec3;

  constructor(
    readonly camera: Camera,
    readonly size: Vec2,
  ) {
    const [azimuth, elevation] = [camera.azimuth, camera.elevation].map((degrees) => toRadians(degrees));
    const level = Math.cos(elevation);
    this.toward = [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation)];
    this.right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
    this.up = cross(this.toward, this.right);
  }

  /** Pixels from the top left. */
  at(point: Vec3): Vec2 {
    const { target, zoom } = this.camera;
    return [
      this.size[0] / 2 + zoom * heightAbove(point, target, this.right),
      this.size[1] / 2 - zoom * heightAbove(point, target, this.up),
    ];
  }

  /** Greater is nearer. */
  nearness(point: Vec3): number {
    return dot(point, this.toward);
  }

  /** The point under a pixel, at the depth of the target. */
  under([x, y]: Vec2): Vec3 {
    const { target, zoom } = this.camera;
    return step(
      step(target, this.right, (x - this.size[0] / 2) / zoom),
      this.up,
      (this.size[1] / 2 - y) / zoom,
    );
  }

  faces(normal: Vec3): boolean {
    return Math.abs(dot(normal, this.toward)) >= LEAST_FACING;
  }

  /** Null if the plane is seen edge-on. */
  onPlane(pixel: Vec2, origin: Vec3, normal: Vec3): Vec3 | null {
    const point = this.under(pixel);
    if (!this.faces(normal)) return null;
    return step(point, this.toward, -heightAbove(point, origin, normal) / dot(normal, this.toward));
  }

  /** How far along a unit direction its line passes nearest to the pixel; null if it is seen end-on. */
  alongLine(pixel: Vec2, origin: Vec3, direction: Vec3): number | null {
    const seen = reject(direction, this.toward);
    return dot(seen, seen) < LEAST_FACING ** 2
      ? null
      : heightAbove(this.under(pixel), origin, seen) / dot(seen, seen);
  }

  panned([x, y]: Vec2): Camera {
    return { ...this.camera, target: this.under([this.size[0] / 2 - x, this.size[1] / 2 - y]) };
  }

  /** What is under `pixel` stays there. */
  zoomed(factor: number, pixel: Vec2 = [this.size[0] / 2, this.size[1] / 2]): Camera {
    const zoom = clamp(this.camera.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const zoomed = new Projection({ ...this.camera, zoom }, this.size);
    const [x, y] = zoomed.at(this.under(pixel));
    return zoomed.panned([pixel[0] - x, pixel[1] - y]);
  }

  /** By degrees to the right and down. */
  orbited([x, y]: Vec2): Camera {
    const { azimuth, elevation } = this.camera;
    return { ...this.camera, azimuth: azimuth - x, elevation: clamp(elevation + y, -90, 90) };
  }

  fitted(points: readonly Vec3[]): Camera {
    const seen = boxOf(
      points.map((point) => [dot(point, this.right), dot(point, this.up), this.nearness(point)]),
    );
    const room = (axis: number): number =>
      Math.max(this.size[axis] - MARGIN[axis], this.size[axis] / 2) / (seen.high[axis] - seen.low[axis]);
    const depth = seen.high[2] - seen.low[2];
    const zoom = Math.min(room(0), room(1), (4 * this.size[1]) / depth);
    const target = [this.right, this.up, this.toward].reduce(
      (sum, axis, i) => step(sum, axis, centreOf(seen)[i]),
      [0, 0, 0],
    );
    return { ...this.camera, target, zoom: Number.isFinite(zoom) ? zoom : this.camera.zoom };
  }

  shows(point: Vec3): boolean {
    return this.at(point).every((pixels, axis) => pixels >= 0 && pixels <= this.size[axis]);
  }
}

export const pixelsBetween = (a: Vec2, b: Vec2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
