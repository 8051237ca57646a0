import { InputError } from '../../design/errors.ts';
import { labelled, labelOf } from '../../geometry/labels.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import type { MirrorPlane } from '../../geometry/mirror-planes.ts';

/** The body followed by its image in the ground, joined where it touches. Without a ground, the body as it is. */
export function withGroundImage(body: Mesh): { mesh: Mesh; ground?: MirrorPlane } {
  const { vertices, triangles, groundZ } = body;
  if (groundZ === undefined) return { mesh: body };
  const count = vertices.length / 3;
  const heightOf = (vertex: number): number => vertices[3 * (vertex % count) + 2] - groundZ;
  for (let half = 0; half < triangles.length; half += 3) {
    const heights = Array.from(triangles.subarray(half, half + 3), heightOf);
    if (Math.min(...heights) < 0 || Math.max(...heights) === 0)
      throw new InputError('Metal lies in or below the ground.', 'ground');
  }
  const vertexImages = Int32Array.from({ length: 2 * count }, (_, vertex) =>
    heightOf(vertex) === 0 ? vertex : (vertex + count) % (2 * count),
  );
  const halfRwgImages = Int32Array.from(
    { length: 2 * triangles.length },
    (_, half) => (half + triangles.length) % (2 * triangles.length),
  );
  const mesh = {
    vertices: Float64Array.from([
      ...vertices,
      ...vertices.map((x, i) => (i % 3 === 2 ? 2 * groundZ - x : x)),
    ]),
    triangles: Uint32Array.from([...triangles, ...triangles.map((vertex) => vertexImages[vertex])]),
  };
  const ground: MirrorPlane = { normal: [0, 0, 1], vertexImages, halfRwgImages, isFlat: false };
  return { mesh: labelled(mesh, (triangle) => labelOf(body, triangle % (triangles.length / 3))), ground };
}
