/** Faults within one sheet: a polygon that crosses itself, and a cut-out that cuts nothing. */
import { valueAt, withValue } from '../../design/paths.ts';
import type { Region, SheetPart } from '../../design/resolved.ts';
import { crossingsOf } from '../../geometry/shapes/crossings.ts';
import { boundingBall, liesOn, type Curve } from '../../geometry/shapes/curve.ts';
import { extentOf, loopOf, normalOf } from '../../geometry/shapes/region.ts';
import { centreOf } from '../../math/box.ts';
import { subtract, type Vec3 } from '../../math/vec3.ts';
import { removeItems } from '../commands/remove.ts';
import { TOUCHING } from '../parts/kind.ts';
import { boxOfParts, soundFigure } from '../parts/layout.ts';
import { moved, regionsOf, shapeAt, type Mended, type Subject, type Suspicion } from './finding.ts';

type Polygon = Extract<Region, { kind: 'polygon' }>;

const MOST_UNCROSSINGS = 50;

function firstCrossing(polygon: Polygon, { plane }: SheetPart): { at: Vec3; sides: number[] } | undefined {
  const tolerance = TOUCHING * extentOf(polygon, plane);
  const loop = loopOf(polygon, plane, tolerance);
  const hasLength = (side: Curve): boolean => boundingBall(side).radius > 0;
  const [at] = crossingsOf(loop.filter(hasLength), normalOf(plane), tolerance);
  return at && { at, sides: loop.flatMap((side, i) => (liesOn(side, at, 2 * tolerance) ? [i] : [])) };
}

/** An order of the corners with no crossing. Reversing the run between two crossing sides always shortens the outline. */
function uncrossedOrder(polygon: Polygon, sheet: SheetPart): number[] | undefined {
  if (polygon.corners.some(({ bulge }) => bulge !== 0)) return undefined;
  let order = [...polygon.corners.keys()];
  for (let round = 0; round < MOST_UNCROSSINGS; round++) {
    const crossing = firstCrossing({ ...polygon, corners: order.map((i) => polygon.corners[i]) }, sheet);
    if (!crossing) return order;
    const [first, last] = [crossing.sides[0] + 1, crossing.sides[crossing.sides.length - 1] + 1];
    order = [...order.slice(0, first), ...order.slice(first, last).toReversed(), ...order.slice(last)];
  }
  return undefined;
}

function crossedOutline(subject: Subject, shape: SheetPart, polygon: Polygon, path: string): Suspicion[] {
  const crossing = firstCrossing(polygon, shape);
  if (!crossing) return [];
  const { document } = subject;
  const mends = (): Mended[] => {
    const corners = uncrossedOrder(polygon, shape)?.map((i) => valueAt(document, `${path}.corners[${i}]`));
    return corners
      ? [{ label: 'Reorder the corners', document: withValue(document, `${path}.corners`, corners) }]
      : [];
  };
  const corners = crossing.sides.map((side) => side + 1).join(' and ');
  const message = `The outline of “${shape.name}” crosses itself, on the sides after corners ${corners}. Move or reorder those corners.`;
  return [{ severity: 'error', paths: [shape.field], message, at: crossing.at, mends }];
}

function idleCutOut(
  { document }: Subject,
  base: SheetPart,
  cutOut: SheetPart,
  sheetName: string,
): Suspicion[] {
  if (soundFigure({ ...base, region: { kind: 'intersection', operands: [base.region, cutOut.region] } }))
    return [];
  const [target, own] = [base, cutOut].map((part) => soundFigure(part) && boxOfParts([part]));
  if (!target || !own) return [];
  const mends = (): Mended[] => [
    {
      label: 'Move it to the middle',
      document: moved(document, cutOut, subtract(centreOf(target), centreOf(own))),
    },
    { label: 'Delete it', document: removeItems(document, [cutOut.field]) },
  ];
  const message = `“${cutOut.name}” misses “${sheetName}”, so it cuts nothing. Move it on to the metal, or delete it.`;
  return [{ severity: 'warning', paths: [cutOut.field], message, at: centreOf(own), mends }];
}

export function checkOutlines(subject: Subject): Suspicion[] {
  return subject.design.parts.flatMap((sheet) => {
    if (sheet.kind !== 'sheet') return [];
    return regionsOf(sheet.region, `${sheet.field}.region`).flatMap(([region, path]) => {
      if (region.kind === 'polygon')
        return crossedOutline(subject, shapeAt(subject, sheet, region, path), region, path);
      if (region.kind !== 'difference') return [];
      const [base, ...cutOuts] = region.operands.map((operand, i) =>
        shapeAt(subject, sheet, operand, `${path}.operands[${i}]`),
      );
      return cutOuts.flatMap((cutOut) => idleCutOut(subject, base, cutOut, sheet.name));
    });
  });
}
