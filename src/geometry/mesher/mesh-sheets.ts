/** Meshes all the sheets of a design together. */
import type { Mirrors } from '../shapes/mirrors.ts';
import { snapToWalls } from '../shapes/mirrors.ts';
import { NearMiss } from '../shapes/near-miss.ts';
import type { Panel } from '../shapes/panel.ts';
import { distance, lerp } from '../shapes/vec3.ts';
import { buildWireframe, sectorEdges } from '../shapes/wireframe.ts';
import { adviceFor, checkUnknowns } from './budget.ts';
import type { Skeleton } from './edge-nodes.ts';
import { placeNodes } from './edge-nodes.ts';
import { fillLayout } from './fill.ts';
import { Layout, turn } from './layout.ts';
import { Proximity } from './proximity.ts';
import { addRimRows } from './rim-rows.ts';
import type { SizeField } from './size-field.ts';
import { buildSizeField } from './size-field.ts';
import type { Sizing } from './sizing.ts';
import type { Surface } from './surface.ts';
import { unfold, weld } from './surface.ts';

const MOST_UNTANGLINGS = 10;

/** The chords of an arc may cut an edge that the arc itself misses. Asks for shorter ones wherever they do. */
function refineTangles(layout: Layout, field: SizeField): boolean {
  let tangled = false;
  for (const edge of layout.edges.filter(({ curve }) => curve.kind === 'arc')) {
    const chain = layout.chainOf(edge);
    chain.slice(1).forEach((to, i) => {
      if (!layout.segmentCrossing([chain[i], to])) return;
      const [p, q] = [chain[i], to].map((point) => layout.inSpace(layout.points[point]));
      for (const t of [0, 0.5, 1]) field.limit(lerp(p, q, t), distance(p, q) / 2);
      tangled = true;
    });
  }
  return tangled;
}

export function meshSheets(
  panels: readonly Panel[],
  mirrors: Mirrors,
  sizing: Sizing,
  tolerance: number,
): Surface {
  const wireframe = buildWireframe(panels, mirrors, tolerance);
  const edges = sectorEdges(wireframe, mirrors);
  const proximity = new Proximity(wireframe);
  const field = buildSizeField(wireframe, proximity, sizing);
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
  for (let round = 0; round < MOST_UNTANGLINGS; round++) {
    if (layouts.filter((layout) => refineTangles(layout, field)).length === 0) break;
    ({ skeleton, layouts } = layOut());
  }

  let pointsSoFar = 0;
  const surfaces = layouts.map((layout): Surface => {
    addRimRows(layout, skeleton, tolerance);
    const triangles = fillLayout(layout, field, (count) => checkPoints(pointsSoFar + count));
    pointsSoFar += layout.points.length;
    const flat = triangles.find(
      ([a, b, c]) => turn(layout.points[a], layout.points[b], layout.points[c]) < tolerance ** 2,
    );
    if (flat) throw new NearMiss(layout.inSpace(layout.points[flat[0]]));
    // Shared nodes come from the skeleton, not back from the plane, so that every panel has the very same point.
    const shared = [...layout.pointOfNode.keys()].map((node) => skeleton.nodes[node]);
    const points = layout.points.map((point, i) =>
      snapToWalls(shared[i] ?? layout.inSpace(point), mirrors, tolerance),
    );
    return { points, triangles };
  });
  return unfold(weld(surfaces, tolerance / 100), mirrors.centre, mirrors.reflections, tolerance / 100);
}
