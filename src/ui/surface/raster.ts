/** Which point of a body each pixel of a small picture shows. Made once a mesh, so that repainting is a look-up. */
import type { Vec2 } from '../../design/resolved.ts';
import { OBLIQUE_VIEW, viewFrame, type Body, type ViewFrame } from './body.ts';
import { COLOUR_LEVELS } from './colour-maps.ts';
import { forEachLatticePoint } from './lattice.ts';
import type { SurfaceValues } from './surface-values.ts';
import { dot, vectorAt } from './vectors.ts';

export interface Raster {
  readonly body: Body;
  readonly frame: ViewFrame;
  readonly width: number;
  readonly height: number;
  /** Pixel coordinates of each vertex. */
  readonly points: readonly Vec2[];
  /** The nearest triangle at each pixel, or −1. */
  readonly triangles: Int32Array;
  /** Three barycentric weights a pixel. */
  readonly weights: Float32Array;
  /** Brightness of each triangle in 256ths, less where it turns away from the eye. */
  readonly shades: Int32Array;
}

const MARGIN_PIXELS = 3;

function project(body: Body, frame: ViewFrame, width: number, height: number): Vec2[] {
  const flat = Array.from({ length: body.positions.length / 3 }, (_, vertex): Vec2 => {
    const position = vectorAt(body.positions, vertex);
    return [dot(position, frame.right), -dot(position, frame.up)];
  });
  const [across, down] = [0, 1].map((axis) => {
    const low = flat.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = flat.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, span: high - low };
  });
  const scale = Math.min((width - 2 * MARGIN_PIXELS) / across.span, (height - 2 * MARGIN_PIXELS) / down.span);
  return flat.map(([x, y]) => [
    (width - 1) / 2 + scale * (x - across.middle),
    (height - 1) / 2 + scale * (y - down.middle),
  ]);
}

export function rasterise(body: Body, width: number, height: number): Raster {
  const frame = viewFrame(body.flatNormal ?? OBLIQUE_VIEW);
  const points = project(body, frame, width, height);
  const triangles = new Int32Array(width * height).fill(-1);
  const weights = new Float32Array(3 * width * height);
  const nearness = new Float32Array(width * height).fill(-Infinity);
  for (let triangle = 0; triangle < body.areas.length; triangle++) {
    const vertices = vectorAt(body.triangles, triangle);
    const heights = vertices.map((vertex) => dot(vectorAt(body.positions, vertex), frame.towardEye));
    const corners = vertices.map((vertex) => points[vertex]);
    forEachLatticePoint(corners, (column, row, pixelWeights) => {
      const pixel = row * width + column;
      const near = dot(pixelWeights, vectorAt(heights, 0));
      if (near <= nearness[pixel]) return;
      nearness[pixel] = near;
      triangles[pixel] = triangle;
      weights.set(pixelWeights, 3 * pixel);
    });
  }
  const shades = Int32Array.from(body.areas, (_, triangle) =>
    Math.round(256 * (0.75 + 0.25 * Math.abs(dot(vectorAt(body.normals, triangle), frame.towardEye)))),
  );
  return { body, frame, width, height, points, triangles, weights, shades };
}

/** Writes RGBA into `pixels` wherever the body is. It runs for every thumbnail on every cursor move. */
export function paintRaster(raster: Raster, values: SurfaceValues, pixels: Uint8ClampedArray): void {
  const { triangles, weights, shades } = raster;
  const corners = raster.body.triangles;
  const { levels } = values;
  // Whole pixels, little-endian: red is the low byte.
  const table = new Int32Array(values.colours.table.buffer);
  const words = new Int32Array(pixels.buffer);
  const top = COLOUR_LEVELS - 1;
  for (let pixel = 0; pixel < triangles.length; pixel++) {
    const triangle = triangles[pixel];
    if (triangle < 0) continue;
    const level =
      weights[3 * pixel] * levels[corners[3 * triangle]] +
      weights[3 * pixel + 1] * levels[corners[3 * triangle + 1]] +
      weights[3 * pixel + 2] * levels[corners[3 * triangle + 2]];
    const colour = table[level <= 0 ? 0 : level >= 1 ? top : (level * top + 0.5) | 0];
    const redAndBlue = (Math.imul(colour & 0xff00ff, shades[triangle]) >> 8) & 0xff00ff;
    const green = (Math.imul(colour & 0xff00, shades[triangle]) >> 8) & 0xff00;
    words[pixel] = (0xff << 24) | redAndBlue | green;
  }
}
