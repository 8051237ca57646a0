import type { DesignDocument } from '../../design/document.ts';
import { indexIn, partOf, valueAt, withValue } from '../../design/paths.ts';
import type { Problem } from '../../design/problem.ts';
import type { Part, Region, ResolvedDesign, SheetPart } from '../../design/resolved.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { rounded } from '../../math/format.ts';
import { dot, norm, type Vec3 } from '../../math/vec3.ts';
import { keepAttached } from '../contacts/keep-attached.ts';
import { shiftedRegion } from '../document/shift.ts';
import { shiftPart } from '../parts/kinds.ts';

export interface Mended {
  readonly label: string;
  readonly document: DesignDocument;
}

/** A problem as a check reports it, with the mends worth trying, the best first. */
export interface Suspicion extends Omit<Problem, 'mend'> {
  readonly mends: () => readonly Mended[];
}

export interface Subject {
  readonly document: DesignDocument;
  readonly design: ResolvedDesign;
}

/** One shape of a sheet, as a sheet of its own whose `field` and `name` are the shape's. */
export function shapeAt({ document }: Subject, sheet: SheetPart, region: Region, path: string): SheetPart {
  const name = valueAt(document, `${path}.name`);
  const isWhole = path === `${sheet.field}.region`;
  return isWhole
    ? sheet
    : {
        ...sheet,
        region,
        field: path,
        name: typeof name === 'string' ? name : `${sheet.name}, shape ${indexIn(path) + 1}`,
      };
}

/** A sheet's region and everything in it, each with its path. */
export function regionsOf(region: Region, path: string): [Region, string][] {
  const inner =
    'operands' in region
      ? region.operands.flatMap((operand, i) => regionsOf(operand, `${path}.operands[${i}]`))
      : [];
  return [[region, path], ...inner];
}

export function lengthText(metres: number, { lengthUnit }: DesignDocument): string {
  return `${rounded(metres / METRES_PER_UNIT[lengthUnit], 2)} ${lengthUnit}`;
}

/** Moves a part by a vector in metres, or a shape by as much of it as lies in its plane. */
export function moved(document: DesignDocument, item: Part, by: Vec3): DesignDocument {
  const inUnits = (metres: number): number =>
    Math.abs(metres) < 1e-7 * norm(by) ? 0 : rounded(metres / METRES_PER_UNIT[document.lengthUnit], 9);
  if (item.kind !== 'sheet' || item.field === partOf(item.field))
    return keepAttached(document, shiftPart(document, indexIn(item.field), by.map(inUnits)));
  const within = [item.plane.u, item.plane.v].map((axis) => inUnits(dot(axis, by)));
  return withValue(
    document,
    item.field,
    shiftedRegion(valueAt(document, item.field) as RegionDocument, within),
  );
}
