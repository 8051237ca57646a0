/** Surfaces in DXF: polyface and polygon meshes, and drawings that hold nothing but faces. */
import { listSome, quote } from '../../design/text.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { RawMesh } from '../mesh/raw-mesh.ts';
import { pointOn, type Drawing } from '../outline/drawing.ts';
import { lineError } from '../text/lines.ts';
import type { DxfRecord } from './records.ts';

const [CLOSED_IN_M, POLYGON_MESH, CLOSED_IN_N, POLYFACE] = [1, 16, 32, 64];
/** Of a polyface's vertex that is a point. The others are its faces. */
const IS_POINT = 64;

function polyfaces({ vertices }: DxfRecord): Vec3[][] {
  const isPoint = (vertex: DxfRecord): boolean => (vertex.real(70, 0) & IS_POINT) !== 0;
  const points = vertices.filter(isPoint).map((vertex) => vertex.point(10));
  return vertices
    .filter((vertex) => !isPoint(vertex))
    .map((face) =>
      // A minus sign only hides the side that starts there.
      [71, 72, 73, 74]
        .map((code) => Math.abs(face.real(code, 0)))
        .filter((number) => number !== 0)
        .map((number) => {
          if (!Number.isInteger(number) || number > points.length)
            throw lineError(face, `this face names vertex ${number}, but there are ${points.length}`);
          return points[number - 1];
        }),
    )
    .filter((corners) => corners.length > 2);
}

/** Undefined for a smoothed mesh, which has other vertices than its rows and columns. */
function gridFaces(record: DxfRecord): Vec3[][] | undefined {
  const [flags, rows, columns] = [70, 71, 72].map((code) => record.real(code, 0));
  const points = record.vertices.map((vertex) => vertex.point(10));
  if (
    ![rows, columns].every((count) => Number.isInteger(count) && count > 1) ||
    rows * columns !== points.length
  )
    return undefined;
  const at = (row: number, column: number): Vec3 => points[(row % rows) * columns + (column % columns)];
  return points.flatMap((_, index) => {
    const [i, j] = [Math.floor(index / columns), index % columns];
    if ((i === rows - 1 && !(flags & CLOSED_IN_M)) || (j === columns - 1 && !(flags & CLOSED_IN_N)))
      return [];
    return [[at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]];
  });
}

/** The corners of each face, or undefined for an entity that is not made of faces. */
export function facesOf(record: DxfRecord): Vec3[][] | undefined {
  if (record.type === '3DFACE')
    return [[...[10, 11, 12].map((code) => record.point(code)), record.point(13, record.point(12))]];
  const flags = record.type === 'POLYLINE' ? record.real(70, 0) : 0;
  if (flags & POLYFACE) return polyfaces(record);
  return flags & POLYGON_MESH ? gridFaces(record) : undefined;
}

/** A drawing of faces alone is a mesh, whose groups are its layers. */
export function meshOfFaces({ figures, hiddenLayers, notes }: Drawing): RawMesh | undefined {
  const shown = figures.filter(({ layer }) => !hiddenLayers.has(layer));
  if (shown.length === 0 || !shown.every(({ isFace }) => isFace)) return undefined;
  const mesh = new RawMesh('line');
  for (const { paths, layer, line } of shown) {
    const ends = paths[0].segments.flatMap((side) => [pointOn(side, 0), pointOn(side, 1)]);
    // A triangle gives one corner twice.
    const corners = new Map(ends.map((end) => [end.join(), end]));
    mesh.addFace(
      [...corners.values()].map((point) => mesh.addPoint(point, line)),
      layer,
      line,
    );
  }
  const off = [...new Set(figures.map(({ layer }) => layer))].filter((layer) => hiddenLayers.has(layer));
  mesh.notes.push(...notes);
  if (off.length > 0)
    mesh.notes.push(`Left out the layers that are switched off: ${listSome(off.map(quote))}.`);
  return mesh;
}
