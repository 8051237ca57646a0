import { describe, expect, it } from 'vitest';
import { sampleFields } from '../../src/solver/fields/sample.ts';
import { dot } from '../../src/solver/linear/matrix.ts';
import { checkMesh } from '../../src/solver/run/mesh-check.ts';
import {
  C0,
  eigenvaluesAt,
  exampleMesh,
  gridMesh,
  moved,
  referenceMesh,
  resonancesOf,
  solveBand,
  solveList,
  worstAngleDeg,
} from './bodies.ts';
import { createLocalPool } from './local-pool.ts';

const plate = (length: number, width: number) =>
  gridMesh([[-length / 2, -width / 2, 0], [length, 0, 0], [0, width, 0], 12, 8]);
const correlation = (a: Float32Array, b: Float32Array) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));

/** 60 × 40 × 30 mm, with a slot of 10 × 5 in its lid if it is to leak. */
function box(leaks: boolean) {
  const lid: Parameters<typeof gridMesh> = leaks
    ? [
        [[0, 0, 30], [60, 0, 0], [0, 10, 0], 6, 1],
        [[0, 20, 30], [60, 0, 0], [0, 20, 0], 6, 2],
        [[0, 10, 30], [10, 0, 0], [0, 10, 0], 1, 1],
        [[20, 10, 30], [40, 0, 0], [0, 10, 0], 4, 1],
      ]
    : [[[0, 0, 30], [60, 0, 0], [0, 40, 0], 6, 4]];
  return gridMesh(
    ...lid,
    [[0, 0, 0], [60, 0, 0], [0, 40, 0], 6, 4],
    ...[0, 40].map((y): (typeof lid)[0] => [[0, y, 0], [60, 0, 0], [0, 0, 30], 6, 3]),
    ...[0, 60].map((x): (typeof lid)[0] => [[x, 0, 0], [0, 40, 0], [0, 0, 30], 4, 3]),
  );
}

describe('the reduced model against direct solves', () => {
  const notched = exampleMesh('notched-plane');
  it.each([
    ['notched-plane', notched.mesh, notched.band.fromHz, notched.band.toHz],
    ['a junction over 500:1', referenceMesh('plate-with-fin'), 1e7, 5e9],
    ['a leaking cavity', box(true), 2e9, 6e9],
  ])('%s: the same angles and resonances, within its own estimate', async (_, mesh, from, to) => {
    const { result } = await solveBand(mesh, from, to, 21, { modeCount: 10 });
    const direct = (await solveBand(mesh, from, to, 21, { modeCount: 10, direct: true })).result;
    expect(direct.reducedModel).toBeNull();
    expect(result.reducedModel!.errorEstimateDeg).toBeLessThan(0.1);
    expect(worstAngleDeg(result, direct, 10)).toBeLessThan(
      Math.min(0.1, 3 * result.reducedModel!.errorEstimateDeg + 1e-3),
    );
    expect(resonancesOf(result)).toHaveLength(resonancesOf(direct).length);
    resonancesOf(direct).forEach((hz, i) => expect(resonancesOf(result)[i] / hz).toBeCloseTo(1, 3));
  });

  it('finds the steep mode of notched-plane between 21 points, with its Q and half-power band', async () => {
    const { result } = await solveBand(notched.mesh, notched.band.fromHz, notched.band.toHz, 21);
    const steep = result.modes
      .flatMap(({ resonances }) => resonances)
      .find(({ frequencyHz }) => Math.abs(frequencyHz / 1.46e9 - 1) < 0.015)!;
    const least = async (hz: number) => eigenvaluesAt((await solveList(notched.mesh, [hz])).result);
    expect((await least(steep.frequencyHz))[0]).toBeCloseTo(0, 2);
    const [below, above] = [
      await least(steep.frequencyHz * (1 - 1e-5)),
      await least(steep.frequencyHz * (1 + 1e-5)),
    ];
    expect((above[0] - below[0]) / 4e-5 / steep.q).toBeCloseTo(1, 3);
    for (const [side, hz] of steep.halfPowerHz.entries()) {
      expect(Math.min(...(await least(hz!)).map((value) => Math.abs(value - (side ? 1 : -1))))).toBeLessThan(
        0.005,
      );
    }
  });
});

describe('cavities', () => {
  const cavityHz = (a: number, b: number) => (C0 / 2) * Math.hypot(1e3 / a, 1e3 / b);

  it("flags a closed box's internal resonances and lists none of them as radiating", async () => {
    const { result } = await solveBand(box(false), 2e9, 6e9, 5);
    expect(result.internalResonancesHz).toHaveLength(2);
    [cavityHz(60, 40), cavityHz(60, 30)].forEach((hz, i) =>
      expect(result.internalResonancesHz[i] / hz).toBeCloseTo(1, 2),
    );
    expect(
      Math.max(0, ...result.modes.flatMap(({ resonances }) => resonances.map(({ q }) => q))),
    ).toBeLessThan(10);
  });

  it('lists them as very steep modes once the box leaks', async () => {
    const { result } = await solveBand(box(true), 2e9, 6e9, 5);
    const steep = result.modes.flatMap(({ resonances }) => resonances).filter(({ q }) => q > 20);
    expect(steep.map(({ frequencyHz }) => Math.round(frequencyHz / 1e8)).sort((a, b) => a - b)).toEqual([
      45, 55,
    ]);
    expect(result.internalResonancesHz).toEqual([]);
  });
});

describe('tracking', () => {
  const skewed = moved(plate(60, 40), ([x, y, z]) => [x + 0.15 * y, y * (1 + 2 * x), z]);

  it('gives the same labels, curves and resonances for 3 points as for 301', async () => {
    const [few, many] = [await solveBand(skewed, 1e9, 9e9, 3), await solveBand(skewed, 1e9, 9e9, 301)].map(
      ({ result }) => result,
    );
    expect(few.symmetry.planes).toEqual([]);
    expect(few.avoidedCrossings).toEqual(many.avoidedCrossings);
    few.modes.forEach((mode, i) => {
      expect([mode.label, mode.resonances]).toEqual([many.modes[i].label, many.modes[i].resonances]);
      expect(mode.eigenvalues).toEqual([0, 150, 300].map((point) => many.modes[i].eigenvalues[point]));
    });
    for (const { eigenvalues } of many.modes) {
      expect(eigenvalues).not.toContain(null);
      eigenvalues
        .slice(1)
        .forEach((value, i) =>
          expect(Math.abs(Math.atan(value!) - Math.atan(eigenvalues[i]!))).toBeLessThan(0.06),
        );
    }
  });

  it('lets modes of different classes cross, passes through a narrow gap, and marks a wide one', async () => {
    const solve = async (shear: number) =>
      (
        await solveBand(
          moved(plate(60, 40), ([x, y, z]) => [x, y * (1 + shear * x), z]),
          1e9,
          6e9,
          11,
          { useSymmetry: false },
        )
      ).result;
    const [square, slightly, strongly] = [await solve(0), await solve(0.02), await solve(1)];
    const byClass = (await solveBand(plate(60, 40), 1e9, 6e9, 11)).result;
    for (const result of [square, slightly]) {
      for (const i of [0, 1, 2, 3, 4])
        expect(result.modes[i].eigenvalues[10]).toBeCloseTo(byClass.modes[i].eigenvalues[10]!, 2);
      expect(result.avoidedCrossings).toEqual([]);
    }
    expect(strongly.avoidedCrossings.map(({ modes }) => modes)).toContainEqual([2, 4]);
  });

  it.each([true, false])(
    'keeps the sign and orientation of currents as the cursor moves (symmetry %s)',
    async (useSymmetry) => {
      const analysis = await solveBand(gridMesh([[0, 0, 0], [40, 0, 0], [0, 40, 0], 8, 8]), 1e9, 7e9, 2, {
        useSymmetry,
        modeCount: 5,
      });
      expect(analysis.result.modes[0].degenerateWith).toEqual([2]);
      let before = sampleFields(analysis, 1e9).modes;
      for (let hz = 1.1e9; hz <= 7e9; hz += 1e8) {
        const now = sampleFields(analysis, hz).modes;
        now.forEach(({ current }, i) =>
          expect(correlation(current, before[i].current)).toBeGreaterThan(0.95),
        );
        expect(Math.abs(correlation(now[0].current, now[1].current))).toBeLessThan(0.01);
        before = now;
      }
    },
  );

  it('keeps numbers and signs through a change of shape that reverses the order of two modes', async () => {
    const previous = await solveBand(plate(42, 40), 1e9, 6e9, 5);
    const [carried, fresh] = [
      await solveBand(plate(38, 40), 1e9, 6e9, 5, { previous }),
      await solveBand(plate(38, 40), 1e9, 6e9, 5),
    ];
    const classOfFirst = [previous, carried, fresh].map(
      ({ result }) => result.symmetry.classes[result.modes[0].symmetryClass].name,
    );
    expect(classOfFirst).toEqual(['x− y+', 'x− y+', 'x+ y−']);
    const [before, after] = [previous, carried].map((analysis) => sampleFields(analysis, 3e9).modes);
    for (const i of [0, 1, 2, 3, 4, 5])
      expect(correlation(before[i].current, after[i].current)).toBeGreaterThan(0.9);
  });

  it('goes on reporting a pinned mode', async () => {
    const previous = await solveBand(plate(60, 40), 1e9, 2e9, 3);
    const { result } = await solveBand(plate(61, 40), 1e9, 2e9, 3, {
      previous,
      modeCount: 2,
      pinnedIds: [6],
    });
    expect(result.modes.map(({ id }) => id)).toEqual([1, 2, 6]);
  });

  it("calls the disc's creeping modes near resonance, not resonant", async () => {
    const { result } = await solveBand(exampleMesh('disc-40').mesh, 2e9, 10e9, 9);
    expect(resonancesOf(result)).toEqual([]);
    expect(result.modes[0].nearResonanceFromHz).toBeGreaterThan(5e9);
    expect(result.modes[0].nearResonanceFromHz).toBeLessThan(6e9);
  });

  it('reports a list in the order given, with the resonances between its frequencies', async () => {
    const { result } = await solveList(plate(60, 40), [3e9, 1e9, 3e9], { modeCount: 1 });
    expect(result.frequenciesHz).toEqual([3e9, 1e9, 3e9]);
    expect(result.modes[0].eigenvalues.map((value) => Math.sign(value!))).toEqual([1, -1, 1]);
    expect(result.modes[0].resonances).toHaveLength(1);
  });
});

it('checks a mesh against a finer one, and finds a draft further off than a normal mesh', async () => {
  const shifts = [];
  for (const meshQuality of ['draft', 'normal'] as const) {
    const { design, band, mesh } = exampleMesh('plate-85x40', meshQuality);
    const check = await checkMesh(
      { ...design, meshQuality },
      await solveBand(mesh, band.fromHz, band.toHz, 11),
      createLocalPool(),
    );
    expect(check.unknowns[1]).toBeGreaterThan(1.4 * check.unknowns[0]);
    const [{ coarseHz, fineHz }] = check.modes[0].resonances;
    expect(fineHz! / coarseHz!).toBeCloseTo(1, 2);
    shifts.push(Math.max(...check.modes.map(({ angleShiftDeg }) => angleShiftDeg!)));
  }
  expect(shifts[1]).toBeGreaterThan(0);
  expect(shifts[1]).toBeLessThan(shifts[0]);
});
