import type { Part } from '../design/resolved.ts';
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

export interface MeshedPart extends Pick<Part, 'id' | 'name' | 'field'> {
  /** A bridge goes by the first port or load that uses it. A wire is a strip of width e^(3/2) radii. */
  readonly kind: Part['kind'] | 'bridge';
}

export type Medium =
  /** It carries no current. */
  | { readonly kind: 'air' }
  /** `lossFactor` is √(σ of the design / σ of this metal), so a mesh serves every conductivity of the design. */
  | { readonly kind: 'metal'; readonly lossFactor: number };

/** Two tables without repeats, and each triangle's index in them. */
export interface Labels {
  readonly parts: readonly MeshedPart[];
  readonly media: readonly Medium[];
  readonly partIndices: Uint32Array;
  readonly mediumIndices: Uint32Array;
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
  /** Read with labels.ts. Without them, the mesh is one part of the design's metal. */
  readonly labels?: Labels;
}
