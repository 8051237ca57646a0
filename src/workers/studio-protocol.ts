/** What the page may ask of the solver's workers. */
import type { ResolvedDesign } from '../design/resolved.ts';
import type { Mesh } from '../geometry/mesh.ts';
import type { Span } from '../math/span.ts';
import type { Probe, ProbeRequest } from '../solver/driven-results.ts';
import type { RwgSystem } from '../solver/fields/rwg-system.ts';
import type { FieldSample, MeshCheck, ModalResult, Progress } from '../solver/results.ts';
import type { Answer, Question, Topic } from '../synthesis/consult.ts';

export interface SolveRequest {
  /** Must have a band. */
  readonly design: ResolvedDesign;
  /** Carry mode ids and signs over from the last result. False for an unrelated design. */
  readonly keepIdentities: boolean;
  /** Modes to report even where they are no longer among the most significant. */
  readonly pinnedIds: readonly number[];
}

export type SolveEvent =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'mesh'; readonly mesh: Mesh; readonly unknowns: number }
  /** The curves on the tracker's own points, before the requested ones are solved. Fields can be sampled from now on. */
  | { readonly kind: 'preview'; readonly result: ModalResult };

export type Outcome<T> =
  | { readonly kind: 'done'; readonly value: T }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string; readonly field?: string };

/** No method rejects: a failure, a dead worker included, is an outcome, and the next call starts afresh. */
export interface StudioSolver {
  /** Cancels the run in progress, if any. A change of sources or loads alone needs no new mesh or fill. */
  solve(request: SolveRequest, onEvent: (event: SolveEvent) => void): Promise<Outcome<ModalResult>>;
  /**
   * Fields of the latest result or preview at any frequency in its band, on that run's mesh. It keeps
   * answering from that result while a newer run is under way. Null when there is none.
   */
  sample(frequencyHz: number): Promise<FieldSample | null>;
  /** The latest result at each of these frequencies alone. Empty when there is none. */
  read(frequenciesHz: readonly number[]): Promise<ModalResult[]>;
  /** The latest result with more points in a part of its band. Null if a newer one came meanwhile. */
  magnify(sight: Span): Promise<ModalResult | null>;
  /** One current of the latest result, with its fields. Null when there is no such result, mode or excitation. */
  probe(request: ProbeRequest): Promise<Probe | null>;
  /** R, X and the modes of the latest result at one frequency, solved in full. */
  matrices(frequencyHz: number): Promise<Outcome<RwgSystem>>;
  /** Solves the latest design again on a finer mesh. The latest result stays as it is. */
  checkMesh(onProgress: (progress: Progress) => void): Promise<Outcome<MeshCheck>>;
  /** Puts a design tool's question to the latest result. */
  consult<T extends Topic>(question: Question<T>): Promise<Outcome<Answer<T>>>;
  cancel(): void;
}
