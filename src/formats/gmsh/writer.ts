/** Triangles and lines in named groups, as a Gmsh 2.2 text file, which every version of Gmsh reads. */
import { oneLine } from '../text/markup.ts';

export interface PhysicalGroup {
  /** Letters, digits and hyphens. */
  readonly name: string;
  /** Vertex indices: all pairs, or all triples. */
  readonly elements: readonly (readonly number[])[];
}

/** A line is an element of type 1 and dimension 1, and a triangle of type 2 and dimension 2. */
const dimensionOf = (element: readonly number[]): number => element.length - 1;

function section(name: string, lines: readonly string[]): string {
  return [`$${name}`, lines.length, ...lines, `$End${name}`].join('\n');
}

export function writeGmsh(
  vertices: Float64Array,
  groups: readonly PhysicalGroup[],
  notes: readonly string[],
): string {
  const filled = groups.filter(({ elements }) => elements.length > 0);
  const nodes = Array.from(
    { length: vertices.length / 3 },
    (_, node) => `${node + 1} ${vertices.subarray(3 * node, 3 * node + 3).join(' ')}`,
  );
  const elements = filled.flatMap((group, index) =>
    group.elements.map((element) =>
      [dimensionOf(element), 2, index + 1, index + 1, ...element.map((node) => node + 1)].join(' '),
    ),
  );
  return [
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat',
    '$Comments',
    // A dollar starts a section.
    ...notes.map((note) => oneLine(note).replaceAll('$', '＄')),
    '$EndComments',
    section(
      'PhysicalNames',
      filled.map((group, index) => `${dimensionOf(group.elements[0])} ${index + 1} "${group.name}"`),
    ),
    section('Nodes', nodes),
    section(
      'Elements',
      elements.map((element, index) => `${index + 1} ${element}`),
    ),
    '',
  ].join('\n');
}
