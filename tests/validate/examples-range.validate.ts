/** The examples away from their opening state: at the ends of their sliders, and under other requests. */
import { expect, it } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { examples } from '../../src/examples/index.ts';
import { countUnknowns, halfRwgsByEdge } from '../../src/geometry/edges.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { angleBetween } from '../../src/solver/modes/match.ts';
import { example, solve } from '../driven/solve.ts';
import { sliderEnds, withSettings } from '../examples/slider-ends.ts';

it.each(examples)('$id meshes at the ends of its sliders', ({ document }) => {
  const faults = sliderEnds(document, 12).flatMap((settings) => {
    if (Object.keys(settings).every((name) => /^(V|phase|[ZRX]0)\d?$/.test(name))) return [];
    try {
      const design = resolveDesign(withSettings(document, settings));
      const mesh = meshDesign(design, { topFrequencyHz: design.band!.toHz, quality: design.meshQuality });
      const unknowns = countUnknowns(halfRwgsByEdge(mesh));
      return unknowns > 4000 ? `${JSON.stringify(settings)}: ${unknowns} unknowns` : [];
    } catch (error) {
      return `${JSON.stringify(settings)}: ${String(error)}`;
    }
  });
  expect(faults).toEqual([]);
});

/** By name, for the named modes whose first resonance is this steep. */
async function namedResonances(
  document: DesignDocument,
  leastQ: number,
  useSymmetry: boolean = true,
): Promise<Map<string, number>> {
  const { result } = await solve(document, undefined, 1, useSymmetry);
  const named = result.modes.filter(
    ({ id, resonances }) => id <= document.modeNames!.length && resonances[0]?.q > leastQ,
  );
  return new Map(named.map(({ label, resonances }) => [label, resonances[0].frequencyHz]));
}

const named = examples.filter(({ document }) => document.modeNames);

it.each(named)(
  '$id keeps its names on a draft mesh, without symmetry, and at one frequency',
  async ({ document }) => {
    const expected = await namedResonances(document, 0.7);
    const draft = await namedResonances({ ...document, modes: 3, mesh: { quality: 'draft' } }, 0, false);
    const { toHz } = resolveDesign(document).band!;
    const inBand = [...expected].filter(([, hz]) => hz < 0.9 * toHz);
    for (const [name, hz] of inBand)
      expect.soft(Math.abs(draft.get(name)! / hz - 1), `${name} on a draft`).toBeLessThan(0.06);
    for (const [name, hz] of inBand.slice(-1)) {
      const { modes } = (await solve(document, [hz])).result;
      const eigenvalue = modes.find(({ label }) => label === name)?.eigenvalues[0];
      // The mesh is another, so the mode is near resonance rather than at it.
      expect
        .soft(angleBetween(eigenvalue ?? Infinity, 0), `${name} at its resonance alone`)
        .toBeLessThan(1.2);
    }
  },
);

/**
 * Small steps from one end of a slider to the other, along which each resonance can be followed by its frequency.
 * Where a resonance rises out of the example's band, the last column gives a top that holds it.
 */
it.each([
  ['plate-60x40', 'length', [30, 33, 36, 40, 45, 50, 55, 60, 72, 86, 103, 120], ['J1']],
  ['plate-85x40-one-neck', 'neck', [0.5, 2, 8, 18], ['J1', 'J4']],
  ['monopole-single-feed', 'offset', [-14, -7, 0, 4, 9, 14], ['J1']],
  ['monopole-u-slot', 'l1', [10, 12, 15, 18, 21, 24, 28], ['J1', 'slot mode'], '4.4GHz'],
  ['uwb-tuned', 'ringWidth', [6, 8, 10], ['J1', 'slot mode']],
  ['pcb-two-ifas', 'arm', [22, 24, 30, 36, 40], ['J1', 'J4', 'J5', 'IFA mode']],
  ['pcb-raised-plate', 'feedLength', [5, 13, 21, 32, 45], ['J1', 'upper J1', 'J4']],
  ['folded-pcb', 'top', [10, 17, 25, 37, 49, 62, 76, 90], ['J1', 'J3']],
  ['double-folded-pcb', 'gap', [2, 10, 20, 30, 40, 45, 50], ['J1', 'J3', 'J4'], '3.4GHz'],
  ['notched-plane', 'spacing', [2, 6.5, 20, 40], ['J1', 'J4']],
] as const)('%s keeps its names as %s changes', async (id, parameter, values, names, widerTop?: string) => {
  const { range } = example(id).parameters.find(({ name }) => name === parameter)!;
  expect([values[0], values.at(-1)]).toEqual([range!.min, range!.max]);
  let before: Map<string, number> | undefined;
  for (const value of values) {
    const document: DesignDocument = { ...example(id, { [parameter]: value }), mesh: { quality: 'draft' } };
    const now = await namedResonances(document, 0);
    const missing = names.filter((name) => !now.has(name));
    if (widerTop && missing.length > 0) {
      const wider = await namedResonances({ ...document, band: { ...document.band!, to: widerTop } }, 0);
      for (const name of missing) {
        expect
          .soft(wider.get(name), `${name} at ${value}`)
          .toBeGreaterThan(resolveDesign(document).band!.toHz);
        now.set(name, wider.get(name)!);
      }
    }
    for (const name of names)
      expect
        .soft(Math.abs(Math.log(now.get(name)! / (before ?? now).get(name)!)), `${name} at ${value}`)
        .toBeLessThan(0.23);
    before = now;
  }
});
