/** The tools that work on an edge or a corner: fold and bevel. */
import { InputError } from '../../../design/errors.ts';
import { freeEdges, pullFold, risingWay, type Edge } from '../../../editing/commands/fold.ts';
import { withSizesPromoted } from '../../../editing/contacts/promote.ts';
import type { Layout } from '../../../editing/parts/layout.ts';
import type { LaidShape } from '../../../editing/parts/sheet.ts';
import { bevelCorner } from '../../../editing/shapes/bevel.ts';
import { shapeName } from '../../../editing/shapes/shapes.ts';
import { lengthOf, liesOn, pointAt, tangentAt } from '../../../geometry/shapes/curve.ts';
import { rounded } from '../../../math/format.ts';
import { memoised } from '../../../math/memoised.ts';
import { nearestMultiple, roundDown } from '../../../math/round-numbers.ts';
import { cross, type Vec3 } from '../../../math/vec3.ts';
import type { Values } from '../editor-store.ts';
import { nearestOnLines } from '../picking.ts';
import { inUnits, type Scene } from '../scene.ts';
import { angle, choice, isTyped, length, size, type Field, type Tool } from './tool.ts';

interface Corner {
  readonly shape: LaidShape;
  readonly index: number;
  readonly point: Vec3;
}

const MOST_CHOICES = 300;

function choices<T>(find: (layout: Layout) => T[]): (scene: Scene) => T[] {
  const found = memoised((layout: Layout) => find(layout).slice(0, MOST_CHOICES));
  return ({ layout }) => found(layout);
}

const edgesOf = choices(freeEdges);

const cornersOf = choices(({ sheets, tolerance }): Corner[] =>
  sheets.flatMap(({ shapes, outline }) =>
    shapes.flatMap((shape) =>
      shape.curves.flatMap((curve, index) => {
        const isSharp = curve.kind === 'line' && shape.curves.at(index - 1)?.kind === 'line';
        const point = pointAt(curve, 0);
        return isSharp && outline.some((rim) => liesOn(rim, point, tolerance))
          ? [{ shape, index, point }]
          : [];
      }),
    ),
  ),
);

const placeText = (scene: Scene, point: Vec3): string =>
  point.map((metres) => rounded(inUnits(scene, metres), 4)).join(', ');

/** The index of the line that the pointer is on, as text; empty if there is none. */
function pointedAt({ projection, draft: { pointer } }: Scene, lines: readonly (readonly Vec3[])[]): string {
  const found = pointer && nearestOnLines(projection, pointer.pixel, lines);
  return found && found.pixels <= 2 * pointer.radius ? String(found.index) : '';
}

function pickField(key: string, label: string, captions: readonly string[], pointed: string): Field {
  return choice(
    key,
    label,
    { '': 'Choose…', ...Object.fromEntries(captions.map((caption, i) => [`#${i}`, caption])) },
    pointed && `#${pointed}`,
  );
}

const chosen = <T>(items: readonly T[], value: Values[string] | undefined): T | undefined =>
  value ? items[Number(String(value).slice(1))] : undefined;

function edgeCaption(scene: Scene, { sheet, line }: Edge): string {
  const outward = cross(tangentAt(line, 0), sheet.normal);
  const axis = outward.findIndex((part) => Math.abs(part) > 0.999);
  const side = axis < 0 ? '' : `${outward[axis] > 0 ? '+' : '−'}${'xyz'[axis]} `;
  return `${sheet.part.name}, ${side}edge at ${placeText(scene, pointAt(line, 0.5))}`;
}

const edgeLines = (scene: Scene): Vec3[][] => edgesOf(scene).map(({ line }) => [line.from, line.to]);

export function edgeUnder(scene: Scene): { value: string; point: Vec3 } | null {
  const { projection, draft } = scene;
  const found =
    draft.pointer &&
    pointedAt(scene, edgeLines(scene)) &&
    nearestOnLines(projection, draft.pointer.pixel, edgeLines(scene));
  return found ? { value: `#${found.index}`, point: found.point } : null;
}

function currentEdge(scene: Scene): Edge | undefined {
  return chosen(edgesOf(scene), scene.draft.typed.edge || edgeUnder(scene)?.value);
}

/** How far the pointer has pulled the edge, in the document's unit. */
function pulledHeight(scene: Scene, edge: Edge): number | null {
  const { start, pointer } = scene.draft;
  const metres =
    start && pointer && scene.projection.alongLine(pointer.pixel, start, risingWay(scene.layout, edge));
  return pointer && metres
    ? inUnits(scene, nearestMultiple(metres, scene.pitch / (pointer.isFree ? 20 : 1)))
    : null;
}

export const foldTool: Tool = {
  label: 'Fold',
  step: 'Pull a wall',
  gesture: 'pull',
  prompt(scene) {
    if (edgesOf(scene).length === 0)
      return 'A wall rises from a straight edge of a sheet. Draw a rectangle first.';
    return isTyped(scene, 'edge')
      ? 'Set the height, and a return leg to fold it back over the sheet. Enter applies it.'
      : 'Drag an edge to pull a wall from it. Or click an edge and type its size.';
  },
  fields(scene) {
    const edge = currentEdge(scene);
    const height =
      (edge && pulledHeight(scene, edge)) || roundDown((scene.layout.size || scene.unit) / scene.unit / 7);
    return [
      pickField(
        'edge',
        'Edge',
        edgesOf(scene).map((each) => edgeCaption(scene, each)),
        pointedAt(scene, edgeLines(scene)),
      ),
      length('height', 'Height', height),
      length('leg', 'Return leg', 0),
      angle('angle', 'Angle', 90),
      size('width', 'Width', edge ? inUnits(scene, lengthOf(edge.line)) : ''),
    ];
  },
  build(scene, { edge: picked, height, angle: bend, width, leg }, isFinal) {
    const edge = chosen(edgesOf(scene), picked);
    if (!edge && isFinal) throw new InputError('Choose an edge first.');
    if (!edge) return null;
    return pullFold(scene.document, scene.layout, edge, {
      height,
      angle: bend,
      leg,
      ...(isTyped(scene, 'width') && { width }),
    });
  },
  guides(scene) {
    const edge = currentEdge(scene);
    return { offers: edgeLines(scene), lines: edge ? [[edge.line.from, edge.line.to]] : [] };
  },
};

export const bevelTool: Tool = {
  label: 'Bevel',
  step: 'Bevel a corner',
  gesture: 'pick',
  prompt: (scene) =>
    cornersOf(scene).length > 0
      ? 'Set the size, then click each corner to cut. Esc when done.'
      : 'There is no corner to bevel. Draw a rectangle or polygon first.',
  fields(scene) {
    const corners = cornersOf(scene);
    const captions = corners.map(
      ({ shape, point }) => `${shapeName(scene.document, shape.address)} at ${placeText(scene, point)}`,
    );
    const pointed = pointedAt(
      scene,
      corners.map(({ point }) => [point, point]),
    );
    const { shape, index = 0 } =
      chosen(corners, scene.draft.typed.corner || (pointed && `#${pointed}`)) ?? {};
    const sides = [index - 1, index].flatMap((side) => shape?.curves.at(side) ?? []).map(lengthOf);
    const room = Math.min((scene.layout.size || scene.unit) / 10, ...sides.map((side) => side / 2.5));
    return [
      size('size', 'Size', roundDown(room / scene.unit)),
      choice('style', 'Style', { straight: 'Straight', round: 'Round' }),
      { ...pickField('corner', 'Corner', captions, pointed), isPerPoint: true },
    ];
  },
  build(scene, values, isFinal) {
    const corner = chosen(cornersOf(scene), values.corner);
    if (!corner && isFinal) throw new InputError('Click one of the marked corners.');
    if (!corner) return null;
    const { address } = corner.shape;
    return bevelCorner(withSizesPromoted(scene.document, [address]), address, corner.index, {
      size: values.size,
      isRound: values.style === 'round',
    });
  },
  guides: (scene) => ({ dots: cornersOf(scene).map(({ point }) => point) }),
};
