/** Editing an imported mesh. Its vertices are plain numbers, so it follows no parameter. */
import { InputError } from '../../design/errors.ts';
import { tidy } from '../../design/formula/write.ts';
import type { MeshDocument } from '../../design/parts/mesh.ts';
import type { MeshPart } from '../../design/resolved.ts';
import { tidied } from '../../design/typed-value.ts';
import { vertexAt, type Vec3 } from '../../math/vec3.ts';
import { valuesOf } from '../sketch/points.ts';
import type { PartKind } from './kind.ts';

function withVertices(mesh: MeshDocument, coordinate: (vertex: Vec3, axis: number) => number): MeshDocument {
  return {
    ...mesh,
    vertices: mesh.vertices.map((at) => [coordinate(at, 0), coordinate(at, 1), coordinate(at, 2)]),
  };
}

export function scaledMesh(mesh: MeshDocument, ratio: number, about: Vec3 = [0, 0, 0]): MeshDocument {
  return withVertices(mesh, (at, axis) => tidied(about[axis] + ratio * (at[axis] - about[axis])));
}

export const meshKind: PartKind<MeshDocument, MeshPart> = {
  spanOf: ({ vertices }) => Array.from({ length: vertices.length / 3 }, (_, i) => vertexAt(vertices, i)),
  shifted: (part, by) => withVertices(part, (at, axis) => at[axis] + by[axis]),
  transformed(part, { isometry }) {
    if (isometry.turn)
      throw new InputError('An imported mesh cannot follow a parameter. Type the angle as a number.');
    const [shift, u, v, w] = [isometry.shift, ...isometry.axes].map(valuesOf);
    return withVertices(part, ([x, y, z], i) => tidy(shift[i] + x * u[i] + y * v[i] + z * w[i]));
  },
  converted: scaledMesh,
};
