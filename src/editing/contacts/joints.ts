/** What stands on what: walls on edges, wires on metal, notches on rims. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import { liesOn, pointAt, type Line } from '../../geometry/shapes/curve.ts';
import { distanceTo } from '../../geometry/shapes/nearest.ts';
import { diagonalOf } from '../../math/box.ts';
import { dot, type Vec3 } from '../../math/vec3.ts';
import { TOUCHING } from '../parts/kind.ts';
import { boxOfParts, soundFigure, type Layout } from '../parts/layout.ts';
import { isInPlaneOf, type LaidShape, type LaidSheet } from '../parts/sheet.ts';
import type { LaidWire } from '../parts/wire.ts';
import { anchorAt, anchorOnShape, type Anchor } from './anchors.ts';

export interface Hinge {
  readonly anchor: Anchor;
  readonly edge: Line;
}

/** The edge by which a sheet stands on an earlier one in another plane. */
export function hingeOf(layout: Layout, sheet: LaidSheet): Hinge | null {
  const hosts = layout.sheets.filter(
    (host) => host.index < sheet.index && Math.abs(dot(host.normal, sheet.normal)) < 1 - 1e-9,
  );
  for (const edge of sheet.outline) {
    if (edge.kind !== 'line') continue;
    const sheets = hosts.filter((host) =>
      [edge.from, edge.to].every((end) => isInPlaneOf(host, end, layout.tolerance)),
    );
    const anchor = anchorAt({ ...layout, sheets, wires: [] }, pointAt(edge, 0.5));
    if (anchor) return { anchor, edge };
  }
  return null;
}

/** The points of a polyline that lie on earlier parts. */
export function feetOf(layout: Layout, { index, part }: LaidWire): { at: Vec3; anchor: Anchor }[] {
  return (part.path.kind === 'polyline' ? part.path.points : []).flatMap((at) => {
    const anchor = anchorAt(layout, at, index);
    return anchor ? [{ at, anchor }] : [];
  });
}

/** Where a rectangular cut opens onto the rim of an earlier shape of its sheet, and by which of its sides. */
export function mouthOf(
  layout: Layout,
  sheet: LaidSheet,
  cut: LaidShape,
): { anchor: Anchor; side: number } | null {
  if (!cut.isCut || cut.region.kind !== 'rectangle') return null;
  const { tolerance } = layout;
  for (const host of sheet.shapes.slice(0, sheet.shapes.indexOf(cut)).filter(({ isCut }) => !isCut)) {
    const sides = cut.curves.flatMap((side, i) =>
      host.curves.some((rim) => [0.25, 0.5, 0.75].every((t) => liesOn(rim, pointAt(side, t), tolerance)))
        ? [i]
        : [],
    );
    if (sides.length === 1)
      return {
        anchor: anchorOnShape(sheet, host, pointAt(cut.curves[sides[0]], 0.5), tolerance),
        side: sides[0],
      };
  }
  return null;
}

/** For each port or load on a bridge, the paths of what each of its two ends stands on: parts, or `ground`. */
export function bridgeFeet({ parts, circuitry, groundZ }: ResolvedDesign): Map<string, string[][]> {
  const bridges = [...(circuitry?.ports ?? []), ...(circuitry?.loads ?? [])].flatMap(({ field, at }) =>
    at.kind === 'bridge' ? [{ field, ends: [at.from, at.to] }] : [],
  );
  const box = bridges.length > 0 && boxOfParts(parts);
  if (!box) return new Map();
  const tolerance = 10 * TOUCHING * diagonalOf(box);
  const figures = parts.map((part) => ({ field: part.field, figure: soundFigure(part) }));
  const under = (point: Vec3): string[] => [
    ...figures
      .filter(({ figure }) => figure && distanceTo(figure, point) <= tolerance)
      .map(({ field }) => field),
    ...(Math.abs(point[2] - (groundZ ?? Infinity)) <= tolerance ? ['ground'] : []),
  ];
  return new Map(bridges.map(({ field, ends }) => [field, ends.map(under)]));
}
