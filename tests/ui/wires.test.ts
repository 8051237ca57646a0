import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { findExample } from '../../src/examples/index.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { norm, subtract } from '../../src/math/vec3.ts';
import { bodyOf } from '../../src/ui/surface/body.ts';
import { rasterise } from '../../src/ui/surface/raster.ts';
import { surfaceValues } from '../../src/ui/surface/surface-values.ts';
import { wireArrowSites } from '../../src/ui/surface/wires.ts';
import { defaultDirection } from '../../src/ui/viewport/camera.ts';
import { fieldOn } from './builders.ts';

function meshOf(id: string): Mesh {
  const example = findExample(id);
  if (!example) throw new Error(`There is no example ${id}.`);
  const design = resolveDesign(example.document);
  return meshDesign(design, { topFrequencyHz: design.band?.toHz ?? 1e9, quality: 'normal' });
}

const [loop, dipole, yagi] = ['loop', 'dipole', 'yagi'].map(meshOf);

describe('the axis of a wire', () => {
  it.each([
    ['loop', loop, 2 * Math.PI * 0.1145],
    ['dipole', dipole, 0.15],
    ['Yagi', yagi, 0.342 + 0.322 + 0.306],
  ])('is as long as the %s', (_, mesh, metres) => {
    const { wires, metresPerUnit, outline } = bodyOf(mesh);
    const total = wires.reduce((sum, { ends }) => sum + norm(subtract(...ends)), 0);
    expect((total * metresPerUnit) / metres).toBeCloseTo(1, 2);
    expect(outline).toHaveLength(0);
  });

  it('never strays toward the sides of its strip', () => {
    const offsets = bodyOf(dipole).wires.flatMap(({ ends }) => ends.map(([x, y]) => Math.hypot(x, y)));
    expect(Math.max(...offsets)).toBeLessThan(1e-6);
  });

  it('carries evenly spaced arrows', () => {
    const heights = wireArrowSites(bodyOf(dipole).wires, 0.3)
      .map(({ position }) => position[2])
      .toSorted((a, b) => a - b);
    expect(heights).toHaveLength(7);
    heights.slice(1).forEach((height, index) => expect(height - heights[index]).toBeCloseTo(0.31, 1));
  });
});

it('gives a wire’s current in amperes', () => {
  const stripWidth = Math.exp(1.5) * 0.5e-3;
  const { fullScale } = surfaceValues(
    bodyOf(dipole),
    fieldOn(dipole, () => [0, 0, 10]),
    'current',
  );
  expect(fullScale / (10 * stripWidth)).toBeCloseTo(1, 2);
});

it('keeps a thin wire several pixels wide in a thumbnail', () => {
  const middleRow = rasterise(bodyOf(dipole), 160, 100).triangles.subarray(50 * 160, 51 * 160);
  expect(middleRow.filter((triangle) => triangle >= 0).length).toBeGreaterThanOrEqual(8);
});

it('looks at a loop from above, a Yagi from the side, and a monopole from just over its ground', () => {
  expect(defaultDirection(bodyOf(loop))[2]).toBeCloseTo(1);
  expect(defaultDirection(bodyOf(yagi))[1]).toBeCloseTo(-1);
  const [, y, z] = defaultDirection(bodyOf(meshOf('monopole-single-feed')));
  expect(y).toBeLessThan(-0.9);
  expect(z).toBeGreaterThan(0.2);
});

it('keeps one body for copies of a mesh, and makes another when the mesh changes', () => {
  const body = bodyOf(meshOf('dipole'));
  expect(bodyOf(structuredClone(dipole))).toBe(body);
  expect(bodyOf({ ...dipole, vertices: dipole.vertices.map((x) => 2 * x) })).not.toBe(body);
});
