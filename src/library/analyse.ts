/** Design → mesh → modes → findings: the one path of every solve in Node. */
import { InputError } from '../design/errors.ts';
import { resolveDesign } from '../design/resolve.ts';
import type { Band, MeshQuality, ResolvedDesign } from '../design/resolved.ts';
import { formatFrequency } from '../design/units.ts';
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
import type { WorkerPool } from '../workers/worker-pool.ts';
import { drivenAt } from './driven-points.ts';
import type { LoadedDesign } from './load.ts';
import type { Findings } from './report.ts';

/** The notes join the warnings. A deck's own frequencies hold unless the settings name others. */
export type Input = Pick<LoadedDesign, 'document'> & Partial<LoadedDesign>;

/** Each overrides the design. */
export interface Settings {
  /** In the order given. */
  readonly frequenciesHz?: readonly number[];
  /** What overrides the design's band. */
  readonly band: Partial<Band>;
  readonly modeCount?: number;
  readonly meshQuality?: MeshQuality;
  readonly direct: boolean;
  readonly useSymmetry: boolean;
  readonly checkMesh: boolean;
}

export interface Listener {
  show(step: Progress): void;
  /** Called when a solve ends, in whatever way. */
  finish?(): void;
}

interface Prepared {
  readonly design: ResolvedDesign;
  readonly mesh: Mesh;
  readonly request: AnalysisRequest;
}

interface Solved {
  readonly design: ResolvedDesign;
  readonly findings: Findings;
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

/** The frequencies to solve one by one: those of the settings, or else a deck's, unless a band was asked for. */
export function listedFrequencies(input: Input, options: Settings): readonly number[] | undefined {
  const asksForBand = Object.values(options.band).some((value) => value !== undefined);
  if (options.frequenciesHz || asksForBand || !input.frequencies) return options.frequenciesHz;
  const own = deckFrequencies(input.frequencies, input.document);
  if (own.length === 0) return undefined;
  // An even sweep is the design's band, point for point, and as a band it has resonances too.
  const band = resolveDesign(input.document).band!;
  const points = listFrequencies({ kind: 'band', band, direct: false });
  const isBand =
    points.length === own.length && own.every((hz, point) => Math.abs(points[point] / hz - 1) < 1e-9);
  return isBand ? undefined : own;
}

/** The design's band, with whichever of its ends and points were given in their place. */
export function chooseBand(own: Band, given: Partial<Band>): Band {
  const { fromHz = own.fromHz, toHz = own.toHz, points = own.points } = given;
  if (toHz <= fromHz) {
    const [from, to] = [fromHz, toHz].map((hz) => formatFrequency(hz));
    throw new InputError(`the band would run from ${from} to ${to}; --to must be above --from`);
  }
  return { fromHz, toHz, points };
}

/** Everything short of solving: the design with the options applied, its mesh, and what to ask of the solver. */
export function prepareInput(input: Input, options: Settings): Prepared {
  const own = resolveDesign(input.document);
  const { modeCount = own.modeCount, meshQuality = own.meshQuality, direct, useSymmetry } = options;
  const design = { ...own, modeCount, meshQuality };
  const listed = listedFrequencies(input, options);
  const frequencies = listed
    ? ({ kind: 'list', frequenciesHz: [...new Set(listed)].sort((a, b) => a - b) } as const)
    : ({ kind: 'band', band: chooseBand(design.band!, options.band), direct } as const);
  const topFrequencyHz =
    frequencies.kind === 'list' ? frequencies.frequenciesHz.at(-1)! : frequencies.band.toHz;
  const mesh = meshDesign(design, { topFrequencyHz, quality: meshQuality });
  const { circuitry, modeNames } = design;
  return { design, mesh, request: { frequencies, modeCount, useSymmetry, circuitry, modeNames } };
}

export async function solveInput(
  input: Input,
  options: Settings,
  pool: Pool,
  progress?: Listener,
): Promise<Solved> {
  const { design, mesh, request } = prepareInput(input, options);
  const listed = listedFrequencies(input, options);
  const hooks = { onProgress: (step: Progress): void => progress?.show(step) };
  try {
    const analysis = await analyseModes(mesh, request, pool, hooks);
    progress?.finish?.();
    const { meshCheck, failure } = options.checkMesh
      ? await attempt(checkMesh(design, analysis, pool, hooks))
      : {};
    const result = listed ? inGivenOrder(analysis.result, listed) : analysis.result;
    const findings = {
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
    return { design, findings, analysis };
  } finally {
    progress?.finish?.();
  }
}

/** The workers start up while `work` makes its mesh, and have ended when this returns. */
export async function withPool<T>(work: (pool: WorkerPool) => Promise<T>, cores?: number): Promise<T> {
  const pool = createNodePool({ cores });
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
