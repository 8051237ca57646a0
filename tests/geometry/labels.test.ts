import { describe, expect, it } from 'vitest';
import type { MeshPart, ResolvedDesign } from '../../src/design/resolved.ts';
import { labelled, mediumOf, METAL, partOf } from '../../src/geometry/labels.ts';
import type { Medium, Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { findMirrorPlanes } from '../../src/geometry/mirror-planes.ts';
import { cross, norm, subtract, vertexAt } from '../../src/math/vec3.ts';
import { withGroundImage } from '../../src/solver/model/ground-image.ts';
import { eigenvaluesAt, gridMesh, solveBand } from '../solver/bodies.ts';
import { bridge, design, ellipse, face, fed, grounded, moved, sheet, spheroid, wire, XY } from './designs.ts';

const meshOf = (drawn: ResolvedDesign, refinement = 1) =>
  meshDesign(drawn, { topFrequencyHz: 3e7, quality: 'normal', refinement });

function areasBy(mesh: Mesh, keyOf = (triangle: number): string => partOf(mesh, triangle).id) {
  const areas: Record<string, number> = {};
  for (let t = 0; t < mesh.triangles.length / 3; t++) {
    const [a, b, c] = vertexAt(mesh.triangles, t).map((vertex) => vertexAt(mesh.vertices, vertex));
    areas[keyOf(t)] = (areas[keyOf(t)] ?? 0) + norm(cross(subtract(b, a), subtract(c, a))) / 2;
  }
  return areas;
}

function expectAreas(areas: Record<string, number>, exact: Record<string, number>, tolerance = 1e-9) {
  expect(Object.keys(areas).sort()).toEqual(Object.keys(exact).sort());
  for (const id in exact) expect(Math.abs(areas[id] / exact[id] - 1), id).toBeLessThan(tolerance);
}

describe('the area of each part', () => {
  const channel = design(
    face([-1, 1, -1, 1, 0, 0], 'floor'),
    face([-1, -1, -1, 1, 0, 0.5], 'left'),
    face([1, 1, -1, 1, 0, 0.5], 'right'),
  );

  it.each([0, 0.8])('holds for welded sheets that mirror each other, turned by %f', (angle) => {
    const mesh = meshOf(moved(channel, { axis: [1, 2, 3], angle }));
    expectAreas(areasBy(mesh), { floor: 4, left: 1, right: 1 });
    expect(findMirrorPlanes(mesh).planes).toHaveLength(2);
  });

  it('goes to the first sheet where two overlap', () => {
    const [large, small] = [face([-1, 1, -1, 1, 0, 0], 'large'), face([-0.5, 0.5, -0.5, 0.5, 0, 0], 'small')];
    expectAreas(areasBy(meshOf(design(large, small))), { large: 4 });
    // The mesh does not follow the hidden outline, so the border is as rough as a cell.
    expectAreas(areasBy(meshOf(design(small, large), 3)), { small: 1, large: 3 }, 0.1);
  });

  it('holds for discs in one plane and a sphere', () => {
    const mesh = meshOf(
      design(
        sheet(ellipse(-2, 0, 1), XY, 'wide'),
        sheet(ellipse(1, 0, 0.5), XY, 'narrow'),
        spheroid([0, 0, 3], 1),
      ),
    );
    expectAreas(areasBy(mesh), { wide: Math.PI, narrow: Math.PI / 4, solid: 4 * Math.PI }, 0.02);
  });

  it('holds for a bridge, the image in the ground, and a copy sent to a worker', () => {
    const patch = fed(
      grounded(design(face([0, 2, 0, 1, 0.2, 0.2], 'patch'))),
      bridge([0.5, 0.5, 0], [0.5, 0.5, 0.2], 0.05),
    );
    const mesh = structuredClone(meshOf(patch));
    expectAreas(areasBy(mesh), { patch: 2, P1: 0.01 });
    expect(mesh.labels?.parts.map(({ kind }) => kind)).toEqual(['sheet', 'bridge']);
    expectAreas(areasBy(withGroundImage(mesh).mesh), { patch: 4, P1: 0.02 });
  });

  it('holds for a subdivided import beside a sheet', () => {
    const grid = gridMesh([[0, 0, 1000], [1000, 0, 0], [0, 500, 0], 2, 2]);
    const part: MeshPart = { ...grid, kind: 'mesh', id: 'grid', name: 'grid', field: '', curves: [] };
    expectAreas(areasBy(meshOf(design(part, face([0, 2, 0, 1, 0, 0])), 2)), { grid: 0.5, face: 2 });
  });
});

describe('media', () => {
  const pair = (lossFactor: number) =>
    meshOf(
      design(wire('a', 1e-3, [-1, 0, -2], [-1, 0, 2]), {
        ...wire('b', 1e-3, [1, 0, -2], [1, 0, 2]),
        lossFactor,
      }),
    );
  const mirrorsAcross = (mesh: Mesh) =>
    findMirrorPlanes(mesh).planes.some(({ normal }) => Math.abs(normal[0]) > 0.99);

  it('cover the strips of their wires', () => {
    const mesh = pair(3);
    const strip = 4 * Math.exp(1.5) * 1e-3;
    expectAreas(
      areasBy(mesh, (t) => Object.values(mediumOf(mesh, t)).join()),
      { 'metal,1': strip, 'metal,3': strip },
      2e-3,
    );
  });

  it('break a symmetry, which parts do not', () => {
    expect([mirrorsAcross(pair(1)), mirrorsAcross(pair(3))]).toEqual([true, false]);
  });

  it('carry no current if they are air', async () => {
    const plate = (columns: number) => gridMesh([[0, 0, 0], [10 * columns, 0, 0], [0, 40, 0], columns, 4]);
    const [whole, kept] = [plate(8), plate(6)];
    const air: Medium = { kind: 'air' };
    const partly = labelled(whole, (t) => [partOf(whole, t), t < kept.triangles.length / 3 ? METAL : air]);
    const [found, exact] = await Promise.all(
      [partly, kept].map(async (mesh) => (await solveBand(mesh, 2e9, 3e9, 3)).result),
    );
    expect(found.unknowns).toBe(exact.unknowns);
    for (const mode of [0, 1, 2])
      expect(eigenvaluesAt(found, 1)[mode] / eigenvaluesAt(exact, 1)[mode]).toBeCloseTo(1, 3);
  });
});
