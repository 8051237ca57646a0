import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { findMirrorPlanes } from '../../src/geometry/mirror-planes.ts';
import { haveSameMesh } from '../../src/geometry/same-mesh.ts';
import { distance, lerp, type Vec3 } from '../../src/math/vec3.ts';
import { refusalOf } from '../design/helpers.ts';
import { documentOf, solve } from '../driven/solve.ts';
import { areaOf, edgesOf, flawsOf, unknownsOf } from './inspect.ts';

const plate = { kind: 'sheet', id: 'plate', region: { kind: 'rectangle', size: [60, 40] } };
const points = [
  [0, 0, -70],
  [0, 0, 70],
];
const rod = { kind: 'wire', id: 'rod', radius: 0.1, path: { kind: 'polyline', points } };

function meshOf(keys: object, refine: object[], refinement = 1): Mesh {
  const design = resolveDesign(documentOf({ ...keys, mesh: { refine } }));
  return meshDesign(design, { topFrequencyHz: 1e9, quality: 'normal', refinement });
}

/** In millimetres, of the edges whose middles lie within `reach` of a point. */
function sidesNear(mesh: Mesh, [x, y, z]: Vec3, reach: number): { mean: number; longest: number } {
  const sides = edgesOf(mesh)
    .filter(({ from, to }) => 1000 * distance(lerp(from, to, 0.5), [x / 1000, y / 1000, z / 1000]) < reach)
    .map(({ from, to }) => 1000 * distance(from, to));
  return { mean: sides.reduce((sum, side) => sum + side) / sides.length, longest: Math.max(...sides) };
}

const mirrorsOf = (mesh: Mesh): number => findMirrorPlanes(mesh).planes.length;

describe('local refinement', () => {
  const spot = { kind: 'point', centre: [15, 8, 0], radius: 4, size: 1.5 };

  it('gives a point the size asked, and its mirror images too, and leaves the rest', () => {
    const [plain, refined] = [[], [spot]].map((refine) => meshOf({ parts: [plate] }, refine));
    expect(flawsOf(refined)).toEqual([]);
    expect(areaOf(refined)).toBeCloseTo(0.06 * 0.04, 12);
    expect(mirrorsOf(refined)).toBe(3);
    for (const place of [
      [15, 8, 0],
      [-15, -8, 0],
    ] as const) {
      expect(sidesNear(refined, place, 3).mean / 1.5).toBeCloseTo(1, 0.5);
    }
    expect(sidesNear(refined, [0, 0, 0], 4).mean).toBeGreaterThan(0.8 * sidesNear(plain, [0, 0, 0], 4).mean);
  });

  it('follows the fineness, so that a mesh check refines it further', () => {
    expect(sidesNear(meshOf({ parts: [plate] }, [spot], 1.5), [15, 8, 0], 3).mean).toBeCloseTo(1, 0.5);
  });

  it('refines one part of two', () => {
    const wall = {
      kind: 'sheet',
      id: 'wall',
      plane: 'yz',
      origin: [30, 0, 10],
      region: { kind: 'rectangle', size: [40, 20] },
    };
    const [plain, refined] = [[], [{ kind: 'part', part: 'wall', factor: 3 }]].map((refine) =>
      meshOf({ parts: [plate, wall] }, refine),
    );
    const ratioAt = (place: Vec3): number =>
      sidesNear(plain, place, 6).mean / sidesNear(refined, place, 6).mean;
    expect(flawsOf(refined)).toEqual([]);
    expect(ratioAt([30, 0, 10]) / 3).toBeCloseTo(1, 0.3);
    expect(ratioAt([-10, 0, 0])).toBeCloseTo(1, 0.3);
  });

  it('shortens the links of a wire about a load, and keeps its mirrors', () => {
    const load = (id: string, along: number): object => ({
      id,
      at: { kind: 'wire', part: 'rod', along },
      circuit: { kind: 'impedance' },
    });
    const keys = { parts: [rod], loads: [load('upper', 0.75), load('lower', 0.25)] };
    const [plain, refined] = [[], [{ kind: 'load', load: 'upper', radius: 12, size: 1 }]].map((refine) =>
      meshOf(keys, refine),
    );
    expect(flawsOf(refined)).toEqual([]);
    expect(mirrorsOf(refined)).toBe(mirrorsOf(plain));
    expect(sidesNear(plain, [0, 0, 35], 11).longest).toBeGreaterThan(3);
    for (const z of [35, -35]) expect(sidesNear(refined, [0, 0, z], 11).longest).toBeLessThan(1.4);
    expect(sidesNear(refined, [0, 0, 0], 8).longest).toBe(sidesNear(plain, [0, 0, 0], 8).longest);
  });

  it('refines a sphere and an imported mesh as wholes', () => {
    const ball = { kind: 'sphere', id: 'it', radius: 20 };
    const patch = {
      kind: 'mesh',
      id: 'it',
      vertices: [
        [0, 0, 0],
        [9, 0, 0],
        [0, 9, 0],
      ],
      triangles: [[0, 1, 2]],
    };
    const twice = [{ kind: 'part', part: 'it', factor: 2 }];
    expect(
      sidesNear(meshOf({ parts: [ball] }, [{ kind: 'part', part: 'it', size: 4 }]), [0, 0, 0], 30).mean,
    ).toBeCloseTo(4, 0);
    expect(meshOf({ parts: [patch] }, twice).triangles).toHaveLength(12);
    expect(
      sidesNear(meshOf({ parts: [patch] }, [{ kind: 'part', part: 'it', size: 4 }]), [0, 0, 0], 20).longest,
    ).toBeLessThan(4);
  });

  it.each([
    [{ kind: 'part', part: 'plate', size: 0.01 }, /limit is 12,000.*refine less/],
    [{ kind: 'part', part: 'lid', factor: 2 }, /refine\[0\]\.part: there is no part "lid"/],
    [{ kind: 'part', part: 'plate', factor: 0.5 }, /1 or more/],
    [{ kind: 'point', radius: 2 }, /a size or a factor/],
  ])('refuses %j', (entry, message) => {
    expect(refusalOf(() => meshOf({ parts: [plate] }, [entry])).message).toMatch(message);
  });

  it('counts as a change of mesh', () => {
    const [plain, refined] = [[], [spot]].map((refine) =>
      resolveDesign(documentOf({ parts: [plate], mesh: { refine } })),
    );
    expect(haveSameMesh(plain, refined)).toBe(false);
  });

  it('round a fed hole, whose inductance is a local matter, converges to that of a fine mesh', async () => {
    const hole = { kind: 'rectangle', size: [8, 4] };
    const parts = [{ ...plate, region: { kind: 'difference', operands: [plate.region, hole] } }];
    const ports = [{ id: 'P1', at: { kind: 'bridge', from: [0, -2, 0], to: [0, 2, 0], width: 1 } }];
    const solved = async (
      refine: object[],
      refinement?: number,
    ): Promise<{ ohms: number; unknowns: number }> => {
      const { driven, analysis } = await solve(
        documentOf({ parts, ports, modes: 1, mesh: { quality: 'draft', refine } }),
        [1e9],
        refinement,
      );
      return { ohms: driven.ports[0].impedance[0]!.im, unknowns: unknownsOf(analysis.mesh) };
    };
    const roundPort = (size: number): object[] => [{ kind: 'port', port: 'P1', radius: 5, size }];
    const [plain, some, more, fine] = [
      await solved([]),
      await solved(roundPort(0.8)),
      await solved(roundPort(0.4)),
      await solved([], 4),
    ];
    const [plainError, someError, moreError] = [plain, some, more].map(({ ohms }) =>
      Math.abs(ohms - fine.ohms),
    );
    expect(someError).toBeLessThan(plainError);
    expect(moreError).toBeLessThan(Math.min(someError, plainError / 2));
    expect(more.unknowns).toBeLessThan(fine.unknowns / 2);
  });
});
