import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { endsCleanly, refusalOf } from '../../design/helpers.ts';
import { readGmsh } from './read-gmsh.ts';

/** A 2 × 1 plate of two triangles, with scattered node numbers, a stray point and a port on its diagonal. */
const PLATE = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
2
1 7 "port 1"
2 7 "metal"
$EndPhysicalNames
$Nodes
5
40 0 0 0
7 2 0 0
99 50 50 50
1000 2 1 0
3 0 1 0
$EndNodes
$Elements
4
1 15 2 0 1 99
2 1 2 7 1 40 1000
3 2 2 7 1 40 7 1000
4 2 0 40 1000 3
$EndElements
`;

function withElements(...elements: string[]): string {
  return PLATE.replace(/(?<=\$Elements\n)[^$]*/, `${elements.length}\n${elements.join('\n')}\n`);
}

describe('a Gmsh text file', () => {
  it('keeps the surface and its physical curves, in metres', () => {
    expect(readGmsh(PLATE, 'cm')).toMatchObject({
      vertices: Float64Array.of(0, 0, 0, 0.02, 0, 0, 0.02, 0.01, 0, 0, 0.01, 0),
      triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
      curves: [{ name: 'port 1', edges: Uint32Array.of(0, 2) }],
    });
  });

  it('reads a reference mesh', () => {
    const text = readFileSync(
      new URL('../../fixtures/reference/meshes/necked-dipole.msh', import.meta.url),
      'utf8',
    );
    const { vertices, triangles, curves } = readGmsh(text, 'mm');
    expect([vertices.length / 3, triangles.length / 3, vertices[0]]).toEqual([295, 496, -0.0425]);
    expect(curves).toEqual([{ name: 'port1', edges: Uint32Array.of(289, 290, 290, 291) }]);
  });

  it.each([
    ['a byte-order mark and CRLF', `\ufeff${PLATE.replaceAll('\n', '\r\n')}`],
    ['CR alone', PLATE.replaceAll('\n', '\r')],
    ['blank lines and indents', PLATE.replaceAll('\n', ' \n\n\t')],
    ['tabs', PLATE.replace(/(?<=\d) (?=\d)(?!1")/g, '\t')],
    ['no last line end', PLATE.trimEnd()],
    ['upper-case sections', PLATE.replace(/\$\w+/g, (marker) => marker.toUpperCase())],
    ['exponents', PLATE.replace('7 2 0 0', '7 +0.2D+01 0. .0e0')],
    ['unknown sections', `$Comments\n$Nodes follow\n$EndComments\n${PLATE}$NodeData\n1\n"T"\n$EndNodeData\n`],
    ['comments', `# exported\n${PLATE.replace('$Nodes\n', '$Nodes\n// corners\n')}`],
    ['commas', PLATE.replace('7 2 0 0', '7, 2,0,0').replace('1000 2 1 0', '1000 2,0 1,0 0,0')],
    ['a second-order triangle', PLATE.replace('4 2 0 40 1000 3', '4 9 0 40 1000 3 99 99 99')],
    ['a tetrahedron', PLATE.replace('1 15 2 0 1 99', '1 4 2 0 1 40 7 1000 99')],
    [
      'a triangle in two groups',
      PLATE.replace('4\n1 15', '5\n1 15').replace('$EndElements', '5 2 1 8 7 1000 40\n$EndElements'),
    ],
  ])('is not changed by %s', (_, text) => {
    expect(readGmsh(text, 'm')).toEqual(readGmsh(PLATE, 'm'));
  });

  it('names a curve by its tag where it has no name', () => {
    expect(readGmsh(PLATE.replace('2 1 2 7', '2 1 2 5'), 'm').curves[0].name).toBe('5');
  });

  it.each(['40 7 1000 3', '7 1000 3 40', '3 1000 7 40'])(
    'cuts the concave quadrangle %s from within',
    (nodes) => {
      const text = withElements(`1 3 0 ${nodes}`).replace('1000 2 1 0', '1000 0.3 0.3 0');
      const { triangles } = readGmsh(text, 'm');
      const uses = [0, 1, 2, 3].map((vertex) => triangles.filter((corner) => corner === vertex).length);
      expect(uses).toEqual([2, 1, 2, 1]);
    },
  );

  it.each([
    [PLATE.replace('2.2 0 8', '4 0 8'), /^line 2: this is Gmsh format 4, .*-format msh41/],
    [PLATE.slice(0, PLATE.indexOf('99 50')), /^line 12: the file is cut off before \$EndNodes$/],
    [PLATE.slice(0, PLATE.indexOf('$Elements')), /incomplete: it has no \$Elements/],
    [PLATE.replace('$EndNodes\n', ''), /^line 16: \$EndNodes is missing/],
    [
      PLATE.replace('$Nodes\n5', '$Nodes\n999999999999'),
      /^line 10: \$Nodes announces 999999999999 entries, but has 5/,
    ],
    [PLATE.replace('7 2 0 0', '7 nan 0 0'), /^line 12: expected a finite number/],
    [PLATE.replace('7 2 0 0', '7 2 0'), /^line 12: expected a node/],
    [PLATE.replace('99 50', '7 50'), /^line 13: node 7 is defined twice/],
    [withElements('1 2 0 40 40 7'), /^line 19: .* no area/],
    [withElements('1 2 0 40 7 8'), /^line 19: node 8 is not defined/],
    [withElements('1 2 1 40 7 3'), /^line 19: .* has 3 nodes, but this one has 2/],
    [withElements('1 2'), /^line 19: expected an element/],
    [withElements('1 99 0 40 7 3'), /^line 19: element type 99 cannot be read; .*first-order/],
    [withElements('1 1 0 40 7'), /no triangles/],
    [PLATE + PLATE, /^line 24: a second \$MeshFormat/],
    ['solid plate', /not a Gmsh 2\.2 or 4\.1 mesh/],
  ])('refuses bad input %#', (text, message) => {
    expect(refusalOf(() => readGmsh(text, 'm')).message).toMatch(message);
  });

  it('refuses the file cut off at any byte', () => {
    for (let length = 0; length < PLATE.trimEnd().length; length++) {
      expect(refusalOf(() => readGmsh(PLATE.slice(0, length), 'm')).message).toBeTruthy();
    }
  });

  it('ends in a mesh or a message, however the file is damaged', () => {
    const patch = fc.string({ unit: fc.constantFrom('0', '3', '-', '.', ' ', '\n', '$', 'e'), maxLength: 3 });
    fc.assert(
      fc.property(fc.nat(PLATE.length), fc.nat(4), patch, (at, removed, added) =>
        endsCleanly(() => readGmsh(PLATE.slice(0, at) + added + PLATE.slice(at + removed), 'm')),
      ),
      { seed: 1, numRuns: 1500 },
    );
  });
});
