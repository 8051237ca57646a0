/** Chooses the kind of site that suits a place. */
import type { MeshPart } from '../../design/resolved.ts';
import { endsOfSide, halfRwgsByEdge } from '../../geometry/edges.ts';
import { roundedTo } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import {
  distance,
  distanceToSegment,
  heightAbove,
  lerp,
  nearestFraction,
  step,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';
import { Face } from '../contacts/face.ts';
import { isOnGround, type Layout } from '../parts/layout.ts';
import { isInPlaneOf, isOnSheet, type LaidSheet } from '../parts/sheet.ts';
import type { LaidWire } from '../parts/wire.ts';
import {
  bridgeNear,
  landing,
  ordered,
  probeNear,
  roundLength,
  stripNear,
  type Search,
} from './sheet-sites.ts';
import type { FoundSite } from './site.ts';

export type SiteChoice = 'automatic' | 'bridge' | 'strip' | 'probe';

/** Shares of the design's size. */
const WIDEST_STRIP = 0.2;
const WIDEST_WIRE_GAP = 0.08;
/** Of a wire's length: no current flows at a free end. */
const END_CLEARANCE = 0.06;

export function siteOnSheet(
  layout: Layout,
  sheet: LaidSheet,
  point: Vec3,
  search: Search,
  choice: SiteChoice,
): FoundSite | null {
  const face = new Face(layout, sheet);
  if (choice !== 'automatic')
    return { bridge: bridgeNear, strip: stripNear, probe: probeNear }[choice](face, point, search);
  const isOnMetal = face.sheetAt(point) !== undefined;
  const across = stripNear(face, point, search);
  const strip = across && across.breadth <= WIDEST_STRIP * layout.size ? across : null;
  // On a narrow strip, the gaps beside it are within reach too.
  const bridge = strip && strip.breadth < 4 * search.reach ? null : bridgeNear(face, point, search);
  if (bridge) return bridge;
  const probe = isOnMetal || search.reach > 0 ? probeNear(face, point, search) : null;
  return strip && (!probe || strip.breadth < distance(probe.from, probe.to) / 2) ? strip : probe;
}

function isJoined(layout: Layout, wire: LaidWire, end: Vec3): boolean {
  const { sheets, wires, tolerance } = layout;
  const touches = ({ points }: LaidWire): boolean =>
    points.some((point, i) => i > 0 && distanceToSegment(end, points[i - 1], point) <= tolerance);
  return (
    isOnGround(layout, end) ||
    sheets.some((sheet) => isOnSheet(sheet, end, tolerance)) ||
    wires.some((other) => other !== wire && touches(other))
  );
}

/** A wire that stands on something with one end is fed there, as a monopole is; any other, in the middle. */
export function usualFeedOf(layout: Layout, wire: LaidWire): Vec3 {
  const { points, axis } = wire;
  const ends = axis.isClosed ? [] : [points[0], points[points.length - 1]];
  const feet = ends.filter((end) => isJoined(layout, wire, end));
  return feet.length === 1 ? feet[0] : axis.pointAt(axis.length / 2);
}

/** A bridge from a free end to the end of another wire, a sheet or the ground just beyond it. */
function bridgeFromEnd(
  layout: Layout,
  wire: LaidWire,
  end: Vec3,
  inner: Vec3,
  search: Search,
): FoundSite | null {
  const way = unit(subtract(end, inner));
  const ends = layout.wires.flatMap(({ points }) => [points[0], points[points.length - 1]]);
  const [far] = [
    ...ends.filter((other) => heightAbove(other, end, way) > 0.9 * distance(other, end)),
    landing(layout, end, way),
  ]
    .filter((other) => other !== undefined)
    .toSorted((p, q) => distance(end, p) - distance(end, q));
  if (!far || distance(end, far) > WIDEST_WIRE_GAP * layout.size) return null;
  const width = roundLength(4.5 * wire.part.radius, search);
  return { kind: 'bridge', ...ordered([end, far]), width, caption: 'across the gap' };
}

export function siteOnWire(layout: Layout, wire: LaidWire, point: Vec3, search: Search): FoundSite | null {
  const { points, axis } = wire;
  let [travelled, best, nearest] = [0, 0, Infinity];
  for (let i = 1; i < points.length; i++) {
    const [length, share] = [
      distance(points[i - 1], points[i]),
      nearestFraction(point, points[i - 1], points[i]),
    ];
    const reach = distance(point, lerp(points[i - 1], points[i], share));
    if (reach < nearest) [best, nearest] = [travelled + share * length, reach];
    travelled += length;
  }
  if (nearest > search.reach + wire.part.radius) return null;
  const isSnapping = search.pitch > 0;
  const share = best / travelled;
  const landmark = [0, 0.25, 0.5, 0.75, 1].find(
    (each) => isSnapping && Math.abs(share - each) * axis.length <= search.reach / 2,
  );
  let along = landmark ?? roundedTo(share, isSnapping ? 2 : 6);
  if (!axis.isClosed && Math.abs(along - 0.5) > 0.5 - END_CLEARANCE) {
    const [end, inner] = along < 0.5 ? points : points.toReversed();
    const isFoot = isJoined(layout, wire, end);
    const bridge = isFoot ? null : bridgeFromEnd(layout, wire, end, inner, search);
    if (bridge) return bridge;
    along = isFoot ? Math.round(along) : clamp(along, END_CLEARANCE, 1 - END_CLEARANCE);
  }
  const landmarks: Readonly<Record<number, string>> = axis.isClosed
    ? {}
    : { 0: 'foot', 0.5: 'middle', 1: 'foot' };
  const caption = along in landmarks ? `at the ${landmarks[along]} of the wire` : 'on the wire';
  return { kind: 'wire', part: wire.index, along: axis.isClosed ? along % 1 : along, caption };
}

/** The edges that current can cross: those between two triangles, and those of one that stands on the ground. */
export function feedableEdges(layout: Layout, mesh: MeshPart): [number, number][] {
  return halfRwgsByEdge(mesh).flatMap((halfRwgs): [number, number][] => {
    const [p, q] = endsOfSide(mesh, halfRwgs[0]);
    const isGrounded = [p, q].every((end) => isOnGround(layout, vertexAt(mesh.vertices, end)));
    return halfRwgs.length + Number(isGrounded) === 2 ? [[p, q]] : [];
  });
}

/** The nearest edge, and those that carry on from it in a straight line, so that the gap cuts a whole strip. */
export function siteOnMesh(layout: Layout, part: number, point: Vec3, { reach }: Search): FoundSite | null {
  const mesh = layout.design.parts[part];
  if (mesh.kind !== 'mesh') return null;
  const at = (vertex: number): Vec3 => vertexAt(mesh.vertices, vertex);
  const reachOf = ([p, q]: readonly number[]): number => distanceToSegment(point, at(p), at(q));
  const all = feedableEdges(layout, mesh);
  if (all.length === 0) return null;
  const seed = all.reduce((best, edge) => (reachOf(edge) < reachOf(best) ? edge : best));
  if (reachOf(seed) > reach) return null;
  const [start, way] = [at(seed[0]), unit(subtract(at(seed[1]), at(seed[0])))];
  const isInLine = (vertex: number): boolean =>
    distance(at(vertex), step(start, way, heightAbove(at(vertex), start, way))) <= 100 * layout.tolerance;
  const inLine = all.filter((edge) => edge.every(isInLine));
  const edges = new Set([seed]);
  for (const edge of edges)
    for (const other of inLine) if (other.some((end) => edge.includes(end))) edges.add(other);
  const caption = edges.size > 1 ? `on ${edges.size} edges of the mesh` : 'on an edge of the mesh';
  return { kind: 'curve', part, edges: [...edges], caption };
}

/** For a point given in space rather than pointed at. */
export function siteNear(layout: Layout, point: Vec3, search: Search, choice: SiteChoice): FoundSite | null {
  const finders = [
    ...layout.wires.map((wire) => () => siteOnWire(layout, wire, point, search)),
    ...layout.sheets
      .filter((sheet) => isInPlaneOf(sheet, point, 20 * layout.tolerance))
      .map((sheet) => () => siteOnSheet(layout, sheet, point, search, choice)),
    ...layout.design.parts.map((_, part) => () => siteOnMesh(layout, part, point, search)),
  ];
  return finders.reduce<FoundSite | null>((found, find) => found ?? find(), null);
}
