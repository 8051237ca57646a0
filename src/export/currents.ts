/** The current and charge of every mode, and the total ones, at each triangle's centroid. */
import { InputError } from '../design/errors.ts';
import type { Column, Table } from '../formats/csv/writer.ts';
import type { VtkArray, VtkSurface } from '../formats/vtk/writer.ts';
import { hasWires } from '../geometry/labels.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { cross, norm, subtract, vertexAt } from '../math/vec3.ts';
import { heading, MODES } from './conventions.ts';
import { singleDigits, withNames, type ExportSource } from './source.ts';

const AXES = ['x', 'y', 'z'] as const;

interface Quantity extends VtkArray {
  readonly unit: string;
}

interface Currents {
  readonly notes: readonly string[];
  readonly eigenvalues: readonly (readonly [name: string, value: number])[];
  readonly quantities: readonly Quantity[];
}

/** The mean over each triangle's corners of x, y and z. */
function atCentroids(corners: ArrayLike<number>): number[] {
  return Array.from({ length: corners.length / 3 }, (_, index) => {
    const first = 3 * index - 2 * (index % 3);
    return (corners[first] + corners[first + 3] + corners[first + 6]) / 3;
  });
}

function current(name: string, corners: Float32Array): Quantity {
  return { name, unit: 'A/m', components: 3, values: atCentroids(corners).map(singleDigits) };
}

function charge(name: string, values: Float32Array): Quantity {
  return { name, unit: 'C/m^2', components: 1, values: Array.from(values, singleDigits) };
}

async function totalQuantities(source: ExportSource, frequencyHz: number): Promise<Quantity[]> {
  if ((source.result.driven?.excitedBy ?? 'nothing') === 'nothing') return [];
  const driven = { kind: 'driven', modeIds: null } as const;
  const total = await source.probe({ frequencyHz, source: driven, cuts: [], nearField: null });
  if (!total) throw new InputError('The solver no longer holds this result. Solve again.');
  const [re, im] = [total.current.re, total.current.im].map(atCentroids);
  const sizes = Array.from(total.charge.re, (_, triangle) =>
    singleDigits(Math.hypot(...[re, im].flatMap((part) => part.slice(3 * triangle, 3 * triangle + 3)))),
  );
  return [
    { name: 'Total current magnitude', unit: 'A/m', components: 1, values: sizes },
    current('Total Re current', total.current.re),
    current('Total Im current', total.current.im),
    charge('Total Re charge', total.charge.re),
    charge('Total Im charge', total.charge.im),
  ];
}

async function gather(source: ExportSource, frequencyHz: number): Promise<Currents> {
  const sample = await source.sample(frequencyHz);
  if (!sample) throw new InputError('The solver no longer holds this result. Solve again.');
  const modes = withNames(source.modes, sample.modes, frequencyHz);
  const total = await totalQuantities(source, frequencyHz);
  return {
    notes: [
      ...heading(`surface current and charge at ${frequencyHz} Hz`, source),
      ...MODES,
      "Lengths are in metres. Values are at each triangle's centroid, and count both faces of a sheet.",
      "A mode's current is real and its charge imaginary.",
      ...(total.length > 0 ? [`The total is excited by: ${source.result.driven?.excitedBy}.`] : []),
      ...(hasWires(source.mesh) ? ['A wire is a strip whose width is 4.48 times its radius.'] : []),
    ],
    eigenvalues: modes.map(({ name, eigenvalue }) => [`${name} eigenvalue`, eigenvalue]),
    quantities: [
      ...total,
      ...modes.flatMap((mode) => [
        current(`${mode.name} current`, mode.current),
        charge(`${mode.name} Im charge`, mode.charge),
      ]),
    ],
  };
}

function columnsOf({ name, unit, components, values }: Quantity): Column[] {
  const all = Array.from(values);
  if (components === 1) return [{ name: `${name} (${unit})`, values: all }];
  return AXES.map((axis, offset) => ({
    name: `${name} ${axis} (${unit})`,
    values: all.filter((_, index) => index % 3 === offset),
  }));
}

function geometryOf({ vertices, triangles }: Mesh): Quantity[] {
  const corners = Array.from(triangles, (vertex) => vertexAt(vertices, vertex));
  const areas = Array.from({ length: corners.length / 3 }, (_, triangle) => {
    const [a, b, c] = corners.slice(3 * triangle, 3 * triangle + 3);
    return norm(cross(subtract(b, a), subtract(c, a))) / 2;
  });
  return [
    { name: 'Centroid', unit: 'm', components: 3, values: atCentroids(corners.flat()) },
    { name: 'Area', unit: 'm^2', components: 1, values: areas },
  ];
}

export async function currentTable(source: ExportSource, frequencyHz: number): Promise<Table> {
  const { notes, eigenvalues, quantities } = await gather(source, frequencyHz);
  return {
    notes: [...notes, ...eigenvalues.map(([name, value]) => `${name}: ${value}`)],
    columns: [...geometryOf(source.mesh), ...quantities].flatMap(columnsOf),
  };
}

export async function currentSurface(source: ExportSource, frequencyHz: number): Promise<VtkSurface> {
  const { notes, eigenvalues, quantities } = await gather(source, frequencyHz);
  return {
    notes,
    facts: [['Frequency (Hz)', frequencyHz], ...eigenvalues],
    vertices: source.mesh.vertices,
    triangles: source.mesh.triangles,
    onTriangles: quantities.map((quantity) => ({ ...quantity, name: `${quantity.name} (${quantity.unit})` })),
  };
}
