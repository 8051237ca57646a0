import { expect, it } from 'vitest';
import { InputError } from '../../src/design/errors.ts';
import type { Pool } from '../../src/solver/compute/pool.ts';
import { analyseModes, type AnalysisRequest } from '../../src/solver/run/analyse.ts';
import { gridMesh, solveBand, solveList } from './bodies.ts';

const plate = (cells: number) => gridMesh([[0, 0, 0], [60, 0, 0], [0, 40, 0], cells, cells]);
const band = (fromHz: number, toHz: number, points = 11): AnalysisRequest['frequencies'] => ({
  kind: 'band',
  band: { fromHz, toHz, points },
  direct: false,
});
const loose = { vertices: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), triangles: Uint32Array.of(0, 1, 2) };
const idlePool: Pool = { size: 1, run: () => Promise.reject(new Error('Work was started.')) };

it.each([
  ['unknowns', plate(70), band(1e9, 2e9), 8, /14,560 unknowns.*coarser mesh/],
  ['points', plate(4), band(1e9, 2e9, 1e9), 8, /limit is 1 to 5,001.*fewer points/],
  ['modes', plate(4), band(1e9, 2e9), 500, /fewer modes/],
  ['electrical size', plate(4), band(1e9, 1e12), 8, /wavelengths across.*Lower the top frequency/],
  ['triangle size', plate(2), band(1e9, 1e10), 8, /largest triangle.*finer mesh/],
  ['low frequency', plate(4), band(1, 1e9), 8, /Raise the lowest frequency/],
  ['sense', plate(4), band(0, 1e9), 8, /above zero/],
  ['connection', loose, band(1e6, 2e6), 8, /no two triangles share an edge/],
])(
  'refuses a request past the limit of %s before any work',
  async (_, mesh, frequencies, modeCount, message) => {
    const refusal = await analyseModes(mesh, { frequencies, modeCount, useSymmetry: true }, idlePool).catch(
      (error) => error,
    );
    expect(refusal).toBeInstanceOf(InputError);
    expect(refusal.message).toMatch(message);
  },
);

it('warns of triangles that are large for the wavelength', async () => {
  expect((await solveList(plate(4), [3e9])).result.warnings).toEqual([]);
  expect((await solveList(plate(4), [6e9])).result.warnings).toEqual([expect.stringContaining('finer mesh')]);
});

it('reports progress that only rises, and stops when it is aborted', async () => {
  const fractions: number[] = [];
  await solveBand(plate(6), 1e9, 5e9, 21, { onProgress: ({ fraction }) => fractions.push(fraction) });
  fractions.slice(1).forEach((fraction, i) => expect(fraction).toBeGreaterThanOrEqual(fractions[i] - 1e-12));
  expect(fractions.at(-1)).toBeCloseTo(1);

  const controller = new AbortController();
  const onProgress = ({ fraction }: { fraction: number }) => fraction > 0.3 && controller.abort();
  await expect(solveBand(plate(6), 1e9, 5e9, 21, { onProgress, signal: controller.signal })).rejects.toThrow(
    /abort/,
  );
});
