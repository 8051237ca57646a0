/** Decides when to solve, cancel and refine. It knows neither React nor the stores. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { haveSameMesh } from '../../geometry/same-mesh.ts';
import type { ModalResult, Progress } from '../../solver/results.ts';
import type { StudioSolver } from '../../workers/studio-protocol.ts';

export interface Solution {
  /** The design as the user gave it, even where a draft mesh stood in for its own. */
  readonly design: ResolvedDesign;
  readonly mesh: Mesh;
  readonly result: ModalResult;
  readonly isDraft: boolean;
}

export type RunStatus =
  /** There is no metal to solve. */
  | { readonly kind: 'idle' }
  | {
      readonly kind: 'solving';
      readonly progress: Progress;
      /** Set where the result on show differs in its sources or loads alone. */
      readonly retuning?: 'brief' | 'slow';
    }
  | { readonly kind: 'solved'; readonly seconds: number }
  | { readonly kind: 'failed'; readonly message: string; readonly field?: string };

export interface RunListener {
  onStatus(status: RunStatus): void;
  onMesh(mesh: Mesh): void;
  /** Resolves once the solution's currents are on screen. */
  onSolution(solution: Solution): Promise<void>;
  /** The solver's ids of the modes to keep, or null when there is no earlier result to follow. */
  modesToFollow(): readonly number[] | null;
}

export const STARTING: Extract<RunStatus, { kind: 'solving' }> = {
  kind: 'solving',
  progress: { stage: 'Starting', fraction: 0 },
};

/** A result that is replaced within this time is not worth dimming. */
const BRIEF_MS = 800;

/** Enough for a smooth curve, since the tracker adds points where one is steep. */
const DRAFT_POINTS = 41;

function draftOf(design: ResolvedDesign): ResolvedDesign {
  const band = design.band && { ...design.band, points: Math.min(design.band.points, DRAFT_POINTS) };
  return { ...design, band, meshQuality: 'draft' };
}

/** Whether two designs differ only in what is connected to the metal or shone on it. */
function isRetuning(from: ResolvedDesign, to: ResolvedDesign): boolean {
  const sweepOf = ({ band, modeCount }: ResolvedDesign): string => JSON.stringify([band, modeCount]);
  return sweepOf(from) === sweepOf(to) && haveSameMesh(from, to);
}

interface Job {
  readonly design: ResolvedDesign;
  readonly isDraft: boolean;
}

export class RunController {
  private latestRun: number = 0;
  /** The job asked for last, whether it is waiting, running or done. */
  private wanted: Job | null = null;
  private running: Job | null = null;
  /** The solution on show, if it is a whole one on the design's own mesh. */
  private settled: Solution | null = null;

  constructor(
    private readonly solver: Pick<StudioSolver, 'solve'>,
    private readonly listener: RunListener,
  ) {}

  /** Cancels whatever is running and solves at the design's own quality. */
  solve(design: ResolvedDesign): Promise<void> {
    return this.start({ design, isDraft: false });
  }

  /** Drops whatever is running or waiting. */
  stop(): void {
    this.latestRun++;
    this.wanted = this.running = this.settled = null;
  }

  /**
   * Follows an edit, or the release of a slider. A change of sources or loads keeps the mesh and its matrices.
   * Any other is drafted while a slider is held.
   */
  follow(design: ResolvedDesign, isDragging: boolean): Promise<void> {
    const { wanted } = this;
    if (wanted?.design === design && (isDragging || !wanted.isDraft)) return Promise.resolve();
    if (wanted && !wanted.isDraft && isRetuning(wanted.design, design)) {
      return this.queue({ design, isDraft: false });
    }
    if (!isDragging) return this.solve(design);
    return this.running?.isDraft
      ? this.queue({ design, isDraft: true })
      : this.start({ design, isDraft: true });
  }

  /** Short runs never cancel each other, or a steady drag would show none: the latest waits its turn. */
  private async queue(job: Job): Promise<void> {
    if (!this.running) return this.start(job);
    this.wanted = job;
    // The running job may have reported that it is solved, and be waiting only for its currents.
    if (this.settled?.design === this.running.design)
      this.listener.onStatus({ ...STARTING, retuning: 'brief' });
  }

  private async start(job: Job): Promise<void> {
    this.wanted = this.running = job;
    if (!(await this.run(job))) return;
    this.running = null;
    if (this.wanted !== job) await this.start(this.wanted);
  }

  /** False if a newer run took over. */
  private async run(job: Job): Promise<boolean> {
    const { design, isDraft } = job;
    const run = ++this.latestRun;
    const startedMs = performance.now();
    const { listener, settled } = this;
    const followed = listener.modesToFollow();
    const isRetuned = followed !== null && !isDraft && settled !== null && isRetuning(settled.design, design);
    // Views rebuild their geometry for a new mesh object, so an unchanged mesh keeps its old one.
    let mesh: Mesh | null = isRetuned ? settled.mesh : null;
    const report = (progress: Progress): void => {
      const retuning = performance.now() - startedMs < BRIEF_MS ? 'brief' : 'slow';
      listener.onStatus({ kind: 'solving', progress, ...(isRetuned && { retuning }) });
    };
    // A draft ends too soon after its preview to draw both, and a preview would blank a fed design's plots.
    const showsPreview = !isDraft && (followed === null || !design.circuitry);

    report(STARTING.progress);
    const request = {
      design: isDraft ? draftOf(design) : design,
      keepIdentities: followed !== null,
      pinnedIds: followed ?? [],
    };
    const outcome = await this.solver.solve(request, (event) => {
      if (run !== this.latestRun) return;
      if (event.kind === 'progress') report(event.progress);
      else if (event.kind === 'mesh') listener.onMesh((mesh ??= event.mesh));
      else if (showsPreview && mesh) {
        this.settled = null;
        void listener.onSolution({ design, mesh, result: event.result, isDraft });
      }
    });
    if (run !== this.latestRun) return false;

    if (outcome.kind === 'done' && mesh) {
      const solution = { design, mesh, result: outcome.value, isDraft };
      this.settled = isDraft ? null : solution;
      const shown = listener.onSolution(solution);
      listener.onStatus(
        this.wanted === job || isDraft
          ? { kind: 'solved', seconds: (performance.now() - startedMs) / 1000 }
          : { ...STARTING, retuning: 'brief' },
      );
      await shown;
    } else {
      listener.onStatus(
        outcome.kind === 'failed' ? outcome : { kind: 'failed', message: 'The run did not finish.' },
      );
    }
    return run === this.latestRun;
  }
}
