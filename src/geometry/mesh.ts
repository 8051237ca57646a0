/** A triangle surface in metres. Current flows between triangles that share two vertex indices. */
export interface Mesh {
  /** x, y, z of each vertex. */
  readonly vertices: Float64Array;
  /** Three vertex indices a triangle, in either orientation. */
  readonly triangles: Uint32Array;
}
