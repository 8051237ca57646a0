/** The impedance at a drawn port belongs to the design, not to its mesh. */
import { describe, expect, it } from 'vitest';
import type { MeshQuality, ResolvedDesign } from '../../src/design/resolved.ts';
import type { Complex } from '../../src/math/complex.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { ANTENNAS, meshAntenna, XZ } from './antennas.ts';
import { design, fed, grounded, onStrip, onWire, rectangle, sheet, union } from './designs.ts';

const pool = createLocalPool();

async function impedanceOf(antenna: ResolvedDesign, quality: MeshQuality = 'normal'): Promise<Complex> {
  const frequencies = { kind: 'list', frequenciesHz: [300e6] } as const;
  const request = { frequencies, modeCount: 1, useSymmetry: true, circuitry: antenna.circuitry };
  const { result } = await analyseModes(meshAntenna(antenna, quality), request, pool);
  return result.driven?.ports[0].impedance[0] ?? { re: NaN, im: NaN };
}

const ohmsBetween = (p: Complex, q: Complex): number => Math.hypot(p.re - q.re, p.im - q.im);

describe('the impedance of a drawn port', { timeout: 60_000 }, () => {
  it.each([
    'dipole',
    'loop',
    'stepped',
    'topHat',
    'bridgedWires',
    'discHat',
    'slantedWhip',
    'invertedF',
    'neck',
    'wideGap',
    'squareMonopole',
    'discMonopole',
    'ringSlot',
    'probedPatch',
    'plateFeed',
  ] as const)('of the %s is within a fortieth on a normal and a fine mesh', async (name) => {
    const [normal, fine] = [await impedanceOf(ANTENNAS[name]), await impedanceOf(ANTENNAS[name], 'fine')];
    expect(ohmsBetween(normal, fine)).toBeLessThan(0.025 * Math.hypot(fine.re, fine.im));
  });

  it('does not depend on where round a loop it is', async () => {
    const first = await impedanceOf(ANTENNAS.loop);
    for (const along of [0.125, 0.25, 0.371])
      expect(ohmsBetween(await impedanceOf(fed(ANTENNAS.loop, onWire('loop', along))), first)).toBeLessThan(
        0.01,
      );
  });

  it('is the same for a T of wires as for a T cut from a sheet, four radii wide', async () => {
    // A strip's tip holds the charge of a tube's only if it reaches a third of a radius farther.
    const arm = 0.08 + 0.001 / 3;
    const cut = sheet(union(rectangle(-0.002, 0.002, 0, 0.13), rectangle(-arm, arm, 0.128, 0.132)), XZ);
    const ofSheet = await impedanceOf(
      fed(grounded(design(cut)), onStrip('sheet', [0, 0, 0], [0, 0, 0.005])),
      'fine',
    );
    expect(ohmsBetween(await impedanceOf(ANTENNAS.tee), ofSheet)).toBeLessThan(0.5);
  });
});
