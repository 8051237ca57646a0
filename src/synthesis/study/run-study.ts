/** The studio's study: each point in turn, handed over as soon as it is solved. */
import type { DesignDocument } from '../../design/document.ts';
import type { Pool } from '../../solver/compute/pool.ts';
import { checkAxes, countPoints, placeOf, valuesAt, type Axis } from './grid.ts';
import { recognise, solveDocument, type KnownMode } from './solve-document.ts';
import { subjectsOf, type Subject } from './traces.ts';
import { ModeTracks, portraitsOf } from './tracks.ts';
import { withValues } from './varied-parameters.ts';

export interface StudyRequest {
  readonly document: DesignDocument;
  readonly axes: readonly Axis[];
  /** Of the design as it stands. The study's modes take their numbers. */
  readonly knownModes?: readonly KnownMode[];
}

export interface StudyPoint {
  readonly values: readonly number[];
  /** Empty where there is a problem. */
  readonly subjects: readonly Subject[];
  readonly warnings: readonly string[];
  /** Why it could not be solved. */
  readonly problem?: string;
}

/** Rejects with the signal's reason if it is aborted. */
export async function runStudy(
  { document, axes, knownModes }: StudyRequest,
  pool: Pool,
  onPoint: (point: StudyPoint) => void,
  signal?: AbortSignal,
): Promise<void> {
  checkAxes(axes);
  const varied = axes.map(({ parameter }) => parameter);
  const tracks = new ModeTracks(document.modeNames);
  if (knownModes && !document.modeNames) {
    const own = await solveDocument(document, pool, { signal });
    const known = recognise(own.result, knownModes);
    const portraits = portraitsOf(own).flatMap((seen) =>
      known.has(seen.id) ? { ...seen, id: known.get(seen.id)!.id } : [],
    );
    tracks.add(
      placeOf(
        axes,
        varied.map(({ value }) => value),
      ),
      portraits,
    );
  }
  for (let point = 0; point < countPoints(axes); point++) {
    signal?.throwIfAborted();
    const values = valuesAt(axes, point);
    try {
      const analysis = await solveDocument(withValues(document, varied, values), pool, { signal });
      const result = tracks.renumber(
        analysis.result,
        tracks.add(placeOf(axes, values), portraitsOf(analysis)),
      );
      onPoint({ values, subjects: subjectsOf(result), warnings: result.warnings });
    } catch (error) {
      signal?.throwIfAborted();
      onPoint({
        values,
        subjects: [],
        warnings: [],
        problem: error instanceof Error ? error.message : String(error),
      });
    }
  }
}
