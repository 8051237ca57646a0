/** The tools that draw rectangles, ellipses and slots. */
import { InputError } from '../../../design/errors.ts';
import { tidy } from '../../../design/formula/write.ts';
import { cutShape, drawPart } from '../../../editing/commands/draw.ts';
import type { Edited } from '../../../editing/document/items.ts';
import { isOnSheet, type LaidSheet } from '../../../editing/parts/sheet.ts';
import { sideNames, type ShapeDocument } from '../../../editing/shapes/shapes.ts';
import { pointIn } from '../../../geometry/shapes/region.ts';
import { toDegrees } from '../../../math/angles.ts';
import { rounded, roundedTo } from '../../../math/format.ts';
import { roundDown } from '../../../math/round-numbers.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import type { Values } from '../editor-store.ts';
import { inUnits, type Scene } from '../scene.ts';
import { coordinatesIn } from '../work-plane.ts';
import { amountOf, angle, choice, isTyped, length, lengthIn, size, type Field, type Tool } from './tool.ts';

/** A slot within this slope of an axis is taken to be along it. */
const SQUARE_SLOPE = 0.2;

export interface Span {
  readonly start: Vec2;
  readonly reach: Vec2;
}

/** From where the drag began to the pointer, in the work plane and the document's unit. */
export function spanOf(scene: Scene): Span | null {
  const { start, cursor } = scene.draft;
  if (!start) return null;
  const [from, to] = [start, cursor?.point ?? start].map((point) => coordinatesIn(scene.plane, point));
  const pair = (pick: (axis: number) => number): Vec2 => [inUnits(scene, pick(0)), inUnits(scene, pick(1))];
  return { start: pair((axis) => from[axis]), reach: pair((axis) => to[axis] - from[axis]) };
}

/** A size that would fill about `pixels` of the view. */
export function sizeOnScreen({ projection, unit }: Scene, pixels: number): number {
  return roundDown(pixels / projection.camera.zoom / unit);
}

export function centreFields({ plane }: Scene, [s, t]: readonly number[]): Field[] {
  return [
    length('s', `Centre ${plane.letters[0]}`, tidy(s)),
    length('t', `Centre ${plane.letters[1]}`, tidy(t)),
  ];
}

/** Metal on metal would change nothing, so a box that is dragged out wholly on a sheet makes a hole. */
export function modeField(
  { layout, plane, unit, draft }: Scene,
  centre: readonly number[] = [],
  half: readonly number[] = [],
): Field[] {
  const isWithin = (sheet: LaidSheet): boolean =>
    [-1, 0, 1].every((s) =>
      [-1, 0, 1].every((t) =>
        isOnSheet(
          sheet,
          pointIn(plane, [(centre[0] + s * half[0]) * unit, (centre[1] + t * half[1]) * unit]),
          layout.tolerance,
        ),
      ),
    );
  const mode = draft.start && layout.sheets.some(isWithin) ? 'cut' : 'metal';
  return layout.sheets.length > 0 ? [choice('mode', 'Makes', { metal: 'Metal', cut: 'A hole' }, mode)] : [];
}

export function drawn(
  { document, plane }: Scene,
  values: Values,
  shape: ShapeDocument,
  name: string,
): Edited {
  if (values.mode === 'cut') return cutShape(document, plane.surface, shape, 'Hole');
  return drawPart(document, { kind: 'sheet', ...plane.surface, region: shape }, name);
}

/** Whether a span has grown, or been typed, into something to show. */
export function hasBegun(scene: Scene, values: Values, sizes: readonly string[], isFinal: boolean): boolean {
  if (sizes.every((key) => values[key] !== 0))
    return isFinal || scene.draft.start !== null || isTyped(scene, ...sizes, 's', 't');
  if (isFinal) throw new InputError('It has no size yet. Drag farther, or type its size.');
  return false;
}

export const rectangleTool: Tool = {
  label: 'Rectangle',
  step: 'Draw a rectangle',
  gesture: 'span',
  prompt: ({ draft }) =>
    draft.start
      ? 'Now the opposite corner. Or type the size and press Enter.'
      : 'Drag from corner to corner. Or type the two sides, with Tab between, and Enter.',
  fields(scene) {
    const span = spanOf(scene);
    const fallback = [6, 4].map((count) => tidy(count * sizeOnScreen(scene, 60)));
    const square = span && scene.draft.pointer?.hasShift ? Math.max(...span.reach.map(Math.abs)) : undefined;
    const sizes = sideNames(scene.plane.letters[1], '').map((label, axis) =>
      size(axis === 0 ? 'length' : 'width', label, square ?? Math.abs(span?.reach[axis] ?? fallback[axis])),
    );
    const centre = sizes.map((field, axis) =>
      span ? span.start[axis] + ((Math.sign(span.reach[axis]) || 1) * amountOf(scene, field)) / 2 : 0,
    );
    return [
      ...sizes,
      ...centreFields(scene, centre),
      ...modeField(
        scene,
        centre,
        sizes.map((field) => amountOf(scene, field) / 2),
      ),
    ];
  },
  build(scene, values, isFinal) {
    if (!hasBegun(scene, values, ['length', 'width'], isFinal)) return null;
    return drawn(
      scene,
      values,
      { kind: 'rectangle', size: [values.length, values.width], centre: [values.s, values.t] },
      'Plate',
    );
  },
};

export const ellipseTool: Tool = {
  label: 'Ellipse',
  step: 'Draw an ellipse',
  gesture: 'span',
  prompt: () => 'Drag out from the centre: along an axis for a circle, slantwise for an ellipse.',
  fields(scene) {
    const span = spanOf(scene);
    const [a, b] = span?.reach.map(Math.abs) ?? [sizeOnScreen(scene, 120), 0];
    const isCircle = Math.min(a, b) < SQUARE_SLOPE * Math.max(a, b) || scene.draft.pointer?.hasShift;
    const first = size('a', `Radius ${scene.plane.letters[0]}`, isCircle ? Math.max(a, b) : a);
    const second = size('b', `Radius ${scene.plane.letters[1]}`, isCircle ? amountOf(scene, first) : b);
    const centre = span?.start ?? [0, 0];
    const radii = [first, second].map((field) => amountOf(scene, field));
    return [first, second, ...centreFields(scene, centre), ...modeField(scene, centre, radii)];
  },
  build(scene, values, isFinal) {
    if (!hasBegun(scene, values, ['a', 'b'], isFinal)) return null;
    const isCircle = !isTyped(scene, 'b') && lengthIn(scene, values.a) === values.b;
    const radii: [typeof values.a, typeof values.a] = [values.a, isCircle ? values.a : values.b];
    return drawn(
      scene,
      values,
      { kind: 'ellipse', radii, centre: [values.s, values.t] },
      isCircle ? 'Disc' : 'Ellipse',
    );
  },
};

/** The middle of the metal in the work plane, and its length along the first axis. */
function hostOf(scene: Scene): { centre: number[]; length: number } {
  const { layout, plane, unit } = scene;
  const isInPlane = (index: number): boolean =>
    layout.spans[index].every(
      (point) =>
        Math.hypot(...pointIn(plane, coordinatesIn(plane, point)).map((x, i) => x - point[i])) <=
        layout.tolerance,
    );
  const points = layout.spans[layout.sheets.find(({ index }) => isInPlane(index))?.index ?? -1] ?? [
    plane.origin,
  ];
  const ranges = [0, 1].map((axis) => points.map((point) => coordinatesIn(plane, point)[axis]));
  const centre = ranges.map((all) => inUnits(scene, (Math.min(...all) + Math.max(...all)) / 2));
  return { centre, length: (Math.max(...ranges[0]) - Math.min(...ranges[0]) || 60 * scene.pitch) / unit };
}

export const slotTool: Tool = {
  label: 'Slot',
  step: 'Cut a slot',
  gesture: 'span',
  prompt: ({ layout, draft }) => {
    if (layout.sheets.length === 0) return 'A slot is cut in metal. Draw a rectangle first.';
    return draft.start
      ? 'Now the other end of the slot.'
      : 'Drag along the slot from end to end. Start on an edge for a notch.';
  },
  fields(scene) {
    const [span, host] = [spanOf(scene), hostOf(scene)];
    const [x, y] = span?.reach ?? [3 * roundDown(host.length / 4), 0];
    const isFree = scene.draft.pointer?.isFree;
    const [s, t] = [x, y].map((part, axis) =>
      !isFree && Math.abs(part) < SQUARE_SLOPE * Math.abs(axis ? x : y) ? 0 : part,
    );
    const reach = Math.hypot(s, t);
    const along = size('length', 'Length', rounded(reach, s * t === 0 ? 11 : 5));
    const centre = span
      ? [s, t].map(
          (part, axis) => span.start[axis] + ((reach ? part / reach : 1 - axis) * amountOf(scene, along)) / 2,
        )
      : host.centre;
    const degrees = s === 0 ? (t === 0 ? 0 : 90) : roundedTo(toDegrees(Math.atan(t / s)), 2);
    return [
      along,
      size('width', 'Width', roundDown(host.length / 25)),
      ...centreFields(scene, centre),
      angle('angle', 'Angle', degrees + 0),
    ];
  },
  build(scene, values, isFinal) {
    if (!hasBegun(scene, values, ['length', 'width'], isFinal)) return null;
    const turn = values.angle === 0 ? {} : { rotation: values.angle };
    const slot: ShapeDocument = {
      kind: 'rectangle',
      size: [values.length, values.width],
      centre: [values.s, values.t],
      ...turn,
    };
    return cutShape(scene.document, scene.plane.surface, slot, 'Slot');
  },
};
