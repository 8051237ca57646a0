/** Meshes all the sheets of a design together. */
import { distance, heightAbove, lerp, type Vec3 } from '../../math/vec3.ts';
import { adviceFor, checkUnknowns } from '../cells/budget.ts';
import type { CellSize, Sizing } from '../cells/sizing.ts';
import { unfold, weld, type Surface } from '../cells/surface.ts';
import { snapToWalls, type Mirrors } from '../shapes/mirrors.ts';
import { NearMiss } from '../shapes/near-miss.ts';
import type { Panel } from '../shapes/panel.ts';
import { buildWireframe, sectorEdges, type Wireframe } from '../shapes/wireframe.ts';
import type { Attachments } from './attachments.ts';
import { placeNodes, type Skeleton } from './edge-nodes.ts';
import { fillLayout } from './fill.ts';
import { imprint, type FilledLayout } from './imprint.ts';
import { Layout, turn, type Segment } from './layout.ts';
import { Proximity } from './proximity.ts';
import { addRimRows } from './rim-rows.ts';
import { addSeamRows } from './seam-rows.ts';
import { buildSizeField, type SizeField } from './size-field.ts';

type Level = Pick<Wireframe, 'groundZ' | 'tolerance'>;

const MOST_UNTANGLINGS = 10;

function pierces(p: Vec3, q: Vec3, layout: Layout, tolerance: number): boolean {
  const [atP, atQ] = [p, q].map((end) => heightAbove(end, layout.panel.centroid, layout.panel.normal));
  if (atP * atQ >= 0 || Math.min(Math.abs(atP), Math.abs(atQ)) <= 2 * tolerance) return false;
  return layout.isOnMetal(layout.flatten(lerp(p, q, atP / (atP - atQ))));
}

/** The chords of an arc may cut metal, a mirror or the ground that the arc itself misses. Asks for shorter ones wherever they do. */
function refineTangles(
  layouts: readonly Layout[],
  field: SizeField,
  { centre, walls }: Mirrors,
  { groundZ, tolerance }: Level,
): boolean {
  const meetsImage = (point: Vec3): boolean =>
    point[2] < (groundZ ?? -Infinity) - tolerance ||
    walls.some((wall) => heightAbove(point, centre, wall) < -2 * tolerance);
  let tangled = false;
  for (const layout of layouts) {
    const chains = layout.edges
      .filter(({ curve }) => curve.kind === 'arc')
      .map((edge) => layout.chainOf(edge));
    for (const chord of chains.flatMap((chain) => chain.slice(1).map((to, i): Segment => [chain[i], to]))) {
      const [p, q] = chord.map((point) => layout.inSpace(layout.points[point]));

      if (
        ![p, q].some(meetsImage) &&
        !layout.segmentCrossing(chord) &&
        !layouts.some((other) => pierces(p, q, other, tolerance))
      )
        continue;
      for (const t of [0, 0.5, 1]) field.limit(lerp(p, q, t), distance(p, q) / 2);
      tangled = true;
    }
  }
  return tangled;
}

export function meshSheets(
  panels: readonly Panel[],
  mirrors: Mirrors,
  attachments: Attachments,
  sizing: Sizing,
  largestAt: CellSize,
  { groundZ, tolerance }: Level,
): Surface {
  const wireframe = buildWireframe(panels, mirrors, attachments, groundZ, tolerance);
  // Every edge brings at least a triangle or two of its own.
  checkUnknowns(3 * wireframe.edges.filter(({ role }) => role !== 'cut').length, adviceFor(sizing));
  const edges = sectorEdges(wireframe, mirrors);
  const proximity = new Proximity(wireframe);
  const field = buildSizeField(wireframe, proximity, sizing, largestAt);
  for (const { at, size } of attachments.spots) field.limit(at, size);
  // A low estimate, which stops hopeless work early. The finished mesh is counted exactly.
  const copies = 2 ** Math.max(0, mirrors.reflections.length - 2);
  const checkPoints = (count: number): void => checkUnknowns(2 * copies * count, adviceFor(sizing));

  const layOut = (): { skeleton: Skeleton; layouts: Layout[] } => {
    const skeleton = placeNodes(wireframe, edges, field, proximity);
    checkPoints(
      skeleton.nodes.length - wireframe.vertices.length + edges.length / 2 + skeleton.rowDepths.size,
    );
    const layouts = panels.map((panel) => new Layout(panel, skeleton));
    return { skeleton, layouts: layouts.filter((layout) => layout.boundary.length > 0) };
  };
  let { skeleton, layouts } = layOut();
  for (
    let round = 0;
    round < MOST_UNTANGLINGS && refineTangles(layouts, field, mirrors, wireframe);
    round++
  ) {
    ({ skeleton, layouts } = layOut());
  }

  // Small panels go first, to be imprinted on the large. Rounding keeps equal ones in their order.
  const rankOf = ({ panel }: Layout): number => Math.round(97.3 * Math.log(panel.area / panels[0].area));
  const filled: FilledLayout[] = [];
  let pointsSoFar = 0;
  for (const layout of layouts.toSorted((p, q) => rankOf(p) - rankOf(q))) {
    addRimRows(layout, skeleton, tolerance);
    addSeamRows(layout, field, tolerance);
    for (const source of filled) imprint(source, layout, sizing.cell, tolerance);
    filled.push({
      layout,
      triangles: fillLayout(layout, field, (count) => checkPoints(pointsSoFar + count)),
    });
    pointsSoFar += layout.points.length;
  }

  const surfaces = filled.map(({ layout, triangles }): Surface => {
    const flat = triangles.find(
      ([a, b, c]) => turn(layout.points[a], layout.points[b], layout.points[c]) < tolerance ** 2,
    );
    if (flat) throw new NearMiss(layout.inSpace(layout.points[flat[0]]));
    return {
      points: layout.pointsInSpace().map((point) => snapToWalls(point, mirrors, tolerance)),
      triangles,
    };
  });
  return unfold(weld(surfaces, tolerance / 100), mirrors.centre, mirrors.reflections, tolerance / 100);
}
