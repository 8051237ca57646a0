/** The question put to the solver, and all that it keeps of the answer. */
import type { Circuitry } from '../../design/circuitry.ts';
import type { Band } from '../../design/resolved.ts';
import type { ModeNames } from '../../design/schema-mode-names.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { steps } from '../../math/scalars.ts';
import type { Depth } from '../compute/mode-source.ts';
import type { Response } from '../driven-results.ts';
import type { Problem } from '../operators/factory.ts';
import type { ModalResult, Progress } from '../results.ts';
import type { Reduction } from '../sweep/build-reduced.ts';
import type { Curve } from '../tracking/follow.ts';
import type { Family } from '../tracking/identity.ts';

export type Frequencies =
  /** Evenly spaced points, from a reduced model unless `direct`. */
  | { readonly kind: 'band'; readonly band: Band; readonly direct: boolean }
  /** In any order. Each is solved in full. */
  | { readonly kind: 'list'; readonly frequenciesHz: readonly number[] };

export function listFrequencies(frequencies: Frequencies): readonly number[] {
  if (frequencies.kind === 'list') return frequencies.frequenciesHz;
  const { fromHz, toHz, points } = frequencies.band;
  return steps(fromHz, toHz, points - 1);
}

export interface AnalysisRequest {
  readonly frequencies: Frequencies;
  /** How many of the most significant modes to report at each frequency. */
  readonly modeCount: number;
  readonly useSymmetry: boolean;
  /** Its ports and loads are the mesh's sites. */
  readonly circuitry?: Circuitry;
  /** The mode that best fits the n-th of these takes its name, and the id n. */
  readonly modeNames?: ModeNames;
}

export interface AnalysisOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** Called with the curves on the tracker's own points, before the requested ones are solved. */
  readonly onPreview?: (analysis: Analysis) => void;
  readonly signal?: AbortSignal;
  /**
   * An analysis of a similar body, whose modes pass on their numbers and signs. If it was of this very mesh
   * object and band, its matrices are used again, so that new sources or loads need no fill.
   */
  readonly previous?: Analysis;
  /** Modes of `previous` to report even if they are no longer among the most significant. */
  readonly pinnedIds?: readonly number[];
}

/** All that is needed to find the modes again at any frequency. */
export interface Findings extends Family, Problem {
  readonly request: AnalysisRequest;
  readonly mesh: Mesh;
  /** For each class, reported or not. */
  readonly curves: readonly (readonly Curve[])[];
  readonly depth: Depth;
  /** Null if the modes were followed on the full operators. */
  readonly reduction: Reduction | null;
}

/** The curves as the tracker leaves them. */
export type Unnumbered = Omit<Findings, 'identities'>;

export interface Analysis extends Findings {
  readonly result: ModalResult;
  /** From which any other sources' results follow. Null in a preview, and empty if nothing feeds the body. */
  readonly responses: readonly Response[] | null;
}
