/** Bézier curves, B-splines and curves through points, as segments of a drawing. */
import { line } from '../../geometry/shapes/curve.ts';
import { distance, lerp, scale, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { FreeCurve, Segment } from './drawing.ts';

/** By de Casteljau's rule. */
export function bezier(controls: readonly Vec3[]): FreeCurve {
  const at = (t: number): Vec3 => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((point, i) => lerp(points[i], point, t));
    return points[0];
  };
  return { kind: 'free', at, spans: 1 };
}

function joined(spans: readonly FreeCurve['at'][]): FreeCurve {
  const at = (t: number): Vec3 => {
    const span = Math.min(Math.floor(t * spans.length), spans.length - 1);
    return spans[span](t * spans.length - span);
  };
  return { kind: 'free', at, spans: spans.length };
}

export interface Nurbs {
  readonly degree: number;
  /** Ascending, and `degree + 1` more than there are controls. */
  readonly knots: readonly number[];
  readonly controls: readonly Vec3[];
  readonly weights: readonly number[];
}

/** By de Boor's rule, between knots `span` and `span + 1`. */
function nurbsPoint({ degree, knots, controls, weights }: Nurbs, span: number, u: number): Vec3 {
  const first = span - degree;
  const masses = weights.slice(first, span + 1);
  const points = masses.map((mass, i) => scale(controls[first + i], mass));
  for (let level = 1; level <= degree; level++) {
    for (let i = degree; i >= level; i--) {
      const share = (u - knots[first + i]) / (knots[span + 1 + i - level] - knots[first + i]);
      points[i] = lerp(points[i - 1], points[i], share);
      masses[i] = masses[i - 1] + share * (masses[i] - masses[i - 1]);
    }
  }
  return scale(points[degree], 1 / masses[degree]);
}

/** One segment for each stretch between the knots at which the curve may have a corner. */
export function nurbsSegments(nurbs: Nurbs): Segment[] {
  const { degree, knots, controls } = nurbs;
  const stretches: FreeCurve['at'][][] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    if (from === to) continue;
    if (stretches.length === 0 || knots[span - degree + 1] === from) stretches.push([]);
    stretches[stretches.length - 1].push((t) => nurbsPoint(nurbs, span, from + t * (to - from)));
  }
  return stretches.map((spans) => (degree === 1 ? line(spans[0](0), spans[0](1)) : joined(spans)));
}

/** Each sweep at least halves the error of the slopes. */
const SWEEPS = 40;

/** The cubic spline through the points, by chord length. An end with no tangent given has no curvature. */
export function splineThrough(
  given: readonly Vec3[],
  isClosed: boolean,
  tangents: readonly (Vec3 | undefined)[],
): Segment[] {
  const points = (isClosed ? [...given, given[0]] : given).filter(
    (point, i, all) => i === 0 || distance(point, all[i - 1]) > 0,
  );
  const count = points.length - 1;
  if (count < 1) return [];
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  const chords = points.slice(1).map((point, i) => unit(subtract(point, points[i])));
  const slopes = [...chords, chords[count - 1]];
  const atEnd = (chord: Vec3, neighbour: Vec3, tangent?: Vec3): Vec3 =>
    tangent ? unit(tangent) : step(scale(chord, 1.5), neighbour, -0.5);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = isClosed ? 0 : 1; i < count; i++) {
      const before = (i + count - 1) % count;
      const share = lengths[before] / (lengths[before] + lengths[i]);
      slopes[i] = step(
        scale(lerp(chords[before], chords[i], share), 1.5),
        lerp(slopes[before], slopes[i + 1], share),
        -0.5,
      );
    }
    if (!isClosed) slopes[0] = atEnd(chords[0], slopes[1], tangents[0]);
    slopes[count] = isClosed ? slopes[0] : atEnd(chords[count - 1], slopes[count - 1], tangents[1]);
  }
  const spans = lengths.map(
    (length, i) =>
      bezier([
        points[i],
        step(points[i], slopes[i], length / 3),
        step(points[i + 1], slopes[i + 1], -length / 3),
        points[i + 1],
      ]).at,
  );
  return [joined(spans)];
}
