/** Draws a small picture of a current on a 2D canvas, which costs far less than a WebGL view each. */
import { memoised } from '../../math/memoised.ts';
import { dot, norm, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { currentAt } from '../../solver/fields/surface-field.ts';
import type { Body } from '../surface/body.ts';
import type { Picture } from '../surface/picture.ts';
import { paintRaster, rasterise, type Raster } from '../surface/raster.ts';
import { arrowLength } from '../surface/surface-values.ts';
import { wireArrowSites } from '../surface/wires.ts';

/** Somewhat more pixels than the screen shows, which smooths the edges. */
const SCALE = devicePixelRatio > 1.25 ? 14 : 10;
export const THUMBNAIL_WIDTH: number = 16 * SCALE;
export const THUMBNAIL_HEIGHT: number = 10 * SCALE;
const ARROW_PITCH = 2.2 * SCALE;
/** In the body's units. */
const WIRE_ARROW_SPACING = 0.74;
/** Shows on both themes. */
const NEUTRAL = 'rgb(140 148 165 / 0.8)';

interface ArrowPlace {
  readonly at: Vec2;
  readonly triangle: number;
  readonly weights: Vec3;
}

/** All that the pictures of one body share. */
interface Template {
  readonly raster: Raster;
  /** Every picture paints the same pixels, so one image serves them all. */
  readonly image: ImageData;
  readonly linework: HTMLCanvasElement;
  readonly sheetArrows: readonly ArrowPlace[];
  readonly wireArrows: readonly ArrowPlace[];
}

function drawLinework({ body, points, project, wireWidth, width, height }: Raster): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return canvas;
  const stroke = (lines: readonly (readonly Vec2[])[], colour: string, lineWidth: number): void => {
    context.beginPath();
    for (const [from, to] of lines) {
      context.moveTo(from[0] + 0.5, from[1] + 0.5);
      context.lineTo(to[0] + 0.5, to[1] + 0.5);
    }
    Object.assign(context, { strokeStyle: colour, lineWidth, lineCap: 'round' }).stroke();
  };
  if (body.groundLevel !== null) {
    const [, y] = project([0, 0, body.groundLevel]);
    if (body.flatNormal?.[2] === 0)
      stroke(
        [
          [
            [SCALE, y],
            [width - SCALE, y],
          ],
        ],
        NEUTRAL,
        0.2 * SCALE,
      );
  }
  const outline = Array.from({ length: body.outline.length / 2 }, (_, edge) => [
    points[body.outline[2 * edge]],
    points[body.outline[2 * edge + 1]],
  ]);
  stroke(outline, body.flatNormal ? NEUTRAL : 'rgb(16 20 30 / 0.6)', 0.11 * SCALE);
  // A rim hides the stepped edge of each wire's pixels.
  const axes = body.wires.map(({ ends }) => ends.map(project));
  stroke(axes, 'rgb(140 148 165)', wireWidth + 1.2);
  context.globalCompositeOperation = 'destination-out';
  stroke(axes, 'black', wireWidth - 1.2);
  return canvas;
}

/** Evenly spaced pixels across the body's picture, along one axis. */
function gridLine({ points }: Raster, axis: number, size: number): number[] {
  const span = size - 1 - 2 * points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  const cells = Math.max(1, Math.round(span / ARROW_PITCH));
  return Array.from({ length: cells }, (_, cell) =>
    Math.round((size - 1 - span) / 2 + ((cell + 0.5) * span) / cells),
  );
}

function sheetArrowPlaces(raster: Raster): ArrowPlace[] {
  const sheets = new Set(raster.body.sheetTriangles);
  const columns = gridLine(raster, 0, raster.width);
  return gridLine(raster, 1, raster.height)
    .flatMap((y) =>
      columns.map((x): ArrowPlace => {
        const pixel = y * raster.width + x;
        return { at: [x, y], triangle: raster.triangles[pixel], weights: vertexAt(raster.weights, pixel) };
      }),
    )
    .filter(({ triangle }) => sheets.has(triangle));
}

const templateOf = memoised((body: Body): Template => {
  const raster = rasterise(body, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  return {
    raster,
    image: new ImageData(raster.width, raster.height),
    linework: drawLinework(raster),
    sheetArrows: sheetArrowPlaces(raster),
    wireArrows: wireArrowSites(body.wires, WIRE_ARROW_SPACING).map((site) => ({
      ...site,
      at: raster.project(site.position),
    })),
  };
});

/** Half of an arrow, in pixels; zero where the current is too weak for one. */
function reachAt({ triangle, weights }: ArrowPlace, { frame }: Raster, { field, values }: Picture): Vec2 {
  const current = currentAt(field, triangle, weights);
  const size = norm(current) || 1;
  const reach = (0.4 * ARROW_PITCH * arrowLength(norm(current), values.arrowScale)) / size;
  return [reach * dot(current, frame.right), -reach * dot(current, frame.up)];
}

function drawArrows(context: CanvasRenderingContext2D, template: Template, picture: Picture): void {
  context.lineJoin = 'bevel';
  context.beginPath();
  for (const place of template.sheetArrows) {
    const [[x, y], [dx, dy]] = [place.at, reachAt(place, template.raster, picture)];
    context.moveTo(x - dx, y - dy);
    context.lineTo(x + dx, y + dy);
    context.moveTo(x + 0.3 * dx - 0.45 * dy, y + 0.3 * dy + 0.45 * dx);
    context.lineTo(x + dx, y + dy);
    context.lineTo(x + 0.3 * dx + 0.45 * dy, y + 0.3 * dy - 0.45 * dx);
  }
  Object.assign(context, { strokeStyle: 'rgb(16 20 30 / 0.45)', lineWidth: 0.3 * SCALE }).stroke();
  Object.assign(context, { strokeStyle: 'white', lineWidth: 0.15 * SCALE }).stroke();

  // On a wire the head alone is drawn, so that the colour shows between the arrows.
  context.beginPath();
  for (const place of template.wireArrows) {
    const [x, y] = place.at.map((part) => part + 0.5);
    const [dx, dy] = reachAt(place, template.raster, picture).map((part) => 1.05 * part);
    context.moveTo(x + dx, y + dy);
    context.lineTo(x - dx - 0.65 * dy, y - dy + 0.65 * dx);
    context.lineTo(x - 0.6 * dx, y - 0.6 * dy);
    context.lineTo(x - dx + 0.65 * dy, y - dy - 0.65 * dx);
    context.closePath();
  }
  Object.assign(context, { strokeStyle: 'rgb(16 20 30 / 0.85)', lineWidth: 0.24 * SCALE }).stroke();
  Object.assign(context, { fillStyle: 'white' }).fill();
}

export function drawThumbnail(context: CanvasRenderingContext2D, body: Body, picture: Picture): void {
  const template = templateOf(body);
  paintRaster(template.raster, picture.values, template.image.data);
  context.putImageData(template.image, 0, 0);
  context.drawImage(template.linework, 0, 0);
  if (picture.quantity === 'current') drawArrows(context, template, picture);
}
