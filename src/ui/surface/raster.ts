/** Which point of a body each pixel of a small picture shows. Made once a mesh, so that repainting is a look-up. */
import { forEachLatticePoint } from '../../math/lattice.ts';
import { clamp } from '../../math/scalars.ts';
import { dot, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { OBLIQUE_VIEW, viewFrame, type Body, type ViewFrame } from './body.ts';
import { colourIndex } from './colour-maps.ts';
import type { SurfaceValues } from './surface-values.ts';
import { weightsAlong } from './wires.ts';

export interface Raster {
  readonly body: Body;
  readonly frame: ViewFrame;
  readonly width: number;
  readonly height: number;
  /** The pixel coordinates of a point in the body's units. */
  readonly project: (point: Vec3) => Vec2;
  /** How wide wires are drawn, in pixels. */
  readonly wireWidth: number;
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
const WIRE_SHARE_OF_HEIGHT = 0.1;

/** Fits the body and the ground beneath it into a picture. */
function projection(
  body: Body,
  frame: ViewFrame,
  width: number,
  height: number,
  margin: number,
): Raster['project'] {
  const flatten = (point: Vec3): Vec2 => [dot(point, frame.right), -dot(point, frame.up)];
  const flat = Array.from({ length: body.positions.length / 3 }, (_, vertex) =>
    flatten(vertexAt(body.positions, vertex)),
  );
  if (body.groundLevel !== null) flat.push(flatten([0, 0, body.groundLevel]));
  const [across, down] = [0, 1].map((axis) => {
    const low = flat.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = flat.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, span: high - low };
  });
  const scale = Math.min((width - 2 * margin) / across.span, (height - 2 * margin) / down.span);
  return (point) => {
    const [x, y] = flatten(point);
    return [(width - 1) / 2 + scale * (x - across.middle), (height - 1) / 2 + scale * (y - down.middle)];
  };
}

/** Calls `visit` for each pixel within `radius` of a line, with the share of the line that is nearest to it. */
function forEachPixelNear(
  [ax, ay]: Vec2,
  [bx, by]: Vec2,
  radius: number,
  visit: (column: number, row: number, share: number, distance: number) => void,
): void {
  const [dx, dy] = [bx - ax, by - ay];
  for (let row = Math.ceil(Math.min(ay, by) - radius); row <= Math.max(ay, by) + radius; row++) {
    for (let column = Math.ceil(Math.min(ax, bx) - radius); column <= Math.max(ax, bx) + radius; column++) {
      const along = ((column - ax) * dx + (row - ay) * dy) / (dx * dx + dy * dy || 1);
      const share = clamp(along, 0, 1);
      const distance = Math.hypot(column - ax - share * dx, row - ay - share * dy);
      if (distance <= radius) visit(column, row, share, distance);
    }
  }
}

export function rasterise(body: Body, width: number, height: number): Raster {
  const frame = viewFrame(body.flatNormal ?? OBLIQUE_VIEW);
  const wireWidth = body.wires.length > 0 ? WIRE_SHARE_OF_HEIGHT * height : 0;
  const project = projection(body, frame, width, height, MARGIN_PIXELS + wireWidth / 2);
  const points = Array.from({ length: body.positions.length / 3 }, (_, vertex) =>
    project(vertexAt(body.positions, vertex)),
  );
  const triangles = new Int32Array(width * height).fill(-1);
  const weights = new Float32Array(3 * width * height);
  const nearness = new Float32Array(width * height).fill(-Infinity);
  const cover = (pixel: number, near: number, triangle: number, pixelWeights: Vec3): void => {
    if (near <= nearness[pixel]) return;
    nearness[pixel] = near;
    triangles[pixel] = triangle;
    weights.set(pixelWeights, 3 * pixel);
  };
  const shades = new Int32Array(body.areas.length).fill(256);
  for (const triangle of body.sheetTriangles) {
    const vertices = vertexAt(body.triangles, triangle);
    const heights = vertexAt(
      vertices.map((vertex) => dot(vertexAt(body.positions, vertex), frame.towardEye)),
      0,
    );
    const corners = vertices.map((vertex) => points[vertex]);
    forEachLatticePoint(corners, (column, row, pixelWeights) =>
      cover(row * width + column, dot(pixelWeights, heights), triangle, pixelWeights),
    );
    const facing = Math.abs(dot(vertexAt(body.normals, triangle), frame.towardEye));
    shades[triangle] = Math.round(256 * (0.75 + 0.25 * facing));
  }
  // Wires lie over sheets, which are within one unit of the origin, and a pixel shows the nearest axis.
  for (const segment of body.wires) {
    const [from, to] = segment.ends.map(project);
    forEachPixelNear(from, to, wireWidth / 2, (column, row, share, distance) =>
      cover(row * width + column, 2 + wireWidth - distance, segment.triangle, weightsAlong(segment, share)),
    );
  }
  return { body, frame, width, height, project, wireWidth, points, triangles, weights, shades };
}

/** Writes RGBA into `pixels` wherever the body is. It runs for every thumbnail on every cursor move. */
export function paintRaster(raster: Raster, values: SurfaceValues, pixels: Uint8ClampedArray): void {
  const { triangles, weights, shades } = raster;
  const corners = raster.body.triangles;
  const { levels } = values;
  // Whole pixels, little-endian: red is the low byte.
  const table = new Int32Array(values.colours.table.buffer);
  const words = new Int32Array(pixels.buffer);
  for (let pixel = 0; pixel < triangles.length; pixel++) {
    const triangle = triangles[pixel];
    if (triangle < 0) continue;
    const level =
      weights[3 * pixel] * levels[corners[3 * triangle]] +
      weights[3 * pixel + 1] * levels[corners[3 * triangle + 1]] +
      weights[3 * pixel + 2] * levels[corners[3 * triangle + 2]];
    const colour = table[colourIndex(level)];
    const redAndBlue = (Math.imul(colour & 0xff00ff, shades[triangle]) >> 8) & 0xff00ff;
    const green = (Math.imul(colour & 0xff00, shades[triangle]) >> 8) & 0xff00;
    words[pixel] = (0xff << 24) | redAndBlue | green;
  }
}
