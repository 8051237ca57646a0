/** The solver's entry point: from a mesh to its tracked characteristic modes. */
import { InputError } from '../design/errors.ts';
import { countUnknowns, edgeSlots } from '../geometry/edges.ts';
import type { Mesh } from '../geometry/mesh.ts';
import type { Analysis, AnalysisOptions, AnalysisRequest, Findings, Frequencies } from './analysis.ts';
import { Crew } from './crew.ts';
import { checkCounts, checkElectricalSize, workersThatFit } from './limits.ts';
import { frequencyOf, wavenumberOf } from './model/frame.ts';
import { buildModel } from './model/model.ts';
import { ModeSource } from './modes/mode-source.ts';
import type { Pool } from './pool.ts';
import { type Readings, largestErrorDeg, writeResult } from './report.ts';
import { Stages } from './stages.ts';
import { surveyModes } from './survey.ts';
import { ERROR_GOAL_DEG } from './sweep/survey-reduced.ts';
import type { Curve } from './tracking/follow.ts';
import { type Identity, inheritIdentities, numberCurves } from './tracking/identity.ts';
import { readPoints } from './tracking/read-points.ts';
import { degeneracyTest, interpolateEigenvalue, mostSignificant } from './tracking/select.ts';

export type { Analysis, AnalysisOptions, AnalysisRequest, Frequencies } from './analysis.ts';

function listFrequencies(frequencies: Frequencies): readonly number[] {
  if (frequencies.kind === 'list') return frequencies.frequenciesHz;
  const { fromHz, toHz, points } = frequencies.band;
  return Array.from({ length: points }, (_, i) =>
    i === 0 ? fromHz : i === points - 1 ? toHz : fromHz + ((toHz - fromHz) * i) / (points - 1),
  );
}

/** Throws an InputError at once for a request past the limits, and the signal's reason if it is aborted. */
export async function analyseModes(
  mesh: Mesh,
  request: AnalysisRequest,
  pool: Pool,
  options: AnalysisOptions = {},
): Promise<Analysis> {
  const { frequencies, modeCount } = request;
  const { previous, pinnedIds = [] } = options;
  checkCounts(
    countUnknowns(edgeSlots(mesh)),
    frequencies.kind === 'list' ? frequencies.frequenciesHz.length : frequencies.band.points,
    modeCount,
  );
  const frequenciesHz = listFrequencies(frequencies);
  if (!frequenciesHz.every((hz) => hz > 0 && hz < Infinity))
    throw new InputError('Every frequency must be above zero.', 'band');
  const model = buildModel(mesh, request.useSymmetry);
  const cautions = checkElectricalSize(model, Math.min(...frequenciesHz), Math.max(...frequenciesHz));
  const wavenumbers = frequenciesHz.map((hz) => wavenumberOf(model.frame, hz));

  const stages = new Stages(options.onProgress);
  const crew = new Crew(pool, workersThatFit(model), options.signal);
  try {
    const survey = await surveyModes(
      crew,
      model,
      request,
      [...new Set(wavenumbers)].sort((a, b) => a - b),
      stages,
    );
    const { tracker, grid, isContinuous, operators } = survey;
    const curves = tracker.curves.flat();
    const identities = previous
      ? inheritIdentities(previous, model, modeCount, curves)
      : new Map<Curve, Identity>();
    const findings: Findings = {
      request,
      mesh,
      model,
      modeCount,
      identities,
      operators,
      curves: tracker.curves,
      depth: tracker.depth,
    };
    const areDegenerate = degeneracyTest(curves, grid);
    const reported = new Set<Curve>();
    const include = (chosen: readonly Curve[]): void => {
      const added = [...new Set(chosen)].filter((curve) => !reported.has(curve));
      const whole = curves.filter((curve) =>
        added.some((other) => other === curve || areDegenerate(other, curve)),
      );
      for (const curve of whole) reported.add(curve);
      // A number whose mode has just vanished rests a while, lest its name pass straight to another mode.
      numberCurves(identities, whole, previous?.result.modes.map(({ id }) => id) ?? []);
    };
    const conclude = (readings: Readings): Analysis => {
      const error = largestErrorDeg(reported);
      const doubts =
        error > 2 * ERROR_GOAL_DEG
          ? [
              `The reduced model's angles may be off by ${error.toPrecision(2)}°. Use a narrower band or a direct solve.`,
            ]
          : [];
      const warnings = [...cautions, ...survey.warnings, ...doubts];
      const content = {
        reported,
        areDegenerate,
        isContinuous,
        internalResonances: tracker.internalResonances,
        warnings,
      };
      return { ...findings, result: writeResult(findings, content, readings) };
    };

    include([
      ...survey.selected,
      ...[...identities].filter(([, { id }]) => pinnedIds.includes(id)).map(([curve]) => curve),
    ]);
    if (frequencies.kind === 'band' && isContinuous) {
      options.onPreview?.(
        conclude({
          frequenciesHz: grid.map((k) => frequencyOf(model.frame, k)),
          eigenvaluesOf: (curve) => grid.map((k) => interpolateEigenvalue(curve, k)),
        }),
      );
    }

    const isReduced = 'reduced' in operators;
    const fidelity = isReduced && frequencies.kind === 'band' ? 'reduced' : 'full';
    const values = await readPoints(
      new ModeSource(crew, fidelity, modeCount),
      tracker.curves,
      wavenumbers,
      { depth: tracker.depth, reuseStations: isReduced === (fidelity === 'reduced') },
      stages.begin(fidelity === 'full' ? 'Solving each frequency in full' : 'Solving each frequency', 1),
    );
    include(
      wavenumbers.flatMap((_, point) =>
        mostSignificant(curves, (curve) => values.get(curve)?.[point] ?? null, modeCount),
      ),
    );
    return conclude({ frequenciesHz, eigenvaluesOf: (curve) => values.get(curve) ?? [] });
  } finally {
    crew.dismiss();
  }
}
