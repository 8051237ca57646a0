/** A sheet's region as curves in space. */
import { InputError } from '../../design/errors.ts';
import type { Plane, Region, SheetPart } from '../../design/resolved.ts';
import { TURN } from '../../math/angles.ts';
import {
  cross,
  distance,
  lerp,
  norm,
  scale,
  step,
  subtract,
  unit,
  type Vec2,
  type Vec3,
} from '../../math/vec3.ts';
import { crossingsOf } from './crossings.ts';
import { boundingBall, encloses, line, type Curve } from './curve.ts';
import { traceOutline } from './outline.ts';

type Primitive = Exclude<Region, { operands: readonly Region[] }>;

export const normalOf = (plane: Plane): Vec3 => unit(cross(plane.u, plane.v));

export function pointIn(plane: Plane, [s, t]: Vec2): Vec3 {
  return step(step(plane.origin, plane.u, s), plane.v, t);
}

function polygonSide(from: Vec3, to: Vec3, bulge: number, normal: Vec3, tolerance: number): Curve {
  if ((Math.abs(bulge) * distance(from, to)) / 2 <= tolerance) return line(from, to);
  const centre = step(lerp(from, to, 0.5), cross(normal, subtract(to, from)), (1 - bulge ** 2) / (4 * bulge));
  const a = subtract(from, centre);
  const b = scale(cross(normal, a), Math.sign(bulge));
  return { kind: 'arc', centre, a, b, start: 0, sweep: 4 * Math.atan(Math.abs(bulge)) };
}

export function loopOf(region: Primitive, plane: Plane, tolerance: number): Curve[] {
  if (region.kind === 'polygon') {
    const corners = region.corners.map((corner) => pointIn(plane, corner.at));
    return corners.map((corner, i) =>
      polygonSide(
        corner,
        corners[(i + 1) % corners.length],
        region.corners[i].bulge,
        normalOf(plane),
        tolerance,
      ),
    );
  }
  const [cos, sin] = [Math.cos(region.rotation), Math.sin(region.rotation)];
  const turned: Plane = {
    origin: pointIn(plane, region.centre),
    u: step(scale(plane.u, cos), plane.v, sin),
    v: step(scale(plane.v, cos), plane.u, -sin),
  };
  if (region.kind === 'ellipse') {
    const [a, b] = [scale(turned.u, region.radii[0]), scale(turned.v, region.radii[1])];
    if (Math.min(norm(a), norm(b)) <= tolerance) return [];
    return [{ kind: 'arc', centre: turned.origin, a, b, start: 0, sweep: TURN }];
  }
  const [s, t] = [region.size[0] / 2, region.size[1] / 2];
  const corners = [
    pointIn(turned, [-s, -t]),
    pointIn(turned, [s, -t]),
    pointIn(turned, [s, t]),
    pointIn(turned, [-s, t]),
  ];
  return corners.map((corner, i) => line(corner, corners[(i + 1) % 4]));
}

export function countSides(region: Region): number {
  if ('operands' in region) return region.operands.reduce((sum, operand) => sum + countSides(operand), 0);
  return region.kind === 'polygon' ? region.corners.length : 4;
}

/** A rough measure of a region's size, in which an oversized cutting tool does not count. */
export function extentOf(region: Region, plane: Plane): number {
  if (!('operands' in region)) {
    const balls = loopOf(region, plane, 0).map(boundingBall);
    return Math.max(0, ...balls.map((ball) => distance(ball.centre, balls[0].centre) + ball.radius));
  }
  const extents = region.operands.map((operand) => extentOf(operand, plane));
  if (extents.length === 0) return 0;
  if (region.kind === 'difference') return extents[0];
  return region.kind === 'union' ? Math.max(...extents) : Math.min(...extents);
}

/** The boundary of a sheet, with its metal on the left when seen from the side its normal points to. */
export function sheetOutline(part: SheetPart, tolerance: number): Curve[] {
  const normal = normalOf(part.plane);
  const curves: Curve[] = [];

  const membership = (region: Region): ((point: Vec3) => boolean) => {
    if (!('operands' in region)) {
      const loop = loopOf(region, part.plane, tolerance).filter((side) => boundingBall(side).radius > 0);
      if (region.kind === 'polygon' && crossingsOf(loop, normal, tolerance).length > 0) {
        throw new InputError(
          `The outline of "${part.name}" crosses itself. Reorder its corners, or draw it as two shapes.`,
          `${part.field}.region`,
        );
      }
      curves.push(...loop);
      return (point) => encloses(loop, normal, point);
    }
    const tests = region.operands.map(membership);
    if (region.kind === 'union') return (point) => tests.some((test) => test(point));
    if (region.kind === 'intersection') return (point) => tests.every((test) => test(point));
    return (point) => tests.every((test, i) => test(point) === (i === 0));
  };

  const isMetal = membership(part.region);
  const outline = traceOutline(curves, normal, isMetal, tolerance);
  if (outline.length === 0) {
    throw new InputError(
      `"${part.name}" has no area. Check its dimensions, and that its cuts leave some metal.`,
      `${part.field}.region`,
    );
  }
  return outline;
}
