/** Meshes and shorthand for the solver's tests. */
import { readFileSync } from 'node:fs';
import { resolveDesign } from '../../src/design/resolve.ts';
import { findExample } from '../../src/examples/index.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { analyseModes, type AnalysisOptions, type AnalysisRequest } from '../../src/solver/run/analyse.ts';
import { readGmsh } from '../formats/gmsh/read-gmsh.ts';
import { createLocalPool } from './local-pool.ts';

export const C0 = 299_792_458;

function readFixture(name: string) {
  return readFileSync(new URL(`../fixtures/reference/${name}`, import.meta.url), 'utf8');
}

export const referenceValues = (name: string) => JSON.parse(readFixture(`${name}.json`));
export const referenceMesh = (name: string): Mesh => readGmsh(readFixture(`meshes/${name}.msh`), 'mm');

export function exampleMesh(id: string, quality: 'draft' | 'normal' = 'normal') {
  const design = resolveDesign(findExample(id)!.document);
  const band = design.band!;
  return { design, band, mesh: meshDesign(design, { topFrequencyHz: band.toHz, quality }) };
}

/** Joins grids of rectangles, each given by a corner, two sides and the cells along them, in millimetres. */
export function gridMesh(...faces: [number[], number[], number[], number, number][]): Mesh {
  const numbers = new Map<string, number>();
  const vertices: number[] = [];
  const triangles: number[] = [];
  for (const [corner, across, up, columns, rows] of faces) {
    const vertexAt = (i: number, j: number) => {
      const point = corner.map((x, axis) => x + (across[axis] * i) / columns + (up[axis] * j) / rows);
      const key = point.map((x) => Math.round(x * 1e6) + 0).join();
      if (!numbers.has(key)) numbers.set(key, vertices.push(...point.map((x) => x / 1e3)) / 3 - 1);
      return numbers.get(key)!;
    };
    for (let i = 0; i < columns; i++) {
      for (let j = 0; j < rows; j++) {
        const [a, b, c, d] = [vertexAt(i, j), vertexAt(i + 1, j), vertexAt(i + 1, j + 1), vertexAt(i, j + 1)];
        triangles.push(...((i + j) % 2 ? [a, b, c, a, c, d] : [a, b, d, b, c, d]));
      }
    }
  }
  return { vertices: Float64Array.from(vertices), triangles: Uint32Array.from(triangles) };
}

export function moved(mesh: Mesh, move: (point: number[]) => number[]): Mesh {
  const points = Array.from({ length: mesh.vertices.length / 3 }, (_, i) => [
    ...mesh.vertices.subarray(3 * i, 3 * i + 3),
  ]);
  return { ...mesh, vertices: Float64Array.from(points.flatMap(move)) };
}

/** A rotation about no special axis. */
export function tilt([x, y, z]: number[]) {
  const turn = (a: number, b: number, angle: number) => [
    a * Math.cos(angle) - b * Math.sin(angle),
    a * Math.sin(angle) + b * Math.cos(angle),
  ];
  const [x1, y1] = turn(x, y, 0.7);
  const [y2, z1] = turn(y1, z, -1.1);
  const [z2, x2] = turn(z1, x1, 0.4);
  return [x2, y2, z2];
}

type Settings = Partial<Omit<AnalysisRequest, 'frequencies'>> & AnalysisOptions & { direct?: boolean };

function analyse(mesh: Mesh, frequencies: AnalysisRequest['frequencies'], settings: Settings) {
  const { modeCount = 8, useSymmetry = true, circuitry, ...options } = settings;
  return analyseModes(mesh, { frequencies, modeCount, useSymmetry, circuitry }, createLocalPool(), options);
}

export const solveList = (mesh: Mesh, frequenciesHz: number[], settings: Settings = {}) =>
  analyse(mesh, { kind: 'list', frequenciesHz }, settings);

export const solveBand = (
  mesh: Mesh,
  fromHz: number,
  toHz: number,
  points: number,
  settings: Settings = {},
) =>
  analyse(mesh, { kind: 'band', band: { fromHz, toHz, points }, direct: settings.direct ?? false }, settings);

/** By rising magnitude. */
export function eigenvaluesAt({ modes }: ModalResult, point = 0) {
  return modes
    .flatMap(({ eigenvalues }) => eigenvalues[point] ?? [])
    .sort((a, b) => Math.abs(a) - Math.abs(b));
}

export function resonancesOf({ modes }: ModalResult) {
  return modes
    .flatMap(({ resonances }) => resonances.map(({ frequencyHz }) => frequencyHz))
    .sort((a, b) => a - b);
}

/** Between two eigenvalues, the short way round a pole. */
export function degreesApart(a: number, b: number) {
  const apart = (Math.abs(Math.atan(a) - Math.atan(b)) * 180) / Math.PI;
  return Math.min(apart, 180 - apart);
}

/** The farthest that any of the second's `count` most significant modes lies from a mode of the first. */
export function worstAngleDeg(result: ModalResult, truth: ModalResult, count: number) {
  const gaps = truth.frequenciesHz.flatMap((_, point) => {
    const found = eigenvaluesAt(result, point);
    return eigenvaluesAt(truth, point)
      .slice(0, count)
      .map((value) => {
        const nearest = found.reduce(
          (best, other, i) => (degreesApart(other, value) < degreesApart(found[best], value) ? i : best),
          0,
        );
        return degreesApart(found.splice(nearest, 1)[0], value);
      });
  });
  return Math.max(...gaps);
}
