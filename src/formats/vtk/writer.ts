/** Triangles with values on them, as a VTK XML unstructured grid (.vtu) in text form. */
import { escapeMarkup, oneLine } from '../text/markup.ts';

export interface VtkArray {
  /** With its unit. */
  readonly name: string;
  readonly components: 1 | 3;
  readonly values: ArrayLike<number>;
}

export interface VtkSurface {
  readonly notes: readonly string[];
  /** Numbers that hold for the whole surface, by name. */
  readonly facts: readonly (readonly [name: string, value: number])[];
  readonly vertices: ArrayLike<number>;
  readonly triangles: ArrayLike<number>;
  readonly onVertices?: readonly VtkArray[];
  readonly onTriangles?: readonly VtkArray[];
}

const VTK_TRIANGLE = 5;

function dataArray(type: string, name: string, shape: string, values: ArrayLike<number>): string {
  const numbers = Array.from(values).join(' ');
  return `<DataArray type="${type}" Name="${escapeMarkup(name)}"${shape} format="ascii">\n${numbers}\n</DataArray>`;
}

function realArray({ name, components, values }: VtkArray): string {
  return dataArray('Float64', name, components > 1 ? ` NumberOfComponents="${components}"` : '', values);
}

function section(tag: string, arrays: readonly string[]): string[] {
  return arrays.length > 0 ? [`<${tag}>`, ...arrays, `</${tag}>`] : [];
}

export function writeVtk(surface: VtkSurface): string {
  const { notes, facts, vertices, triangles, onVertices = [], onTriangles = [] } = surface;
  const count = triangles.length / 3;
  const ends = Int32Array.from({ length: count }, (_, triangle) => 3 * (triangle + 1));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">',
    // Two hyphens would end the comment.
    ...notes.map((note) => `<!-- ${oneLine(note).replaceAll(/-(?=-)/g, '- ')} -->`),
    '<UnstructuredGrid>',
    ...section(
      'FieldData',
      facts.map(([name, value]) => dataArray('Float64', name, ' NumberOfTuples="1"', [value])),
    ),
    `<Piece NumberOfPoints="${vertices.length / 3}" NumberOfCells="${count}">`,
    ...section('Points', [realArray({ name: 'Points', components: 3, values: vertices })]),
    ...section('Cells', [
      dataArray('Int32', 'connectivity', '', triangles),
      dataArray('Int32', 'offsets', '', ends),
      dataArray('UInt8', 'types', '', new Uint8Array(count).fill(VTK_TRIANGLE)),
    ]),
    ...section('PointData', onVertices.map(realArray)),
    ...section('CellData', onTriangles.map(realArray)),
    '</Piece>',
    '</UnstructuredGrid>',
    '</VTKFile>',
    '',
  ].join('\n');
}
