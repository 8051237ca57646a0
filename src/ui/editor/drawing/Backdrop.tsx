/** The grid of the work plane, the ground, the axes and the scale. */
import type { ReactElement } from 'react';
import { pointIn } from '../../../geometry/shapes/region.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { roundDown } from '../../../math/round-numbers.ts';
import { dot, UP, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { linesPath } from '../../design/drawing/paths.ts';
import { lengthText, type Scene } from '../scene.ts';
import { coordinatesIn } from '../work-plane.ts';

const MOST_LINES = 400;
const WORLD_AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function Grid({ scene: { projection, plane, pitch, unit } }: { scene: Scene }): ReactElement | null {
  const [width, height] = projection.size;
  const pixels: Vec2[] = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ];
  const corners = pixels.flatMap((pixel) => {
    const point = projection.onPlane(pixel, plane.origin, plane.normal);
    return point ? [coordinatesIn(plane, point)] : [];
  });
  if (corners.length === 0) return null;
  const { low, high } = boxOf(corners.map(([s, t]) => [s, t, 0]));
  const lineAt = (axis: number, at: number): Vec3[] =>
    [low, high].map((end) => pointIn(plane, axis === 0 ? [at, end[1]] : [end[0], at]));
  const linesEvery = (spacing: number): Vec3[][] =>
    [0, 1].flatMap((axis) => {
      const [first, count] = [Math.ceil(low[axis] / spacing), Math.ceil((high[axis] - low[axis]) / spacing)];
      return Array.from({ length: count > MOST_LINES ? 0 : count }, (_, i) =>
        lineAt(axis, (first + i) * spacing),
      );
    });
  const major = 10 ** Math.ceil(Math.log10((3 * pitch) / unit)) * unit;
  const isFaceOn = Math.abs(dot(plane.normal, projection.toward)) > 0.9;
  return (
    <g className="draw-grid">
      {isFaceOn && <path className="minor" d={linesPath(projection, linesEvery(pitch))} />}
      <path d={linesPath(projection, linesEvery(major))} />
      <path className="zero" d={linesPath(projection, [lineAt(0, 0), lineAt(1, 0)])} />
    </g>
  );
}

export function Ground({ scene: { projection, layout } }: { scene: Scene }): ReactElement | null {
  const { groundZ } = layout.design;
  if (groundZ === undefined) return null;
  const [width, height] = projection.size;
  const [x, y] = layout.size > 0 ? centreOf(boxOf(layout.spans.flat())) : [0, 0];
  if (!projection.faces(UP)) {
    const level = projection.at([x, y, groundZ])[1];
    return (
      <g className="draw-ground">
        <rect x={-2} y={level} width={width + 4} height={Math.max(0, height - level) + 2} />
        <text x={width / 2} y={level + 34}>
          Ground
        </text>
      </g>
    );
  }
  const reach = 0.9 * layout.size || (0.3 * Math.min(width, height)) / projection.camera.zoom;
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([s, t]): Vec3 => [x + s * reach, y + t * reach, groundZ]);
  const [labelX, labelY] = projection.at([x, y - 0.7 * reach, groundZ]);
  return (
    <g className="draw-ground">
      <path d={linesPath(projection, [corners], 'Z')} />
      <text x={labelX} y={labelY}>
        Ground
      </text>
    </g>
  );
}

/** Dragging it turns the view, which is how a finger orbits. */
export function AxesKey({ scene: { projection } }: { scene: Scene }): ReactElement {
  return (
    <g className="draw-orbit" transform={`translate(42,${projection.size[1] - 42})`}>
      <title>Drag to turn the view</title>
      <circle r={35} />
      {WORLD_AXES.map((axis, index) => {
        const [x, y] = [dot(axis, projection.right), -dot(axis, projection.up)];
        return (
          Math.hypot(x, y) > 0.2 && (
            <g key={index} data-axis={'xyz'[index]}>
              <path d={`M0,0L${19 * x},${19 * y}`} />
              <text x={19 * x + (8 * x) / Math.hypot(x, y)} y={19 * y + (8 * y) / Math.hypot(x, y)}>
                {'xyz'[index]}
              </text>
            </g>
          )
        );
      })}
    </g>
  );
}

export function ScaleBar({ scene }: { scene: Scene }): ReactElement {
  const { projection, unit, pitch } = scene;
  const metres = roundDown(110 / projection.camera.zoom / unit) * unit;
  const pixels = metres * projection.camera.zoom;
  return (
    <g className="draw-scale" transform={`translate(${projection.size[0] - 14},${projection.size[1] - 12})`}>
      <path d={`M0,-5V0H${-pixels}V-5`} />
      <text y={-13}>{`${lengthText(scene, metres)} · grid ${lengthText(scene, pitch)}`}</text>
    </g>
  );
}
