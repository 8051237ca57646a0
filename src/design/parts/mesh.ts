/** An imported mesh, whose triangles are taken as they are. */
import * as z from 'zod';
import { fieldError } from '../field-errors.ts';
import type { MeshPart } from '../resolved.ts';
import { identity, shortText } from '../schema-parts.ts';
import { findTriangleFault } from '../triangle-faults.ts';
import type { PartDefinition } from './definition.ts';

const vertexIndex = z.int().min(0);

const schema = z.strictObject({
  kind: z.literal('mesh'),
  ...identity,
  vertices: z.array(z.tuple([z.number(), z.number(), z.number()])).min(3),
  triangles: z.array(z.tuple([vertexIndex, vertexIndex, vertexIndex])).min(1),
  curves: z
    .array(z.strictObject({ name: shortText, edges: z.array(z.tuple([vertexIndex, vertexIndex])) }))
    .optional(),
});

export type MeshDocument = z.output<typeof schema>;

function resolveTriangles(
  part: MeshDocument,
  field: string,
  metresPerUnit: number,
): Pick<MeshPart, 'vertices' | 'triangles' | 'curves'> {
  const count = part.vertices.length;
  const indices = (rows: readonly number[][], list: string): Uint32Array => {
    const stray = rows.findIndex((row) => row.some((index) => index >= count));
    if (stray >= 0) throw fieldError(`${list}[${stray}]`, `vertices are numbered from 0 to ${count - 1}`);
    return Uint32Array.from(rows.flat());
  };
  const vertices = Float64Array.from(part.vertices.flat(), (coordinate) => coordinate * metresPerUnit);
  const triangles = indices(part.triangles, `${field}.triangles`);
  const fault = findTriangleFault(vertices, triangles);
  if (fault) {
    const problem = fault.kind === 'flat' ? 'has no area' : `repeats triangles[${fault.earlier}]`;
    throw fieldError(`${field}.triangles[${fault.triangle}]`, `this triangle ${problem}`);
  }
  const curves = (part.curves ?? []).map(({ name, edges }, i) => ({
    name,
    edges: indices(edges, `${field}.curves[${i}].edges`),
  }));
  return { vertices, triangles, curves };
}

export const mesh: PartDefinition<typeof schema> = {
  schema,
  lengthKeys: [],
  resolve: (part, base, { scope }) => ({
    ...base,
    kind: 'mesh',
    ...resolveTriangles(part, base.field, scope.metresPerUnit),
  }),
};
