/** What the planar monopoles share. They stand in the xz plane over a ground at z = 0. */
import type { PartDocument } from '../design/parts/kinds.ts';
import type { PlaceDocument } from '../design/schema-circuits.ts';
import type { Expression, RegionDocument } from '../design/schema-parts.ts';
import { rectangle, type ExampleDesign } from './example.ts';

/** Observed square to the sheet, on the horizon. */
export const overGround: Pick<ExampleDesign, 'ground' | 'observation'> = {
  ground: {},
  observation: { theta: '90deg', phi: '90deg' },
};

export function upright(region: RegionDocument, id: string = 'monopole', y: Expression = 0): PartDocument {
  return { kind: 'sheet', id, plane: 'xz', origin: [0, y, 0], region };
}

/** A strip of the width `strip` from the ground up to the height `gap`, with the port across all of it. */
export function feedAt(x: Expression, y: Expression = 0): PlaceDocument {
  return { kind: 'bridge', from: [x, y, 0], to: [x, y, 'gap'], width: 'strip' };
}

export const square: RegionDocument = rectangle(['side', 'side'], [0, 'gap + side/2']);

/** The square, with its lower edge turned up by the angle `bevel` to either side of a flat middle. */
export function bevelledSquare(flatWidth: string): RegionDocument {
  const shoulder = `gap + (side - (${flatWidth}))/2 * tan(bevel)`;
  return {
    kind: 'polygon',
    corners: [
      [`-(${flatWidth})/2`, 'gap'],
      [`(${flatWidth})/2`, 'gap'],
      ['side/2', shoulder],
      ['side/2', 'gap + side'],
      ['-side/2', 'gap + side'],
      ['-side/2', shoulder],
    ],
  };
}

export function without(region: RegionDocument, ...holes: RegionDocument[]): RegionDocument {
  return { kind: 'difference', operands: [region, ...holes] };
}
