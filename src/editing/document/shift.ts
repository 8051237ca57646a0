/** Moving an item by adding to its coordinates, formulas included. Distances are in the design's unit. */
import { added } from '../../design/formula/write.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type { ExpressionPair, ExpressionTriple, RegionDocument } from '../../design/schema-parts.ts';

export function shiftedPoint([x, y, z]: ExpressionTriple, by: readonly number[]): ExpressionTriple {
  return [added(x, by[0]), added(y, by[1]), added(z, by[2])];
}

export function shiftedRegion(region: RegionDocument, by: readonly number[]): RegionDocument {
  const moved = ([s, t]: ExpressionPair): ExpressionPair => [added(s, by[0]), added(t, by[1])];
  if ('operands' in region)
    return { ...region, operands: region.operands.map((operand) => shiftedRegion(operand, by)) };
  if (region.kind !== 'polygon') return { ...region, centre: moved(region.centre ?? [0, 0]) };
  return {
    ...region,
    corners: region.corners.map((corner) =>
      Array.isArray(corner) ? moved(corner) : { ...corner, at: moved(corner.at) },
    ),
  };
}

export function shiftedSite<Site extends { at: PlaceDocument }>(site: Site, by: readonly number[]): Site {
  const { at } = site;
  return 'from' in at
    ? { ...site, at: { ...at, from: shiftedPoint(at.from, by), to: shiftedPoint(at.to, by) } }
    : site;
}
