/** Runs the studio's requests one at a time on a pool, and keeps the latest analysis for the cursor. */
import { InputError } from '../design/errors.ts';
import type { ResolvedDesign } from '../design/resolved.ts';
import { unknownsOf } from '../geometry/cells/budget.ts';
import { meshDesign } from '../geometry/mesh-design.ts';
import { haveSameMesh } from '../geometry/same-mesh.ts';
import type { Span } from '../math/span.ts';
import type { Pool } from '../solver/compute/pool.ts';
import type { Probe, ProbeRequest } from '../solver/driven-results.ts';
import {
  frequenciesAcross,
  pointAt,
  resultAt,
  resultWith,
  type ModelPoint,
} from '../solver/fields/evaluate.ts';
import { probeFields } from '../solver/fields/probe.ts';
import { rwgSystem, type RwgSystem } from '../solver/fields/rwg-system.ts';
import { sampleFields } from '../solver/fields/sample.ts';
import type { FieldSample, MeshCheck, ModalResult, Progress } from '../solver/results.ts';
import { analyseModes, type Analysis } from '../solver/run/analyse.ts';
import { checkMesh } from '../solver/run/mesh-check.ts';
import type { Answer, Question, Topic } from '../synthesis/consult.ts';
import { failureOf } from './failure.ts';
import type { Outcome, SolveEvent, SolveRequest } from './studio-protocol.ts';

/** A cancelled task that ends within this time keeps its worker, whose compiled code is worth more. */
const PATIENCE_MS = 250;
/** Long work pauses this often, so that the cursor is answered meanwhile. */
const SLICE_MS = 25;

export class Coordinator {
  private latest?: { readonly design: ResolvedDesign; readonly analysis: Analysis };
  /** The analysis whose modes pass on their numbers. */
  private previous?: Analysis;
  private draining?: Promise<void>;
  private controller: AbortController = new AbortController();
  private readonly tasks: Set<Promise<unknown>> = new Set();
  private readonly pool: Pool;

  constructor(private readonly workers: Pool & { interrupt(): void }) {
    this.pool = {
      size: workers.size,
      run: (worker, task) => {
        const answer = workers.run(worker, task);
        const settled: Promise<unknown> = Promise.allSettled([answer]).then(() => this.tasks.delete(settled));
        this.tasks.add(settled);
        return answer;
      },
    };
  }

  solve(
    { design, keepIdentities, pinnedIds }: SolveRequest,
    onEvent: (event: SolveEvent) => void,
  ): Promise<Outcome<ModalResult>> {
    // Taken now, so that an unrelated design forgets the old names even if its own run is cancelled.
    if (!keepIdentities) this.previous = undefined;
    return this.runAlone(async (signal) => {
      const { band, modeCount, modeNames, circuitry } = design;
      if (!band) throw new InputError('The design needs a band.', 'band');
      onEvent({ kind: 'progress', progress: { stage: 'Meshing', fraction: 0 } });
      const mesh =
        this.latest && haveSameMesh(this.latest.design, design)
          ? this.latest.analysis.mesh
          : meshDesign(design, { topFrequencyHz: band.toHz, quality: design.meshQuality });
      onEvent({ kind: 'mesh', mesh, unknowns: unknownsOf(mesh) });
      const keep = (analysis: Analysis): ModalResult => {
        signal.throwIfAborted();
        this.latest = { design, analysis };
        this.previous = analysis;
        return analysis.result;
      };
      const request = {
        frequencies: { kind: 'band', band, direct: false },
        modeCount,
        modeNames,
        useSymmetry: true,
        circuitry,
      } as const;
      return keep(
        await analyseModes(mesh, request, this.pool, {
          signal,
          pinnedIds,
          previous: this.previous,
          onProgress: (progress) => onEvent({ kind: 'progress', progress }),
          onPreview: (analysis) => onEvent({ kind: 'preview', result: keep(analysis) }),
        }),
      );
    });
  }

  sample(frequencyHz: number): FieldSample | null {
    return this.latest ? sampleFields(this.latest.analysis, frequencyHz) : null;
  }

  read(frequenciesHz: readonly number[]): ModalResult[] {
    const analysis = this.latest?.analysis;
    return analysis ? frequenciesHz.map((hz) => resultAt(analysis, pointAt(analysis, hz))) : [];
  }

  async magnify(sight: Span): Promise<ModalResult | null> {
    const { latest } = this;
    const points: ModelPoint[] = [];
    let sliceEndsMs = performance.now() + SLICE_MS;
    for (const hz of frequenciesAcross(sight)) {
      if (!latest || latest !== this.latest) return null;
      points.push(pointAt(latest.analysis, hz));
      if (performance.now() < sliceEndsMs) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEndsMs = performance.now() + SLICE_MS;
    }
    return latest ? resultWith(latest.analysis, points, sight) : null;
  }

  probe(request: ProbeRequest): Probe | null {
    return this.latest ? probeFields(this.latest.analysis, request) : null;
  }

  matrices(frequencyHz: number): Outcome<RwgSystem> {
    try {
      if (!this.latest) throw new InputError('The solver no longer holds this result. Solve again.');
      return { kind: 'done', value: rwgSystem(this.latest.analysis, frequencyHz) };
    } catch (error) {
      return failureOf(error);
    }
  }

  checkMesh(onProgress: (progress: Progress) => void): Promise<Outcome<MeshCheck>> {
    return this.runAlone((signal) => {
      if (!this.latest) throw new InputError('There is no result to check yet.');
      return checkMesh(this.latest.design, this.latest.analysis, this.pool, { onProgress, signal });
    });
  }

  /** Runs beside any other request. The design tools load when first asked. */
  async consult<T extends Topic>(question: Question<T>): Promise<Outcome<Answer<T>>> {
    try {
      const { latest } = this;
      if (!latest) throw new InputError('There is no result to work from yet.');
      const { answer } = await import('../synthesis/consult.ts');
      return { kind: 'done', value: await answer(question, latest, this.pool) };
    } catch (error) {
      return failureOf(error);
    }
  }

  cancel(): void {
    this.controller.abort();
    void this.drain();
  }

  /** Waits a little for cancelled tasks, then stops the workers that are still in one. */
  private drain(): Promise<void> {
    this.draining ??= (async () => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const patience = new Promise<'late'>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, 'late')));
      if ((await Promise.race([Promise.all(this.tasks), patience])) === 'late') this.workers.interrupt();
      clearTimeout(timer);
      this.draining = undefined;
    })();
    return this.draining;
  }

  private async runAlone<T>(work: (signal: AbortSignal) => Promise<T>): Promise<Outcome<T>> {
    this.controller.abort();
    const { signal } = (this.controller = new AbortController());
    try {
      await this.drain();
      signal.throwIfAborted();
      return { kind: 'done', value: await work(signal) };
    } catch (error) {
      return signal.aborted ? { kind: 'cancelled' } : failureOf(error);
    }
  }
}
