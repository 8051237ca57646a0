/** The cell size wanted at each point of space: small at small features, growing away from them. */
import { TURN } from '../../math/angles.ts';
import { angleAbout, distance, norm, type Vec3 } from '../../math/vec3.ts';
import { adviceFor, checkUnknowns } from '../cells/budget.ts';
import type { CellSize, Sizing } from '../cells/sizing.ts';
import { lengthOf, pointAt, tangentAt, velocityAt, wrapAngle, type Arc } from '../shapes/curve.ts';
import { leaving } from '../shapes/network.ts';
import type { Edge, Wireframe } from '../shapes/wireframe.ts';
import type { Proximity } from './proximity.ts';

/** A rim that turns by less than this has no corner. */
const CORNER_TURN = 0.55;
/** The least that a place of small cells costs, so that a design of too many details is refused early. */
const UNKNOWNS_PER_SOURCE = 4;

export class SizeField {
  private readonly sources: { readonly at: Vec3; readonly size: number }[] = [];

  /** @param largestAt The cell size away from any feature. */
  constructor(
    readonly sizing: Sizing,
    private readonly largestAt: CellSize,
  ) {}

  at(point: Vec3): number {
    let size = this.largestAt(point);
    for (const source of this.sources) {
      if (source.size < size)
        size = Math.min(size, source.size + this.sizing.growth * distance(point, source.at));
    }
    return size;
  }

  limit(at: Vec3, size: number): void {
    if (size >= 0.999 * this.at(at)) return;
    this.sources.push({ at, size });
    checkUnknowns(UNKNOWNS_PER_SOURCE * this.sources.length, adviceFor(this.sizing));
  }
}

/** The angle of metal round a vertex, summed over its panels: π along a straight rim, even across a fold. */
function metalAngle({ edgesAt }: Wireframe, vertex: number): number {
  const edges = edgesAt[vertex];
  if (edges.some((edge) => edge.from === edge.to)) return Math.PI;
  let total = 0;
  for (const panel of new Set(edges.flatMap((edge) => edge.uses.map((use) => use.panel)))) {
    let angle = 0;
    let bounded = false;
    for (const edge of edges) {
      const use = edge.uses.find((candidate) => candidate.panel === panel);
      if (!use || use.left === use.right) continue;
      const opens = use.left === (edge.from === vertex);
      angle += (opens ? -1 : 1) * angleAbout(panel.normal, panel.plane.u, leaving(edge, vertex));
      bounded = true;
    }
    total += bounded ? wrapAngle(angle + 1e-6) : TURN;
  }
  return total;
}

function refineCorners(field: SizeField, wireframe: Wireframe, proximity: Proximity): void {
  const { cell, innerCorner, outerCorner, smallestCell } = field.sizing;
  wireframe.vertices.forEach((point, vertex) => {
    if (!wireframe.edgesAt[vertex].some((edge) => edge.role === 'rim')) return;
    // On the ground, the metal's image makes up the other half of the corner.
    const isGrounded = wireframe.groundZ !== undefined && point[2] <= wireframe.groundZ + wireframe.tolerance;
    const excess = (isGrounded ? 2 : 1) * metalAngle(wireframe, vertex) - Math.PI;
    // Current crowds round a re-entrant corner, however far off the next feature is.
    const size =
      excess > CORNER_TURN
        ? Math.min(innerCorner * proximity.clearanceAt(vertex, cell / innerCorner), 0.5 * cell)
        : outerCorner * proximity.clearanceAt(vertex, cell / outerCorner);
    const isCorner = Math.abs(excess) > CORNER_TURN;
    if (isCorner || wireframe.edgesAt[vertex].every((edge) => edge.role !== 'cut')) {
      field.limit(point, Math.max(size, smallestCell));
    }
  });
}

function radiusOfCurvature(arc: Arc, t: number): number {
  return (norm(velocityAt(arc, t)) / arc.sweep) ** 3 / (norm(arc.a) * norm(arc.b));
}

function refineAlong(field: SizeField, { curve, role }: Edge, proximity: Proximity): void {
  const { cell, arcStep, alongGap, smallestCell } = field.sizing;
  const turns = curve.kind === 'arc' ? curve.sweep / arcStep : 0;
  const count = Math.ceil(2 * Math.max(lengthOf(curve) / cell, turns) + 1e-6);
  for (let i = 0; i <= count; i++) {
    const [point, tangent] = [pointAt(curve, i / count), tangentAt(curve, i / count)];
    if (curve.kind === 'arc')
      field.limit(point, Math.max(arcStep * radiusOfCurvature(curve, i / count), smallestCell));
    // Rows of thin cells take up the rest, so a long narrow gap costs a bounded number of unknowns.
    const width = role === 'rim' ? proximity.widthAt(point, tangent, cell / alongGap) : Infinity;
    field.limit(point, Math.max(alongGap * width, cell / 2));
  }
}

export function buildSizeField(
  wireframe: Wireframe,
  proximity: Proximity,
  sizing: Sizing,
  largestAt: CellSize,
): SizeField {
  const field = new SizeField(sizing, largestAt);
  refineCorners(field, wireframe, proximity);
  for (const edge of wireframe.edges) if (edge.role !== 'cut') refineAlong(field, edge, proximity);
  return field;
}
