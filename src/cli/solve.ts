/** The `solve` command: design → mesh → modes → report. */
import { meshDesign } from '../geometry/mesh-design.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { analyseModes } from '../solver/analyse.ts';
import { checkMesh } from '../solver/mesh-check.ts';
import type { ModalResult, Progress } from '../solver/results.ts';
import { createNodePool } from '../workers/node-pool.ts';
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

export async function solve(options: SolveOptions, progress: ProgressLine): Promise<Report> {
  const design = await loadDesign(options);
  const listed = options.frequenciesHz;
  const frequencies = listed
    ? ({ kind: 'list', frequenciesHz: [...new Set(listed)].sort((a, b) => a - b) } as const)
    : ({ kind: 'band', band: chooseBand(design.band, options.band), direct: options.direct } as const);
  const topFrequencyHz =
    frequencies.kind === 'list' ? Math.max(...frequencies.frequenciesHz) : frequencies.band.toHz;
  const { name, modeCount } = design;

  // The workers start up while the mesh is being made.
  const pool = createNodePool();
  const hooks = { onProgress: (step: Progress): void => progress.show(step) };
  try {
    const mesh = meshDesign(design, { topFrequencyHz, quality: design.meshQuality });
    const analysis = await analyseModes(
      mesh,
      { frequencies, modeCount, useSymmetry: options.useSymmetry },
      pool,
      hooks,
    );
    progress.finish();
    return {
      name,
      triangles: mesh.triangles.length / 3,
      sizeMetres: sizeOf(mesh),
      isBand: !listed,
      modeCount,
      result: listed ? inGivenOrder(analysis.result, listed) : analysis.result,
      meshCheck: options.checkMesh ? await checkMesh(design, analysis, pool, hooks) : undefined,
    };
  } finally {
    progress.finish();
    await pool.close();
  }
}
