/** What every design tool starts from. */
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import type { ResolvedDesign } from '../design/resolved.ts';
import { formatFrequency } from '../design/units.ts';
import type { Span } from '../math/span.ts';
import type { Analysis } from '../solver/analysis/analysis.ts';

/** A document, its resolved design, and the analysis of that over its band. */
export interface Solved {
  readonly document: DesignDocument;
  readonly design: ResolvedDesign;
  readonly analysis: Analysis;
}

export function solvedSpan({ result: { frequenciesHz } }: Analysis): Span {
  return { fromHz: Math.min(...frequenciesHz), toHz: Math.max(...frequenciesHz) };
}

export function checkSpan(analysis: Analysis, { fromHz, toHz }: Span): void {
  if (!(fromHz <= toHz)) throw new InputError('The end of the band must not lie below its start.');
  const solved = solvedSpan(analysis);
  const outside = [fromHz, toHz].find(
    (hz) => hz < solved.fromHz * (1 - 1e-9) || hz > solved.toHz * (1 + 1e-9),
  );
  if (outside === undefined) return;
  throw new InputError(
    `${formatFrequency(outside)} lies outside the solved band, ${formatFrequency(solved.fromHz)} to ` +
      `${formatFrequency(solved.toHz)}. Choose a frequency within it, or widen the design’s band.`,
  );
}
