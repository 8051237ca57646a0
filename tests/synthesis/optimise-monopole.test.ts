import { expect, it } from 'vitest';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { monopoleDoubleFeed } from '../../src/examples/monopoles.ts';
import { optimise, optimised } from '../../src/synthesis/optimise/optimise.ts';
import { confirmed } from '../../src/synthesis/optimise/verdict.ts';
import { solveDocument } from '../../src/synthesis/study/solve-document.ts';
import { createLocalPool } from '../solver/local-pool.ts';

const pool = createLocalPool();

/** By the solver's own band edges, not the optimiser's. */
async function widestHz(document: DesignDocument) {
  const { matchedBands } = (await solveDocument(document, pool, {})).result.driven!.ports[0];
  return Math.max(
    0,
    ...matchedBands.map(({ levelDb, fromHz, toHz }) => (levelDb === -6 ? toHz - fromHz : 0)),
  );
}

it('widens the double-fed monopole’s matched band, from feeds 4 mm apart', async () => {
  const start = parseDesign({
    ...withParameter(monopoleDoubleFeed.document, 'spacing', 4),
    modeNames: undefined,
    modes: 2,
    band: { from: '1GHz', to: '8GHz', points: 57 },
    mesh: { quality: 'draft' },
    optimise: {
      variables: [{ parameter: 'spacing', min: 1, max: 36 }],
      goals: [{ kind: 'bandwidth', returnLoss: 6 }],
      evaluations: 6,
    },
  });
  const state = await optimise(start, pool);
  const [before, after] = [
    await widestHz(start),
    await widestHz(optimised(start, state.plan, state.best!.values)),
  ];
  // At 8 mm the band is still in two, parted by a bump near 4.5 GHz.
  expect(state.best!.values[0]).toBeGreaterThan(8);
  expect(after).toBeGreaterThan(1.5 * before);
  expect(state.best!.standings[0].value! / after).toBeCloseTo(1, 2);
  expect(confirmed(state)!.standings[0].value).toBeGreaterThan(1.5 * before);
});
