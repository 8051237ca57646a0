/** The mesh for Gmsh, with the gaps of its ports and loads as physical groups. */
import type { ResolvedDesign } from '../design/resolved.ts';
import { METRES_PER_UNIT } from '../design/units.ts';
import { writeGmsh, type PhysicalGroup } from '../formats/gmsh/writer.ts';
import { triangleOf, endsOfSide, liesOnGround } from '../geometry/edges.ts';
import { hasWires, isOnWire } from '../geometry/labels.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { rounded } from '../math/format.ts';

const millimetres = (metres: number): number => rounded(metres / METRES_PER_UNIT.mm, 15);

/**
 * Only a delta gap is a curve. A drawn gap has a length, and a curve through its middle would have another
 * susceptance, so it is marked as the surface that it covers.
 */
export function meshFile({ name, circuitry }: ResolvedDesign, mesh: Mesh): string {
  const { ports = [], loads = [] } = circuitry ?? {};
  const { sites = [], groundZ } = mesh;
  const notes = [`CMA Studio: mesh of ${name}`, 'Lengths are in millimetres.'];
  const curves: PhysicalGroup[] = [];
  const surfaceOf = Array.from({ length: mesh.triangles.length / 3 }, (_, triangle): string =>
    isOnWire(mesh, triangle) ? 'wires' : 'metal',
  );
  [...ports, ...loads].forEach(({ name: owner, at }, index) => {
    const label = index < ports.length ? `port${index + 1}` : `load${index - ports.length + 1}`;
    const halfRwgs = [...sites[index].halfRwgs];
    if (at.kind === 'curve') {
      // Without the ground, which the file cannot hold, such a curve is an open edge and no port.
      const group = halfRwgs.some((half) => liesOnGround(mesh, half)) ? `${label}-to-ground` : label;
      curves.push({ name: group, elements: halfRwgs.map((half) => endsOfSide(mesh, half)) });
      notes.push(`The curve ${group} is the delta gap of ${owner}.`);
      return;
    }
    const triangles = halfRwgs.map(triangleOf);
    // Two gaps may be the very same, and then the first names it.
    const group = surfaceOf[triangles[0]].endsWith('-gap') ? surfaceOf[triangles[0]] : `${label}-gap`;
    for (const triangle of triangles) surfaceOf[triangle] = group;
    notes.push(`The surface ${group} is the gap of ${owner}, which has a length and so is no curve.`);
  });
  if (sites.length > 0) notes.push('The file holds no sources, polarities, references or values of loads.');
  if (hasWires(mesh)) notes.push('A wire is a strip whose width is 4.48 times its radius.');
  if (groundZ !== undefined)
    notes.push(`The infinite ground at z = ${millimetres(groundZ)} is not in the file.`);
  const surfaces = [...new Set(surfaceOf)].map((group) => ({
    name: group,
    elements: surfaceOf.flatMap((own, triangle) =>
      own === group ? [[...mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)]] : [],
    ),
  }));
  return writeGmsh(mesh.vertices.map(millimetres), [...curves, ...surfaces], notes);
}
