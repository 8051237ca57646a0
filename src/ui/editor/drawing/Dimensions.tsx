/** The sizes of what is selected or being drawn. */
import type { ReactElement } from 'react';
import type { Layout } from '../../../editing/parts/layout.ts';
import type { LaidShape } from '../../../editing/parts/sheet.ts';
import { pointAt, samplesOf } from '../../../geometry/shapes/curve.ts';
import { toDegrees } from '../../../math/angles.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { distance, type Vec3 } from '../../../math/vec3.ts';
import { pixelsBetween } from '../../design/drawing/camera.ts';
import { shapesOfPath } from '../handles.ts';
import { lengthText, type Scene } from '../scene.ts';

interface Measure {
  readonly from: Vec3;
  readonly to: Vec3;
  /** The dimension line stands on the side away from this. */
  readonly inside: Vec3;
  /** The middle of an arc, which the line must clear. */
  readonly apex?: Vec3;
  readonly prefix?: string;
  readonly suffix?: string;
}

const MOST_SIDES = 12;
/** In pixels. */
const [STAND_OFF, LEAST_FOR_SIDE] = [24, 36];

function shapeMeasures({ projection }: Scene, { curves, region }: LaidShape): Measure[] {
  const inside = centreOf(boxOf(curves.flatMap((curve) => samplesOf(curve))));
  if (region.kind === 'ellipse') {
    const shares = curves.length === 0 ? [] : region.radii[0] === region.radii[1] ? [0] : [0, 0.25];
    return shares.map((t) => ({
      from: inside,
      to: pointAt(curves[0], t),
      inside: pointAt(curves[0], 0.25 - t),
      prefix: 'R ',
    }));
  }
  const sides = curves.map((curve) => {
    const suffix = curve.kind === 'arc' ? `, ${Math.round(toDegrees(curve.sweep))}°` : '';
    return { from: pointAt(curve, 0), to: pointAt(curve, 1), apex: pointAt(curve, 0.5), inside, suffix };
  });
  if (region.kind === 'polygon')
    return sides.filter(
      ({ from, to }) =>
        sides.length <= MOST_SIDES && pixelsBetween(projection.at(from), projection.at(to)) > LEAST_FOR_SIDE,
    );
  // Of each pair of sides, the one lower or farther right on the screen.
  const rank = ({ from, to }: Measure): number =>
    [from, to].map((end) => projection.at(end)).reduce((sum, [x, y]) => sum + 0.6 * x + y, 0);
  return [0, 1].map((i) => (rank(sides[i]) > rank(sides[i + 2]) ? sides[i] : sides[i + 2]));
}

function measuresOf(scene: Scene, layout: Layout, path: string): Measure[] {
  const wire = layout.wires.find(({ part }) => part.field === path);
  if (!wire) return shapesOfPath(layout, path).flatMap(({ shape }) => shapeMeasures(scene, shape));
  const { points, part } = wire;
  const inside = centreOf(boxOf(points));
  if (part.path.kind === 'arc')
    return [{ from: part.path.plane.origin, to: points[0], inside, prefix: 'R ' }];
  return points.length > MOST_SIDES ? [] : points.slice(1).map((to, i) => ({ from: points[i], to, inside }));
}

function Dimension({ scene, measure }: { scene: Scene; measure: Measure }): ReactElement | null {
  const { from, to, inside, apex = from, prefix = '', suffix = '' } = measure;
  const [a, b, centre, peak] = [from, to, inside, apex].map((point) => scene.projection.at(point));
  const pixels = pixelsBetween(a, b);
  if (pixels < 2) return null;
  const [x, y] = [(a[1] - b[1]) / pixels, (b[0] - a[0]) / pixels];
  const side = x * (a[0] - centre[0]) + y * (a[1] - centre[1]) < -1e-6 ? -1 : 1;
  const standOff = prefix ? 0 : STAND_OFF + Math.max(0, side * (x * (peak[0] - a[0]) + y * (peak[1] - a[1])));
  const off = (point: readonly number[], by: number): string =>
    `${point[0] + side * x * by},${point[1] + side * y * by}`;
  const tick = (point: readonly number[]): string =>
    `M${off(point, standOff - 4)}L${off(point, standOff + 4)}`;
  const text = `${prefix}${lengthText(scene, distance(from, to))}${suffix}`;
  // The text clears its line by its own half-width where that line is steep.
  const clearance = standOff + 10 + Math.abs(x) * (3.9 * text.length - 4);
  // The text of a small radius goes beyond its end, clear of the handles.
  const isOutside = prefix !== '' && pixels < 8 * text.length;
  const beyond = [0, 1].map(
    (axis) => b[axis] + ((b[axis] - a[axis]) / pixels) * (axis === 0 ? 20 + 3.9 * text.length : 28),
  );
  return (
    <g className="draw-dimension">
      <path d={`M${off(a, standOff)}L${off(b, standOff)}${tick(a)}${tick(b)}`} />
      <text
        transform={`translate(${isOutside ? beyond.join() : off([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], clearance)})`}
      >
        {text}
      </text>
    </g>
  );
}

export function Dimensions({
  scene,
  layout,
  paths,
}: {
  scene: Scene;
  layout: Layout;
  paths: readonly string[];
}): ReactElement {
  const measures = paths.length === 1 ? measuresOf(scene, layout, paths[0]) : [];
  return (
    <>
      {measures.map((measure, index) => (
        <Dimension key={index} scene={scene} measure={measure} />
      ))}
    </>
  );
}
