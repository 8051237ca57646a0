/** The tools that move, rotate, mirror and repeat the selection. */
import { InputError } from '../../../design/errors.ts';
import { times, type Formula } from '../../../design/formula/formula.ts';
import { tidy } from '../../../design/formula/write.ts';
import { isWithin } from '../../../design/paths.ts';
import type { Expression } from '../../../design/schema-parts.ts';
import { repeated, transformed } from '../../../editing/commands/arrange.ts';
import { withStandingParts, withTheirSites } from '../../../editing/contacts/followers.ts';
import { keepAttached } from '../../../editing/contacts/keep-attached.ts';
import { withSizesPromoted } from '../../../editing/contacts/promote.ts';
import type { Edited } from '../../../editing/document/items.ts';
import type { Layout } from '../../../editing/parts/layout.ts';
import { addressesAmong, pathTo } from '../../../editing/shapes/shapes.ts';
import { AXES, reflection, rotation, translation, type Isometry } from '../../../editing/sketch/isometry.ts';
import { fixedDirection, scaled, type Point } from '../../../editing/sketch/points.ts';
import { Sketch } from '../../../editing/sketch/sketch.ts';
import { samplesOf } from '../../../geometry/shapes/curve.ts';
import { boxOf, centreOf, type Box } from '../../../math/box.ts';
import { nearestMultiple, roundDown } from '../../../math/round-numbers.ts';
import { subtract, type Vec3 } from '../../../math/vec3.ts';
import type { Values } from '../editor-store.ts';
import { inUnits, type Scene } from '../scene.ts';
import { siteMarksOf } from '../site-marks.ts';
import { angle, choice, length, type Field, type Tool } from './tool.ts';

const MOST_COPIES = 100;
const LETTERS = ['x', 'y', 'z'] as const;

/** Points that span the parts, shapes, ports and loads among the paths. */
export function pointsOfPaths(layout: Layout, paths: readonly string[]): Vec3[] {
  const shapes = layout.sheets.flatMap((sheet) => sheet.shapes);
  const onMetal = addressesAmong(paths).flatMap((address) =>
    address.operands.length === 0
      ? (layout.spans[address.part] ?? [])
      : shapes
          .filter(({ path }) => isWithin(path, pathTo(address)))
          .flatMap(({ curves }) => curves.flatMap((curve) => samplesOf(curve))),
  );
  return [
    ...onMetal,
    ...siteMarksOf(layout).flatMap(({ path, middle }) => (paths.includes(path) ? [middle] : [])),
  ];
}

export function moved({ document }: Scene, paths: readonly string[], isometry: Isometry): Edited {
  return { document: keepAttached(document, transformed(document, paths, isometry).document), paths };
}

/** What stands on the selection gets the same isometry, formulas and all. */
function movedAsOne({ document, layout, selection }: Scene, isometry: Isometry): Edited {
  const paths = withTheirSites(layout, withStandingParts(layout, selection));
  return { ...transformed(document, paths, isometry), paths: selection };
}

const selectedBox = ({ layout, selection }: Scene): Box => boxOf(pointsOfPaths(layout, selection));

/** What a selection is mirrored in or repeated round: the middle of the first part, or the origin if it is that part. */
function hubOf({ layout, selection }: Scene): Vec3 {
  const [{ part, operands } = { part: 0, operands: [] }] = addressesAmong(selection);
  if (operands.length > 0) return centreOf(boxOf(layout.spans[part]));
  return selection.includes('parts[0]') ? [0, 0, 0] : centreOf(boxOf(layout.spans[0] ?? []));
}

function pointFields(scene: Scene, prefix: string, point: Vec3): Field[] {
  return LETTERS.map((key, axis) => length(key, `${prefix} ${key}`, inUnits(scene, point[axis])));
}

const pointOf = ({ document }: Scene, { x, y, z }: Values): Point => new Sketch(document).point([x, y, z]);

const angleOf = ({ document }: Scene, source: Expression): Formula => new Sketch(document).angle(source);

/** Square to the selected sheet, or else to the work plane. */
function normalOfSelection({ layout, selection, plane }: Scene): Vec3 {
  const [address] = addressesAmong(selection);
  const normal =
    layout.sheets.find(({ index }) => index === address?.part && address.operands.length > 0)?.normal ??
    plane.normal;
  return normal.some((part) => part < -0.999) ? subtract([0, 0, 0], normal) : normal;
}

function axisField(scene: Scene): Field {
  const square = LETTERS[normalOfSelection(scene).findIndex((part) => part > 0.999999)];
  return choice(
    'axis',
    'Axis',
    { x: 'x', y: 'y', z: 'z', ...(square ? {} : { normal: 'Normal' }) },
    square ?? 'normal',
  );
}

function axisOf(scene: Scene, { axis }: Values): Point {
  return AXES[LETTERS.findIndex((letter) => letter === axis)] ?? fixedDirection(normalOfSelection(scene));
}

/** The copies share their sizes with the original, through parameters. */
function copied(scene: Scene, isometries: readonly Isometry[]): Edited {
  const { document, layout, selection } = scene;
  const linked = withSizesPromoted(document, addressesAmong(selection));
  return repeated(linked, withTheirSites(layout, selection), isometries);
}

function formTool(
  label: string,
  prompt: string,
  fields: Tool['fields'],
  build: (scene: Scene, values: Values) => Edited,
): Tool {
  const hasSelection = (scene: Scene): boolean => pointsOfPaths(scene.layout, scene.selection).length > 0;
  return {
    label,
    step: label,
    gesture: 'form',
    prompt: (scene) => (hasSelection(scene) ? prompt : `Click what you want to ${label.toLowerCase()}.`),
    fields,
    build: (scene, values) => (hasSelection(scene) ? build(scene, values) : null),
  };
}

export const moveTool: Tool = formTool(
  'Move',
  'Type how far to move it, then press Enter. What stands on it comes along.',
  (scene) => pointFields(scene, 'By', [0, 0, 0]),
  (scene, values) => moved(scene, scene.selection, translation(pointOf(scene, values))),
);

export const rotateTool: Tool = formTool(
  'Rotate',
  'Type the angle, anticlockwise about the axis, then press Enter.',
  (scene) => [
    angle('angle', 'Angle', 90),
    axisField(scene),
    ...pointFields(scene, 'About', centreOf(selectedBox(scene))),
  ],
  (scene, values) => {
    const turn = rotation(pointOf(scene, values), axisOf(scene, values), angleOf(scene, values.angle));
    const isOfParts = addressesAmong(scene.selection).every(({ operands }) => operands.length === 0);
    return turn.turn && isOfParts ? movedAsOne(scene, turn) : moved(scene, scene.selection, turn);
  },
);

export const mirrorTool: Tool = formTool(
  'Mirror',
  'Choose the plane to mirror in, then press Enter.',
  (scene) => {
    const [hub, centre] = [hubOf(scene), centreOf(selectedBox(scene))];
    const offsets = subtract(centre, hub).map(Math.abs);
    const farthest = LETTERS[offsets.indexOf(Math.max(...offsets))];
    const axis = LETTERS.findIndex((letter) => letter === (scene.draft.typed.axis || farthest));
    return [
      choice('axis', 'Plane', { x: 'x = …', y: 'y = …', z: 'z = …' }, farthest),
      length('at', `At ${LETTERS[axis]}`, inUnits(scene, hub[axis])),
      choice('original', 'Original', { keep: 'Stays', drop: 'Goes' }),
    ];
  },
  (scene, values) => {
    const normal = axisOf(scene, values);
    const mirror = reflection(scaled(normal, new Sketch(scene.document).length(values.at)), normal);
    return values.original === 'keep' ? copied(scene, [mirror]) : movedAsOne(scene, mirror);
  },
);

function countOf({ count }: Values): number {
  const total = Number(count);
  if (Number.isInteger(total) && total >= 2 && total <= MOST_COPIES) return total;
  throw new InputError(`In all: expected a whole number from 2 to ${MOST_COPIES}`, 'count');
}

/** A step in the work plane across the narrow way of the selection, which leaves a gap. */
function firstStep(scene: Scene): Vec3 {
  const { low, high } = selectedBox(scene);
  const extents = subtract(high, low);
  const normal = normalOfSelection(scene);
  const [axis] = [0, 1, 2]
    .filter((i) => Math.abs(normal[i]) < 0.9)
    .toSorted((a, b) => extents[a] - extents[b]);
  const wanted = (1.2 * extents[axis] + 0.15 * Math.max(...extents) || scene.pitch) / scene.unit;
  const [x, y, z] = LETTERS.map((_, i) =>
    i === axis ? nearestMultiple(wanted, roundDown(wanted / 4)) * scene.unit : 0,
  );
  return [x, y, z];
}

export const repeatTool: Tool = formTool(
  'Repeat',
  'Set how many there are in all and how they are spaced, then press Enter.',
  (scene) => {
    const count: Field = { key: 'count', label: 'In all', kind: 'text', value: 3 };
    const pattern = choice('pattern', 'Pattern', { row: 'Row', circle: 'Circle' });
    if (scene.draft.typed.pattern !== 'circle')
      return [count, pattern, ...pointFields(scene, 'Step', firstStep(scene))];
    const turn = angle('turn', 'Step', tidy(360 / (Number(scene.draft.typed.count) || 3)));
    const hub = pointFields(scene, 'About', hubOf(scene)).map((field) => ({
      ...field,
      key: `hub ${field.key}`,
    }));
    const axis = scene.draft.typed.axis || axisField(scene).value;
    return [count, pattern, turn, axisField(scene), ...hub.filter(({ key }) => key !== `hub ${axis}`)];
  },
  (scene, values) => {
    const steps = Array.from({ length: countOf(values) - 1 }, (_, i) => i + 1);
    if (values.pattern === 'row')
      return copied(
        scene,
        steps.map((i) => translation(scaled(pointOf(scene, values), i))),
      );
    const hub = pointOf(scene, Object.fromEntries(LETTERS.map((key) => [key, values[`hub ${key}`] ?? 0])));
    return copied(
      scene,
      steps.map((i) => rotation(hub, axisOf(scene, values), times(angleOf(scene, values.turn), i))),
    );
  },
);
