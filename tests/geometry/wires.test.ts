import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/design/errors.ts';
import type { ResolvedDesign } from '../../src/design/resolved.ts';
import { hasWires, isOnWire } from '../../src/geometry/labels.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { findMirrorPlanes } from '../../src/geometry/mirror-planes.ts';
import { add, distance, lerp, type Vec3 } from '../../src/math/vec3.ts';
import { ANTENNAS, meshAntenna, XZ } from './antennas.ts';
import { currentThrough, piecesOf } from './currents.ts';
import {
  bridge,
  coil,
  design,
  difference,
  ellipse,
  face,
  fed,
  grounded,
  moved,
  onWire,
  rectangle,
  sheet,
  wire,
  XY,
} from './designs.ts';
import { areaOf, edgesOf, flawsOf, isMirrored, pointsOf, trianglesOf, unknownsOf } from './inspect.ts';

const WIDTH = 0.001 * Math.exp(1.5);
/** Two free ends, each a third of a radius past the wire's. */
const TIPS = (2 * 0.001) / 3;
const groundedLength = (mesh: Mesh): number =>
  edgesOf(mesh)
    .filter(({ from, to }) => from[2] === mesh.groundZ && to[2] === mesh.groundZ)
    .reduce((sum, { from, to }) => sum + distance(from, to), 0);

describe.each(Object.entries(ANTENNAS))('%s', (name, antenna) => {
  it.each(['draft', 'normal'] as const)('is one conforming piece of metal at %s quality', (quality) => {
    const mesh = meshAntenna(antenna, quality);
    expect(flawsOf(mesh)).toEqual([]);
    expect(piecesOf(mesh)).toBe(name === 'yagi' ? 3 : 1);
  });

  it('gets the same triangles at any scale', () => {
    const mesh = meshAntenna(antenna);
    for (const factor of [1e-6, 1e3]) {
      const scaled = meshDesign(moved(antenna, { factor }), {
        topFrequencyHz: 330e6 / factor,
        quality: 'normal',
      });
      expect(scaled.triangles).toEqual(mesh.triangles);
      expect(scaled.sites?.[0].halfRwgs).toEqual(mesh.sites?.[0].halfRwgs);
    }
  });
});

describe('a wire', () => {
  it.each([
    ['straight', wire('w', 0.001, [0, 0, 0], [0.1, 0.2, 0.2]), 0.3],
    ['bent in space', wire('w', 0.001, [0, 0, 0], [0.1, 0, 0], [0.1, 0.2, 0], [0.1, 0.2, 0.1]), 0.4 + TIPS],
    ['a triangle', wire('w', 0.001, [0, 0, 0], [0.3, 0, 0], [0, 0.4, 0], [0, 0, 0]), 1.2],
    ['an arc that runs backward', coil('w', 0.001, 0.1, { from: 1, to: -2 }), 0.3 + TIPS],
    ['a loop', coil('w', 0.001, 0.1), 0.2 * Math.PI],
    ['a helix', coil('w', 0.001, 0.05, { to: 20, rise: 0.3 }), Math.hypot(1, 0.3) + TIPS],
  ])('that is %s has the area of a strip e^(3/2) radii wide', (_, part, length) => {
    const mesh = meshAntenna(design(part));
    expect(areaOf(mesh) / (WIDTH * length)).toBeCloseTo(1, 2.7);
    expect(trianglesOf(mesh).every((_, i) => isOnWire(mesh, i))).toBe(true);
  });

  it('is flagged apart from the sheets and bridges it is joined to', () => {
    const mesh = meshAntenna(ANTENNAS.invertedF);
    trianglesOf(mesh).forEach(([a, b, c], i) => {
      const [x, y] = lerp(lerp(a, b, 0.5), c, 1 / 3);
      expect(isOnWire(mesh, i)).toBe(y > 0.14 - WIDTH / 2 || (y > 0.1 && x < -0.14));
    });
    expect(hasWires(meshAntenna(ANTENNAS.slot))).toBe(false);
  });

  it('is joined wherever it crosses another, a curved one too', () => {
    const shifted = coil('other', 0.001, 0.2, { plane: { ...XY, origin: [0.13, 0.05, 0] } });
    const upright = coil('other', 0.001, 0.2, { plane: XZ, from: 0.3, to: 0.3 + 2 * Math.PI });
    for (const other of [shifted, upright, wire('other', 0.002, [0.1, 0, 0], [0.3, 0.07, 0])]) {
      const mesh = meshAntenna(design(coil('loop', 0.001, 0.2), other));
      expect([piecesOf(mesh), flawsOf(mesh)]).toEqual([1, []]);
    }
  });

  it('is joined to a fold, to the corner of a box, and with others to one point of a sheet', () => {
    const box = [
      face([-0.2, 0, -0.1, 0, 0, 0]),
      face([0, 0, -0.1, 0, -0.05, 0]),
      face([-0.2, 0, 0, 0, -0.05, 0]),
    ];
    const whips = [
      wire('fold', 0.001, [0, -0.05, 0], [0.2, -0.05, 0.1]),
      wire('corner', 0.001, [0, 0, 0], [0, 0, 0.2]),
      wire('vee', 0.001, [-0.2, -0.05, 0.1], [-0.1, -0.05, 0], [-0.05, -0.02, 0.1]),
    ];
    const mesh = meshAntenna(design(...box, ...whips));
    expect([piecesOf(mesh), flawsOf(mesh)]).toEqual([1, []]);
  });
});

describe('a bridge', () => {
  it('leaves two discs apart where they almost touch beside it', () => {
    const discs = design(sheet(ellipse(-0.10025, 0, 0.1)), sheet(ellipse(0.10025, 0, 0.1)));
    const mesh = meshAntenna(fed(discs, bridge([-0.05, 0.0343, 0], [0.05, 0.0343, 0], 0.01)), 'draft');
    expect([piecesOf(mesh), flawsOf(mesh)]).toEqual([1, []]);
  });

  it('follows the curve of a slot that is sixty times narrower than it is wide', () => {
    const slot = difference(ellipse(0, 0, 0.1005), ellipse(0, 0, 0.1));
    const plate = sheet(difference(rectangle(-0.2, 0.2, -0.2, 0.2), slot));
    const bridged = meshAntenna(fed(design(plate), bridge([0.1, 0, 0], [0.1005, 0, 0], 0.03)));
    expect([piecesOf(bridged), flawsOf(bridged)]).toEqual([1, []]);
    expect((areaOf(bridged) - areaOf(meshAntenna(design(plate)))) / (0.03 * 0.0005)).toBeCloseTo(1, 1);
  });
});

describe('symmetry', () => {
  it.each([
    ['dipole', 3],
    ['stepped', 3],
    ['yagi', 2],
    ['vee', 2],
    ['tee', 2],
    ['topHat', 2],
    ['discone', 2],
    ['groundPlane', 1],
    ['mastOnDisc', 2],
    ['invertedF', 1],
    ['slot', 3],
    ['probedPatch', 1],
  ] as const)('leaves the %s its %i mirrors, however it is turned', (name, count) => {
    const turned = moved(ANTENNAS[name], { angle: 0.7, shift: [1, 2, 3] });
    for (const antenna of [ANTENNAS[name], turned])
      expect(findMirrorPlanes(meshAntenna(antenna)).planes).toHaveLength(count);
  });

  it('leaves a loop with four ports flat, with both its mirrors', () => {
    const ports = [0, 0.25, 0.5, 0.75].map((along) => onWire('loop', along));
    const mesh = meshAntenna(fed(design(coil('loop', 0.0005, 0.1145)), ...ports));
    expect(pointsOf(mesh).every((point) => point[2] === 0)).toBe(true);
    expect(isMirrored(mesh, [0, 0, 0], [1, 0, 0])).toBe(true);
    expect(isMirrored(mesh, [0, 0, 0], [0, 1, 0])).toBe(true);
  });
});

describe('the ground', () => {
  it.each([
    ['monopole', WIDTH],
    ['squareMonopole', 0.01],
    ['probedPatch', 0.01],
  ] as const)('meets the %s along its whole width, at exactly its own height', (name, width) => {
    const mesh = meshAntenna(moved(ANTENNAS[name], { shift: [0.1, 0.2, 0.3] }));
    expect(mesh.groundZ).toBe(0.3);
    expect(groundedLength(mesh)).toBeCloseTo(width, 9);
    expect(Math.min(...pointsOf(mesh).map((point) => point[2]))).toBe(0.3);
  });

  it('leaves a monopole the upper half of the mesh of its dipole', () => {
    const upper = pointsOf(meshAntenna(ANTENNAS.dipole)).filter((point) => point[2] > -1e-12);
    const [expected, found] = [upper, pointsOf(meshAntenna(ANTENNAS.monopole))].map((points) =>
      points.map((point) => Math.abs(Math.round(1e9 * point[2]))).toSorted((p, q) => p - q),
    );
    expect(found).toEqual(expected);
  });

  it('gets no thin cells, and a sheet on it about half the unknowns of the sheet and its image', () => {
    const mesh = meshAntenna(grounded(design(face([-0.1, 0.1, 0, 0, 0, 0.2]))));
    const heights = pointsOf(mesh).flatMap(([x, , z]) => (z > 0 && Math.abs(x) < 0.05 ? [z] : []));
    expect(Math.min(...heights)).toBeGreaterThan(0.01);
    const whole = meshAntenna(design(face([-0.1, 0.1, 0, 0, -0.2, 0.2])));
    expect(unknownsOf(mesh) / unknownsOf(whole)).toBeCloseTo(0.5, 1);
  });

  it('refines a rim that runs close above it', () => {
    const firstRowAt = (height: number): number => {
      const mesh = meshAntenna(grounded(design(face([-0.1, 0.1, 0, 0, 0, 0.2])), -height));
      return Math.min(...pointsOf(mesh).flatMap(([x, , z]) => (z > 1e-9 && Math.abs(x) < 0.05 ? [z] : [])));
    };
    expect(firstRowAt(0.0005)).toBeLessThan(0.0002);
    expect(firstRowAt(0.1)).toBeGreaterThan(0.0005);
  });
});

describe('random trees of wires', () => {
  const offset = fc.integer({ min: -150, max: 150 }).map((millimetres) => millimetres / 1000);
  const onGrid = fc.constantFrom(-0.1, 0, 0.1);
  const branchOf = (
    across: fc.Arbitrary<number>,
    depth: fc.Arbitrary<number>,
  ): fc.Arbitrary<[number, number, Vec3]> =>
    fc.tuple(
      fc.nat(),
      fc.constantFrom(0.0002, 0.001, 0.002),
      fc.tuple(across, depth, across).filter((reach) => Math.hypot(...reach) > 0.04),
    );
  const TOP: Vec3 = [0, 0, 1];

  /** Branches from the top of a mast, and from each other's tips. */
  function treeOf(branches: readonly [number, number, Vec3][]): { tree: ResolvedDesign; tips: Vec3[] } {
    const tips = [TOP];
    const parts = branches.map(([pick, radius, reach], i) => {
      const from = tips[pick % tips.length];
      tips.push(add(from, reach));
      return wire(`branch ${i}`, radius, from, tips[i + 1]);
    });
    return {
      tree: fed(grounded(design(wire('mast', 0.001, [0, 0, 0], TOP), ...parts)), onWire('mast', 0)),
      tips,
    };
  }

  it.each([
    ['in space', branchOf(offset, offset)],
    ['in a plane', branchOf(offset, fc.constant(0))],
    ['on a grid', branchOf(onGrid, onGrid)],
  ])('%s carry the base current to every tip, unless they overlap', (_, branch) => {
    let meshed = 0;
    fc.assert(
      fc.property(fc.array(branch, { minLength: 1, maxLength: 5 }), (branches) => {
        const { tree, tips } = treeOf(branches);
        let mesh: Mesh;
        try {
          mesh = meshAntenna(tree);
        } catch (error) {
          if (error instanceof InputError && error.message.includes('overlaps or nearly touches')) return;
          throw error;
        }
        meshed++;
        expect([piecesOf(mesh), flawsOf(mesh)]).toEqual([1, []]);
        for (const site of mesh.sites ?? []) {
          for (const tip of tips) expect(currentThrough(mesh, site, 'ground', tip)).toBeCloseTo(1, 9);
        }
      }),
      { seed: Number(process.env.MESHER_SEED ?? 7), numRuns: 60 * Number(process.env.MESHER_RUNS ?? 1) },
    );
    expect(meshed).toBeGreaterThan(25);
  });
});
