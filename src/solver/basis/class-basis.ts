/** The unknowns of one parity class, block by block. */
import type { Block, Space, Weights } from './block.ts';
import type { Sector } from './sector.ts';

export interface ClassBasis {
  /** Bit i is set if the class is odd under the model's mirror i. */
  readonly parity: number;
  /** Over all blocks. */
  readonly size: number;
  /** The metal's unknowns come first in the class's vectors and matrices. */
  readonly blocks: { readonly metal: Space };
}

/**
 * The metal's functions (Rao, Wilton and Glisson 1982): one ampere out of an edge's first triangle and into each
 * other one. A mirror takes a current out of a triangle to a current out of its image, so the parity is even.
 * @param edges One from each set of mirror images.
 */
export function metalBlock({ imageHalfRwgs }: Sector, edges: readonly (readonly number[])[]): Block {
  const rwg = (plus: number, minus: number): Weights => [
    [plus, 1],
    [minus, -1],
  ];
  const groups = edges.map(([plus, ...others]) => others.map((minus) => rwg(plus, minus)));
  return { elementsPerTriangle: 3, images: imageHalfRwgs, parity: 0, groups };
}
