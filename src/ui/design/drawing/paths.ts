/** SVG path data for things in space. */
import { loopsOf } from '../../../editing/parts/sheet.ts';
import type { Curve } from '../../../geometry/shapes/curve.ts';
import { TURN } from '../../../math/angles.ts';
import { decimal } from '../../../math/format.ts';
import { memoised } from '../../../math/memoised.ts';
import { vertexAt, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import type { Projection } from './camera.ts';

const ARC_STEP = TURN / 96;
const loops = memoised((curves: readonly Curve[]) => loopsOf(curves, ARC_STEP));

export const pixelText = ([x, y]: Vec2): string => `${decimal(x, 1)},${decimal(y, 1)}`;

export function linesPath(
  projection: Projection,
  lines: readonly (readonly Vec3[])[],
  end: string = '',
): string {
  return lines
    .map((points) => `M${points.map((point) => pixelText(projection.at(point))).join('L')}${end}`)
    .join('');
}

export function outlinePath(projection: Projection, curves: readonly Curve[]): string {
  return linesPath(projection, loops(curves), 'Z');
}

/** Every triangle winds the same way on the screen, so that those behind do not cancel those in front. */
export function trianglesPath(
  projection: Projection,
  vertices: Float64Array,
  triangles: Uint32Array,
): string {
  const pixels = Array.from({ length: vertices.length / 3 }, (_, i) => projection.at(vertexAt(vertices, i)));
  const texts = pixels.map(pixelText);
  let path = '';
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = triangles.subarray(first, first + 3);
    const [p, q, r] = [pixels[a], pixels[b], pixels[c]];
    const isClockwise = (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0]);
    path += `M${texts[a]}L${texts[isClockwise ? b : c]}L${texts[isClockwise ? c : b]}Z`;
  }
  return path;
}
