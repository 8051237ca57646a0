/** What the handset chassis of chapter 6 share. Length runs along x, width along y and height along z. */
import type { Parameter } from '../design/document.ts';
import type { PartDocument } from '../design/parts/kinds.ts';
import type { PlaceDocument } from '../design/schema-circuits.ts';
import type { Expression, ExpressionTriple, RegionDocument } from '../design/schema-parts.ts';
import { millimetres, ohms, rectangle } from './example.ts';

export function level(id: string, name: string, region: RegionDocument, z: Expression = 0): PartDocument {
  return { kind: 'sheet', id, name, plane: 'xy', origin: [0, 0, z], region };
}

/** A level sheet of the chassis's width, centred at (x, 0, z). */
export function deck(
  id: string,
  name: string,
  length: Expression,
  x: Expression,
  z: Expression,
): PartDocument {
  return { kind: 'sheet', id, name, plane: 'xy', origin: [x, 0, z], region: rectangle([length, 'width']) };
}

/** An upright sheet across the chassis, between two heights. */
export function wall(
  id: string,
  name: string,
  x: Expression,
  width: string = 'width',
  [foot, head]: readonly [string, string] | readonly [] = [],
): PartDocument {
  const [z, height] = head ? [`(${foot} + ${head})/2`, `${head} - ${foot}`] : ['height/2', 'height'];
  return { kind: 'sheet', id, name, plane: 'yz', origin: [x, 0, z], region: rectangle([width, height]) };
}

/** A feed strip of the width `strip`. */
export function bridge(from: ExpressionTriple, to: ExpressionTriple): PlaceDocument {
  return { kind: 'bridge', from, to, width: 'strip' };
}

export const handsetSize: readonly Parameter[] = [
  millimetres('length', 'Length', 100, [60, 150, 0.5]),
  millimetres('width', 'Width', 40, [20, 80, 0.5]),
];

export const feedStrip: Parameter = millimetres('strip', 'Feed strip width', 2, [1, 3, 0.5]);
export const referenceImpedance: Parameter = ohms('Z0', 'Reference impedance', 50, [25, 200, 5]);
