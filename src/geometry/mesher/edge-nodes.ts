/** Places nodes along the wireframe, once for each edge, so that the panels that share it conform. */
import { dot, lerp, norm, type Vec3 } from '../../math/vec3.ts';
import { lengthOf, pointAt, tangentAt, velocityAt, type Arc, type Curve } from '../shapes/curve.ts';
import { leaving } from '../shapes/network.ts';
import type { Edge, Wireframe } from '../shapes/wireframe.ts';
import type { Proximity } from './proximity.ts';
import type { SizeField } from './size-field.ts';

export interface NodedEdge extends Edge {
  /** Indices into the node list, from the edge's start to its end. */
  readonly nodes: readonly number[];
  /** How many nodes next to the start, and next to the end, carry the rows of a rim that meets it there. */
  readonly rowNodes: readonly [number, number];
}

export interface Skeleton {
  /** The wireframe's vertices, then the nodes between them. */
  readonly nodes: readonly Vec3[];
  readonly edges: readonly NodedEdge[];
  /** For each node on a rim, the depths of the rows of thin cells beside it. */
  readonly rowDepths: ReadonlyMap<number, readonly number[]>;
}

/** Bounds the walk along one edge; the limit on unknowns is met long before. */
const MOST_STEPS = 50_000;
/** The share of an edge that the rows at one end may take. */
const ROW_SHARE = 0.42;

/** Parameters strictly between `first` and `last` that cut a curve into cells of the wanted size. */
function spaceNodes(curve: Curve, first: number, last: number, field: SizeField): number[] {
  const stops = [first];
  const cellsTo = [0];
  const longestStep = curve.kind === 'arc' ? field.sizing.arcStep / curve.sweep : Infinity;
  const cellSpan = (t: number): number =>
    Math.min(field.at(pointAt(curve, t)) / norm(velocityAt(curve, t)), longestStep);
  for (let t = first, cells = 0; t < last;) {
    const next = Math.min(last, t + Math.max(cellSpan(t) / 4, 1 / MOST_STEPS));
    cells += (next - t) / cellSpan((t + next) / 2);
    t = next;
    stops.push(t);
    cellsTo.push(cells);
  }
  const total = cellsTo[cellsTo.length - 1];
  // An arc needs a free node with which to keep its area.
  const count = Math.min(MOST_STEPS, Math.max(curve.kind === 'arc' ? 2 : 1, Math.ceil(total - 0.2718)));
  let at = 0;
  return Array.from({ length: count - 1 }, (_, i) => {
    const wanted = (total * (i + 1)) / count;
    while (cellsTo[at + 1] < wanted) at++;
    return (
      stops[at] + ((stops[at + 1] - stops[at]) * (wanted - cellsTo[at])) / (cellsTo[at + 1] - cellsTo[at])
    );
  });
}

/** Nodes set slightly outside an arc, so that the chords enclose exactly the arc's area. */
function equalAreaNodes(arc: Arc, parameters: readonly number[]): Vec3[] {
  const stops = [0, ...parameters, 1];
  const angles = stops.slice(1).map((t, i) => (t - stops[i]) * arc.sweep);
  // Node i moves to radius 1 + k·wᵢ, where Σ (1 + k·wᵢ)(1 + k·wᵢ₊₁)·sin Δᵢ = Σ Δᵢ: a quadratic in k.
  const weights = stops.map((_, i) => (angles[i - 1] ?? 0) * (angles[i] ?? 0));
  let [square, linear, deficit] = [0, 0, 0];
  angles.forEach((angle, i) => {
    square += weights[i] * weights[i + 1] * Math.sin(angle);
    linear += (weights[i] + weights[i + 1]) * Math.sin(angle);
    deficit += angle - Math.sin(angle);
  });
  const k = (2 * deficit) / (linear + Math.sqrt(linear ** 2 + 4 * square * deficit));
  return parameters.map((t, i) => lerp(arc.centre, pointAt(arc, t), 1 + k * weights[i + 1]));
}

function rowDepthsAt(
  point: Vec3,
  tangents: readonly Vec3[],
  field: SizeField,
  proximity: Proximity,
): number[] {
  const { rimDepth, gapDepth, rowRatio, deepestRow } = field.sizing;
  const size = field.at(point);
  let gap = (rimDepth * size) / gapDepth;
  for (const tangent of tangents)
    gap = proximity.heightAt(point, tangent, proximity.widthAt(point, tangent, gap));
  const depths = [Math.max(gapDepth * gap, (rimDepth * size) / rowRatio ** 3)];
  while (depths[depths.length - 1] * rowRatio < deepestRow * size)
    depths.push(depths[depths.length - 1] * rowRatio);
  return depths;
}

export function placeNodes(
  wireframe: Wireframe,
  edges: readonly Edge[],
  field: SizeField,
  proximity: Proximity,
): Skeleton {
  const nodes = [...wireframe.vertices];
  const rowDepths = new Map<number, number[]>();
  const rimsLeaving = (vertex: number): Vec3[] =>
    wireframe.edgesAt[vertex].filter((edge) => edge.role === 'rim').map((edge) => leaving(edge, vertex));
  for (const vertex of new Set(edges.flatMap((edge) => [edge.from, edge.to]))) {
    const rims = rimsLeaving(vertex);
    if (rims.length > 0) rowDepths.set(vertex, rowDepthsAt(nodes[vertex], rims, field, proximity));
  }

  /** Where the rows along a rim cross an edge that starts on it, as shares of that edge's length. */
  const rowShares = (edge: Edge, vertex: number): number[] => {
    if (edge.role === 'rim') return [];
    const cosine = Math.max(0, ...rimsLeaving(vertex).map((rim) => dot(rim, leaving(edge, vertex))));
    const reach = lengthOf(edge.curve) * Math.sqrt(Math.max(1 - cosine ** 2, 0.15));
    return (rowDepths.get(vertex) ?? [])
      .filter((depth) => depth > 8 * wireframe.tolerance)
      .map((depth) => depth / reach)
      .filter((share) => share < ROW_SHARE);
  };

  const noded = edges.map((edge): NodedEdge => {
    const { curve } = edge;
    const head = rowShares(edge, edge.from);
    const tail = rowShares(edge, edge.to)
      .map((share) => 1 - share)
      .toReversed();
    const parameters = [...head, ...spaceNodes(curve, head.at(-1) ?? 0, tail[0] ?? 1, field), ...tail];
    const points =
      curve.kind === 'arc' ? equalAreaNodes(curve, parameters) : parameters.map((t) => pointAt(curve, t));
    const inner = points.map((point) => nodes.push(point) - 1);
    if (edge.role === 'rim') {
      parameters.forEach((t, i) => {
        rowDepths.set(inner[i], rowDepthsAt(pointAt(curve, t), [tangentAt(curve, t)], field, proximity));
      });
    }
    return { ...edge, nodes: [edge.from, ...inner, edge.to], rowNodes: [head.length, tail.length] };
  });
  return { nodes, edges: noded, rowDepths };
}
