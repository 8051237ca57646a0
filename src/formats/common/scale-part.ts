/** Imported parts in another unit of length. Their lengths are all plain numbers. */
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { Expression, ExpressionPair, RegionDocument } from '../../design/schema-parts.ts';
import { rounded } from '../../math/format.ts';

const times = (value: Expression, factor: number): number => rounded(Number(value) * factor, 13);

function scaledRegion(region: RegionDocument, factor: number): RegionDocument {
  const pair = ([s, t]: ExpressionPair): ExpressionPair => [times(s, factor), times(t, factor)];
  if ('operands' in region) {
    return { ...region, operands: region.operands.map((operand) => scaledRegion(operand, factor)) };
  }
  if (region.kind === 'polygon') {
    const corners = region.corners.map((corner) =>
      Array.isArray(corner) ? pair(corner) : { ...corner, at: pair(corner.at) },
    );
    return { ...region, corners };
  }
  const centre = pair(region.centre ?? [0, 0]);
  return region.kind === 'ellipse'
    ? { ...region, centre, radii: pair(region.radii) }
    : { ...region, centre, size: pair(region.size) };
}

export function scaledPart(part: PartDocument, factor: number): PartDocument {
  if (factor === 1) return part;
  const triple = ([x, y, z]: readonly Expression[]): [number, number, number] => [
    times(x, factor),
    times(y, factor),
    times(z, factor),
  ];
  if (part.kind === 'mesh') return { ...part, vertices: part.vertices.map(triple) };
  if (part.kind !== 'sheet') throw new Error(`A ${part.kind} is not an imported part.`);
  return {
    ...part,
    ...(part.origin && { origin: triple(part.origin) }),
    region: scaledRegion(part.region, factor),
  };
}
