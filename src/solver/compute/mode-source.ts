import type { Bracket, Root } from '../modes/roots.ts';
import type { ModeRequest } from '../modes/solve-modes.ts';
import { waveOrder } from '../radiation/waves.ts';
import type { CheckedModeSet, Method } from './examine.ts';
import type { Scheduler } from './scheduler.ts';

export interface Query {
  readonly k: number;
  readonly symmetryClass: number;
  /** If given, just this many modes are wanted here. */
  readonly count?: number;
}

/** How many modes to find: at least `count` a class, and all with |λ| below `reach`. */
export type Depth = Pick<ModeRequest, 'count' | 'reach'>;

/** Reduced solves are short, so several share the cost of a message. */
const MOST_IN_A_BATCH = 26;

/** Modes and roots at any frequencies, from the full or the reduced operators, on all of a scheduler's workers. */
export class ModeSource {
  constructor(
    private readonly scheduler: Scheduler,
    readonly method: Method,
    private readonly modeCount: number,
  ) {}

  async solve(
    queries: readonly Query[],
    depth: Depth,
    onProgress?: (fraction: number) => void,
  ): Promise<CheckedModeSet[]> {
    // One fill serves every class at a frequency.
    const byWavenumber = new Map<number, number[]>();
    queries.forEach(({ k }, index) => byWavenumber.set(k, [...(byWavenumber.get(k) ?? []), index]));
    const groups = [...byWavenumber.values()];
    const rounds = Math.ceil(groups.length / (this.scheduler.size * MOST_IN_A_BATCH));
    const batchCount = this.method.reduced
      ? Math.min(groups.length, rounds * this.scheduler.size)
      : groups.length;
    // Higher frequencies cost more, so each batch takes every n-th.
    const batches = Array.from({ length: batchCount }, (_, batch) =>
      groups.filter((__, i) => i % batchCount === batch),
    );
    const requestOf = (group: readonly number[]): ModeRequest => {
      const { k } = queries[group[0]];
      return {
        k,
        classes: group.map((index) => queries[index].symmetryClass),
        order: waveOrder(k, this.modeCount),
        ...depth,
        counts: group.map((index) => queries[index].count),
      };
    };
    const solved = await this.scheduler.map(
      batches,
      (worker, job, batch) => worker.solveModes(job, this.method, batch.map(requestOf)),
      onProgress,
    );
    const sets = solved.flat(2);
    const results: CheckedModeSet[] = [];
    batches.flat(2).forEach((index, i) => (results[index] = sets[i]));
    return results;
  }

  findRoots(brackets: readonly Omit<Bracket, 'order'>[]): Promise<Root[][]> {
    return this.scheduler.map(brackets, (worker, job, bracket) =>
      worker.findRoots(job, this.method, { ...bracket, order: waveOrder(bracket.high.k, this.modeCount) }),
    );
  }
}
