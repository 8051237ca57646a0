/**
 * Rows of thin cells along open edges, where current and charge are singular. A row is only ever an addition:
 * where one has no room it is left out, and the triangulation closes the gap.
 */
import type { Vec2 } from '../../math/vec3.ts';
import { wrapAngle } from '../shapes/curve.ts';
import type { Skeleton } from './edge-nodes.ts';
import type { Layout, Segment } from './layout.ts';

/** A segment seen from one of its ends. */
interface Spoke {
  readonly to: number;
  readonly bearing: number;
  readonly isRim: boolean;
  /** The points along it that were placed for the rows of a rim. */
  readonly rowPoints: readonly number[];
}

/** A row stops on a joint or cut that meets the rim at less than this angle. */
const WIDEST_ABUTMENT = 2.4;
/** No row enters a corner sharper than this. */
const SHARPEST_CORNER = 0.6;

function spokesOf(layout: Layout): Spoke[][] {
  const spokes = layout.points.map((): Spoke[] => []);
  for (const edge of layout.edges) {
    const forward = layout.chainOf(edge);
    [forward, forward.toReversed()].forEach((chain, end) => {
      chain.slice(1).forEach((to, i) => {
        const [p, q] = [layout.points[chain[i]], layout.points[to]];
        const rowPoints = i === 0 ? chain.slice(1, 1 + edge.rowNodes[end]) : [];
        spokes[chain[i]].push({
          to,
          bearing: Math.atan2(q[1] - p[1], q[0] - p[0]),
          isRim: edge.role === 'rim',
          rowPoints,
        });
      });
    });
  }
  return spokes;
}

class RowBuilder {
  private readonly spokes: readonly (readonly Spoke[])[];
  private readonly skeletonSegments: readonly Segment[];
  private readonly columns: Map<string, readonly number[]> = new Map();

  constructor(
    private readonly layout: Layout,
    private readonly depths: readonly (readonly number[])[],
    private readonly tolerance: number,
  ) {
    this.spokes = spokesOf(layout);
    this.skeletonSegments = [...layout.segments];
  }

  /**
   * The row points at one end of a rim segment, shallowest first.
   * @param sense 1 if the metal lies anticlockwise of the segment as seen from that end, else −1.
   */
  columnAt(point: number, otherEnd: number, sense: number): readonly number[] {
    const rim = this.spokes[point].find((spoke) => spoke.to === otherEnd);
    const others = this.spokes[point].filter((spoke) => spoke !== rim);
    if (!rim || others.length === 0) return [];
    const angleTo = (spoke: Spoke): number => wrapAngle(sense * (spoke.bearing - rim.bearing));
    const next = others.reduce((best, spoke) => (angleTo(spoke) < angleTo(best) ? spoke : best));
    const angle = angleTo(next);
    if (!next.isRim && angle < WIDEST_ABUTMENT) return next.rowPoints;
    if (angle < SHARPEST_CORNER) return [];

    const key = `${point} ${next.isRim && sense < 0 ? next.to : otherEnd}`;
    const half = next.isRim ? angle / 2 : Math.PI / 2;
    const mitre = 1 / Math.max(Math.sin(half), half > Math.PI / 2 ? 0.7 : 0);
    const column = this.columns.get(key) ?? this.addColumn(point, rim.bearing + sense * half, mitre);
    this.columns.set(key, column);
    return column;
  }

  private addColumn(point: number, bearing: number, mitre: number): number[] {
    const { layout } = this;
    const [x, y] = layout.points[point];
    const at = (depth: number): Vec2 => [
      x + mitre * depth * Math.cos(bearing),
      y + mitre * depth * Math.sin(bearing),
    ];
    const column: number[] = [];
    for (const depth of this.depths[point]) {
      // Looking half as deep again leaves room for the row that comes from the other side.
      const hasRoom =
        depth > 8 * this.tolerance &&
        layout.isClearOfSegments(at(depth), 0.6 * depth, this.skeletonSegments) &&
        layout.isClearOfSegments(at(1.5 * depth), 0.9 * depth, this.skeletonSegments) &&
        layout.isClearOfPoints(at(depth), 0.4 * depth);
      if (!hasRoom) break;
      column.push(layout.points.push(at(depth)) - 1);
    }
    return column;
  }
}

export function addRimRows(layout: Layout, skeleton: Skeleton, tolerance: number): void {
  const depths = [...layout.pointOfNode.keys()].map((node) => skeleton.rowDepths.get(node) ?? []);
  const builder = new RowBuilder(layout, depths, tolerance);
  // Every point is placed before any is joined, so that none can land on a row.
  const strips = layout.edges
    .filter((edge) => edge.role === 'rim')
    .flatMap((edge) => {
      const chain = layout.chainOf(edge);
      return chain.slice(1).map((to, i) => ({
        first: builder.columnAt(chain[i], to, 1),
        second: builder.columnAt(to, chain[i], -1),
        depth: Math.min(depths[chain[i]][0], depths[to][0]),
      }));
    });
  for (const { first, second, depth } of strips) {
    for (let row = 0; row < Math.min(first.length, second.length); row++)
      layout.tryJoin(first[row], second[row], depth);
  }
}
