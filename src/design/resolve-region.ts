/** A plane and the outline drawn in it, evaluated. */
import { TURN } from '../math/angles.ts';
import { reject, type Vec3 } from '../math/vec3.ts';
import { fieldError } from './field-errors.ts';
import type { FieldReader } from './field-reader.ts';
import type { Plane, PolygonCorner, Region } from './resolved.ts';
import type { PlaneDocument, RegionDocument } from './schema-parts.ts';

type Axes = Pick<Plane, 'u' | 'v'>;
type CornerDocument = Extract<RegionDocument, { kind: 'polygon' }>['corners'][number];

const NAMED_PLANES: Readonly<Record<Extract<PlaneDocument, string>, Axes>> = {
  xy: { u: [1, 0, 0], v: [0, 1, 0] },
  xz: { u: [1, 0, 0], v: [0, 0, 1] },
  yz: { u: [0, 1, 0], v: [0, 0, 1] },
};

/** Sine of the least angle between two directions that still span a plane. */
const LEAST_SINE = 1e-6;

/** `u` is kept, and `v` turned within the plane until it is square to `u`. */
export function resolveAxes(plane: PlaneDocument, field: string, read: FieldReader): Axes {
  if (typeof plane === 'string') return NAMED_PLANES[plane];
  const u = read.direction(plane.u, `${field}.u`);
  const given = read.direction(plane.v, `${field}.v`);
  const [x, y, z] = reject(given, u);
  const sine = Math.hypot(x, y, z);
  if (sine < LEAST_SINE) throw fieldError(`${field}.v`, 'must not be parallel to u');
  const v: Vec3 = [x / sine, y / sine, z / sine];
  return { u, v };
}

function resolveCorner(corner: CornerDocument, field: string, read: FieldReader): PolygonCorner {
  if (Array.isArray(corner)) return { at: read.planePoint(corner, field), bulge: 0 };
  const arc = read.angle(corner.arc, `${field}.arc`);
  if (Math.abs(arc) >= TURN) throw fieldError(`${field}.arc`, 'must be less than a full turn');
  return { at: read.planePoint(corner.at, `${field}.at`), bulge: Math.tan(arc / 4) };
}

export function resolveRegion(region: RegionDocument, field: string, read: FieldReader): Region {
  if (region.kind === 'polygon') {
    const corners = region.corners.map((corner, i) => resolveCorner(corner, `${field}.corners[${i}]`, read));
    if (corners.length < 3 && corners.every(({ bulge }) => bulge === 0)) {
      throw fieldError(`${field}.corners`, 'a polygon needs three corners, or two and an arc');
    }
    return { kind: 'polygon', corners };
  }
  if ('operands' in region) {
    const operands = region.operands.map((operand, i) =>
      resolveRegion(operand, `${field}.operands[${i}]`, read),
    );
    return { kind: region.kind, operands };
  }
  const centre = read.planePoint(region.centre, `${field}.centre`);
  const rotation = read.angle(region.rotation, `${field}.rotation`);
  return region.kind === 'rectangle'
    ? { kind: 'rectangle', centre, rotation, size: read.extents(region.size, `${field}.size`) }
    : { kind: 'ellipse', centre, rotation, radii: read.extents(region.radii, `${field}.radii`) };
}
