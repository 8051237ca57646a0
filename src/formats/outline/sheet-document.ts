/** Regions and planes as a design document writes them, with the noise of arithmetic rounded away. */
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { Plane, Region } from '../../design/resolved.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { toDegrees } from '../../math/angles.ts';
import { roundedTo } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import type { Vec2, Vec3 } from '../../math/vec3.ts';
import { NAMED_PLANES } from './planes.ts';

type Round = (length: number) => number;
type Sheet = Extract<PartDocument, { kind: 'sheet' }>;

const degrees = (radians: number): string => `${roundedTo(toDegrees(radians), 8)}deg`;

function regionDocument(region: Region, round: Round): RegionDocument {
  const pair = ([s, t]: Vec2): [number, number] => [round(s), round(t)];
  if ('operands' in region)
    return { kind: region.kind, operands: region.operands.map((operand) => regionDocument(operand, round)) };
  if (region.kind === 'polygon') {
    const corners = region.corners.map(({ at, bulge }) =>
      bulge === 0 ? pair(at) : { at: pair(at), arc: degrees(4 * Math.atan(bulge)) },
    );
    return { kind: 'polygon', corners };
  }
  const placement = {
    centre: pair(region.centre),
    ...(Math.abs(region.rotation) > 1e-10 && { rotation: degrees(region.rotation) }),
  };
  return region.kind === 'ellipse'
    ? { kind: 'ellipse', radii: pair(region.radii), ...placement }
    : { kind: 'rectangle', size: pair(region.size), ...placement };
}

/** @param size Of the whole drawing. Lengths keep nine digits of it. */
export function sheetDocument(plane: Plane, region: Region, size: number): Sheet {
  const decimals = clamp(9 - Math.floor(Math.log10(size)), 0, 100);
  const round: Round = (length) => roundedTo(length, decimals);
  const triple = ([x, y, z]: Vec3): [number, number, number] => [x + 0, y + 0, z + 0];
  const named = (['xy', 'xz', 'yz'] as const).find(
    (name) => NAMED_PLANES[name].u === plane.u && NAMED_PLANES[name].v === plane.v,
  );
  const [x, y, z] = plane.origin.map(round);
  return {
    kind: 'sheet',
    plane: named ?? { u: triple(plane.u), v: triple(plane.v) },
    ...((x !== 0 || y !== 0 || z !== 0) && { origin: [x, y, z] }),
    region: regionDocument(region, round),
  };
}
