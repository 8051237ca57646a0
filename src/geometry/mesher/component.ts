import type { Load, Port } from '../../design/circuitry.ts';
import type { Mesh, Site } from '../mesh.ts';

/** A part of the mesh that is made on its own and cannot be joined to the others. */
export interface Component {
  readonly mesh: Mesh;
  /** How far the mesh may lie from the true surface, in metres. */
  readonly slack: number;
  /** The ports and loads on it, with half RWGs of its own mesh. */
  readonly sites: ReadonlyMap<Port | Load, Site>;
}
