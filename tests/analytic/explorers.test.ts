import katex from 'katex';
import { describe, expect, it, vi } from 'vitest';
import { ticksOf } from '../../src/ui/charts/ticks.ts';
import type { ExplorerDefinition } from '../../src/ui/theory/definition.ts';
import { chartOf, type Axis } from '../../src/ui/theory/plot.ts';
import { explorers, findExplorer, readExplorer, SECTION_TITLES } from '../../src/ui/theory/registry.ts';
import { changedSettings, completeSettings, type GivenSettings } from '../../src/ui/theory/settings.ts';
import { Coordinator } from '../../src/workers/coordinator.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { expectBelow, KINDS } from './checks.ts';

// The real solver, on this thread.
vi.mock('../../src/workers/studio-solver.ts', () => ({
  createStudioSolver: () => new Coordinator({ ...createLocalPool(), interrupt() {} }),
}));

async function values(id: string, settings?: GivenSettings) {
  const readings = await readExplorer(id, settings);
  return Object.fromEntries(Object.entries(readings).map(([key, { value }]) => [key, value ?? NaN]));
}

/** Each option of each choice, with the sliders at their ends: all low, all high, and alternately. */
function extremes({ controls }: ExplorerDefinition): GivenSettings[] {
  return [0, 1, 2, 3].flatMap((ends) =>
    [0, 1].map((pick) =>
      Object.fromEntries(
        controls.map((control, index) => {
          if (control.kind === 'slider')
            return [control.key, (ends >> (index % 2)) & 1 ? control.max : control.min];
          const options = Object.keys(control.options);
          return [control.key, options[(index === 0 ? pick + 2 * ends : ends) % options.length]];
        }),
      ),
    ),
  );
}

describe.each(explorers)('$id', (explorer) => {
  it('is listed, and has finite numbers and sound equations at the ends of its sliders', () => {
    expect(SECTION_TITLES).toHaveProperty([explorer.section.slice(0, 3)]);
    const names = Object.keys(explorer.view(completeSettings(explorer)).readings);
    for (const given of extremes(explorer)) {
      const { readings, panels, equations } = explorer.view(completeSettings(explorer, given));
      expect(Object.keys(readings)).toEqual(names);
      for (const [key, { value }] of Object.entries(readings))
        expectBelow(value ?? 0, Infinity, [key, given]);
      for (const tex of equations) katex.renderToString(tex);
      expect(new Set(explorer.layout.join(' ').split(' ')).size).toBe(panels.length);
      for (const panel of panels) {
        if (panel.kind !== 'picture' || !panel.scene) continue;
        const { levels, positions, arrows } = panel.scene;
        expect(
          levels.every(Number.isFinite) && arrows.every(({ vector }) => vector.every(Number.isFinite)),
        ).toBe(true);
        expect(positions.every((part) => Math.abs(part) < 1.001)).toBe(true);
      }
    }
  });
});

describe('settings', () => {
  const sphere = findExplorer('sphere-currents')!;

  it('mend whatever an address holds', () => {
    const given = {
      kind: 'toString',
      parity: 'odd',
      n: '2.4',
      m: '9',
      ka: 'NaN',
      elevation: '1e9',
      other: '1',
    };
    const settings = completeSettings(sphere, given);
    expect(settings).toEqual({ kind: 'TM', parity: 'odd', n: 2, m: 2, ka: 1, azimuth: 30, elevation: 90 });
    expect(changedSettings(sphere, settings)).toEqual({ parity: 'odd', n: '2', m: '2', elevation: '90' });
  });

  it('leave out the modes that do not exist', () => {
    expect(completeSettings(sphere, { parity: 'odd', m: 0 }).m).toBe(1);
    expect(completeSettings(findExplorer('rectangular-cavity')!, { m: 0, n: 0, p: 0 })).toMatchObject({
      m: 0,
      n: 1,
      p: 1,
    });
  });
});

it('puts ticks on round numbers', () => {
  const texts = (y: Axis, values: number[]) => {
    const curves = [{ colour: '', points: values.map((value, x) => [x, value] as const) }];
    const [{ axis }] = chartOf({ kind: 'plot', title: '', x: { title: '' }, y, curves }).rows;
    return ticksOf(axis, axis.range, 4).map(({ text }) => text);
  };
  expect(texts({ title: '' }, [-0.3, NaN, 1])).toEqual(['0', '0.5', '1']);
  expect(texts({ title: '', range: [1e-3, 1e5], isLog: true }, [])).toEqual([
    '0.001',
    '0.1',
    '10',
    '1000',
    '10⁵',
  ]);
});

it('gives readings in their units', async () => {
  expect((await values('rectangular-cavity', { a: 100, c: 100 })).frequency).toBeCloseTo(
    2.99792458 / Math.SQRT2,
    9,
  );
  expect((await values('sphere-poles')).decayTime).toBeCloseTo(0.2 / 0.299792458, 9);
  expect((await values('sphere-impedance')).reactance).toBeCloseTo(-376.73 / 2, 2);
  expect((await values('loop-modes', { n: 2 })).resonance).toBeCloseTo(862.68, 2);
  expect((await values('strip-modes')).frequency).toBeCloseTo(2.99792458, 9);
});

describe('beside the solver', () => {
  it('the sphere’s modes have the closed forms’ angles, shapes and amplitudes', async () => {
    for (const kind of KINDS)
      for (const [n, m, frequency] of [
        [1, 0, 240],
        [1, 1, 1670],
        [2, 1, 900],
        [3, 2, 240],
        [3, 3, 1670],
      ]) {
        const found = await values('sphere-modes', { kind, n, m, frequency, parity: m > 1 ? 'odd' : 'even' });
        const where = { kind, n, frequency, found };
        expectBelow(found.largestAngleError, 1, where);
        expectBelow(found.correlation - 1, 0.03, where);
        expectBelow(found.amplitudeRatio - 1, 0.05, where);
      }
  });

  it('each of the disc’s modes is found across the band, and those with m = 0 lie on their closed forms', async () => {
    for (const frequency of [2, 6, 10]) {
      const angles = new Set<number>();
      for (const mode of ['J01', 'J1', 'J2', 'J3', 'J4', 'J02']) {
        const found = await values('disc-modes', { mode, frequency });
        const where = { mode, frequency, found };
        angles.add(found.solverAngle);
        expectBelow(found.correlation - 1, 0.3, where);
        if (mode.startsWith('J0')) expect(found.solverAngle).toBeLessThan(180);
        if (mode !== 'J01' && mode !== 'J3') continue;
        expectBelow(found.largestAngleError, 1, where);
      }
      expect(angles.size).toBe(6);
    }
  });

  it('the disc’s currents approach the exact ones as the mesh is refined', async () => {
    const shortfalls = async (mesh: string) => [
      1 - (await values('disc-modes', { mode: 'J01', frequency: 2, mesh })).exactCorrelation,
      1 - (await values('disc-modes', { mode: 'J3', frequency: 10, mesh })).exactCorrelation,
    ];
    const normal = await shortfalls('normal');
    (await shortfalls('fine')).forEach((fine, index) =>
      expectBelow(fine, Math.min(0.02, normal[index]), index),
    );
  });
});
