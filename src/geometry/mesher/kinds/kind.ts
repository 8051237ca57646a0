import type { Part } from '../../../design/resolved.ts';
import type { Vec3 } from '../../../math/vec3.ts';
import type { CellSize, Sizing } from '../../cells/sizing.ts';
import type { Mirrors } from '../../shapes/mirrors.ts';
import type { Surroundings } from '../../wires/conductors.ts';
import type { Component } from '../component.ts';

/** What the mesher knows of one kind of part. Lengths are in metres. */
export interface PartKind<P extends Part> {
  /** What a part of no extent is said to lack. */
  readonly measure: 'length' | 'area';
  /** Its size, roughly. Throws if its dimensions cannot be meshed. */
  extent(part: P): number;
  /** How many sides its outline has. */
  sides?(part: P): number;
  /** The largest tolerance that keeps its details apart. */
  tolerance?(part: P): number;
  /** The distance from it, by which a refinement of the part fades. */
  distanceFrom?(part: P, tolerance: number): (point: Vec3) => number;
  /** For a closed body that is meshed on its own. */
  readonly solid?: {
    area(part: P): number;
    mesh(part: P, mirrors: Mirrors, sizing: Sizing, largestAt: CellSize, around: Surroundings): Component;
  };
}
