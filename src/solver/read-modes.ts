import { type Analysis, type Findings, listFrequencies } from './analysis.ts';
import type { Crew } from './crew.ts';
import { isFed } from './driven/attachments.ts';
import { combineResponses } from './driven/combine.ts';
import { frequencyOf, wavenumberOf } from './model/frame.ts';
import { ModeSource } from './modes/mode-source.ts';
import type { Readings } from './report.ts';
import { type Roster, placeModes } from './roster.ts';
import type { Stages } from './stages.ts';
import type { Survey } from './survey.ts';
import type { Curve } from './tracking/follow.ts';
import { readPoints } from './tracking/read-points.ts';
import { mostSignificant } from './tracking/select.ts';

/** Solves the requested frequencies, and completes the roster with the modes that are significant at them. */
export async function readModes(
  crew: Crew,
  findings: Findings,
  survey: Survey,
  roster: Roster,
  stages: Stages,
): Promise<{ readings: Readings; responses: Analysis['responses'] }> {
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
      ? curves.map((own) => own.filter((curve) => roster.reported.has(curve)))
      : undefined;
    const rising = [...hertz.keys()].sort((a, b) => a - b);
    return readPoints(
      new ModeSource(crew, method, modeCount),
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
  const foreseen = roster.reported.size;
  roster.include(
    wavenumbers.flatMap((k) => mostSignificant(all, (curve) => eigenvalueAt(curve, k), modeCount)),
  );
  if (isShallow && roster.reported.size > foreseen) points = await read(() => {});
  const ids = new Set(
    [...roster.identities].filter(([curve]) => roster.reported.has(curve)).map(([, { id }]) => id),
  );
  const responses = (method.withResponse ? [...points] : []).map(([k, point]) =>
    combineResponses(
      attachments,
      hertz.get(k) ?? NaN,
      point.responses,
      placeModes(roster.identities, ids, point.curves),
    ),
  );
  return {
    readings: { frequenciesHz, eigenvaluesOf: (curve) => wavenumbers.map((k) => eigenvalueAt(curve, k)) },
    responses,
  };
}
