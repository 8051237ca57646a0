/** Cuts the wires into NEC's numbered segments, and joins their ends as NEC does. */
import { fixed, isFixed, type Formula } from '../../design/formula/formula.ts';
import { placeName } from '../../geometry/messages.ts';
import { add, distance, dot, lerp, norm, scale, type Vec3 } from '../../math/vec3.ts';
import { ZERO } from './operations.ts';
import { pointBetween, pointOf, valueOf, type Point, type Wire } from './wires.ts';

/** Ends are joined if their distances along the axes sum to less than this share of a segment. */
const JOINING = 1e-3;
/** Ends nearer than this share of that are the same point to the mesher too, and keep their own formulas. */
const ROUNDING = 1e-5;
/** A direction along which the points of a tidy structure do not line up. */
const ODD_DIRECTION: Vec3 = [0.5403, 0.6216, 0.5671];
/** In metres. */
const FARTHEST = 1e12;

/** Where segments of one wire end. */
export interface Node {
  readonly wire: Wire;
  /** From 0, at the start of the wire. */
  readonly index: number;
  readonly at: Vec3;
  readonly tolerance: number;
  /** All the nodes that are joined here, this one among them. They share the list. */
  joint: Node[];
}

export interface Segment {
  readonly wire: Wire;
  /** From 1, among the segments of its tag; among all segments if it has none. */
  readonly number: number;
  readonly ends: readonly [Node, Node];
  readonly radius: Formula;
  readonly length: number;
}

export const isStraight = ({ points }: Wire): boolean => points.length === 2;
export const isLevelWithGround = ({ joint }: Node): boolean =>
  joint.some(({ at, tolerance }) => Math.abs(at[2]) <= tolerance);
export const segmentName = ({ wire, number }: Segment): string =>
  wire.tag === 0 ? `segment ${number}` : `tag ${wire.tag}, segment ${number}`;
/** Such as `2:13`, for the names of ports and loads, which label the view and the plots. */
export const shortName = ({ wire, number }: Segment): string => `${wire.tag}:${number}`;

function nodesOf(wire: Wire): Node[] {
  const { card, points, shares, radii } = wire;
  const given = points.map(valueOf);
  if (!given.every((at) => norm(at) < FARTHEST) || !radii.every(({ value }) => value > 0 && value < FARTHEST))
    throw card.fault("the wire's size is out of range");
  const places = isStraight(wire) ? shares.map((share) => lerp(given[0], given[1], share)) : given;
  const lengths = places.slice(1).map((at, i) => distance(places[i], at));
  if (!lengths.every((length, i) => length > Math.max(1e-15, 1e-10 * norm(places[i]))))
    throw card.fault('the wire has a segment of no length');
  return places.map((at, index) => ({
    wire,
    index,
    at,
    tolerance: JOINING * Math.max(lengths[index - 1] ?? 0, lengths[index] ?? 0),
    joint: [],
  }));
}

function join(nodes: readonly Node[]): void {
  const sorted = nodes
    .map((node) => ({ node, key: dot(node.at, ODD_DIRECTION) }))
    .sort((a, b) => a.key - b.key);
  const longestFirst = [...sorted.keys()].sort((i, j) => sorted[j].node.tolerance - sorted[i].node.tolerance);
  for (const start of longestFirst) {
    const { node, key } = sorted[start];
    if (node.joint.length > 0) continue;
    node.joint.push(node);
    for (const way of [-1, 1]) {
      for (let i = start + way; Math.abs((sorted[i]?.key ?? Infinity) - key) <= node.tolerance; i += way) {
        const other = sorted[i].node;
        const [p, q] = [node.at, other.at];
        const apart = Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]) + Math.abs(p[2] - q[2]);
        if (other.joint.length > 0 || apart > node.tolerance) continue;
        other.joint = node.joint;
        node.joint.push(other);
      }
    }
  }
}

/** In NEC's order. */
export function segmentsOf(wires: readonly Wire[]): Segment[] {
  const nodes = wires.map(nodesOf);
  join(nodes.flat());
  const counts = new Map<number, number>();
  let total = 0;
  return wires.flatMap((wire, w) =>
    nodes[w].slice(1).map((end, i): Segment => {
      const start = nodes[w][i];
      if (start.joint === end.joint)
        throw wire.card.fault(
          `the segment at ${placeName(end.at)} is under a thousandth as long as one that it joins`,
        );
      const inTag = (counts.get(wire.tag) ?? 0) + 1;
      counts.set(wire.tag, inTag);
      total++;
      return {
        wire,
        number: wire.tag === 0 ? total : inTag,
        ends: [start, end],
        radius: wire.radii[i % wire.radii.length],
        length: distance(start.at, end.at),
      };
    }),
  );
}

export function drawnPoint({ wire, index }: Node): Point {
  const { points, shares } = wire;
  return isStraight(wire) ? pointBetween(points[0], points[1], shares[index]) : points[index];
}

/** Where the node is put: exactly on those that it joins, and on the ground if there is one within reach. */
export function joinedPoint(node: Node, hasGround: boolean): Point {
  const { joint } = node;
  const [first] = joint;
  const isExact = joint.every(({ at }) => distance(at, first.at) <= ROUNDING * first.tolerance);
  let point = drawnPoint(isExact ? node : first);
  if (!isExact && point.every(isFixed)) {
    // The middle keeps a symmetric structure so.
    const middle = scale(joint.map(({ at }) => at).reduce(add), 1 / joint.length);
    point = pointOf((axis) => fixed(middle[axis]));
  }
  return hasGround && point[2].value !== 0 && isLevelWithGround(node) ? [point[0], point[1], ZERO] : point;
}
