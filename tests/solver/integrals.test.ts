import { expect, it } from 'vitest';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { subdivideMesh } from '../../src/geometry/subdivide.ts';
import { buildModel } from '../../src/solver/model/model.ts';
import { computeNearCorrections, VALUES_PER_PAIR } from '../../src/solver/operators/near-corrections.ts';

/** The mean of 1/R over all pairs of points, on a mesh of equal triangles, as the fill would have it. */
function meanInverseDistance(mesh: Mesh) {
  const model = buildModel(mesh, false);
  const { corners, triangleCount } = model.sector;
  const points = Array.from({ length: 3 * triangleCount }, (_, half) =>
    [0, 1, 2].map((axis) =>
      [0, 1, 2].reduce(
        (sum, i) => sum + corners[3 * (half - (half % 3) + i) + axis] / 6,
        corners[3 * half + axis] / 2,
      ),
    ),
  );
  let sum = 0;
  for (const p of points)
    for (const q of points) sum += p === q ? 0 : 1 / (9 * Math.hypot(...p.map((x, axis) => x - q[axis])));
  const { starts, sources, values } = computeNearCorrections(model.sector);
  for (let test = 0; test < triangleCount; test++) {
    for (let pair = starts[test]; pair < starts[test + 1]; pair++)
      sum += (sources[pair] === test ? 1 : 2) * values[VALUES_PER_PAIR * pair + 9];
  }
  return sum / triangleCount ** 2 / model.frame.radius;
}

it.each([
  ['an equilateral triangle', 0.5, Math.sqrt(0.75)],
  ['a needle', 1, 0.002],
  ['a flat, obtuse sliver', 0.3, 0.005],
])('integrates 1/R over the pieces of %s to its closed form', (_, x, y) => {
  const sides = [1, Math.hypot(x, y), Math.hypot(1 - x, y)];
  const half = (sides[0] + sides[1] + sides[2]) / 2;
  const exact = (4 / 3) * sides.reduce((sum, side) => sum + Math.log(half / (half - side)) / side, 0);
  const whole = { vertices: Float64Array.of(0, 0, 0, 1, 0, 0, x, y, 0), triangles: Uint32Array.of(0, 1, 2) };
  expect(Math.abs(meanInverseDistance(subdivideMesh(whole)) / exact - 1)).toBeLessThan(1e-6);
  expect(Math.abs(meanInverseDistance(subdivideMesh(subdivideMesh(whole))) / exact - 1)).toBeLessThan(1e-5);
});

it.each([
  [
    'folded sharply along an edge',
    [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, Math.cos(0.1), Math.sin(0.1)],
    [0, 1, 2, 0, 1, 3],
  ],
  [
    'close above each other',
    [0, 0, 0, 1, 0, 0, 0, 1, 0, 0.1, 0, 0.02, 1.1, 0, 0.02, 0.1, 1, 0.02],
    [0, 1, 2, 3, 4, 5],
  ],
])('gives the same integral for two triangles %s when they are cut up', (_, vertices, triangles) => {
  const pair = subdivideMesh({
    vertices: Float64Array.from(vertices),
    triangles: Uint32Array.from(triangles),
  });
  expect(Math.abs(meanInverseDistance(subdivideMesh(pair)) / meanInverseDistance(pair) - 1)).toBeLessThan(
    2e-5,
  );
});
