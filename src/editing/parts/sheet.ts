/** Editing a sheet. */
import { InputError } from '../../design/errors.ts';
import type { SheetDocument } from '../../design/parts/sheet.ts';
import { indexIn, partOf } from '../../design/paths.ts';
import type { Region, SheetPart } from '../../design/resolved.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { encloses, liesOn, samplesOf, type Curve } from '../../geometry/shapes/curve.ts';
import { NearMiss } from '../../geometry/shapes/near-miss.ts';
import { extentOf, loopOf, normalOf, sheetOutline } from '../../geometry/shapes/region.ts';
import { distance, heightAbove, type Vec3 } from '../../math/vec3.ts';
import { shiftedPoint } from '../document/shift.ts';
import { pathTo, type Address } from '../shapes/shapes.ts';
import { turned } from '../sketch/isometry.ts';
import { writePlane } from '../sketch/points.ts';
import { TOUCHING, type PartKind } from './kind.ts';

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
  readonly isSound: boolean;
  readonly shapes: readonly LaidShape[];
  readonly size: number;
}

const MOST_KEPT_SHEETS = 300;

/** A drag changes one sheet at a time, and tracing an outline is the costly step. */
const keptSheets = new Map<string, LaidSheet>();

function traceSheet(part: SheetPart): LaidSheet {
  const index = indexIn(partOf(part.field) ?? '');
  const size = extentOf(part.region, part.plane);
  const gather = (region: Region, operands: number[], isCut: boolean): LaidShape[] => {
    if ('operands' in region) {
      return region.operands.flatMap((operand, i) =>
        gather(operand, [...operands, i], isCut !== (region.kind === 'difference' && i > 0)),
      );
    }
    const address = { part: index, operands };
    return [
      { address, path: pathTo(address), region, isCut, curves: loopOf(region, part.plane, TOUCHING * size) },
    ];
  };
  const sheet = { index, part, normal: normalOf(part.plane), shapes: gather(part.region, [], false), size };
  try {
    return { ...sheet, outline: sheetOutline(part, TOUCHING * size), isSound: true };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NearMiss)) throw error;
    return { ...sheet, outline: sheet.shapes.flatMap(({ curves }) => curves), isSound: false };
  }
}

export function laySheet(part: SheetPart): LaidSheet {
  const key = JSON.stringify(part);
  const sheet = keptSheets.get(key) ?? traceSheet(part);
  if (keptSheets.size > MOST_KEPT_SHEETS) keptSheets.clear();
  keptSheets.set(key, sheet);
  return sheet;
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

function structureOfRegion(region: RegionDocument): unknown {
  if ('operands' in region) return region.operands.map(structureOfRegion);
  return region.kind === 'polygon' ? region.corners.length : region.kind;
}

const level = (region: RegionDocument): SheetDocument => ({ kind: 'sheet', plane: 'xy', region });

export const sheetKind: PartKind<SheetDocument, SheetPart> = {
  presets: {
    plate: {
      group: 'Sheets',
      label: 'Plate',
      make: ({ of }) => level({ kind: 'rectangle', size: [of(0.49), of(0.33)] }),
    },
    disc: {
      group: 'Sheets',
      label: 'Disc',
      make: ({ of }) => level({ kind: 'ellipse', radii: [of(0.25), of(0.25)] }),
    },
  },
  spanOf: (part) => laySheet(part).outline.flatMap((curve) => samplesOf(curve)),
  figureOf(part) {
    const { isSound, outline, normal } = laySheet(part);
    return isSound && outline.length > 0 ? { curves: outline, normal } : undefined;
  },
  shifted: (part, by) => ({ ...part, origin: shiftedPoint(part.origin ?? [0, 0, 0], by) }),
  transformed(part, transformer) {
    const { sketch, isometry, isShift } = transformer;
    const frame = sketch.frame(part.origin, part.plane);
    const movesByRegion = !isShift || (!part.origin && 'centre' in part.region);
    if (movesByRegion && !isometry.turn && transformer.maps(frame, frame))
      return { ...part, region: transformer.region(part.region, frame) };
    const plane = isShift ? part.plane : writePlane(turned(isometry, frame.u), turned(isometry, frame.v));
    return { ...part, origin: transformer.point(part.origin), plane };
  },
  structureOf: ({ region }) => structureOfRegion(region),
};

/** Chains curves that come in any order into closed loops. */
export function loopsOf(curves: readonly Curve[], angleStep?: number): Vec3[][] {
  const left = curves.map((curve) => samplesOf(curve, angleStep));
  const chained: Vec3[][] = [];
  for (let loop = left.pop(); loop; loop = left.pop()) {
    for (;;) {
      const end = loop[loop.length - 1];
      let [next, gap] = [-1, distance(end, loop[0])];
      left.forEach(([start], index) => {
        if (distance(end, start) < gap) [next, gap] = [index, distance(end, start)];
      });
      if (next < 0) break;
      loop.push(...left.splice(next, 1)[0].slice(1));
    }
    chained.push(loop);
  }
  return chained;
}
