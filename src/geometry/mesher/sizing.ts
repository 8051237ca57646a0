/** How large cells may be. Every rule scales with one number, the fineness, which is 1 at normal quality. */
import type { MeshQuality } from '../../design/resolved.ts';

const SPEED_OF_LIGHT = 299_792_458;
const CELLS_PER_WAVELENGTH = 6.5;
const CELLS_PER_BODY = 12;

export const FINENESS: Readonly<Record<MeshQuality, number>> = { draft: 0.55, normal: 1, fine: 1.6 };

export interface Sizing {
  readonly fineness: number;
  /** The side of an ordinary cell, in metres. */
  readonly cell: number;
  /** Whether the wavelength set the cell, rather than the size of the body. */
  readonly setByFrequency: boolean;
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

/** @param bodySize Metres across the largest connected piece of metal. */
export function sizingFor(topFrequencyHz: number, bodySize: number, fineness: number): Sizing {
  const byFrequency = SPEED_OF_LIGHT / topFrequencyHz / CELLS_PER_WAVELENGTH;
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
