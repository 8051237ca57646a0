/** The axis of each wire, recovered from the narrow strip that stands for it. */
import { blend, dot, norm, subtract, unitOrZero, vertexAt, type Vec3 } from '../../math/vec3.ts';

/** A piece of axis within one triangle. Each pair has the start first. */
export interface WireSegment {
  readonly triangle: number;
  /** Barycentric. */
  readonly weights: readonly [Vec3, Vec3];
  readonly ends: readonly [Vec3, Vec3];
  /** Of the strip. */
  readonly width: number;
}

interface Strips {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  readonly areas: Float32Array;
  /** Whether only one triangle has this edge. */
  readonly isRim: (from: number, to: number) => boolean;
}

const CORNERS = [0, 1, 2];
const AT_CORNER: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** The middle of the edge that faces each corner. */
const FACING_CORNER: readonly Vec3[] = [
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
  [0.5, 0.5, 0],
];

/**
 * A cell of a strip is cut along a diagonal, or into four about a hub. The axis runs through the middles of
 * the rungs and diagonals, and through the hubs.
 */
export function traceWires(strips: Strips, wireTriangles: readonly number[]): WireSegment[] {
  const { positions, triangles, areas, isRim } = strips;
  const edgesOf = (triangle: number): [from: number, to: number][] =>
    CORNERS.map((corner) => [
      triangles[3 * triangle + ((corner + 1) % 3)],
      triangles[3 * triangle + ((corner + 2) % 3)],
    ]);
  const rimVertices = new Set(
    wireTriangles
      .flatMap(edgesOf)
      .filter((edge) => isRim(...edge))
      .flat(),
  );

  const certain: WireSegment[] = [];
  const doubtful: WireSegment[] = [];
  for (const triangle of wireTriangles) {
    const vertices = vertexAt(triangles, triangle);
    const corners = vertices.map((vertex) => vertexAt(positions, vertex));
    const between = (from: Vec3, to: Vec3, cellShare: number): WireSegment => {
      const ends = [blend(corners, from), blend(corners, to)] as const;
      return {
        triangle,
        weights: [from, to],
        ends,
        width: areas[triangle] / (cellShare * norm(subtract(...ends))),
      };
    };
    const edges = edgesOf(triangle);
    const inner = CORNERS.filter((corner) => !isRim(...edges[corner]));
    const hub = CORNERS.find((corner) => !rimVertices.has(vertices[corner]));
    if (hub !== undefined) {
      (inner.includes(hub) ? certain : doubtful).push(between(AT_CORNER[hub], FACING_CORNER[hub], 0.5));
      continue;
    }
    const [first = 0, ...others] = inner;
    const rest = others.length > 0 ? others : CORNERS.filter((corner) => corner !== first);
    (others.length > 0 ? certain : doubtful).push(
      ...rest.map((corner) => between(FACING_CORNER[first], FACING_CORNER[corner], 1)),
    );
  }
  return [...certain, ...continuing(certain, doubtful)];
}

/** A free edge is the wire's end if the axis runs straight on to it, and otherwise the side of the strip. */
function continuing(certain: readonly WireSegment[], doubtful: readonly WireSegment[]): WireSegment[] {
  const headingOf = ({ ends }: WireSegment): Vec3 => unitOrZero(subtract(...ends));
  const headings = new Map(
    certain.flatMap((segment) => segment.ends.map((end) => [end.join(), headingOf(segment)])),
  );
  return doubtful.filter((segment) => {
    const heading = headings.get(segment.ends[0].join());
    return heading
      ? Math.abs(dot(heading, headingOf(segment))) > Math.SQRT1_2
      : norm(subtract(...segment.ends)) > segment.width / 2;
  });
}

export interface WireArrowSite {
  readonly triangle: number;
  readonly weights: Vec3;
  readonly position: Vec3;
}

export function weightsAlong({ weights: [from, to] }: WireSegment, share: number): Vec3 {
  return blend([from, to, to], [1 - share, share, 0]);
}

/** Places along the wires, no two nearer than `spacing`. They grow outward from the point nearest the centre. */
export function wireArrowSites(wires: readonly WireSegment[], spacing: number): WireArrowSite[] {
  let open = wires.flatMap((segment) => {
    const [from, to] = segment.ends;
    const count = Math.ceil((12 * norm(subtract(from, to))) / spacing);
    return Array.from({ length: count }, (_, index) => {
      const share = (index + 0.5) / count;
      const position = blend([from, to, to], [1 - share, share, 0]);
      const site = { triangle: segment.triangle, weights: weightsAlong(segment, share), position };
      return { site, gap: spacing + norm(position) };
    });
  });
  const sites: WireArrowSite[] = [];
  while (open.length > 0) {
    const { site } = open.reduce((best, candidate) => (candidate.gap < best.gap ? candidate : best));
    sites.push(site);
    open = open.filter((candidate) => {
      const distance = norm(subtract(candidate.site.position, site.position));
      candidate.gap = Math.min(sites.length > 1 ? candidate.gap : Infinity, distance);
      return distance >= spacing;
    });
  }
  return sites;
}
