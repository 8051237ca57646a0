import { describe, expect, it } from 'vitest';
import type { Load, Place } from '../../src/design/circuitry.ts';
import type { MeshPart, ResolvedDesign } from '../../src/design/resolved.ts';
import type { Site } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { distance, type Vec3 } from '../../src/math/vec3.ts';
import { ANTENNAS, meshAntenna } from './antennas.ts';
import { currentThrough } from './currents.ts';
import { bridge, design, face, fed, grounded, onWire, wire } from './designs.ts';
import { importedStrip } from './imported.ts';

function siteOf(antenna: ResolvedDesign, index = 0): Site {
  const site = meshAntenna(antenna).sites?.[index];
  if (!site) throw new Error('The mesh has no such site');
  return site;
}

describe('one ampere through a gap', () => {
  it.each<[keyof typeof ANTENNAS, Vec3 | 'ground', Vec3]>([
    ['dipole', [0, 0, -0.2], [0, 0, 0.2]],
    ['monopole', 'ground', [0, 0, 0.2]],
    ['loop', [0.16, -0.05, 0], [0.16, 0.05, 0]],
    ['vee', [-0.1, 0, 0.24], [0.1, 0, 0.24]],
    ['helix', 'ground', [0.16, 0, 0.7]],
    ['groundPlane', [0.2, 0, -0.15], [0, 0, 0.2]],
    ['slantedWhip', [0, 0, 0], [0.25, 0.1, 0.15]],
    ['whipOnCorner', [0, 0, 0], [0.4, 0.1, 0]],
    ['bridgedWires', [0, 0, -0.2], [0, 0, 0.2]],
    ['discone', [0.12, 0, -0.22], [0.15, 0, 0.01]],
    ['invertedF', [-0.12, 0.09, 0], [0, 0.14, 0]],
    ['stripDipole', [-0.2, 0, 0], [0.2, 0, 0]],
    ['neck', [-0.1, 0.05, 0], [0.1, -0.05, 0]],
    ['wideGap', [-0.1, 0.09, 0], [0.1, 0, 0]],
    ['squareMonopole', 'ground', [0, 0, 0.2]],
    ['discMonopole', 'ground', [0, 0, 0.2]],
    ['slot', [0, -0.02, 0], [0, 0.02, 0]],
    ['ringSlot', [0, 0, 0], [0.2, 0.2, 0]],
    ['probedPatch', 'ground', [0, 0, 0.04]],
    ['plateFeed', [0.08, 0, 0], [0.09, 0, 0.01]],
  ])('of the %s measures one ampere', (name, from, to) => {
    const antenna = ANTENNAS[name];
    expect(currentThrough(meshAntenna(antenna), siteOf(antenna), from, to)).toBeCloseTo(1, 9);
  });

  it('is not seen by a current that passes elsewhere', () => {
    const { cross } = ANTENNAS;
    expect(currentThrough(meshAntenna(cross), siteOf(cross), [0, 0, 0.05], [0.1, 0, 0.1])).toBe(0);
  });
});

describe('the length of a gap', () => {
  const rod = design(wire('rod', 0.001, [0, 0, 0], [0, 0, 0.4]));
  const patch = grounded(design(face([-0.1, 0.1, -0.1, 0.1, 0.03, 0.03])));

  it.each<[string, ResolvedDesign, number, number]>([
    ['is ten radii', fed(rod, onWire('rod', 0.25)), 0.095, 0.105],
    ['is as given', fed(rod, onWire('rod', 0.25, 0.05)), 0.075, 0.125],
    ['is five radii on the ground', fed(grounded(rod), onWire('rod', 0)), 0, 0.005],
    [
      'is a tenth of a stout wire',
      fed(design(wire('rod', 0.01, [0, 0, 0], [0, 0, 0.4])), onWire('rod', 0.5)),
      0.18,
      0.22,
    ],
    ['is all of a short bridge', fed(patch, bridge([0, 0, 0], [0, 0, 0.03], 0.02)), 0, 0.03],
    ['is one width of a long bridge', fed(patch, bridge([0, 0, 0.03], [0, 0, 0], 0.004)), 0.03, 0.026],
  ])('%s, at every quality', (_, antenna, from, to) => {
    for (const quality of ['draft', 'fine'] as const) {
      const ends = meshAntenna(antenna, quality).sites?.flatMap((site) => [site.from[2], site.to[2]]);
      expect(ends).toEqual([expect.closeTo(from, 9), expect.closeTo(to, 9)]);
    }
  });

  it('leaves out what a bridge overlaps of the sheets at its ends', () => {
    const { from, to } = siteOf(ANTENNAS.ringSlot);
    expect(distance(from, [0.15, 0, 0]) + distance(to, [0.16, 0, 0])).toBeLessThan(1e-9);
  });
});

describe('ports and loads', () => {
  it.each(['dipole', 'neck', 'slot'] as const)('may share the place of the %s, in that order', (name) => {
    const { circuitry } = ANTENNAS[name];
    const [port] = circuitry.ports;
    const load: Load = {
      id: 'L1',
      name: 'L1',
      field: 'loads[0]',
      at: port.at,
      circuit: { kind: 'impedance', impedance: { re: 1, im: 0 } },
    };
    const ports = [{ ...port, reversed: true }];
    const shared = { ...ANTENNAS[name], circuitry: { ...circuitry, ports, loads: [load] } };
    const [plain, reversed] = [siteOf(ANTENNAS[name]), siteOf(shared, 0)];
    expect(siteOf(shared, 1)).toEqual(plain);
    expect(reversed).toEqual({
      halfRwgs: plain.halfRwgs,
      weights: plain.weights.map((w) => -w),
      from: plain.to,
      to: plain.from,
    });
  });
});

describe('a curve of an imported mesh', () => {
  const onCurve = (curve: string): Place => ({ kind: 'curve', part: 'strip', curve });

  /** The same metal, with every other triangle turned over and the curves' edges in another order. */
  function scrambled(part: MeshPart): MeshPart {
    const triangles = part.triangles.slice();
    for (let at = 0; at < triangles.length; at += 6) triangles.subarray(at, at + 3).reverse();
    const curves = part.curves.map(({ name, edges }) => ({
      name,
      edges: Uint32Array.from([...edges.subarray(2).toReversed(), ...edges.subarray(0, 2)]),
    }));
    return { ...part, triangles, curves };
  }

  it.each([1, 2, 4])('measures current toward +z at every edge, refined by %i', (refinement) => {
    for (const part of [importedStrip(), scrambled(importedStrip())]) {
      const antenna = fed(
        grounded(design(wire('rod', 0.001, [1, 0, 0], [1, 0, 0.2]), part)),
        onCurve('middle'),
        onCurve('base'),
      );
      const mesh = meshDesign(antenna, { topFrequencyHz: 330e6, quality: 'normal', refinement });
      const [middle, base] = mesh.sites ?? [];
      expect([middle.halfRwgs.length, base.halfRwgs.length]).toEqual([3 * refinement, 3 * refinement]);
      for (const x of [0.01, 0.15, 0.29]) {
        expect(currentThrough(mesh, middle, [x, 0, 0.15], [x, 0, 0.25])).toBe(1);
        expect(currentThrough(mesh, base, 'ground', [x, 0, 0.05])).toBe(1);
      }
      for (const site of [middle, base]) expect(site.to[2]).toBeGreaterThan(site.from[2]);
    }
  });

  it('keeps to one side of a curve that turns corners', () => {
    const mesh = meshAntenna(fed(design(scrambled(importedStrip())), onCurve('stairs')));
    const [site] = mesh.sites ?? [];
    expect([...site.weights]).toEqual([1, 1, 1, 1]);
    expect(currentThrough(mesh, site, [0.05, 0, 0.05], [0.05, 0, 0.15])).toBe(1);
    expect(currentThrough(mesh, site, [0.13, 0, 0.15], [0.07, 0, 0.15])).toBe(1);
    expect(currentThrough(mesh, site, [0.25, 0, 0.15], [0.25, 0, 0.25])).toBe(1);
  });
});
