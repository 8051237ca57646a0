/** The examples away from their opening state: at the ends of their sliders, and under other requests. */
import { expect, it } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { examples } from '../../src/examples/index.ts';
import { countUnknowns, edgeSlots } from '../../src/geometry/edges.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { angleBetween } from '../../src/solver/tracking/match.ts';
import { solve } from '../driven/solve.ts';
import { sliderEnds, withSettings } from '../examples/slider-ends.ts';

it.each(examples)('$id meshes at the ends of its sliders', ({ document }) => {
  const faults = sliderEnds(document, 12).flatMap((settings) => {
    if (Object.keys(settings).every((name) => /^(V|phase|[ZRX]0)\d?$/.test(name))) return [];
    try {
      const design = resolveDesign(withSettings(document, settings));
      const mesh = meshDesign(design, { topFrequencyHz: design.band!.toHz, quality: design.meshQuality });
      const unknowns = countUnknowns(edgeSlots(mesh));
      return unknowns > 4000 ? `${JSON.stringify(settings)}: ${unknowns} unknowns` : [];
    } catch (error) {
      return `${JSON.stringify(settings)}: ${String(error)}`;
    }
  });
  expect(faults).toEqual([]);
});

/** By name, for the named modes whose first resonance is steep enough to be well defined. */
async function namedResonances(
  document: DesignDocument,
  useSymmetry: boolean = true,
): Promise<Map<string, number>> {
  const { result } = await solve(document, undefined, 1, useSymmetry);
  const named = result.modes.filter(
    ({ id, resonances }) => id <= document.modeNames!.length && resonances[0]?.q > 0.7,
  );
  return new Map(named.map(({ label, resonances }) => [label, resonances[0].frequencyHz]));
}

const named = examples.filter(({ document }) => document.modeNames);

it.each(named)(
  '$id keeps its names on a draft mesh, without symmetry, and at one frequency',
  async ({ document }) => {
    const expected = await namedResonances(document);
    const draft = await namedResonances({ ...document, modes: 3, mesh: { quality: 'draft' } }, false);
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
