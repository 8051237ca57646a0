/** Draws a scene on a 2D canvas, with a depth buffer of its own, so that it needs no WebGL. */
import { toRadians } from '../../../math/angles.ts';
import { forEachLatticePoint } from '../../../math/lattice.ts';
import {
  add,
  blend,
  cross,
  dot,
  norm,
  scale,
  subtract,
  unit,
  vertexAt,
  type Vec2,
  type Vec3,
} from '../../../math/vec3.ts';
import type { ViewFrame } from '../../surface/body.ts';
import { colourIndex } from '../../surface/colour-maps.ts';
import { arrowLength } from '../../surface/surface-values.ts';
import type { Scene } from './scene.ts';

/** Along and across an arrow of length 2. */
const ARROW: readonly Vec2[] = [
  [-1, 0.12],
  [0.15, 0.12],
  [0.15, 0.44],
  [1, 0],
  [0.15, -0.44],
  [0.15, -0.12],
  [-1, -0.12],
];
/** How far behind the surface a point may lie and still count as on it. */
const DEPTH_SLACK = 0.05;
const SHARE_FILLED = 0.96;

export function eyeFrame([azimuth, elevation]: Vec2): ViewFrame {
  const [phi, lift] = [toRadians(azimuth), toRadians(elevation)];
  const towardEye: Vec3 = [Math.cos(lift) * Math.cos(phi), Math.cos(lift) * Math.sin(phi), Math.sin(lift)];
  const right: Vec3 = [-Math.sin(phi), Math.cos(phi), 0];
  return { right, up: cross(towardEye, right), towardEye };
}

interface Stage {
  readonly context: CanvasRenderingContext2D;
  readonly frame: ViewFrame;
  readonly project: (point: Vec3) => Vec2;
}

/** The brightness at each vertex, lit from above the viewer's left shoulder. */
function shadesOf({ positions, triangles }: Scene, { right, up, towardEye }: ViewFrame): number[] {
  const sums = Array.from({ length: positions.length / 3 }, (): Vec3 => [0, 0, 0]);
  for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
    const vertices = vertexAt(triangles, triangle);
    const [a, b, c] = vertices.map((vertex) => vertexAt(positions, vertex));
    const normal = cross(subtract(b, a), subtract(c, a));
    // A mesh's triangles come in either orientation.
    const facing = dot(normal, towardEye) < 0 ? scale(normal, -1) : normal;
    for (const vertex of vertices) sums[vertex] = add(sums[vertex], facing);
  }
  const light = unit(blend([towardEye, up, right], [1, 0.35, -0.25]));
  return sums.map((sum) => Math.min(1, 0.58 + 0.47 * Math.max(0, dot(unit(sum), light))));
}

/** Returns the test of whether a point is in view. */
function paintSurface({ context, frame, project }: Stage, scene: Scene): (point: Vec3) => boolean {
  const { width, height } = context.canvas;
  const { positions, triangles, levels } = scene;
  const { table } = scene.key.colours;
  const image = context.createImageData(width, height);
  const { data } = image;
  const nearness = new Float32Array(width * height).fill(-Infinity);
  const shades = shadesOf(scene, frame);
  const places = shades.map((_, vertex) => project(vertexAt(positions, vertex)));
  const heights = shades.map((_, vertex) => dot(vertexAt(positions, vertex), frame.towardEye));
  for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
    const [a, b, c] = vertexAt(triangles, triangle);
    forEachLatticePoint([places[a], places[b], places[c]], (column, row, w) => {
      const pixel = row * width + column;
      const near = w[0] * heights[a] + w[1] * heights[b] + w[2] * heights[c];
      if (!(near > nearness[pixel])) return;
      nearness[pixel] = near;
      const entry = 4 * colourIndex(w[0] * levels[a] + w[1] * levels[b] + w[2] * levels[c]);
      const shade = w[0] * shades[a] + w[1] * shades[b] + w[2] * shades[c];
      for (let channel = 0; channel < 3; channel++)
        data[4 * pixel + channel] = shade * table[entry + channel];
      data[4 * pixel + 3] = 255;
    });
  }
  context.putImageData(image, 0, 0);
  return (point) => {
    const [column, row] = project(point).map(Math.round);
    return !(nearness[row * width + column] > dot(point, frame.towardEye) + DEPTH_SLACK);
  };
}

function traceLines(
  { context, project }: Stage,
  { lines = [] }: Scene,
  isInView: (point: Vec3) => boolean,
): void {
  context.beginPath();
  for (const line of lines) {
    line.forEach((point, index) => {
      if (index === 0 || !isInView(scale(add(point, line[index - 1]), 0.5)))
        context.moveTo(...project(point));
      else context.lineTo(...project(point));
    });
  }
}

function traceArrows(
  { context, frame, project }: Stage,
  scene: Scene,
  isInView: (point: Vec3) => boolean,
): void {
  context.beginPath();
  for (const { point, normal, vector } of scene.arrows) {
    const facing = dot(normal, frame.towardEye);
    const reach = 0.46 * scene.spacing * arrowLength(norm(vector), 1);
    if (reach === 0 || (scene.isSheet ? Math.abs(facing) : facing) < 0.25 || !isInView(point)) continue;
    const forward = unit(vector);
    const axes = [point, forward, cross(normal, forward)];
    ARROW.forEach(([along, across], corner) =>
      context[corner === 0 ? 'moveTo' : 'lineTo'](
        ...project(blend(axes, [1, reach * along, reach * across])),
      ),
    );
    context.closePath();
  }
}

/** @param lineWidth Of a thin line, in the canvas's pixels. */
export function paintScene(
  context: CanvasRenderingContext2D,
  scene: Scene,
  frame: ViewFrame,
  lineWidth: number,
): void {
  const { width, height } = context.canvas;
  const size = (SHARE_FILLED * Math.min(width, height)) / 2;
  const project = (point: Vec3): Vec2 => [
    width / 2 + size * dot(point, frame.right),
    height / 2 - size * dot(point, frame.up),
  ];
  const stage = { context, frame, project };
  const isInView = paintSurface(stage, scene);
  context.lineJoin = 'round';
  traceLines(stage, scene, isInView);
  Object.assign(context, {
    strokeStyle: scene.hasFaintLines ? 'rgb(14 18 28 / 0.2)' : 'rgb(125 135 155 / 0.9)',
    lineWidth,
  }).stroke();
  traceArrows(stage, scene, isInView);
  Object.assign(context, { strokeStyle: 'rgb(14 18 28 / 0.75)', lineWidth: 1.5 * lineWidth }).stroke();
  Object.assign(context, { fillStyle: 'white' }).fill();
}
