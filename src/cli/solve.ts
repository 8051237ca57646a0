/** The `solve` command: design → mesh → modes → report. */
import { fstatSync } from 'node:fs';
import { InputError } from '../design/errors.ts';
import { resolveDesign } from '../design/resolve.ts';
import type { ResolvedDesign } from '../design/resolved.ts';
import { deckFrequencies } from '../formats/nec/nec.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { meshDesign } from '../geometry/mesh-design.ts';
import { boxOfVertices, sidesOf } from '../math/box.ts';
import { listFrequencies, type Analysis, type AnalysisRequest } from '../solver/analysis/analysis.ts';
import type { Pool } from '../solver/compute/pool.ts';
import type { MeshCheck, ModalResult, Progress } from '../solver/results.ts';
import { analyseModes } from '../solver/run/analyse.ts';
import { checkMesh } from '../solver/run/mesh-check.ts';
import { createNodePool } from '../workers/node-pool.ts';
import { drivenAt } from './driven-points.ts';
import { chooseBand, loadInput, type Input } from './load-design.ts';
import type { SolveOptions } from './options.ts';
import type { ProgressLine } from './progress.ts';
import type { Report } from './report.ts';

export interface Prepared {
  readonly design: ResolvedDesign;
  readonly mesh: Mesh;
  readonly request: AnalysisRequest;
}

export interface Solved extends Prepared {
  readonly report: Report;
  readonly analysis: Analysis;
}

function sizeOf({ vertices }: Mesh): number[] {
  const sides = sidesOf(boxOfVertices(vertices));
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

/** The frequencies to solve one by one: those of `--freq`, or else a deck's, unless a band was asked for. */
export function listedFrequencies(input: Input, options: SolveOptions): readonly number[] | undefined {
  const asksForBand = Object.values(options.band).some((value) => value !== undefined);
  if (options.frequenciesHz || asksForBand || !input.frequencies) return options.frequenciesHz;
  const own = deckFrequencies(input.frequencies, input.document);
  if (own.length === 0) return undefined;
  // An even sweep is the design's band, point for point, and as a band it has resonances too.
  const { band } = resolveDesign(input.document);
  const points = band ? listFrequencies({ kind: 'band', band, direct: false }) : [];
  const isBand =
    points.length === own.length && own.every((hz, point) => Math.abs(points[point] / hz - 1) < 1e-9);
  return isBand ? undefined : own;
}

/** Everything short of solving: the design with the options applied, its mesh, and what to ask of the solver. */
export function prepareInput(input: Input, options: SolveOptions): Prepared {
  const own = resolveDesign(input.document);
  const { modeCount = own.modeCount, meshQuality = own.meshQuality, direct, useSymmetry } = options;
  const design = { ...own, modeCount, meshQuality };
  const listed = listedFrequencies(input, options);
  const frequencies = listed
    ? ({ kind: 'list', frequenciesHz: [...new Set(listed)].sort((a, b) => a - b) } as const)
    : ({ kind: 'band', band: chooseBand(design.band, options.band), direct } as const);
  const topFrequencyHz =
    frequencies.kind === 'list' ? frequencies.frequenciesHz.at(-1)! : frequencies.band.toHz;
  const mesh = meshDesign(design, { topFrequencyHz, quality: meshQuality });
  const { circuitry, modeNames } = design;
  return { design, mesh, request: { frequencies, modeCount, useSymmetry, circuitry, modeNames } };
}

/** The caller closes the pool. */
export async function solveInput(
  input: Input,
  options: SolveOptions,
  pool: Pool,
  progress?: Pick<ProgressLine, 'show' | 'finish'>,
): Promise<Solved> {
  const { design, mesh, request } = prepareInput(input, options);
  const listed = listedFrequencies(input, options);
  const hooks = { onProgress: (step: Progress): void => progress?.show(step) };
  try {
    const analysis = await analyseModes(mesh, request, pool, hooks);
    progress?.finish();
    const { meshCheck, failure } = options.checkMesh
      ? await attempt(checkMesh(design, analysis, pool, hooks))
      : {};
    const result = listed ? inGivenOrder(analysis.result, listed) : analysis.result;
    const report = {
      name: design.name,
      triangles: mesh.triangles.length / 3,
      sizeMetres: sizeOf(mesh),
      isBand: !listed,
      modeCount: design.modeCount,
      result: {
        ...result,
        driven: result.driven && drivenAt(result.driven, result.frequenciesHz, !listed),
        warnings: [...(input.notes ?? []), ...result.warnings, ...(failure ? [failure] : [])],
      },
      observation: design.circuitry?.observation,
      meshCheck,
    };
    return { design, mesh, request, report, analysis };
  } finally {
    progress?.finish();
  }
}

/** Whether standard output and standard error go to one terminal, pipe or file. */
function outputsMeet(): boolean {
  if (process.stdout.isTTY && process.stderr.isTTY) return true;
  const [out, error] = [1, 2].map((descriptor) => fstatSync(descriptor));
  return out.ino !== 0 && out.ino === error.ino && out.dev === error.dev;
}

export async function solve(options: SolveOptions, progress: ProgressLine): Promise<Report> {
  const loaded = await loadInput(options);
  // The notes then stand just above the tables already.
  const isShown = !options.json && outputsMeet();
  const input = isShown ? { ...loaded, notes: [] } : loaded;
  // The workers start up while the mesh is being made.
  const pool = createNodePool();
  try {
    return (await solveInput(input, options, pool, progress)).report;
  } finally {
    await pool.close();
  }
}
