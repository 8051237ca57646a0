/** Small results and meshes with known answers. */
import type { Mesh } from '../../src/geometry/mesh.ts';
import type { Vec3 } from '../../src/math/vec3.ts';
import type { ModalResult, Mode, ModeField } from '../../src/solver/results.ts';

export const GHZ = 1e9;

/** A mode sampled at 1, 2, 3, … GHz. */
export function modeWith(id: number, eigenvalues: (number | null)[], rest: Partial<Mode> = {}): Mode {
  return {
    id,
    label: `J${id}`,
    symmetryClass: 0,
    degenerateWith: [],
    eigenvalues,
    curve: { frequenciesHz: eigenvalues.map((_, index) => (index + 1) * GHZ), eigenvalues },
    resonances: [],
    nearResonanceFromHz: null,
    ...rest,
  };
}

export function resonantAt(gigahertz: number): Pick<Mode, 'resonances'> {
  return { resonances: [{ frequencyHz: gigahertz * GHZ, q: 5, halfPowerHz: [null, null] }] };
}

export function resultWith(modes: Mode[], rest: Partial<ModalResult> = {}): ModalResult {
  return {
    unknowns: 1,
    frequenciesHz: modes[0].curve.frequenciesHz,
    modes,
    avoidedCrossings: [],
    internalResonancesHz: [],
    symmetry: { planes: [], classes: [{ name: '', description: '', unknowns: 1 }] },
    reducedModel: null,
    warnings: [],
    ...rest,
  };
}

/** The surface `place(s, t)` over the grid of the given lines. */
export function gridMesh(sLines: number[], tLines: number[], place: (s: number, t: number) => Vec3): Mesh {
  const vertices = tLines.flatMap((t) => sLines.flatMap((s) => place(s, t)));
  const triangles = tLines.slice(1).flatMap((_, row) =>
    sLines.slice(1).flatMap((__, column) => {
      const low = row * sLines.length + column;
      const high = low + sLines.length;
      return [low, low + 1, high + 1, low, high + 1, high];
    }),
  );
  return { vertices: Float64Array.from(vertices), triangles: Uint32Array.from(triangles) };
}

export function evenLines(from: number, to: number, cells: number): number[] {
  return Array.from({ length: cells + 1 }, (_, index) => from + ((to - from) * index) / cells);
}

export function fieldOn(mesh: Mesh, current: (point: Vec3) => Vec3): ModeField {
  const corners = [...mesh.triangles].map((vertex): Vec3 => {
    const [x, y, z] = mesh.vertices.subarray(3 * vertex);
    return [x, y, z];
  });
  return {
    id: 1,
    eigenvalue: 0,
    current: Float32Array.from(corners.flatMap(current)),
    charge: Float32Array.from(
      corners.filter((_, corner) => corner % 3 === 0),
      ([x]) => x,
    ),
  };
}
