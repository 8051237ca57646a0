/** Turns tracked curves into the result that users see. */
import { compact } from '../../math/format.ts';
import type { Findings } from '../analysis/analysis.ts';
import { describeSymmetry } from '../model/describe-symmetry.ts';
import { frequencyOf } from '../model/frame.ts';
import { labelOf } from '../naming/name-modes.ts';
import type { AvoidedCrossing, ModalResult, Mode } from '../results.ts';
import { ERROR_GOAL_DEG } from '../sweep/survey-reduced.ts';
import { avoidedCrossingsOf } from '../tracking/avoided-crossings.ts';
import { eigenvalueAt, type Curve } from '../tracking/follow.ts';
import { nearResonanceFrom, resonancesOf } from '../tracking/resonances.ts';

export interface EigenvalueTable {
  readonly frequenciesHz: readonly number[];
  readonly eigenvaluesOf: (curve: Curve) => (number | null)[];
}

export interface ReportContent {
  readonly reported: ReadonlySet<Curve>;
  readonly areDegenerate: (a: Curve, b: Curve) => boolean;
  /** Wavenumbers. */
  readonly internalResonances: readonly number[];
  /** Whether the stations lie close enough to tell what the curves do between them. */
  readonly isContinuous: boolean;
  readonly warnings: readonly string[];
}

/** The mesh splits a cavity's degenerate resonance by less than this fraction. */
const SAME_CAVITY_MODE = 1e-3;

function largestErrorDeg({ stations, steps }: Curve): number {
  return Math.max(...steps.map((step, i) => (step && stations[i].modes.errorsDeg?.[step.mode]) ?? 0));
}

export function writeResult(findings: Findings, content: ReportContent, table: EigenvalueTable): ModalResult {
  const { model, identities, reduction } = findings;
  const { areDegenerate, isContinuous } = content;
  const hertz = (k: number): number => frequencyOf(model.frame, k);
  const hertzOrNull = (k: number | null): number | null => (k === null ? null : hertz(k));
  const reported = [...identities]
    .filter(([curve]) => content.reported.has(curve))
    .map(([curve, { id }]) => ({ curve, id }))
    .sort((a, b) => a.id - b.id);

  const modes = reported.map(({ curve, id }): Mode => {
    const eigenvalues = table.eigenvaluesOf(curve);
    const points = [
      ...table.frequenciesHz.map((hz, i) => ({ hz, value: eigenvalues[i] })),
      ...curve.stations.map(({ k }, i) => ({ hz: hertz(k), value: eigenvalueAt(curve, i) })),
    ]
      .sort((a, b) => a.hz - b.hz)
      .filter(({ hz }, i, all) => i === 0 || hz > all[i - 1].hz * (1 + 1e-13));
    return {
      id,
      label: labelOf(id, findings.request.modeNames),
      symmetryClass: curve.symmetryClass,
      degenerateWith: reported
        .filter((other) => other.id !== id && areDegenerate(curve, other.curve))
        .map((other) => other.id),
      eigenvalues,
      curve: { frequenciesHz: points.map(({ hz }) => hz), eigenvalues: points.map(({ value }) => value) },
      resonances: resonancesOf(curve).map(({ k, q, halfPower: [below, above] }) => ({
        frequencyHz: hertz(k),
        q,
        halfPowerHz: [hertzOrNull(below), hertzOrNull(above)],
      })),
      nearResonanceFromHz: isContinuous ? hertzOrNull(nearResonanceFrom(curve)) : null,
    };
  });

  const avoidedCrossings = reported.flatMap((first, i) =>
    reported
      .slice(i + 1)
      .filter(
        ({ curve }) =>
          isContinuous &&
          curve.symmetryClass === first.curve.symmetryClass &&
          !areDegenerate(curve, first.curve),
      )
      .flatMap((second) =>
        avoidedCrossingsOf(first.curve, second.curve).map(({ k, gapDeg }): AvoidedCrossing => ({
          modes: [first.id, second.id],
          frequencyHz: hertz(k),
          gapDeg,
        })),
      ),
  );

  const { frequencies } = findings.request;
  const reduced = reduction && frequencies.kind === 'band' ? reduction.reduced : null;
  const errorEstimateDeg = Math.max(0, ...[...content.reported].map(largestErrorDeg));
  const doubt = `The reduced model's angles may be off by ${compact(errorEstimateDeg, 2)}°. Use a narrower band or a direct solve.`;
  return {
    unknowns: model.unknowns,
    frequenciesHz: table.frequenciesHz,
    modes,
    avoidedCrossings: avoidedCrossings.sort((a, b) => a.frequencyHz - b.frequencyHz),
    internalResonancesHz: content.internalResonances
      .toSorted((a, b) => a - b)
      .filter((k, i, all) => i === 0 || k > all[i - 1] * (1 + SAME_CAVITY_MODE))
      .map(hertz),
    symmetry: describeSymmetry(model),
    reducedModel: reduced && {
      anchorsHz: reduced.anchors.map(hertz),
      size: reduced.classes.reduce((sum, { size }) => sum + size, 0),
      errorEstimateDeg,
    },
    warnings: errorEstimateDeg > 2 * ERROR_GOAL_DEG ? [...content.warnings, doubt] : content.warnings,
  };
}
