import { labelled, labelOf } from './labels.ts';
import type { Mesh } from './mesh.ts';

/** Splits every triangle into four at the middles of its sides. The old vertices keep their indices. */
export const subdivideMesh = (mesh: Mesh): Mesh => subdivide(mesh).finer;

/** The two halves, in the subdivided mesh, of each edge given as a pair of vertices. */
export function subdivideEdges(mesh: Mesh, ends: Uint32Array): Uint32Array {
  const { middleOf } = subdivide(mesh);
  const halves = new Uint32Array(2 * ends.length);
  for (let at = 0; at + 1 < ends.length; at += 2) {
    const middle = middleOf(ends[at], ends[at + 1]);
    halves.set([ends[at], middle, middle, ends[at + 1]], 2 * at);
  }
  return halves;
}

function subdivide(mesh: Mesh): { finer: Mesh; middleOf: (p: number, q: number) => number } {
  const vertexCount = mesh.vertices.length / 3;
  const vertices = Array.from(mesh.vertices);
  const middles = new Map<number, number>();
  const middleOf = (p: number, q: number): number => {
    const key = Math.min(p, q) * vertexCount + Math.max(p, q);
    let index = middles.get(key);
    if (index === undefined) {
      index = vertices.length / 3;
      middles.set(key, index);
      for (let axis = 0; axis < 3; axis++)
        vertices.push((vertices[3 * p + axis] + vertices[3 * q + axis]) / 2);
    }
    return index;
  };

  const triangles = new Uint32Array(4 * mesh.triangles.length);
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    const [a, b, c] = mesh.triangles.subarray(at, at + 3);
    const [ab, bc, ca] = [middleOf(a, b), middleOf(b, c), middleOf(c, a)];
    triangles.set([a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca], 4 * at);
  }
  const finer = { vertices: Float64Array.from(vertices), triangles };
  return { finer: labelled(finer, (triangle) => labelOf(mesh, triangle >> 2)), middleOf };
}
