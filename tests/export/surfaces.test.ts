import { describe, expect, it } from 'vitest';
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../src/design/constants.ts';
import { importFile } from '../../src/formats/import/import-file.ts';
import { readTouchstone } from '../../src/formats/touchstone/touchstone.ts';
import { grounded, strip } from './bodies.ts';
import { bytesOf, readCsv, readVtu, solved } from './read-back.ts';

const HZ = 2e9;
const dipole = await solved(strip(), [HZ]);
const sum = (values: number[]) => values.reduce((a, b) => a + b);

describe('currents and patterns', async () => {
  const [currents, pattern, cuts] = await Promise.all(
    (['currents.csv', 'pattern.csv', 'cuts.csv'] as const).map(async (name) =>
      readCsv(await bytesOf(dipole, name)),
    ),
  );

  it('the exported current radiates the exported field', () => {
    // Toward +y every point of the strip is in phase, and r·Eθ = jkη/4π·∫Jz dA.
    const row = pattern['Theta (deg)'].findIndex(
      (theta, i) => theta === 90 && pattern['Phi (deg)'][i] === 90,
    );
    const factor = (FREE_SPACE_IMPEDANCE * HZ) / (2 * SPEED_OF_LIGHT);
    const [re, im] = ['Re', 'Im'].map(
      (part) =>
        factor * sum(currents[`Total ${part} current z (A/m)`].map((j, i) => j * currents['Area (m^2)'][i])),
    );
    const error = Math.hypot(pattern['Re rE theta (V)'][row] + im, pattern['Im rE theta (V)'][row] - re);
    expect(error / Math.hypot(re, im)).toBeLessThan(1e-4);
    expect(cuts['Azimuth: Directivity (dBi)'][90]).toBeCloseTo(pattern['Directivity (dBi)'][row], 4);
  });

  it('the directivity averages to one', () => {
    const step = (5 * Math.PI) / 180;
    const terms = pattern['Directivity (dBi)'].map((level, i) =>
      pattern['Phi (deg)'][i] === 360
        ? 0
        : 10 ** (level / 10) * Math.sin((pattern['Theta (deg)'][i] * Math.PI) / 180),
    );
    expect((sum(terms) * step ** 2) / (4 * Math.PI)).toBeCloseTo(1, 3);
  });

  it('VTK holds the mesh and the same values', async () => {
    const surface = readVtu(await bytesOf(dipole, 'currents.vtu'));
    expect(surface.Points).toEqual([...dipole.mesh.vertices]);
    expect(surface.connectivity).toEqual([...dipole.mesh.triangles]);
    expect(surface['J1 current (A/m)'].filter((_, i) => i % 3 === 2)).toEqual(currents['J1 current z (A/m)']);
    expect(surface['Total Im charge (C/m^2)']).toEqual(currents['Total Im charge (C/m^2)']);
    const lobes = readVtu(await bytesOf(dipole, 'pattern.vtu'));
    expect(lobes['Realised gain (dBi)']).toEqual(pattern['Realised gain (dBi)']);
    expect(Math.max(...lobes.connectivity)).toBe(lobes.Points.length / 3 - 1);
    expect(Object.values(lobes).flat().every(Number.isFinite)).toBe(true);
  });

  it('VTK keeps odd and repeated names apart', async () => {
    const name = '"<&>-->';
    const source = {
      ...dipole,
      design: { ...dipole.design, name },
      modes: dipole.modes.map((mode) => ({ ...mode, name })),
    };
    const arrays = Object.keys(readVtu(await bytesOf(source, 'currents.vtu')));
    expect(arrays).toEqual(expect.arrayContaining([`${name} current (A/m)`, `${name} (2) current (A/m)`]));
  });
});

describe('the mesh', () => {
  async function reread(bytes: Buffer, hz: number) {
    const outcome = importFile(bytes, 'mesh.msh', { unit: 'mm' });
    if (outcome.kind !== 'design') throw new Error(`It read as a ${outcome.kind}.`);
    return (await solved(outcome.document, [hz])).result;
  }

  it('reads back with its delta gap as a port of the same impedance', async () => {
    const [before] = dipole.result.driven!.ports[0].impedance;
    const [after] = (await reread(await bytesOf(dipole, 'mesh.msh'), HZ)).driven!.ports[0].impedance;
    expect(after!.re).toBeCloseTo(before!.re, 3);
    expect(after!.im).toBeCloseTo(before!.im, 3);
  });

  it('claims no port for a gap that has a length, or that needs the ground', async () => {
    const cases = [
      [grounded, '"port1-gap"'],
      [strip({ ground: {} }, [0, 1]), '"port1-to-ground"'],
    ] as const;
    for (const [document, group] of cases) {
      const bytes = await bytesOf(await solved(document, [1e9]), 'mesh.msh');
      expect(bytes.toString()).toContain(group);
      expect(bytes.toString()).toContain('ground at z = 0 is not in the file');
      expect((await reread(bytes, 1e9)).driven).toBeUndefined();
    }
  });
});

it('Touchstone holds the frequencies asked for, and not those that the tracker added', async () => {
  const source = await solved(strip({ band: { from: '1GHz', to: '3GHz', points: 3 } }));
  expect(source.result.driven!.frequenciesHz.length).toBeGreaterThan(3);
  expect(readTouchstone((await bytesOf(source, 'touchstone')).toString(), 'a.s1p').frequenciesHz).toEqual([
    1e9, 2e9, 3e9,
  ]);
});
