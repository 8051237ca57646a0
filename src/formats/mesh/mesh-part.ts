/** A repaired surface as a part of a design. */
import type { MeshPart } from '../../design/resolved.ts';
import { circuitryOfMesh } from '../gmsh/ports.ts';
import type { Metal } from '../import/document.ts';
import type { Surface } from './raw-mesh.ts';

/** Points that no triangle uses are left out, and the others keep their order. */
export function meshPartOf({ points, faces, links }: Surface, metresPerUnit: number): MeshPart {
  const corners = faces.flatMap((face) => face.corners);
  const used = [...new Set(corners)].sort((a, b) => a - b);
  const indexOf = new Map(used.map((point, index) => [point, index]));
  const endsByCurve = new Map<string, number[]>();
  for (const { ends, curve } of links) {
    const [from, to] = ends.map((end) => indexOf.get(end));
    if (curve === undefined || from === undefined || to === undefined) continue;
    if (!endsByCurve.has(curve)) endsByCurve.set(curve, []);
    endsByCurve.get(curve)?.push(from, to);
  }
  return {
    kind: 'mesh',
    id: 'mesh',
    name: 'Imported mesh',
    field: 'parts[0]',
    vertices: Float64Array.from(
      used.flatMap((point) => points[point]),
      (coordinate) => coordinate * metresPerUnit,
    ),
    triangles: Uint32Array.from(corners, (corner) => indexOf.get(corner)!),
    curves: [...endsByCurve].map(([name, ends]) => ({ name, edges: Uint32Array.from(ends) })),
  };
}

function triples(values: Float64Array | Uint32Array): [number, number, number][] {
  return Array.from({ length: values.length / 3 }, (_, i) => [
    values[3 * i],
    values[3 * i + 1],
    values[3 * i + 2],
  ]);
}

/** With a port on each curve that is named as one. */
export function meshMetalOf(surface: Surface): Metal {
  const part = meshPartOf(surface, 1);
  const curves = part.curves.map(({ name, edges }) => ({
    name,
    edges: Array.from({ length: edges.length / 2 }, (_, i): [number, number] => [
      edges[2 * i],
      edges[2 * i + 1],
    ]),
  }));
  const { id, name } = part;
  return {
    parts: [
      {
        kind: 'mesh',
        id,
        name,
        vertices: triples(part.vertices),
        triangles: triples(part.triangles),
        curves,
      },
    ],
    ports: circuitryOfMesh(part)?.ports.map((port) => ({
      id: port.id,
      at: { kind: 'curve', part: id, curve: port.name },
    })),
  };
}
