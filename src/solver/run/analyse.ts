/** The solver's entry point: from a mesh to its tracked characteristic modes. */
import { InputError } from '../../design/errors.ts';
import { unknownsOf } from '../../geometry/cells/budget.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import {
  listFrequencies,
  type Analysis,
  type AnalysisOptions,
  type AnalysisRequest,
  type Findings,
} from '../analysis/analysis.ts';
import {
  checkCounts,
  checkElectricalSize,
  checkLossySize,
  checkSites,
  workersThatFit,
} from '../analysis/limits.ts';
import { reusablePart } from '../analysis/reuse.ts';
import { surveyModes } from '../analysis/survey.ts';
import type { Pool } from '../compute/pool.ts';
import { Scheduler } from '../compute/scheduler.ts';
import { Stages } from '../compute/stages.ts';
import { resultWith } from '../fields/evaluate.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import { buildModel, type Model } from '../model/model.ts';
import { findNames } from '../naming/find-names.ts';
import { attach, isFed } from '../operators/attachments.ts';
import { waveOrder } from '../radiation/waves.ts';
import { interpolateEigenvalue } from '../tracking/select.ts';
import { ModeNumbering } from './mode-numbering.ts';
import { readModes } from './read-modes.ts';
import { writeResult } from './report.ts';

export type { Analysis, AnalysisOptions, AnalysisRequest, Frequencies } from '../analysis/analysis.ts';

/** Applies the request's sources, which is quick. */
function withSources(solved: Analysis, request: AnalysisRequest): Analysis {
  const analysis = { ...solved, request };
  return isFed(request.circuitry) ? { ...analysis, result: resultWith(analysis) } : analysis;
}

/** Names are sketched along x, y and z. A slanting mirror would split their degenerate pairs another way. */
function modelFor(mesh: Mesh, { useSymmetry, circuitry, modeNames }: AnalysisRequest): Model {
  const build = (withMirrors: boolean): Model =>
    buildModel(circuitry ? mesh : { ...mesh, sites: [] }, withMirrors, circuitry?.loads.length);
  const model = build(useSymmetry);
  const isSlanting = model.sector.mirrors.some((axis) => Math.abs(model.frame.axes[axis][axis]) < 1 - 1e-10);
  return isSlanting && modeNames?.length ? build(false) : model;
}

/** Throws an InputError at once for a request past the limits, and the signal's reason if it is aborted. */
export async function analyseModes(
  mesh: Mesh,
  request: AnalysisRequest,
  pool: Pool,
  options: AnalysisOptions = {},
): Promise<Analysis> {
  const { frequencies, modeCount, circuitry } = request;
  const { previous, pinnedIds = [] } = options;
  const reusable = previous ? reusablePart(previous, mesh, request) : 'nothing';
  if (previous && reusable === 'responses') return withSources(previous, request);
  const earlier = reusable === 'nothing' ? undefined : previous;

  checkCounts(
    unknownsOf(mesh),
    frequencies.kind === 'list' ? frequencies.frequenciesHz.length : frequencies.band.points,
    modeCount,
  );
  checkSites(mesh, circuitry);
  const frequenciesHz = [...new Set(listFrequencies(frequencies))].sort((a, b) => a - b);
  if (!frequenciesHz.every((hz) => hz > 0 && hz < Infinity))
    throw new InputError('Every frequency must be above zero.', 'band');
  const model = earlier?.model ?? modelFor(mesh, request);
  const cautions = checkElectricalSize(model, frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]);
  const isFull = frequencies.kind === 'list' || frequencies.direct || frequenciesHz.length === 1;
  const solvesLossyInFull = isFull && isFed(circuitry) && circuitry.conductivity !== null;
  if (solvesLossyInFull) checkLossySize(model);
  const wavenumbers = frequenciesHz.map((hz) => wavenumberOf(model.frame, hz));

  const stages = new Stages(options.onProgress);
  const scheduler = new Scheduler(pool, workersThatFit(model, solvesLossyInFull), options.signal);
  try {
    const attachments = attach(model, circuitry, waveOrder(wavenumbers[wavenumbers.length - 1], modeCount));
    scheduler.share({ model, attachments });
    const survey = await surveyModes(scheduler, model, request, wavenumbers, stages, earlier);
    const { tracker, grid, isContinuous, corrections, reduction } = survey;
    const { curves, depth, internalResonances } = tracker;
    const tracked = { request, mesh, model, modeCount, attachments, corrections, reduction, curves, depth };
    const numbering = new ModeNumbering(
      tracked,
      grid,
      await findNames(scheduler, tracked, survey, stages),
      previous,
    );
    const { identities, reported, areDegenerate } = numbering;
    const findings: Findings = { ...tracked, identities };
    const content = {
      reported,
      areDegenerate,
      isContinuous,
      internalResonances,
      warnings: [...cautions, ...survey.warnings],
    };

    numbering.include([...survey.selected, ...numbering.withIds(pinnedIds)]);
    // With the matrices at hand the whole result is only a moment away.
    if (options.onPreview && frequencies.kind === 'band' && isContinuous && !earlier) {
      const result = writeResult(findings, content, {
        frequenciesHz: grid.map((k) => frequencyOf(model.frame, k)),
        eigenvaluesOf: (curve) => grid.map((k) => interpolateEigenvalue(curve, k)),
      });
      options.onPreview({ ...findings, result, responses: null });
    }
    const { table, responses } = await readModes(scheduler, findings, survey, numbering, stages);
    return withSources({ ...findings, result: writeResult(findings, content, table), responses }, request);
  } finally {
    scheduler.release();
  }
}
