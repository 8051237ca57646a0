/** The curves of DXF entities and of a hatch's edges, in the entity's own coordinates. */
import { line, wrapAngle, type Arc } from '../../geometry/shapes/curve.ts';
import { DEGREE, TURN } from '../../math/angles.ts';
import { cross, distance, norm, scale, unit, UP, type Vec3 } from '../../math/vec3.ts';
import { backwards, bulgedSide, pointOn, type Path, type Segment } from '../outline/drawing.ts';
import { nurbsSegments, splineThrough } from '../outline/splines.ts';
import type { WideSide } from '../outline/track.ts';
import { lineError } from '../text/lines.ts';
import type { DxfRecord } from './records.ts';

const MOST_SPLINE_DEGREE = 11;

/** Equal ends mean a whole turn, also where 2π has lost some digits. */
function arcBetween(centre: Vec3, a: Vec3, b: Vec3, start: number, end: number): Arc {
  const sweep = wrapAngle(end - start);
  const isWhole = end === start || (Math.abs(end - start) > Math.PI && Math.min(sweep, TURN - sweep) < 1e-4);
  return { kind: 'arc', centre, a, b, start, sweep: isWhole ? TURN : sweep };
}

export function circularArc(record: DxfRecord, sense: 1 | -1 = 1): Arc {
  const radius = Math.abs(record.real(40));
  const [start, end] = record.type === 'CIRCLE' ? [0, 0] : [record.real(50), record.real(51)];
  return arcBetween(record.point(10), [radius, 0, 0], [0, sense * radius, 0], start * DEGREE, end * DEGREE);
}

export function ellipticalArc(record: DxfRecord, normal: Vec3): Arc {
  const major = record.point(11);
  const minor = scale(cross(unit(normal), major), record.real(40));
  return arcBetween(record.point(10), major, minor, record.real(41, 0), record.real(42, TURN));
}

/** @param weightCode A SPLINE and a hatch's edge differ in their codes. */
export function spline(record: DxfRecord, degree: number, weightCode: number, isClosed: boolean): Segment[] {
  const pointsAt = (code: number): Vec3[] => record.split(code).map((part) => part.point(code));
  const controls = pointsAt(10);
  if (controls.length === 0) {
    const tangents = [12, 13].map((code) => pointsAt(code).find((tangent) => norm(tangent) > 0));
    const through = pointsAt(11);
    if (through.length < 2)
      throw lineError(record, 'this spline has neither control points nor points to pass through');
    return splineThrough(through, isClosed, tangents);
  }
  if (!Number.isInteger(degree) || degree < 1 || degree > MOST_SPLINE_DEGREE) {
    throw lineError(record, `a spline's degree is from 1 to ${MOST_SPLINE_DEGREE}, not ${degree}`);
  }
  const [knots, given] = [record.reals(40), record.reals(weightCode)];
  const weights = given.length > 0 ? given : controls.map(() => 1);
  if (
    knots.length !== controls.length + degree + 1 ||
    controls.length <= degree ||
    knots.some((knot, i) => knot < knots[i - 1])
  ) {
    throw lineError(
      record,
      `this spline's ${knots.length} knots do not suit ${controls.length} control points of degree ${degree}`,
    );
  }
  if (weights.length !== controls.length || weights.some((weight) => weight <= 0)) {
    throw lineError(record, 'this spline needs a weight above zero for each control point');
  }
  return nurbsSegments({ degree, knots, controls, weights });
}

export function polylineSides(
  vertices: readonly DxfRecord[],
  isClosed: boolean,
  z: number,
  [startWidth, endWidth]: readonly number[] = [0, 0],
): WideSide[] {
  const points = vertices.map((vertex): Vec3 => [vertex.real(10), vertex.real(20), z]);
  return (isClosed ? vertices : vertices.slice(0, -1)).map((vertex, i) => ({
    from: points[i],
    to: points[(i + 1) % points.length],
    bulge: vertex.real(42, 0),
    widths: [Math.abs(vertex.real(40, 0) || startWidth), Math.abs(vertex.real(41, 0) || endWidth)],
  }));
}

export function pathAlong(sides: readonly WideSide[], isClosed: boolean): Path {
  const segments = sides.map(({ from, to, bulge }) =>
    bulgedSide(from, to, distance(from, to) > 0 ? bulge : 0),
  );
  return { segments, isClosed };
}

/** A clockwise edge counts its angles clockwise. An ellipse's are true angles here, not its parameter. */
function hatchEdge(edge: DxfRecord): Segment[] {
  const type = edge.real(72);
  const sense = edge.real(73, 1) === 0 ? -1 : 1;
  if (type === 1) return [line(edge.point(10), edge.point(11))];
  if (type === 2) return [circularArc(edge, sense)];
  if (type === 4) return spline(edge, edge.real(94), 42, edge.real(74, 0) === 1);
  if (type !== 3) throw lineError(edge, `a hatch has no edge of type ${type}`);
  const [major, ratio] = [edge.point(11), edge.real(40)];
  const [start, end] = [50, 51].map((code) =>
    Math.atan2(Math.sin(edge.real(code) * DEGREE) / ratio, Math.cos(edge.real(code) * DEGREE)),
  );
  const isWhole = Math.abs(edge.real(51) - edge.real(50)) >= 360;
  return [
    arcBetween(edge.point(10), major, scale(cross(UP, major), sense * ratio), start, isWhole ? start : end),
  ];
}

/** Some programs list an edge against the run of its loop. */
function headToTail(edges: readonly Segment[][]): Segment[] {
  const endsOf = (edge: readonly Segment[]): Vec3[] => [
    pointOn(edge[0], 0),
    pointOn(edge[edge.length - 1], 1),
  ];
  const gap = (point: Vec3, others: readonly Vec3[]): number =>
    Math.min(...others.map((other) => distance(point, other)));
  let reached: Vec3 | undefined;
  return edges.flatMap((edge) => {
    const [start, end] = endsOf(edge);
    const next = endsOf(edges.at(1) ?? edge);
    const isTurned = reached
      ? distance(end, reached) < distance(start, reached) / 2
      : edges.length > 2 && gap(start, next) < gap(end, next) / 2;
    reached = isTurned ? start : end;
    return isTurned ? edge.map(backwards).reverse() : edge;
  });
}

/** At a height of zero. */
export function hatchLoops(hatch: DxfRecord): Path[] {
  return hatch
    .before(75, 98)
    .split(92)
    .map((loop) => {
      if (loop.real(92) & 2) return pathAlong(polylineSides(loop.split(10), true, 0), true);
      return {
        segments: headToTail(
          loop
            .split(72)
            .map(hatchEdge)
            .filter((edge) => edge.length > 0),
        ),
        isClosed: true,
      };
    });
}
