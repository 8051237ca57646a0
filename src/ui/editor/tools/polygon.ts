import { InputError } from '../../../design/errors.ts';
import { cornerWith } from '../../../editing/shapes/shapes.ts';
import { pointIn } from '../../../geometry/shapes/region.ts';
import { pixelsBetween } from '../../design/drawing/camera.ts';
import { inUnits } from '../scene.ts';
import { coordinatesIn } from '../work-plane.ts';
import { drawn, modeField } from './shapes.ts';
import { angle, length, lengthIn, type Tool } from './tool.ts';

export const polygonTool: Tool = {
  label: 'Polygon',
  step: 'Draw a polygon',
  gesture: 'chain',
  prompt: ({ draft }) =>
    draft.entries.length < 2
      ? 'Click each corner, or type it and press Enter. An arc angle bends the side up to it.'
      : 'Click the next corner. Click the first, or press Enter, to close the outline.',
  fields(scene) {
    const { cursor, entries } = scene.draft;
    const last = entries.at(-1)?.values;
    const at = cursor && coordinatesIn(scene.plane, cursor.point).map((metres) => inUnits(scene, metres));
    const place = ['s', 't'].map((key, axis) =>
      length(key, scene.plane.letters[axis], at?.[axis] ?? last?.[key] ?? 0),
    );
    return [
      ...[...place, angle('arc', 'Arc', 0)].map((field) => ({ ...field, isPerPoint: true })),
      ...modeField(scene),
    ];
  },
  pointOf: (scene, { s, t }) =>
    pointIn(scene.plane, [lengthIn(scene, s) * scene.unit, lengthIn(scene, t) * scene.unit]),
  build(scene, values, isFinal) {
    const { entries } = scene.draft;
    const pixel = scene.projection.at(polygonTool.pointOf?.(scene, values) ?? scene.plane.origin);
    const isNew =
      !isFinal && entries.every(({ point }) => pixelsBetween(scene.projection.at(point), pixel) > 0.01);
    const given = [...entries.map((entry) => entry.values), ...(isNew ? [values] : [])];
    // The side that closes the outline takes the arc that stands in the field, or else that of the first corner.
    const closing = !isNew && values.arc !== 0 ? values.arc : (given[0]?.arc ?? 0);
    const corners = given.map(({ s, t }, i) => cornerWith([s, t], given[i + 1]?.arc ?? closing));
    if (corners.length > 2 || (corners.length === 2 && !corners.every(Array.isArray)))
      return drawn(scene, values, { kind: 'polygon', corners }, 'Polygon');
    if (isFinal) throw new InputError('A polygon needs three corners, or two and an arc.');
    return null;
  },
};
