/** A design's outlines and wire axes, for drawing it and for finding what lies where. It never refuses a design. */
import type { Part, ResolvedDesign } from '../../design/resolved.ts';
import type { Figure } from '../../geometry/shapes/nearest.ts';
import { boxOf, diagonalOf, type Box } from '../../math/box.ts';
import { memoised } from '../../math/memoised.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { TOUCHING } from './kind.ts';
import { kindOf } from './kinds.ts';
import { laySheet, type LaidSheet } from './sheet.ts';
import { layWire, type LaidWire } from './wire.ts';

export interface Layout {
  readonly design: ResolvedDesign;
  readonly sheets: readonly LaidSheet[];
  readonly wires: readonly LaidWire[];
  /** For each part, points that span it. */
  readonly spans: readonly (readonly Vec3[])[];
  /** The diagonal of the box round the metal. */
  readonly size: number;
  readonly tolerance: number;
}

const spanOf = (part: Part): readonly Vec3[] => kindOf(part).spanOf(part);

/** Undefined for a solid or a mesh, and for a sheet whose outline has a fault. */
export const soundFigure = (part: Part): Figure | undefined => kindOf(part).figureOf?.(part);

export function boxOfParts(parts: readonly Part[]): Box | undefined {
  const points = parts.flatMap(spanOf);
  return points.length > 0 ? boxOf(points) : undefined;
}

function buildLayout(design: ResolvedDesign): Layout {
  const sheets = design.parts.filter((part) => part.kind === 'sheet').map(laySheet);
  const wires = design.parts.filter((part) => part.kind === 'wire').map(layWire);
  const spans = design.parts.map(spanOf);
  const size = diagonalOf(boxOf(spans.flat()));
  return { design, sheets, wires, spans, size, tolerance: TOUCHING * size };
}

export const layoutOf: (design: ResolvedDesign) => Layout = memoised(buildLayout);

export function isOnGround({ design, tolerance }: Layout, point: Vec3): boolean {
  return Math.abs(point[2] - (design.groundZ ?? Infinity)) <= tolerance;
}
