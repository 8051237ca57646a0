/** Moving an item by adding to its coordinates, formulas included. Distances are in the design's unit. */
import type { DesignDocument } from '../../design/document.ts';
import { added } from '../../design/formula/write.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type {
  ExpressionPair,
  ExpressionTriple,
  PartDocument,
  RegionDocument,
} from '../../design/schema-parts.ts';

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

export function shiftedPart(part: PartDocument, by: readonly number[]): PartDocument {
  const moved = (point: ExpressionTriple = [0, 0, 0]): ExpressionTriple => shiftedPoint(point, by);
  switch (part.kind) {
    case 'sheet':
      return { ...part, origin: moved(part.origin) };
    case 'mesh':
      return { ...part, vertices: part.vertices.map(([x, y, z]) => [x + by[0], y + by[1], z + by[2]]) };
    case 'wire': {
      const { path } = part;
      return {
        ...part,
        path:
          path.kind === 'polyline'
            ? { ...path, points: path.points.map(moved) }
            : { ...path, centre: moved(path.centre) },
      };
    }
    default:
      return { ...part, centre: moved(part.centre) };
  }
}

export function shiftedSite<Site extends { at: PlaceDocument }>(site: Site, by: readonly number[]): Site {
  const { at } = site;
  return 'from' in at
    ? { ...site, at: { ...at, from: shiftedPoint(at.from, by), to: shiftedPoint(at.to, by) } }
    : site;
}

/** Moves one part, with the gaps across it. */
export function shiftPart(document: DesignDocument, index: number, by: readonly number[]): DesignDocument {
  const part = document.parts[index];
  const follow = <Site extends { at: PlaceDocument }>(site: Site): Site =>
    site.at.kind === 'strip' && site.at.part === (part.id ?? `parts[${index}]`)
      ? shiftedSite(site, by)
      : site;
  return {
    ...document,
    parts: document.parts.with(index, shiftedPart(part, by)),
    ports: document.ports.map(follow),
    loads: document.loads.map(follow),
  };
}
