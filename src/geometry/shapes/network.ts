/** Cuts curves where they meet, and merges the pieces that coincide. */
import { distance, dot, type Vec3, scale } from '../../math/vec3.ts';
import { endsOf } from './crossings.ts';
import {
  boundingBall,
  isClosed,
  liesOn,
  line,
  parameterOf,
  pointAt,
  tangentAt,
  type Curve,
} from './curve.ts';
import { PointPool } from './point-pool.ts';

export interface Piece {
  readonly curve: Curve;
  /** Indices into the network's vertices; equal for a whole ellipse. */
  readonly from: number;
  readonly to: number;
}

export interface SharedPiece extends Piece {
  /** The given curves that run along this piece, by index. */
  readonly sources: { readonly index: number; readonly forward: boolean }[];
}

export interface Network {
  readonly vertices: readonly Vec3[];
  readonly pieces: readonly SharedPiece[];
}

function splitCurve(curve: Curve, pool: PointPool): Piece[] {
  const { points, tolerance } = pool;
  const ball = boundingBall(curve);
  const ends = endsOf(curve).map((end) => pool.add(end));
  const stops: { vertex: number; t: number }[] = [];
  points.forEach((point, vertex) => {
    if (distance(point, ball.centre) > ball.radius + tolerance || ends.includes(vertex)) return;
    if (liesOn(curve, point, tolerance)) stops.push({ vertex, t: parameterOf(curve, point) });
  });
  stops.sort((p, q) => p.t - q.t);
  if (isClosed(curve)) {
    if (stops.length === 0) stops.push({ vertex: pool.add(pointAt(curve, 0)), t: 0 });
    stops.push({ vertex: stops[0].vertex, t: stops[0].t + 1 });
  } else {
    if (ends[0] === ends[1] && ball.radius < 4 * tolerance) return [];
    stops.unshift({ vertex: ends[0], t: 0 });
    stops.push({ vertex: ends[1], t: 1 });
  }
  return stops.slice(1).map((end, i) => {
    const begin = stops[i];
    const span = end.t - begin.t;
    const part: Curve =
      curve.kind === 'line' || span * ball.radius < tolerance
        ? line(points[begin.vertex], points[end.vertex])
        : { ...curve, start: curve.start + begin.t * curve.sweep, sweep: span * curve.sweep };
    return { curve: part, from: begin.vertex, to: end.vertex };
  });
}

/** Each curve is cut at the given crossings and at the ends of the other curves. */
export function buildNetwork(
  curves: readonly Curve[],
  crossings: readonly Vec3[],
  tolerance: number,
): Network {
  const pool = new PointPool(tolerance);
  for (const point of [...curves.flatMap(endsOf), ...crossings]) pool.add(point);

  const pieces: SharedPiece[] = [];
  const byEnds = new Map<string, SharedPiece[]>();
  curves.forEach((curve, index) => {
    for (const piece of splitCurve(curve, pool)) {
      const key = `${Math.min(piece.from, piece.to)} ${Math.max(piece.from, piece.to)}`;
      const rivals = byEnds.get(key) ?? [];
      const twin = rivals.find((rival) =>
        [0.25, 0.5, 0.75].every((t) => liesOn(rival.curve, pointAt(piece.curve, t), 2 * tolerance)),
      );
      if (twin) {
        const forward = dot(tangentAt(twin.curve, 0.5), tangentAt(piece.curve, 0.5)) > 0;
        twin.sources.push({ index, forward });
      } else {
        const shared = { ...piece, sources: [{ index, forward: true }] };
        pieces.push(shared);
        byEnds.set(key, [...rivals, shared]);
      }
    }
  });
  return { vertices: pool.points, pieces };
}

/** For each vertex, the pieces that end there. A whole ellipse is listed twice. */
export function piecesAtVertices<P extends Piece>(vertexCount: number, pieces: readonly P[]): P[][] {
  const lists = Array.from({ length: vertexCount }, (): P[] => []);
  for (const piece of pieces) {
    lists[piece.from].push(piece);
    lists[piece.to].push(piece);
  }
  return lists;
}

/** The direction in which a piece leaves one of its ends. */
export function leaving(piece: Piece, vertex: number): Vec3 {
  return piece.from === vertex ? tangentAt(piece.curve, 0) : scale(tangentAt(piece.curve, 1), -1);
}
