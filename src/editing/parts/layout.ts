/** A design's outlines and wire axes, for drawing it and for finding what lies where. It never refuses a design. */
import { InputError } from '../../design/errors.ts';
import type { Region, ResolvedDesign, SheetPart, WirePart } from '../../design/resolved.ts';
import { encloses, liesOn, samplesOf, type Curve } from '../../geometry/shapes/curve.ts';
import { NearMiss } from '../../geometry/shapes/near-miss.ts';
import { pathOf, type Path } from '../../geometry/shapes/path.ts';
import { extentOf, loopOf, normalOf, sheetOutline } from '../../geometry/shapes/region.ts';
import { TURN } from '../../math/angles.ts';
import { boxOf } from '../../math/box.ts';
import { add, distance, heightAbove, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { pathTo, type Address } from '../shapes/shapes.ts';

export interface LaidShape {
  readonly address: Address;
  readonly path: string;
  readonly region: Exclude<Region, { operands: unknown }>;
  /** Its sides, in the order of its corners. */
  readonly curves: readonly Curve[];
  readonly isCut: boolean;
}

export interface LaidSheet {
  readonly index: number;
  readonly part: SheetPart;
  readonly normal: Vec3;
  /** With the metal on its left; or, if the sheet has a fault, the sides of all its shapes. */
  readonly outline: readonly Curve[];
  readonly shapes: readonly LaidShape[];
  readonly size: number;
}

export interface LaidWire {
  readonly index: number;
  readonly part: WirePart;
  readonly axis: Path;
  readonly points: readonly Vec3[];
}

export interface Layout {
  readonly design: ResolvedDesign;
  readonly sheets: readonly LaidSheet[];
  readonly wires: readonly LaidWire[];
  /** For each part, points that span it. */
  readonly spans: readonly (readonly Vec3[])[];
  /** The diagonal of the box round the metal. */
  readonly size: number;
  readonly tolerance: number;
}

const TOLERANCE = 1e-6;
const MOST_WIRE_POINTS = 2000;
const MOST_KEPT_SHEETS = 300;

/** A drag changes one sheet at a time, and tracing an outline is the costly step. */
const keptSheets = new Map<string, LaidSheet>();
const layouts = new WeakMap<ResolvedDesign, Layout>();

function traceSheet(part: SheetPart, index: number): LaidSheet {
  const size = extentOf(part.region, part.plane);
  const gather = (region: Region, operands: number[], isCut: boolean): LaidShape[] => {
    if ('operands' in region) {
      return region.operands.flatMap((operand, i) =>
        gather(operand, [...operands, i], isCut !== (region.kind === 'difference' && i > 0)),
      );
    }
    const address = { part: index, operands };
    return [
      { address, path: pathTo(address), region, isCut, curves: loopOf(region, part.plane, TOLERANCE * size) },
    ];
  };
  const sheet = { index, part, normal: normalOf(part.plane), shapes: gather(part.region, [], false), size };
  try {
    return { ...sheet, outline: sheetOutline(part, TOLERANCE * size) };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NearMiss)) throw error;
    return { ...sheet, outline: sheet.shapes.flatMap(({ curves }) => curves) };
  }
}

function laySheet(part: SheetPart, index: number): LaidSheet {
  const key = JSON.stringify(part);
  const sheet = keptSheets.get(key) ?? traceSheet(part, index);
  if (keptSheets.size > MOST_KEPT_SHEETS) keptSheets.clear();
  keptSheets.set(key, sheet);
  return sheet;
}

function layWire(part: WirePart, index: number): LaidWire {
  const axis = pathOf(part.path, TOLERANCE * part.radius);
  if (part.path.kind === 'polyline') return { index, part, axis, points: part.path.points };
  const count = Math.min(MOST_WIRE_POINTS, Math.ceil((48 * Math.abs(part.path.to - part.path.from)) / TURN));
  const points = Array.from({ length: count + 1 }, (_, i) => axis.pointAt((axis.length * i) / count));
  return { index, part, axis, points };
}

function buildLayout(design: ResolvedDesign): Layout {
  const sheets: LaidSheet[] = [];
  const wires: LaidWire[] = [];
  const spans = design.parts.map((part, index): readonly Vec3[] => {
    if (part.kind === 'sheet')
      return sheets[sheets.push(laySheet(part, index)) - 1].outline.flatMap((curve) => samplesOf(curve));
    if (part.kind === 'wire') return wires[wires.push(layWire(part, index)) - 1].points;
    if (part.kind === 'mesh')
      return Array.from({ length: part.vertices.length / 3 }, (_, i) => vertexAt(part.vertices, i));
    const reach = (axis: number): number =>
      Math.hypot(
        part.polarRadius * part.axis[axis],
        part.equatorialRadius * Math.sqrt(1 - part.axis[axis] ** 2),
      );
    const side = (corner: number, axis: number): number => ((corner >> axis) & 1 ? 1 : -1) * reach(axis);
    return Array.from({ length: 8 }, (_, i) => add(part.centre, [side(i, 0), side(i, 1), side(i, 2)]));
  });
  const { low, high } = boxOf(spans.flat());
  const size = distance(low, high);
  return { design, sheets, wires, spans, size, tolerance: TOLERANCE * size };
}

export function layoutOf(design: ResolvedDesign): Layout {
  const layout = layouts.get(design) ?? buildLayout(design);
  layouts.set(design, layout);
  return layout;
}

export function isInPlaneOf({ part, normal }: LaidSheet, point: Vec3, tolerance: number): boolean {
  return Math.abs(heightAbove(point, part.plane.origin, normal)) <= tolerance;
}

/** Whether the point is on the sheet's metal, rim included. */
export function isOnSheet(sheet: LaidSheet, point: Vec3, tolerance: number): boolean {
  if (!isInPlaneOf(sheet, point, tolerance)) return false;
  return (
    sheet.outline.some((curve) => liesOn(curve, point, tolerance)) ||
    encloses(sheet.outline, sheet.normal, point)
  );
}
