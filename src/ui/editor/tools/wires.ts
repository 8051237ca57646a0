/** The tools that draw wires and loops. */
import { InputError } from '../../../design/errors.ts';
import type { ExpressionTriple } from '../../../design/schema-parts.ts';
import { addWire } from '../../../editing/commands/draw.ts';
import { inSpace, writeTriple } from '../../../editing/sketch/points.ts';
import { Sketch } from '../../../editing/sketch/sketch.ts';
import { roundDown } from '../../../math/round-numbers.ts';
import { distance, type Vec3 } from '../../../math/vec3.ts';
import type { Values } from '../editor-store.ts';
import { inUnits, type Scene } from '../scene.ts';
import { centreFields, hasBegun, sizeOnScreen, spanOf } from './shapes.ts';
import { amountOf, length, lengthIn, size, type Field, type Tool } from './tool.ts';

/** That of the last wire, or else thin enough for this one's length, in the document's unit. */
function gaugeField({ document }: Scene, wireLength: number): Field {
  const last = document.parts.findLast((part) => part.kind === 'wire');
  return size('gauge', 'Wire radius', last?.radius ?? roundDown(wireLength / 150));
}

function pointOf(scene: Scene, values: Values): Vec3 {
  const [x, y, z] = ['x', 'y', 'z'].map((key) => lengthIn(scene, values[key]) * scene.unit);
  return [x, y, z];
}

export const wireTool: Tool = {
  label: 'Wire',
  step: 'Draw a wire',
  gesture: 'chain',
  prompt: ({ draft }) =>
    [
      'Drag a straight wire, or click each point. Or type x, y, z and press Enter.',
      'Click the next point, or type it and press Enter.',
      'Click the next point. Click the last again, or press Enter, to finish.',
    ][Math.min(2, draft.entries.length)],
  fields(scene) {
    const { cursor, entries } = scene.draft;
    const last = entries.at(-1);
    const place = ['x', 'y', 'z'].map((key, axis) => ({
      ...length(key, key, cursor ? inUnits(scene, cursor.point[axis]) : (last?.values[key] ?? 0)),
      isPerPoint: true,
    }));
    const points = [...entries.map(({ point }) => point), ...(cursor ? [cursor.point] : [])];
    const drawn = points.reduce((sum, point, i) => sum + distance(point, points[Math.max(0, i - 1)]), 0);
    return [...place, gaugeField(scene, drawn / scene.unit || sizeOnScreen(scene, 500))];
  },
  pointOf,
  build(scene, values, isFinal) {
    const { entries } = scene.draft;
    const isNew =
      !isFinal &&
      distance(pointOf(scene, values), entries.at(-1)?.point ?? pointOf(scene, values)) > 1e-6 * scene.pitch;
    const given = [...entries.map((entry) => entry.values), ...(isNew ? [values] : [])];
    const points = given.map(({ x, y, z }): ExpressionTriple => [x, y, z]);
    if (points.length > 1)
      return addWire(scene.document, {
        kind: 'wire',
        radius: values.gauge,
        path: { kind: 'polyline', points },
      });
    if (isFinal) throw new InputError('A wire needs two points.');
    return null;
  },
};

export const loopTool: Tool = {
  label: 'Loop',
  step: 'Draw a loop',
  gesture: 'span',
  prompt: () => 'Drag out from the centre of the loop. Or type its radius and press Enter.',
  fields(scene) {
    const span = spanOf(scene);
    const pitch = scene.pitch / scene.unit / 2;
    const dragged =
      span && inUnits(scene, Math.round(Math.hypot(...span.reach) / pitch) * pitch * scene.unit);
    const radius = size('radius', 'Radius', dragged ?? sizeOnScreen(scene, 120));
    return [
      radius,
      ...centreFields(scene, span?.start ?? [0, 0]),
      gaugeField(scene, 4 * amountOf(scene, radius) || 1),
    ];
  },
  build(scene, values, isFinal) {
    if (!hasBegun(scene, values, ['radius'], isFinal)) return null;
    const { plane, origin } = scene.plane.surface;
    const sketch = new Sketch(scene.document);
    const centre = writeTriple(inSpace(sketch.frame(origin, plane), sketch.pair([values.s, values.t])));
    return addWire(scene.document, {
      kind: 'wire',
      radius: values.gauge,
      path: { kind: 'loop', plane, centre, radius: values.radius },
    });
  },
};
