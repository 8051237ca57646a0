/** Decides when to solve, cancel and refine. It knows neither React nor the stores. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { Mesh } from '../../geometry/mesh.ts';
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
  | { readonly kind: 'solving'; readonly progress: Progress }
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

export const STARTING: RunStatus = { kind: 'solving', progress: { stage: 'Starting', fraction: 0 } };

/** Enough for a smooth curve, since the tracker adds points where one is steep. */
const DRAFT_POINTS = 41;

function draftOf(design: ResolvedDesign): ResolvedDesign {
  const band = design.band && { ...design.band, points: Math.min(design.band.points, DRAFT_POINTS) };
  return { ...design, band, meshQuality: 'draft' };
}

export class RunController {
  private latestRun: number = 0;
  private isDrafting: boolean = false;
  private waitingDraft: ResolvedDesign | null = null;

  constructor(
    private readonly solver: Pick<StudioSolver, 'solve'>,
    private readonly listener: RunListener,
  ) {}

  /** Cancels whatever is running and solves at the design's own quality. */
  async solve(design: ResolvedDesign): Promise<void> {
    this.isDrafting = false;
    this.waitingDraft = null;
    await this.run(design, false);
  }

  /** Drafts never cancel each other, or a steady drag would show none: the latest waits its turn. */
  async draft(design: ResolvedDesign): Promise<void> {
    this.waitingDraft = design;
    if (this.isDrafting) return;
    this.isDrafting = true;
    while (this.waitingDraft) {
      const next = this.waitingDraft;
      this.waitingDraft = null;
      if (!(await this.run(next, true))) return;
    }
    this.isDrafting = false;
  }

  /** False if a newer run took over. */
  private async run(design: ResolvedDesign, isDraft: boolean): Promise<boolean> {
    const run = ++this.latestRun;
    const startedMs = performance.now();
    const { listener } = this;
    const followed = listener.modesToFollow();
    let mesh: Mesh | null = null;
    const show = async (result: ModalResult): Promise<void> => {
      if (mesh) await listener.onSolution({ design, mesh, result, isDraft });
    };

    listener.onStatus(STARTING);
    const request = {
      design: isDraft ? draftOf(design) : design,
      keepIdentities: followed !== null,
      pinnedIds: followed ?? [],
    };
    const outcome = await this.solver.solve(request, (event) => {
      if (run !== this.latestRun) return;
      if (event.kind === 'progress') listener.onStatus({ kind: 'solving', progress: event.progress });
      else if (event.kind === 'mesh') listener.onMesh((mesh = event.mesh));
      // A draft ends so soon after its preview that drawing both would only slow the drag.
      else if (!isDraft) void show(event.result);
    });
    if (run !== this.latestRun) return false;

    if (outcome.kind === 'done' && mesh) {
      const shown = show(outcome.value);
      listener.onStatus({ kind: 'solved', seconds: (performance.now() - startedMs) / 1000 });
      await shown;
    } else {
      listener.onStatus(
        outcome.kind === 'failed' ? outcome : { kind: 'failed', message: 'The run did not finish.' },
      );
    }
    return run === this.latestRun;
  }
}
