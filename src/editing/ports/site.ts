/** A place for a port or load, however it was found. Lengths are in metres, and `part` is an index. */
import type { Vec3 } from '../../math/vec3.ts';

export type Site =
  | { readonly kind: 'wire'; readonly part: number; readonly along: number; readonly gap?: number }
  | { readonly kind: 'strip'; readonly part: number; readonly from: Vec3; readonly to: Vec3 }
  | { readonly kind: 'bridge'; readonly from: Vec3; readonly to: Vec3; readonly width: number }
  /** Pairs of a mesh's vertices. With a `name`, they make a new curve even where the mesh has one. */
  | {
      readonly kind: 'curve';
      readonly part: number;
      readonly edges: readonly (readonly [number, number])[];
      readonly name?: string;
    };

/** With where it is in words, such as `across the gap`. */
export type FoundSite = Site & { readonly caption: string };
