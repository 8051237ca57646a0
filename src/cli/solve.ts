/** The `solve` command: design → mesh → modes → report. */
import { InputError } from '../design/errors.ts';
import { meshDesign } from '../geometry/mesh-design.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { analyseModes } from '../solver/analyse.ts';
import { checkMesh } from '../solver/mesh-check.ts';
import type { MeshCheck, ModalResult, Progress } from '../solver/results.ts';
import { createNodePool } from '../workers/node-pool.ts';
import { drivenAt } from './driven-points.ts';
import { chooseBand, loadDesign } from './load-design.ts';
import type { SolveOptions } from './options.ts';
import type { ProgressLine } from './progress.ts';
import type { Report } from './report.ts';

function sizeOf({ vertices }: Mesh): number[] {
  const sides = [0, 1, 2].map((axis) => {
    const coordinates = vertices.filter((_, index) => index % 3 === axis).sort();
    return coordinates[coordinates.length - 1] - coordinates[0];
  });
  // A flat body is as thick as its rounding errors.
  return sides.map((side) => (side < 1e-9 * Math.max(...sides) ? 0 : side));
}

/** Modes are tracked upward in frequency, but a list is reported as it was typed. */
function inGivenOrder(result: ModalResult, frequenciesHz: readonly number[]): ModalResult {
  const points = frequenciesHz.map((hz) => result.frequenciesHz.indexOf(hz));
  const modes = result.modes.map((mode) => ({
    ...mode,
    eigenvalues: points.map((point) => mode.eigenvalues[point]),
  }));
  return { ...result, frequenciesHz, modes };
}

/** A finer mesh that is past the solver's limits is no reason to withhold the result on the first. */
async function attempt(check: Promise<MeshCheck>): Promise<{ meshCheck?: MeshCheck; failure?: string }> {
  try {
    return { meshCheck: await check };
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  }
}

export async function solve(options: SolveOptions, progress: ProgressLine): Promise<Report> {
  const design = await loadDesign(options);
  const listed = options.frequenciesHz;
  const frequencies = listed
    ? ({ kind: 'list', frequenciesHz: [...new Set(listed)].sort((a, b) => a - b) } as const)
    : ({ kind: 'band', band: chooseBand(design.band, options.band), direct: options.direct } as const);
  const topFrequencyHz =
    frequencies.kind === 'list' ? Math.max(...frequencies.frequenciesHz) : frequencies.band.toHz;
  const { name, modeCount, circuitry } = design;

  // The workers start up while the mesh is being made.
  const pool = createNodePool();
  const hooks = { onProgress: (step: Progress): void => progress.show(step) };
  try {
    const mesh = meshDesign(design, { topFrequencyHz, quality: design.meshQuality });
    const analysis = await analyseModes(
      mesh,
      { frequencies, modeCount, useSymmetry: options.useSymmetry, circuitry },
      pool,
      hooks,
    );
    progress.finish();
    const { meshCheck, failure } = options.checkMesh
      ? await attempt(checkMesh(design, analysis, pool, hooks))
      : {};
    const result = listed ? inGivenOrder(analysis.result, listed) : analysis.result;
    return {
      name,
      triangles: mesh.triangles.length / 3,
      sizeMetres: sizeOf(mesh),
      isBand: !listed,
      modeCount,
      result: {
        ...result,
        driven: result.driven && drivenAt(result.driven, result.frequenciesHz, !listed),
        warnings: failure ? [...result.warnings, failure] : result.warnings,
      },
      observation: circuitry?.observation,
      meshCheck,
    };
  } finally {
    progress.finish();
    await pool.close();
  }
}
