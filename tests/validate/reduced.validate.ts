/** The reduced model against direct solves, on every example. */
import { expect, it } from 'vitest';
import { examples } from '../../src/examples/index.ts';
import { magnitude, subtract } from '../../src/math/complex.ts';
import { exampleMesh, resonancesOf, solveBand, worstAngleDeg } from '../solver/bodies.ts';

it.each(examples.map(({ id }) => id))('%s', async (id) => {
  const { design, band, mesh } = exampleMesh(id);
  const solve = async (direct: boolean) =>
    (
      await solveBand(mesh, band.fromHz, band.toHz, 21, {
        modeCount: 10,
        circuitry: design.circuitry,
        direct,
      })
    ).result;
  const [reduced, direct] = [await solve(false), await solve(true)];
  const degrees = worstAngleDeg(reduced, direct, 10);
  const [found, expected] = [resonancesOf(reduced), resonancesOf(direct)];
  const shift = Math.max(0, ...expected.map((hz, i) => Math.abs(found[i] / hz - 1)));
  const admittanceErrors = (direct.driven?.ports.length ? direct.frequenciesHz : []).map((hz) => {
    const [a, b] = [reduced.driven!, direct.driven!].map(({ admittance, frequenciesHz }) =>
      admittance[frequenciesHz.indexOf(hz)].flat(),
    );
    return Math.max(...a.map((entry, i) => magnitude(subtract(entry, b[i])))) / Math.max(...b.map(magnitude));
  });
  const admittanceError = Math.max(0, ...admittanceErrors);
  const figures = [degrees, reduced.reducedModel!.errorEstimateDeg, shift, admittanceError].map((x) =>
    x.toExponential(1),
  );
  console.log(
    `${id}: angles ${figures[0]}° (estimated ${figures[1]}°), resonances ${figures[2]}, admittance ${figures[3]}`,
  );

  expect(degrees).toBeLessThan(0.1);
  expect(found).toHaveLength(expected.length);
  expect(shift).toBeLessThan(1e-3);
  expect(admittanceError).toBeLessThan(5e-3);
  expect(reduced.internalResonancesHz).toHaveLength(direct.internalResonancesHz.length);
  expect(reduced.warnings).toEqual([]);
});
