/** One DXF entity → its shape in the coordinates of its block. */
import { isClosed as isWhole, line, type Arc } from '../../geometry/shapes/curve.ts';
import { cross, norm, unit, UP } from '../../math/vec3.ts';
import {
  composed,
  IDENTITY,
  placedFigure,
  polylineOf,
  translation,
  type Affine,
  type Figure,
  type Path,
} from '../outline/drawing.ts';
import { trackAlong, type Pen, type WideSide } from '../outline/track.ts';
import { lineError } from '../text/lines.ts';
import { circularArc, ellipticalArc, hatchLoops, pathAlong, polylineSides, spline } from './curves.ts';
import type { DxfRecord } from './records.ts';

const CLOSED = 1;
const IN_SPACE = 8;
const MESH_OR_POLYFACE = 16 | 64;
/** Of a vertex that only steers the smooth curve which the others follow. */
const FRAME_POINT = 16;
const POLYLINE_PEN: Pen = { cap: 'butt', join: 'miter', mitreLimit: 4 };

/** The entity's own coordinate system, from its extrusion direction by the format's arbitrary-axis rule. */
export function systemOf(record: DxfRecord): Affine {
  const direction = record.point(210, UP);
  if (norm(direction) === 0) return IDENTITY;
  const z = unit(direction);
  const x = unit(cross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? IDENTITY.y : UP, z));
  return { origin: IDENTITY.origin, x, y: cross(z, x), z };
}

/** Null for an entity that is not a curve or a flat area. Its layer is left for the caller to name. */
export function figureOf(record: DxfRecord): Figure | null {
  const figure = (paths: Path[], paint: Figure['paint'] = 'outline'): Figure => ({
    paths,
    paint,
    layer: '',
    line: record.number,
  });
  const inOwnSystem = (shape: Figure, z: number = 0): Figure =>
    placedFigure(composed(systemOf(record), translation([0, 0, z])), shape);
  const arc = (curve: Arc): Figure => figure([{ segments: [curve], isClosed: isWhole(curve) }]);
  const flags = (): number => record.real(70, 0);
  const isClosed = (): boolean => (flags() & CLOSED) !== 0;
  const polyline = (sides: readonly WideSide[]): Figure => {
    const isWide = sides.some(({ widths }) => widths[0] + widths[1] > 0);
    const track = isWide ? (): Path[] => trackAlong(sides, isClosed(), POLYLINE_PEN) : undefined;
    return inOwnSystem({ ...figure([pathAlong(sides, isClosed())]), track });
  };
  const quadrilateral = (codes: readonly number[]): Figure => {
    const corners = codes.map((code) => record.point(code, code === 13 ? record.point(12) : undefined));
    return figure([polylineOf(corners, true)], 'nonzero');
  };

  switch (record.type) {
    case 'LINE':
      return figure([{ segments: [line(record.point(10), record.point(11))], isClosed: false }]);
    case 'ARC':
    case 'CIRCLE':
      return inOwnSystem(arc(circularArc(record)));
    case 'ELLIPSE':
      return arc(ellipticalArc(record, systemOf(record).z));
    case 'SPLINE':
      return figure([{ segments: spline(record, record.real(71, 3), 41, isClosed()), isClosed: isClosed() }]);
    case 'LWPOLYLINE': {
      const [vertices, width] = [record.split(10), record.real(43, 0)];
      const announced = record.real(90, vertices.length);
      if (announced > vertices.length)
        throw lineError(
          record,
          `this LWPOLYLINE announces ${announced} vertices, but has ${vertices.length}`,
        );
      return polyline(polylineSides(vertices, isClosed(), record.real(38, 0), [width, width]));
    }
    case 'POLYLINE': {
      if (flags() & MESH_OR_POLYFACE) return null;
      const vertices = record.vertices.filter((vertex) => !(vertex.real(70, 0) & FRAME_POINT));
      if (flags() & IN_SPACE)
        return figure([
          polylineOf(
            vertices.map((vertex) => vertex.point(10)),
            isClosed(),
          ),
        ]);
      // Some programs give the height at each vertex alone.
      const z = record.real(30, 0) || (vertices.at(0)?.real(30, 0) ?? 0);
      return polyline(polylineSides(vertices, isClosed(), z, [record.real(40, 0), record.real(41, 0)]));
    }
    case 'HATCH':
      return inOwnSystem(figure(hatchLoops(record), 'evenodd'), record.before(91).real(30, 0));
    case 'SOLID':
    case 'TRACE':
      // Their corners run in a Z.
      return inOwnSystem(quadrilateral([10, 11, 13, 12]));
    default:
      return null;
  }
}
