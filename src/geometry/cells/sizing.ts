/** How large cells may be. Every rule scales with one number, the fineness, which is 1 at normal quality. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { MeshQuality } from '../../design/resolved.ts';
import type { Vec3 } from '../../math/vec3.ts';

const CELLS_PER_WAVELENGTH = 6.5;
const CELLS_PER_BODY = 12;
const LINKS_PER_WAVELENGTH = 24;
const LINKS_PER_WIRE = 24;

export const FINENESS: Readonly<Record<MeshQuality, number>> = { draft: 0.55, normal: 1, fine: 1.6 };

/** The side of a cell at a point, in metres. */
export type CellSize = (point: Vec3) => number;

export interface Sizing {
  readonly fineness: number;
  /** The side of an ordinary cell, in metres. */
  readonly cell: number;
  /** Whether the wavelength set the cell, rather than the size of the body. */
  readonly setByFrequency: boolean;
  /** Whether the design asks for smaller cells somewhere. */
  readonly isRefined?: boolean;
  /** No feature asks for cells smaller than this, in metres. */
  readonly smallestCell: number;
  /** Gain in cell size per unit of distance from a small feature. */
  readonly growth: number;
  /** Cell size at a re-entrant corner, over the distance to the next feature. */
  readonly innerCorner: number;
  /** Cell size at any other corner, over the distance to the next feature. */
  readonly outerCorner: number;
  /** Cell length along a slot or strip, over its width. */
  readonly alongGap: number;
  /** The most that an arc turns within one cell, in radians. */
  readonly arcStep: number;
  /** Depth of the first row of cells along a rim, over the cell size there. */
  readonly rimDepth: number;
  /** The same beside a slot or on a strip, over its width. */
  readonly gapDepth: number;
  /** Ratio of the depths of successive rows. */
  readonly rowRatio: number;
  /** Rows stop at this depth, over the cell size. */
  readonly deepestRow: number;
}

export interface WireSizing {
  readonly fineness: number;
  /** The length of an ordinary link, in metres. */
  readonly cell: number;
  /** The length of a link at a free end or a joint, over that of an ordinary one. */
  readonly freeEnd: number;
  /** Gain in length per unit of distance from a short link. */
  readonly growth: number;
  /** The most that a curved wire turns within one link, in radians. */
  readonly arcStep: number;
  /** What to do if there are too many links. */
  readonly advice: string;
}

export const wavelengthAt = (frequencyHz: number): number => SPEED_OF_LIGHT / frequencyHz;

/** @param length Metres of wire in the longest connected piece. */
export function wireSizingFor(topFrequencyHz: number, length: number, fineness: number): WireSizing {
  return {
    fineness,
    cell: Math.min(wavelengthAt(topFrequencyHz) / LINKS_PER_WAVELENGTH, length / LINKS_PER_WIRE) / fineness,
    freeEnd: 0.1,
    growth: 0.7 / fineness,
    arcStep: Math.min(Math.PI / 20 / fineness, Math.PI / 4),
    advice: 'To fit, lower the top frequency, shorten the wires or choose a coarser mesh quality.',
  };
}

/** @param bodySize Metres across the largest connected piece of metal. */
export function sizingFor(topFrequencyHz: number, bodySize: number, fineness: number): Sizing {
  const byFrequency = wavelengthAt(topFrequencyHz) / CELLS_PER_WAVELENGTH;
  const byBody = bodySize / CELLS_PER_BODY;
  const cell = Math.min(byFrequency, byBody) / fineness;
  return {
    fineness,
    cell,
    setByFrequency: byFrequency < byBody,
    smallestCell: cell / 24,
    growth: 0.7 / fineness,
    innerCorner: 0.45 / fineness,
    outerCorner: 1.5 / fineness,
    alongGap: 6 / fineness,
    arcStep: Math.min(Math.PI / 6 / fineness, Math.PI / 3),
    // Two rows at normal quality and finer; one deeper row for a draft.
    rimDepth: 0.05 / Math.min(fineness, 1),
    gapDepth: 0.1 / fineness,
    rowRatio: 4.5,
    deepestRow: 0.3,
  };
}
