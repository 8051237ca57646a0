/** Local refinement: the places in which a design asks for smaller cells. */
import type { MeshPart, Part, Refinement, ResolvedDesign } from '../../design/resolved.ts';
import { distance, distanceToSegment, reflect, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { adviceFor, checkUnknowns, unknownsForArea } from '../cells/budget.ts';
import type { CellSize, Sizing } from '../cells/sizing.ts';
import { sweptArea } from '../shapes/curve.ts';
import type { Mirrors } from '../shapes/mirrors.ts';
import { endsOfPlace } from '../shapes/nearest.ts';
import type { Panel } from '../shapes/panel.ts';
import { kindOf } from './kinds/kinds.ts';

export interface Zone {
  readonly cells: Refinement['cells'];
  /** The zone of a part refines metal of that kind only. */
  readonly part?: Part;
  /** Zero within the zone. */
  readonly distanceFrom: (point: Vec3) => number;
}

type Scale = Pick<Sizing, 'cell' | 'fineness' | 'growth'>;

function zoneOf({ where, cells }: Refinement, parts: readonly Part[], tolerance: number): Zone[] {
  if (where.kind !== 'part') {
    const ends =
      where.kind === 'point' ? [where.centre, where.centre] : endsOfPlace(where.at, parts, tolerance);
    if (ends.length === 0) return [];
    const distanceFrom = (point: Vec3): number =>
      Math.max(0, distanceToSegment(point, ends[0], ends[1]) - where.radius);
    return [{ cells, distanceFrom }];
  }
  const part = parts.find(({ id }) => id === where.part);
  const distanceFrom = part && kindOf(part).distanceFrom?.(part, tolerance);
  return distanceFrom ? [{ cells, part, distanceFrom }] : [];
}

export function zonesOf({ refinements = [], parts }: ResolvedDesign, tolerance: number): Zone[] {
  return refinements.flatMap((refinement) => zoneOf(refinement, parts, tolerance));
}

/** A given size follows the fineness too, so that a draft stays quick and a mesh check refines everything. */
function sizeIn({ cells }: Zone, { cell, fineness }: Scale): number {
  return 'size' in cells ? cells.size / fineness : cell / cells.factor;
}

/** The same at a point and at each of its mirror images, so that the mesh keeps its symmetry. */
export function cellSizeIn(
  zones: readonly Zone[],
  kind: Part['kind'],
  scale: Scale,
  { centre, reflections }: Mirrors,
): CellSize {
  const acting = zones.filter(
    (zone) => (zone.part?.kind ?? kind) === kind && sizeIn(zone, scale) < scale.cell,
  );
  if (acting.length === 0) return () => scale.cell;
  return (point) => {
    const images = [point];
    for (const normal of reflections) images.push(...images.map((image) => reflect(image, centre, normal)));
    let size = scale.cell;
    for (const zone of acting) {
      const least = sizeIn(zone, scale);
      for (const image of images) {
        if (size > least) size = Math.min(size, least + scale.growth * zone.distanceFrom(image));
      }
    }
    return size;
  };
}

/** Refuses at once a sheet whose cells alone are too many. */
export function checkZonesFit(zones: readonly Zone[], panels: readonly Panel[], sizing: Sizing): void {
  for (const { sheets, normal, centroid } of panels) {
    for (const { part, outline } of sheets) {
      const sizes = zones.filter((zone) => zone.part === part).map((zone) => sizeIn(zone, sizing));
      if (sizes.length === 0) continue;
      const area = Math.abs(outline.reduce((sum, curve) => sum + sweptArea(curve, normal, centroid).area, 0));
      checkUnknowns(0.8 * unknownsForArea(area, Math.min(...sizes)), adviceFor(sizing));
    }
  }
}

function longestSide({ vertices, triangles }: MeshPart): number {
  const corner = (at: number): Vec3 => vertexAt(vertices, triangles[at]);
  return triangles.reduce(
    (most, _, at) => Math.max(most, distance(corner(at), corner(at % 3 === 2 ? at - 2 : at + 1))),
    0,
  );
}

/** What the sides of an imported mesh are to be divided by. */
export function importedRefinement({ refinements = [] }: ResolvedDesign, part: MeshPart): number {
  const factors = refinements
    .filter(({ where }) => where.kind === 'part' && where.part === part.id)
    .map(({ cells }) => ('size' in cells ? longestSide(part) / cells.size : cells.factor));
  return Math.max(1, ...factors);
}
