/** R, X and the eigenvectors, with the tables that say what their rows are. */
import type { NamedArrays, NumericArray } from '../formats/common/arrays.ts';
import { endsOfSide, triangleOf } from '../geometry/edges.ts';
import type { Site } from '../geometry/mesh.ts';
import { distance, vertexAt } from '../math/vec3.ts';
import type { RwgFunction } from '../solver/model/rwg-functions.ts';
import { heading, MODES } from './conventions.ts';
import { withNames, type ExportSource } from './source.ts';

const MEANINGS: readonly string[] = [
  'R, X (ohm): the Galerkin EFIE of perfect metal on the RWG functions, with the image of any ground.',
  'X includes the reactance of each load. No resistance of a load or of the metal is in R, and every port is shorted.',
  'J (A): one column for each of mode_names and eigenvalues. J[n] is the whole current across edge n.',
  'Function n is (r - p)/(2 A) on its first triangle and (p - r)/(2 A) on its second, where p is the free node and A the area.',
  'For functions that include the length l of their edge, use J[n]/l[n] and Z[m,n] l[m] l[n], with l = edge_lengths (m).',
  'nodes (m), triangles: the mesh. edge_nodes, edge_triangles, edge_free_nodes: one row a function.',
  'Indices count from index_base. A second triangle and free node of index_base - 1 stand for the ground.',
  'An edge where m triangles meet has m - 1 functions, or m on the ground.',
  "port_vectors, load_vectors: one column v each. One volt across its gap gives V = v, and the current through it is v'I.",
  "The load reactances in X are the sum of load_reactances[i] v v' (ohm).",
];

const scalar = (value: number): NumericArray => ({ shape: [], data: Float64Array.of(value) });
const list = (values: readonly number[]): NumericArray => ({
  shape: [values.length],
  data: Float64Array.from(values),
});

function fromColumns(rows: number, columns: readonly ArrayLike<number>[]): NumericArray {
  const data = new Float64Array(rows * columns.length);
  columns.forEach((column, index) => data.set(column, index * rows));
  return { shape: [rows, columns.length], data };
}

/** From values stored row by row. */
function fromRows(values: readonly number[], width: number): NumericArray {
  const columns = Array.from({ length: width }, (_, column) =>
    values.filter((__, at) => at % width === column),
  );
  return fromColumns(values.length / width, columns);
}

function siteVector({ halfRwgs, weights }: Site, functions: readonly RwgFunction[]): number[] {
  const byHalfRwg = new Map<number | null, number>();
  halfRwgs.forEach((half, i) => byHalfRwg.set(half, (byHalfRwg.get(half) ?? 0) + weights[i]));
  return functions.map(({ plus, minus }) => (byHalfRwg.get(plus) ?? 0) - (byHalfRwg.get(minus) ?? 0));
}

/** @param indexBase The index of the first node and triangle: 1 in MATLAB and 0 in NumPy. */
export async function matrixArrays(
  source: ExportSource,
  frequencyHz: number,
  indexBase: 0 | 1,
): Promise<NamedArrays> {
  const { mesh, design } = source;
  const { functions, resistance, reactance, siteReactances, ...system } = await source.matrices(frequencyHz);
  const { ports = [], loads = [] } = design.circuitry ?? {};
  const modes = withNames(source.modes, system.modes, frequencyHz);
  const size = functions.length;
  const indices = (values: readonly number[], width: number): NumericArray => {
    const { shape, data } = fromRows(values, width);
    return { shape, data: Int32Array.from(data, (index) => index + indexBase) };
  };
  const bothSides = (read: (half: number) => number): number[] =>
    functions.flatMap(({ plus, minus }) => [read(plus), minus === null ? -1 : read(minus)]);
  const ends = functions.map(({ plus }) => endsOfSide(mesh, plus));
  const vectors = (mesh.sites ?? []).map((site) => siteVector(site, functions));
  return {
    readme: { lines: [...heading(`matrices and modes at ${frequencyHz} Hz`, source), ...MODES, ...MEANINGS] },
    frequency_hz: scalar(frequencyHz),
    index_base: { shape: [], data: Int32Array.of(indexBase) },
    R: { shape: [size, size], data: resistance },
    X: { shape: [size, size], data: reactance },
    J: fromColumns(
      size,
      modes.map(({ currents }) => currents),
    ),
    eigenvalues: list(modes.map(({ eigenvalue }) => eigenvalue)),
    mode_names: { lines: modes.map(({ name }) => name) },
    nodes: fromRows([...mesh.vertices], 3),
    triangles: indices([...mesh.triangles], 3),
    edge_nodes: indices(ends.flat(), 2),
    edge_triangles: indices(bothSides(triangleOf), 2),
    edge_free_nodes: indices(
      bothSides((half) => mesh.triangles[half]),
      2,
    ),
    edge_lengths: list(
      ends.map(([p, q]) => distance(vertexAt(mesh.vertices, p), vertexAt(mesh.vertices, q))),
    ),
    ...(mesh.groundZ !== undefined && { ground_z: scalar(mesh.groundZ) }),
    ...(ports.length > 0 && {
      port_names: { lines: ports.map(({ name }) => name) },
      port_vectors: fromColumns(size, vectors.slice(0, ports.length)),
    }),
    ...(loads.length > 0 && {
      load_names: { lines: loads.map(({ name }) => name) },
      load_vectors: fromColumns(size, vectors.slice(ports.length)),
      load_reactances: list(siteReactances.slice(ports.length)),
    }),
  };
}
