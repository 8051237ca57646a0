/** Finding the rectangles, ellipses and polygons of a sheet, and reading them as formulas. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { times } from '../../design/formula/formula.ts';
import { cosineAndSine } from '../../design/formula/write.ts';
import type { SheetDocument } from '../../design/parts/sheet.ts';
import type { Expression, ExpressionPair, RegionDocument } from '../../design/schema-parts.ts';
import { along, inSpace, scaled, sumOf, type Frame, type Point } from '../sketch/points.ts';
import type { Sketch } from '../sketch/sketch.ts';

export type ShapeDocument = Exclude<RegionDocument, { operands: unknown }>;
export type BoxDocument = Exclude<ShapeDocument, { kind: 'polygon' }>;
export type CornerDocument = Extract<ShapeDocument, { kind: 'polygon' }>['corners'][number];

/** A part, or a region within a sheet by the index of the operand at each level. */
export interface Address {
  readonly part: number;
  readonly operands: readonly number[];
}

export function pathTo({ part, operands }: Address): string {
  return `parts[${part}]${operands.length > 0 ? '.region' : ''}${operands.map((i) => `.operands[${i}]`).join('')}`;
}

/** Null for a path to anything but a part or a region. */
export function addressOf(path: string): Address | null {
  if (!/^parts\[\d+\](\.region(\.operands\[\d+\])*)?$/.test(path)) return null;
  const [part, ...operands] = (path.match(/\d+/g) ?? []).map(Number);
  return { part, operands };
}

export function sheetAt(document: DesignDocument, index: number): SheetDocument {
  const part = document.parts[index];
  if (part?.kind !== 'sheet') throw new InputError('This works on sheets only.');
  return part;
}

export function regionAt(document: DesignDocument, { part, operands }: Address): RegionDocument {
  return operands.reduce(
    (region, index) => ('operands' in region ? region.operands[index] : region),
    sheetAt(document, part).region,
  );
}

export function shapeAt(document: DesignDocument, address: Address): ShapeDocument {
  const region = regionAt(document, address);
  if ('operands' in region) throw new InputError('This works on a rectangle, an ellipse or a polygon.');
  return region;
}

export function replaceRegion({ document }: Sketch, { part, operands }: Address, by: RegionDocument): void {
  const parent = regionAt(document, { part, operands: operands.slice(0, -1) });
  if (operands.length > 0 && 'operands' in parent) parent.operands[operands[operands.length - 1]] = by;
  else sheetAt(document, part).region = by;
}

export function shapesIn(region: RegionDocument): ShapeDocument[] {
  return 'operands' in region ? region.operands.flatMap(shapesIn) : [region];
}

export function shapeName(document: DesignDocument, address: Address): string {
  const { name, id } = document.parts[address.part];
  const { kind, name: own } = regionAt(document, address);
  return own ?? (address.operands.some((index) => index > 0) ? undefined : (name ?? id)) ?? kind;
}

export const placeOf = (corner: CornerDocument): ExpressionPair =>
  Array.isArray(corner) ? corner : corner.at;
export const arcOf = (corner: CornerDocument): Expression => (Array.isArray(corner) ? 0 : (corner.arc ?? 0));
export const cornerWith = (at: ExpressionPair, arc: Expression): CornerDocument =>
  arc === 0 ? at : { at, arc };
export const extentsOf = (box: BoxDocument): ExpressionPair =>
  box.kind === 'rectangle' ? box.size : box.radii;

export function sheetFrame(sketch: Sketch, index: number): Frame {
  const { origin, plane } = sheetAt(sketch.document, index);
  return sketch.frame(origin, plane);
}

/** The centre and axes of a rectangle or ellipse, in the coordinates of its sheet. */
export function boxFrame(sketch: Sketch, box: BoxDocument): Frame {
  const [cos, sin] = cosineAndSine(sketch.angle(box.rotation));
  return { origin: sketch.pair(box.centre), u: [cos, sin], v: [times(sin, -1), cos] };
}

export function frameInSpace(sheet: Frame, { origin, u, v }: Frame): Frame {
  return { origin: inSpace(sheet, origin), u: along(sheet, u), v: along(sheet, v) };
}

/** Of a rectangle, anticlockwise, as multiples of its half-sizes. */
export const CORNER_SIGNS: readonly (readonly [number, number])[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** In the coordinates of the sheet. An ellipse has none. */
export function cornersOf(sketch: Sketch, shape: ShapeDocument): Point[] {
  if (shape.kind === 'polygon') return shape.corners.map((corner) => sketch.pair(placeOf(corner)));
  if (shape.kind === 'ellipse') return [];
  const { origin, u, v } = boxFrame(sketch, shape);
  const [length, width] = sketch.pair(shape.size);
  return CORNER_SIGNS.map(([s, t]) =>
    sumOf(origin, scaled(u, times(length, s / 2)), scaled(v, times(width, t / 2))),
  );
}

/** What the sides of a rectangle are called. The metal of an upright sheet has a height; a slot in it has not. */
export function sideNames(secondAxis: string, path: string): readonly [string, string] {
  return secondAxis === 'z' && !/operands\[[1-9]/.test(path) ? ['Width', 'Height'] : ['Length', 'Width'];
}

/** Turns the fixed sizes of a rectangle or ellipse into parameters, for what attaches to it. */
export function promoteSize(sketch: Sketch, address: Address): void {
  const shape = shapeAt(sketch.document, address);
  const name = shapeName(sketch.document, address);
  if (shape.kind === 'rectangle') {
    const { plane } = sheetAt(sketch.document, address.part);
    sideNames(typeof plane === 'string' ? plane[1] : 'v', pathTo(address)).forEach((side, axis) => {
      shape.size[axis] = sketch.promoted(shape.size[axis], `${name} ${side.toLowerCase()}`);
    });
  } else if (shape.kind === 'ellipse') {
    const isCircle = shape.radii[0] === shape.radii[1];
    const first = sketch.promoted(shape.radii[0], isCircle ? `${name} radius` : `${name} first radius`);
    shape.radii = [first, isCircle ? first : sketch.promoted(shape.radii[1], `${name} second radius`)];
  }
}

/** The parts and regions among the paths, without those that lie within another of them. */
export function addressesAmong(paths: readonly string[]): Address[] {
  const addresses = [...new Set(paths)].flatMap((path) => addressOf(path) ?? []);
  const distinct = [...new Map(addresses.map((address) => [pathTo(address), address]))];
  return distinct
    .filter(([path]) => !distinct.some(([other]) => path.startsWith(`${other}.`)))
    .map(([, address]) => address);
}
