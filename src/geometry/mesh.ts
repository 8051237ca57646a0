import type { Vec3 } from '../math/vec3.ts';

/**
 * The gap of a port or load. Its current is Σ weight·I over its half RWGs (see edges.ts), and one volt across it
 * drives the same half RWGs with the same weights. A delta gap has weight 1 on the half RWG that the current leaves
 * through, at each of its edges. A gap of length g along t̂ has ∫ φ·t̂ dA / g on every half RWG within it.
 */
export interface Site {
  readonly halfRwgs: Int32Array;
  readonly weights: Float64Array;
  /** For drawing: positive current runs from the first to the second. They differ even for a delta gap. */
  readonly from: Vec3;
  readonly to: Vec3;
}

/** A triangle surface in metres. Current flows between triangles that share two vertex indices. */
export interface Mesh {
  /** x, y, z of each vertex. */
  readonly vertices: Float64Array;
  /** Three vertex indices a triangle, in either orientation. */
  readonly triangles: Uint32Array;
  /** One for each of the design's ports, and then one for each load. */
  readonly sites?: readonly Site[];
  /** The height of the ground. Current flows into it through every edge whose two vertices have exactly this z. */
  readonly groundZ?: number;
  /** 1 for each triangle of a strip that stands for a round wire of radius width/e^(3/2). */
  readonly wireTriangles?: Uint8Array;
  /** For each triangle, the surface resistance of its metal over that of the design's; 1 unless given. */
  readonly lossFactors?: Float64Array;
}
