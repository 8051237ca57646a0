import { listFrequencies, type Analysis, type Findings } from '../analysis/analysis.ts';
import type { Survey } from '../analysis/survey.ts';
import { ModeSource } from '../compute/mode-source.ts';
import type { Scheduler } from '../compute/scheduler.ts';
import type { Stages } from '../compute/stages.ts';
import { combineResponses } from '../driven/combine.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import { isFed } from '../operators/attachments.ts';
import type { Curve } from '../tracking/follow.ts';
import { placeModes } from '../tracking/identity.ts';
import { readPoints } from '../tracking/read-points.ts';
import { mostSignificant } from '../tracking/select.ts';
import type { ModeNumbering } from './mode-numbering.ts';
import type { EigenvalueTable } from './report.ts';

/** Solves the requested frequencies, and completes the numbering with the modes that are significant at them. */
export async function readModes(
  scheduler: Scheduler,
  findings: Findings,
  survey: Survey,
  numbering: ModeNumbering,
  stages: Stages,
): Promise<{ table: EigenvalueTable; responses: Analysis['responses'] }> {
  const { request, model, modeCount, reduction, curves, depth, attachments } = findings;
  const frequenciesHz = listFrequencies(request.frequencies);
  const wavenumbers = frequenciesHz.map((hz) => wavenumberOf(model.frame, hz));
  const isBand = request.frequencies.kind === 'band';
  const method = { reduced: isBand && reduction !== null, withResponse: isFed(request.circuitry) };
  // A port's curves are as sharp as the modes', so it is also solved wherever those were followed.
  const stations = isBand && method.withResponse ? survey.tracker.stations.flat().map(({ k }) => k) : [];
  const isAsked = (k: number): boolean => wavenumbers.some((asked) => Math.abs(asked - k) < 1e-9 * k);
  const hertz = new Map([
    ...stations.filter((k) => !isAsked(k)).map((k): [number, number] => [k, frequencyOf(model.frame, k)]),
    ...wavenumbers.map((k, i): [number, number] => [k, frequenciesHz[i]]),
  ]);
  const reuseStations =
    !survey.isContinuous || (!method.withResponse && method.reduced === (reduction !== null));
  const onProgress = stages.begin(
    method.reduced ? 'Solving each frequency' : 'Solving each frequency in full',
    1,
  );
  // On the reduced model the modes are most of the cost, so only those to be reported are found.
  const isShallow = method.reduced && !method.withResponse;
  const read = (report: (fraction: number) => void): ReturnType<typeof readPoints> => {
    const wanted = isShallow
      ? curves.map((own) => own.filter((curve) => numbering.reported.has(curve)))
      : undefined;
    const rising = [...hertz.keys()].sort((a, b) => a - b);
    return readPoints(
      new ModeSource(scheduler, method, modeCount),
      curves,
      rising,
      { depth, reuseStations, wanted },
      report,
    );
  };
  let points = await read(onProgress);
  const eigenvalueAt = (curve: Curve, k: number): number | null =>
    points.get(k)?.curves.get(curve)?.eigenvalue ?? null;
  const all = curves.flat();
  const foreseen = numbering.reported.size;
  numbering.include(
    wavenumbers.flatMap((k) => mostSignificant(all, (curve) => eigenvalueAt(curve, k), modeCount)),
  );
  if (isShallow && numbering.reported.size > foreseen) points = await read(() => {});
  const ids = new Set(
    [...numbering.identities].filter(([curve]) => numbering.reported.has(curve)).map(([, { id }]) => id),
  );
  const responses = (method.withResponse ? [...points] : []).map(([k, point]) =>
    combineResponses(
      attachments,
      hertz.get(k) ?? NaN,
      point.responses,
      placeModes(numbering.identities, ids, point.curves),
    ),
  );
  return {
    table: { frequenciesHz, eigenvaluesOf: (curve) => wavenumbers.map((k) => eigenvalueAt(curve, k)) },
    responses,
  };
}
