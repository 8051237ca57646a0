/** Draws a mode's small picture on a 2D canvas, which costs far less than a WebGL view each. */
import type { Mesh } from '../../geometry/mesh.ts';
import type { ModeField } from '../../solver/results.ts';
import { bodyOf } from '../surface/body.ts';
import { paintRaster, rasterise, type Raster } from '../surface/raster.ts';
import { arrowLength, currentAt, surfaceValues, type SurfaceQuantity } from '../surface/surface-values.ts';
import { dot, length, unit, vectorAt } from '../surface/vectors.ts';

/** Somewhat more pixels than the screen shows, which smooths the edges. */
const SCALE = devicePixelRatio > 1.25 ? 14 : 10;
export const THUMBNAIL_WIDTH: number = 16 * SCALE;
export const THUMBNAIL_HEIGHT: number = 10 * SCALE;
const ARROW_PITCH = 2.2 * SCALE;

const rasters = new WeakMap<Mesh, Raster>();

function rasterOf(mesh: Mesh): Raster {
  const raster = rasters.get(mesh) ?? rasterise(bodyOf(mesh), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  rasters.set(mesh, raster);
  return raster;
}

function strokeOutline(context: CanvasRenderingContext2D, { body, points }: Raster): void {
  context.beginPath();
  for (let end = 0; end < body.outline.length; end += 2) {
    context.moveTo(...points[body.outline[end]]);
    context.lineTo(...points[body.outline[end + 1]]);
  }
  context.strokeStyle = body.flatNormal ? 'rgb(140 148 165 / 0.8)' : 'rgb(16 20 30 / 0.6)';
  context.lineWidth = 0.11 * SCALE;
  context.stroke();
}

/** Evenly spaced pixels across the body's picture, along one axis. */
function gridLine({ points }: Raster, axis: number, size: number): number[] {
  const span = size - 1 - 2 * points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  const cells = Math.max(1, Math.round(span / ARROW_PITCH));
  return Array.from({ length: cells }, (_, cell) =>
    Math.round((size - 1 - span) / 2 + ((cell + 0.5) * span) / cells),
  );
}

function strokeArrows(
  context: CanvasRenderingContext2D,
  raster: Raster,
  field: ModeField,
  fullScale: number,
): void {
  const columns = gridLine(raster, 0, raster.width);
  context.beginPath();
  for (const y of gridLine(raster, 1, raster.height)) {
    for (const x of columns) {
      const pixel = y * raster.width + x;
      if (raster.triangles[pixel] < 0) continue;
      const current = currentAt(field, raster.triangles[pixel], vectorAt(raster.weights, pixel));
      const reach = 0.4 * ARROW_PITCH * arrowLength(length(current), fullScale);
      if (reach === 0) continue;
      const dx = reach * dot(unit(current), raster.frame.right);
      const dy = -reach * dot(unit(current), raster.frame.up);
      context.moveTo(x - dx, y - dy);
      context.lineTo(x + dx, y + dy);
      context.moveTo(x + 0.3 * dx - 0.45 * dy, y + 0.3 * dy + 0.45 * dx);
      context.lineTo(x + dx, y + dy);
      context.lineTo(x + 0.3 * dx + 0.45 * dy, y + 0.3 * dy - 0.45 * dx);
    }
  }
  context.lineCap = context.lineJoin = 'round';
  context.strokeStyle = 'rgb(16 20 30 / 0.45)';
  context.lineWidth = 0.3 * SCALE;
  context.stroke();
  context.strokeStyle = 'white';
  context.lineWidth = 0.15 * SCALE;
  context.stroke();
}

export function drawThumbnail(
  context: CanvasRenderingContext2D,
  mesh: Mesh,
  field: ModeField,
  quantity: SurfaceQuantity,
): void {
  const raster = rasterOf(mesh);
  const values = surfaceValues(raster.body, field, quantity);
  const image = context.createImageData(raster.width, raster.height);
  paintRaster(raster, values, image.data);
  context.putImageData(image, 0, 0);
  strokeOutline(context, raster);
  if (quantity === 'current') strokeArrows(context, raster, field, values.fullScale);
}
