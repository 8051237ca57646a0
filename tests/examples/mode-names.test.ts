import { describe, expect, it } from 'vitest';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { facetsOf } from '../../src/solver/fields/facets.ts';
import { sampleFields } from '../../src/solver/fields/sample.ts';
import { currentAt } from '../../src/solver/fields/surface-field.ts';
import { labelOf } from '../../src/solver/naming/name-modes.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import { example, solve, type Solved } from '../driven/solve.ts';
import { createLocalPool } from '../solver/local-pool.ts';

const draft = (document: DesignDocument): DesignDocument => ({ ...document, mesh: { quality: 'draft' } });
const named = ({ modes }: ModalResult, name: string) => modes.find(({ label }) => label === name)!;
const resonanceGHz = (result: ModalResult, name: string): number =>
  named(result, name).resonances[0].frequencyHz / 1e9;

/** Of a mode's anticlockwise current round the loop with a function of φ. */
function correlation({ analysis, result }: Solved, name: string, shape: (phi: number) => number): number {
  const { current } = sampleFields(analysis, result.frequenciesHz[0]).modes.find(
    ({ id }) => id === named(result, name).id,
  )!;
  let [both, own, other] = [0, 0, 0];
  facetsOf(analysis.mesh).forEach(({ centre: [x, y], area }, i) => {
    const phi = Math.atan2(y, x);
    const [jx, jy] = [0, 1].map(
      (axis) => current[9 * i + axis] + current[9 * i + 3 + axis] + current[9 * i + 6 + axis],
    );
    const along = jy * Math.cos(phi) - jx * Math.sin(phi);
    both += area * along * shape(phi);
    own += area * along ** 2;
    other += area * shape(phi) ** 2;
  });
  return both / Math.sqrt(own * other);
}

describe('the loop', () => {
  it.each([
    { feedAngle: 0, frequenciesHz: undefined, useSymmetry: true },
    { feedAngle: 45, frequenciesHz: undefined, useSymmetry: true },
    { feedAngle: -115, frequenciesHz: [438e6], useSymmetry: true },
    { feedAngle: 20, frequenciesHz: [860e6], useSymmetry: false },
  ])('has its pairs split into cosine and sine: %j', async ({ feedAngle, frequenciesHz, useSymmetry }) => {
    const loop = await solve(example('loop', { feedAngle }), frequenciesHz, 1, useSymmetry);
    expect(loop.result.modes.map(({ label }) => label)).toEqual(['J0', 'J1', 'J2', 'J3', 'J4', 'J5', 'J6']);
    for (let number = 0; number <= 6; number++) {
      const trig = number % 2 === 0 && number > 0 ? Math.sin : Math.cos;
      expect(correlation(loop, `J${number}`, (phi) => trig(Math.ceil(number / 2) * phi))).toBeGreaterThan(
        0.995,
      );
    }
    const [, first, second] = loop.driven.modes.map(({ powerShare }) => powerShare[0]!);
    expect(first / (first + second)).toBeCloseTo(Math.cos((feedAngle * Math.PI) / 180) ** 2, 2);
  });

  it('keeps J0 and J3 apart above resonance, where loads have made them alike', async () => {
    const { result } = await solve(example('loop-loaded'), [900e6]);
    expect(named(result, 'J0').eigenvalues[0]).toBeGreaterThan(3 * named(result, 'J3').eigenvalues[0]!);
  });
});

describe('the plate', () => {
  it('has J1 along x and J2 along y, whichever resonates first', async () => {
    const { result } = await solve({
      ...draft(example('plate-60x40', { length: 40, width: 60 })),
      band: { from: '2GHz', to: '5.5GHz', points: 5 },
    });
    expect(resonanceGHz(result, 'J2')).toBeCloseTo(2.3, 1);
    expect(resonanceGHz(result, 'J1')).toBeGreaterThan(4.5);
    expect(named(result, 'J0').eigenvalues.every((value) => value! > 0)).toBe(true);
  });

  it('gives a name the same id in a band that leaves out other named modes', async () => {
    const document = {
      ...draft(example('plate-60x40')),
      modes: 1,
      band: { from: '4GHz', to: '4.3GHz', points: 3 },
    };
    const { result } = await solve(document);
    expect(named(result, 'J3').id).toBe(4);
    expect(resonanceGHz(result, 'J3')).toBeCloseTo(4.15, 1);
    expect(result.modes.map(({ label }) => label)).not.toContain('J0');
  });

  it('takes no name from an earlier analysis, and leaves unused a name that fits nothing', async () => {
    const document = { ...draft(example('plate-85x40')), modes: 2 };
    const { analysis: previous } = await solve({ ...document, modeNames: undefined });
    const modeNames = [
      { name: 'upright', current: [0, 0, 1] },
      { name: 'across', current: [0, 1, 0] },
    ];
    const design = resolveDesign(parseDesign({ ...document, modeNames }));
    const mesh = meshDesign(design, { topFrequencyHz: 4e9, quality: 'draft' });
    const request = { ...previous.request, modeNames: design.modeNames };
    const { result } = await analyseModes(mesh, request, createLocalPool(), { previous });
    expect(result.symmetry.classes[named(result, 'across').symmetryClass].name).toBe('x+ y−');
    expect(result.modes.map(({ label }) => label).join(' ')).toMatch(/^across( M\d+)+$/);
  });
});

it('finds the slot mode by its current, even from a frequency far below it', async () => {
  const document = draft(example('monopole-u-slot', { l1: 20 }));
  const { result } = await solve(document);
  expect(named(result, 'slot mode').resonances[0].q).toBeGreaterThan(30);
  expect(resonanceGHz(result, 'J1')).toBeLessThan(1.4);
  const low = (await solve(document, [1.25e9])).result;
  expect(Math.abs(named(low, 'J1').eigenvalues[0]!)).toBeLessThan(0.3);
});

it('keeps J3 off the inductive modes of a monopole with a short U slot', async () => {
  const { result } = await solve(draft(example('monopole-u-slot', { l1: 12 })));
  expect(named(result, 'J3').eigenvalues[0]).toBeLessThan(0);
});

it('gives J01 to the strongest loop mode of a board with a short fold', async () => {
  const { result } = await solve(draft(example('folded-pcb', { top: 10 })));
  const inductive = result.modes.map(({ eigenvalues }) => eigenvalues[0]!).filter((value) => value > 0);
  expect(named(result, 'J01').eigenvalues[0]).toBe(Math.min(...inductive));
});

/** Sections 6.3.2.2 and 6.5 define these modes by their nulls. At the widest gap J4 resonates just above the band. */
it.each([2, 30, 50])(
  'finds 0, 1 and 2 nulls in J1, J3 and J4 along a double fold with a gap of %d mm',
  async (gap) => {
    const { analysis, result } = await solve(draft(example('double-folded-pcb', { gap })));
    const [halfLength, height] = [0.045, 0.008];
    // Each facet's distance along the sheet from the middle of the board, and the way that this grows.
    const unfolded = facetsOf(analysis.mesh).map(({ centre: [x, , z], normal, area }) => {
      const side = Math.sign(x);
      if (Math.abs(normal[0]) > 0.5) return { area, along: side * (halfLength + z), axis: 2, sense: side };
      return z < height / 2
        ? { area, along: x, axis: 0, sense: 1 }
        : { area, along: side * (2 * halfLength + height) - x, axis: 0, sense: -1 };
    });
    const nulls = ['J1', 'J3', 'J4'].map((name) => {
      const { id, resonances } = named(result, name);
      const hz = resonances[0]?.frequencyHz ?? result.frequenciesHz.at(-1)!;
      const { current } = sampleFields(analysis, hz).modes.find((mode) => mode.id === id)!;
      const flows = Array.from({ length: 12 }, () => 0);
      const end = 2 * halfLength + height - gap / 2000;
      unfolded.forEach(({ area, along, axis, sense }, i) => {
        flows[Math.floor((flows.length * (along / end + 1)) / 2)] +=
          area * sense * currentAt({ current }, i, [1 / 3, 1 / 3, 1 / 3])[axis];
      });
      return flows.slice(1).filter((flow, i) => flow * flows[i] < 0).length;
    });
    expect(nulls).toEqual([0, 1, 2]);
  },
);

it('numbers unnamed modes clear of the names', () => {
  const names = ['J1', 'M3'].map((name) => ({ name, current: [1, 0, 0] as [number, number, number] }));
  expect([1, 2, 3, 4].map((id) => labelOf(id, names))).toEqual(['J1', 'M3', 'M3*', 'M4']);
  expect(labelOf(3)).toBe('J3');
});

it.each([
  [[{ name: 'a', current: ['length', 0, 0] }], /modeNames\[0\]\.current\[0\].*x, y and z/],
  [[{ name: 'a', current: [0, 'sin(x)', 0] }], /current\[1\].*angle needs its unit/],
  [[{ name: ' ', current: [1, 0, 0] }], /blank/],
  [
    [
      { name: 'a', current: [1, 0, 0] },
      { name: 'a', current: [0, 1, 0] },
    ],
    /modeNames\[1\]\.name.*already/,
  ],
])('refuses the names %j', (modeNames, message) => {
  expect(() => parseDesign({ ...example('plate-60x40'), modeNames })).toThrow(message);
});
