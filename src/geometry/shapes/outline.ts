/** Boolean operations: the boundary of whatever a membership test calls metal. */
import { cross, distanceToSegment, step, type Vec3 } from '../../math/vec3.ts';
import { crossingsOf } from './crossings.ts';
import { line, pointAt, reversed, tangentAt, type Curve } from './curve.ts';
import { NearMiss } from './near-miss.ts';
import { buildNetwork, piecesAtVertices, type Piece } from './network.ts';

/** Drops the vertices that lie in the middle of a straight side, where operands happened to meet. */
function joinStraightRuns(vertices: readonly Vec3[], pieces: readonly Piece[], tolerance: number): Curve[] {
  const kept = new Set(pieces);
  const atVertex = piecesAtVertices(vertices.length, pieces);
  atVertex.forEach((meeting, vertex) => {
    const arriving = meeting.filter((piece) => piece.to === vertex);
    const departing = meeting.filter((piece) => piece.from === vertex);
    if (arriving.length !== departing.length) throw new NearMiss(vertices[vertex]);
    if (meeting.length !== 2 || meeting.some((piece) => piece.curve.kind === 'arc')) return;
    const { from } = arriving[0];
    const { to } = departing[0];
    if (distanceToSegment(vertices[vertex], vertices[from], vertices[to]) > tolerance / 4) return;
    const joined: Piece = { curve: line(vertices[from], vertices[to]), from, to };
    for (const piece of meeting) kept.delete(piece);
    kept.add(joined);
    for (const end of [from, to])
      atVertex[end] = atVertex[end].map((piece) => (kept.has(piece) ? piece : joined));
  });
  return [...kept].map((piece) => piece.curve);
}

/** The parts of the curves with metal on one side only, turned so that it lies on their left. */
export function traceOutline(
  curves: readonly Curve[],
  normal: Vec3,
  isMetal: (point: Vec3) => boolean,
  tolerance: number,
): Curve[] {
  const { vertices, pieces } = buildNetwork(curves, crossingsOf(curves, normal, tolerance), tolerance);
  const boundary = pieces.flatMap(({ curve, from, to }): Piece[] => {
    const middle = pointAt(curve, 0.5);
    const leftward = cross(normal, tangentAt(curve, 0.5));
    // Just far enough to clear every curve that was merged into this piece.
    const [left, right] = [1.5, -1.5].map((side) => isMetal(step(middle, leftward, side * tolerance)));
    if (left === right) return [];
    return [left ? { curve, from, to } : { curve: reversed(curve), from: to, to: from }];
  });
  return joinStraightRuns(vertices, boundary, tolerance);
}
