/** The part and the medium of each triangle. */
import type { Medium, Mesh, MeshedPart } from './mesh.ts';

export type Label = readonly [MeshedPart, Medium];

export const METAL: Medium = { kind: 'metal', lossFactor: 1 };
const WHOLE_MESH: MeshedPart = { id: 'mesh', name: 'Mesh', field: 'parts', kind: 'mesh' };

export const partOf = ({ labels }: Mesh, triangle: number): MeshedPart =>
  labels?.parts[labels.partIndices[triangle]] ?? WHOLE_MESH;

export const mediumOf = ({ labels }: Mesh, triangle: number): Medium =>
  labels?.media[labels.mediumIndices[triangle]] ?? METAL;

export const labelOf = (mesh: Mesh, triangle: number): Label => [
  partOf(mesh, triangle),
  mediumOf(mesh, triangle),
];

export const isOnWire = (mesh: Mesh, triangle: number): boolean => partOf(mesh, triangle).kind === 'wire';

export const hasWires = ({ labels }: Mesh): boolean =>
  labels?.parts.some(({ kind }) => kind === 'wire') ?? false;

/** The distinct items, compared by value, and the index of each item among them. */
function tabulate<T>(items: readonly T[], plain: (item: T) => T): [T[], Uint32Array] {
  const keyOf = new Map([...new Set(items)].map((item) => [item, JSON.stringify(plain(item))]));
  const table = new Map([...keyOf].map(([item, key]) => [key, plain(item)]));
  const places = new Map([...table.keys()].map((key, index) => [key, index]));
  return [[...table.values()], new Uint32Array(items.map((item) => places.get(keyOf.get(item) ?? '') ?? 0))];
}

export function labelled({ vertices, triangles }: Mesh, labelAt: (triangle: number) => Label): Mesh {
  const all = Array.from({ length: triangles.length / 3 }, (_, triangle) => labelAt(triangle));
  const [parts, partIndices] = tabulate(
    all.map(([part]) => part),
    ({ id, name, field, kind }) => ({ id, name, field, kind }),
  );
  const [media, mediumIndices] = tabulate(
    all.map(([, medium]) => medium),
    (medium) => medium,
  );
  return { vertices, triangles, labels: { parts, media, partIndices, mediumIndices } };
}
