import { beforeAll, describe, expect, it } from 'vitest';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { probeFields } from '../../src/solver/fields/probe.ts';
import { sampleFields } from '../../src/solver/fields/sample.ts';
import { farFieldAt, powerIn } from '../../src/solver/polarisation.ts';
import type { Analysis } from '../../src/solver/run/analyse.ts';
import { C0, eigenvaluesAt, gridMesh, moved, referenceMesh, solveBand, solveList, tilt } from './bodies.ts';

const ETA = 376.730313412;
const fin = referenceMesh('plate-with-fin');

/** Quadrature points: position, current × area and charge × area. */
function elementsOf(
  { vertices, triangles }: Mesh,
  { current, charge }: { current: Float32Array; charge: Float32Array },
) {
  return Array.from(triangles, (_, half) => {
    const halfRwgs = [0, 1, 2].map((step) => half - (half % 3) + ((half + step) % 3));
    const [a, b, c] = halfRwgs.map((each) => [
      ...vertices.subarray(3 * triangles[each], 3 * triangles[each] + 3),
    ]);
    const [u, v] = [b, c].map((corner) => corner.map((x, axis) => x - a[axis]));
    const third =
      Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 6;
    return {
      at: a.map((x, axis) => (4 * x + b[axis] + c[axis]) / 6),
      current: [0, 1, 2].map(
        (axis) =>
          (third *
            (4 * current[3 * halfRwgs[0] + axis] +
              current[3 * halfRwgs[1] + axis] +
              current[3 * halfRwgs[2] + axis])) /
          6,
      ),
      charge: third * charge[Math.floor(half / 3)],
    };
  });
}

describe('modes between the solved frequencies, on a tilted body off the origin', () => {
  const mesh = moved(fin, (point) => tilt(point).map((x) => x + 0.02));
  const frequencyHz = 2.71e9;
  const k = (2 * Math.PI * frequencyHz) / C0;
  let analysis: Analysis;
  beforeAll(async () => {
    analysis = await solveBand(mesh, 1e9, 4e9, 4, { modeCount: 6 });
  });

  it('are orthonormal under the R of the sin(kR)/R kernel, which the solver never forms', () => {
    const modes = sampleFields(analysis, frequencyHz)
      .modes.slice(0, 6)
      .map((mode) => elementsOf(mesh, mode));
    const kernel = modes[0].map(({ at: p }) =>
      modes[0].map(({ at: q }) => {
        const phase = k * Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
        return ((ETA * k * k) / (4 * Math.PI)) * (phase > 0 ? Math.sin(phase) / phase : 1);
      }),
    );
    modes.forEach((first, m) =>
      modes.slice(m).forEach((second, n) => {
        let resistance = 0;
        first.forEach(({ current: a, charge }, p) =>
          second.forEach(({ current: b, charge: other }, q) => {
            resistance += kernel[p][q] * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2] - C0 * C0 * charge * other);
          }),
        );
        expect(resistance).toBeCloseTo(n === 0 ? 1 : 0, 3);
      }),
    );
  });

  it('have orthogonal patterns', () => {
    const probe = (id: number) =>
      probeFields(analysis, { frequencyHz, source: { kind: 'mode', id }, cuts: [], nearField: null })!
        .pattern;
    const patterns = [1, 2, 3, 4, 5, 6].map(probe);
    const { thetaCount, phiCount } = patterns[0];
    patterns.forEach((a, m) =>
      patterns.forEach((b, n) => {
        let [re, im] = [0, 0];
        for (let i = 0; i < 2 * thetaCount * phiCount; i++) {
          const [row, column] = [Math.floor(i / 2 / phiCount), Math.floor(i / 2) % phiCount];
          // Simpson's rule in θ.
          const share =
            column === 0
              ? 0
              : ((row % 2 ? 4 : 2) * Math.PI * Math.sin((Math.PI * row) / (thetaCount - 1))) /
                (6 * (thetaCount - 1) * (phiCount - 1));
          re += share * (a.re[i] * b.re[i] + a.im[i] * b.im[i]);
          im += share * (a.re[i] * b.im[i] - a.im[i] * b.re[i]);
        }
        expect(Math.hypot(re - Number(m === n), im)).toBeLessThan(1e-4);
      }),
    );
  });

  it('radiate what the integral of their current gives, in size, direction and phase', () => {
    for (const id of [1, 3, 5]) {
      const { modes } = sampleFields(analysis, frequencyHz);
      const [theta, phi] = [Math.PI / 3, Math.PI / 4];
      const radial = [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
      const units = [
        [Math.cos(theta) * Math.cos(phi), Math.cos(theta) * Math.sin(phi), -Math.sin(theta)],
        [-Math.sin(phi), Math.cos(phi), 0],
      ];
      const probe = probeFields(analysis, {
        frequencyHz,
        source: { kind: 'mode', id },
        cuts: [{ kind: 'elevation', phiDeg: 45 }],
        nearField: null,
      })!;
      const [cut] = probe.cuts;
      let directivity = 0;
      units.forEach((unit, part) => {
        let [re, im] = [0, 0];
        for (const { at, current } of elementsOf(mesh, modes[id - 1])) {
          const lead = k * at.reduce((sum, x, axis) => sum + x * radial[axis], 0);
          const size =
            k * Math.sqrt(ETA / (4 * Math.PI)) * current.reduce((sum, x, axis) => sum + x * unit[axis], 0);
          re += size * Math.sin(lead);
          im -= size * Math.cos(lead);
        }
        expect(Math.hypot(cut.re[120 + part] - re, cut.im[120 + part] - im)).toBeLessThan(1e-3);
        directivity += re * re + im * im;
      });
      const { thetaCount, phiCount } = probe.pattern;
      const onGrid = farFieldAt(probe.pattern, ((thetaCount - 1) / 3) * phiCount + (phiCount - 1) / 8);
      expect(powerIn(onGrid, 'total')).toBeCloseTo(directivity, 2);
    }
  });
});

describe('the same modes', () => {
  const reversed = (mesh: Mesh): Mesh => ({
    vertices: mesh.vertices.map((_, i) => mesh.vertices[mesh.vertices.length - 3 - i + 2 * (i % 3)]),
    triangles: mesh.triangles.map((vertex) => mesh.vertices.length / 3 - 1 - vertex).reverse(),
  });
  const changes: [string, (mesh: Mesh) => Mesh, number][] = [
    ['moving', (mesh) => moved(mesh, ([x, y, z]) => [x + 30, y - 7, z + 0.1]), 1],
    ['rotating', (mesh) => moved(mesh, tilt), 1],
    ['renumbering', reversed, 1],
    ['scaling by 1e-6', (mesh) => moved(mesh, (point) => point.map((x) => x * 1e-6)), 1e-6],
    ['scaling by 1e3', (mesh) => moved(mesh, (point) => point.map((x) => x * 1e3)), 1e3],
  ];

  it.each(changes)('come after %s a mesh', async (_, change, size) => {
    const [before, after] = [await solveList(fin, [2e9]), await solveList(change(fin), [2e9 / size])].map(
      ({ result }) => result,
    );
    expect(after.symmetry.planes).toHaveLength(1);
    eigenvaluesAt(before).forEach((value, i) => expect(eigenvaluesAt(after)[i] / value).toBeCloseTo(1, 6));
  });

  const bodies: [string, Mesh, number][] = [
    ['a plate', referenceMesh('plate-1112'), 2],
    ['a fin standing in the mirror', fin, 1],
    [
      'a tilted sphere, whose triangles straddle the mirrors',
      moved(referenceMesh('sphere-750'), (point) => tilt(point).map((x) => x / 5)),
      3,
    ],
    [
      'four sheets on one edge',
      gridMesh([[-20, -15, 0], [40, 0, 0], [0, 30, 0], 8, 6], [[-20, 0, -10], [40, 0, 0], [0, 0, 20], 8, 4]),
      3,
    ],
  ];

  it.each(bodies)('come with and without symmetry on %s', async (_, mesh, planes) => {
    const [split, whole] = [
      await solveList(mesh, [3e9]),
      await solveList(mesh, [3e9], { useSymmetry: false }),
    ].map(({ result }) => result);
    expect([split.symmetry.planes.length, whole.symmetry.planes.length]).toEqual([planes, 0]);
    expect(split.unknowns).toBe(whole.unknowns);
    eigenvaluesAt(whole).forEach((value, i) => expect(eigenvaluesAt(split)[i] / value).toBeCloseTo(1, 5));
  });
});

it('finds no mirror once a single vertex is a little off', async () => {
  const plate = gridMesh([[0, 0, 0], [40, 0, 0], [0, 30, 0], 4, 4]);
  expect((await solveList(plate, [1e9])).result.symmetry.planes.map(({ name }) => name)).toEqual([
    'x = 20 mm',
    'y = 15 mm',
  ]);
  plate.vertices[0] += 1e-6;
  expect((await solveList(plate, [1e9])).result.symmetry.planes).toEqual([]);
});

it('names the class of the lengthwise mode of a plate', async () => {
  const { modes, symmetry } = (await solveList(referenceMesh('plate-1112'), [1e9])).result;
  expect(symmetry.classes[modes[0].symmetryClass].name).toBe('x− y+');
});

it('keeps its accuracy down to where it refuses: λ goes as 1/f³', async () => {
  const plate = referenceMesh('plate-988');
  const [low, high] = [await solveList(plate, [1e4]), await solveList(plate, [1e7])].map(({ result }) =>
    eigenvaluesAt(result),
  );
  for (const i of [0, 1, 2]) expect(low[i] / high[i] / 1e9).toBeCloseTo(1, 3);
});

it('solves a mesh of two triangles', async () => {
  const { result } = await solveBand(gridMesh([[0, 0, 0], [10, 0, 0], [0, 7, 0], 1, 1]), 1e9, 3e9, 5);
  expect(result.modes).toHaveLength(1);
  expect(result.modes[0].eigenvalues.every((value) => value! < 0)).toBe(true);
});
