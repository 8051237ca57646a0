/** Settles what to show of a study, from the user's choices and what its results hold. */
import { FieldReader } from '../../../design/field-reader.ts';
import { scopeOf } from '../../../design/parameters.ts';
import { resolveBand } from '../../../design/resolve.ts';
import { rounded } from '../../../math/format.ts';
import { bestOf } from '../../../math/scalars.ts';
import type { Span } from '../../../math/span.ts';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import type { Subject } from '../../../synthesis/study/traces.ts';
import { appliesTo, QUANTITIES, type Quantity } from './quantities.ts';
import type { Showing, StudyRun } from './study-store.ts';

export const ALL_SUBJECTS = 'all';

export interface Selection extends Pick<Showing, 'form' | 'slice'> {
  readonly run: StudyRun;
  readonly quantityIds: readonly string[];
  readonly quantityId: string;
  readonly quantity: Quantity;
  /** The caption of each choice. */
  readonly subjectNames: Readonly<Record<string, string>>;
  readonly subjectKey: string;
  /** Each as it is at the first point that has it. */
  readonly subjects: readonly Subject[];
  readonly hasMap: boolean;
  readonly band: Span;
  readonly span: Span;
}

export function subjectAt({ subjects }: StudyPoint, key: string): Subject | undefined {
  return subjects.find((subject) => subject.key === key);
}

export function figureAt({ quantity, span }: Selection, point: StudyPoint, key: string): number | null {
  const subject = subjectAt(point, key);
  const value = subject && 'figure' in quantity ? quantity.figure(subject, span) : null;
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

/** Null until a point is solved. */
export function selectionOf(run: StudyRun, showing: Showing): Selection | null {
  const sightings = run.points.flatMap(({ subjects }) => subjects);
  const all = [...new Map(sightings.toReversed().map((subject) => [subject.key, subject])).values()].toSorted(
    (a, b) => (a.modeId ?? 0) - (b.modeId ?? 0) || a.key.localeCompare(b.key),
  );
  if (all.length === 0) return null;
  const band = resolveBand(run.document.band, new FieldReader(scopeOf(run.document)));
  const span = showing.span ?? band;
  const quantityIds = Object.keys(QUANTITIES).filter((id) =>
    all.some((subject) => appliesTo(QUANTITIES[id], subject, span)),
  );
  const quantityId =
    [showing.quantityId ?? '', 'reflection'].find((id) => quantityIds.includes(id)) ?? quantityIds[0];
  const quantity = QUANTITIES[quantityId];
  const candidates = all.filter((subject) => appliesTo(quantity, subject, span));

  // One figure against one parameter leaves the colours free to tell subjects apart.
  const hasMap = 'trace' in quantity || run.axes.length > 1;
  const subjectNames = {
    ...(!hasMap && candidates.length > 1 && { [ALL_SUBJECTS]: `All ${candidates[0].kind}s` }),
    ...Object.fromEntries(candidates.map(({ key, name }) => [key, name])),
  };
  const first = bestOf(candidates, ({ figures }) => -rounded(figures.resonance ?? Infinity, 3));
  const subjectKey = [showing.subjectKey ?? '', ALL_SUBJECTS].find((key) => key in subjectNames) ?? first.key;
  const subjects = candidates.filter(({ key }) => key === subjectKey || subjectKey === ALL_SUBJECTS);
  const form = hasMap ? showing.form : 'lines';
  return {
    run,
    quantityIds,
    quantityId,
    quantity,
    subjectNames,
    subjectKey,
    subjects,
    hasMap,
    band,
    span,
    form,
    slice: showing.slice,
  };
}

/** The points with the chosen value of the second parameter. */
export function pointsInSlice({ points, axes }: StudyRun, slice: number): StudyPoint[] {
  return points.filter(({ values }) => axes.length < 2 || values[1] === axes[1].values[slice]);
}
