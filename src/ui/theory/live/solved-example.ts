/** Solves an example beside the studio's own run, so that the user's design and results are left alone. */
import type { Band, ResolvedDesign } from '../../../design/resolved.ts';
import { resolveDesign } from '../../../design/resolve.ts';
import { findExample } from '../../../examples/index.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { FieldSample, ModalResult, Progress } from '../../../solver/results.ts';
import type { StudioSolver } from '../../../workers/studio-protocol.ts';
import { createStudioSolver } from '../../../workers/studio-solver.ts';

export interface Solved {
  readonly mesh: Mesh;
  readonly result: ModalResult;
  readonly sample: FieldSample;
}

export type Quality = ResolvedDesign['meshQuality'];
type OnProgress = (progress: Progress) => void;

/** One example, with a solver that starts on first use and keeps its latest result. */
export class SolvedExample {
  private solver?: StudioSolver;
  private kept?: Omit<Solved, 'sample'> & { readonly quality: Quality };
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly id: string,
    private readonly changes: { readonly band: Band; readonly modeCount: number },
  ) {}

  /** Requests take turns, since a new run would cancel the one before it. */
  at(frequencyHz: number, quality: Quality, onProgress: OnProgress): Promise<Solved> {
    const answer = this.queue.then(async () => {
      const solver = (this.solver ??= createStudioSolver());
      const kept = this.kept?.quality === quality ? this.kept : await this.run(solver, quality, onProgress);
      const sample = await solver.sample(frequencyHz);
      if (!sample) throw new Error('The solver stopped and can no longer give currents.');
      this.kept = { ...kept, quality };
      return { ...kept, sample };
    });
    this.queue = answer.catch(() => (this.kept = undefined));
    return answer;
  }

  private async run(
    solver: StudioSolver,
    meshQuality: Quality,
    onProgress: OnProgress,
  ): Promise<Omit<Solved, 'sample'>> {
    const example = findExample(this.id);
    if (!example) throw new Error(`There is no example “${this.id}”.`);
    const design = { ...resolveDesign(example.document), ...this.changes, meshQuality };
    let mesh: Mesh | undefined;
    const outcome = await solver.solve({ design, keepIdentities: false, pinnedIds: [] }, (event) => {
      if (event.kind === 'mesh') mesh = event.mesh;
      if (event.kind === 'progress') onProgress(event.progress);
    });
    if (outcome.kind === 'failed') throw new Error(outcome.message);
    if (outcome.kind === 'cancelled' || !mesh) throw new Error('The run was cancelled.');
    return { mesh, result: outcome.value };
  }
}
