import type { JobData } from './compute-node.ts';
import type { ComputeWorker, Pool } from './pool.ts';

let jobsStarted = 0;

/** The workers of one analysis. It shares out tasks, and sends each worker the job's data before its first. */
export class Scheduler {
  readonly size: number;
  private readonly job: number = jobsStarted++;
  private readonly unsent: Partial<JobData>[];
  private readonly used: Set<number> = new Set();
  private isReleased: boolean = false;

  constructor(
    private readonly pool: Pool,
    mostWorkers: number,
    private readonly signal?: AbortSignal,
  ) {
    this.size = Math.max(1, Math.min(pool.size, mostWorkers));
    this.unsent = Array.from({ length: this.size }, () => ({}));
  }

  share(data: Partial<JobData>): void {
    for (const pending of this.unsent) Object.assign(pending, data);
  }

  /** Results come in the order of the items, whichever worker made them. */
  async map<Item, Result>(
    items: readonly Item[],
    task: (worker: ComputeWorker, job: number, item: Item) => Result | Promise<Result>,
    onProgress?: (fraction: number) => void,
  ): Promise<Result[]> {
    const results: Result[] = [];
    let [taken, done] = [0, 0];
    const work = async (index: number): Promise<void> => {
      while (taken < items.length && !this.isReleased) {
        this.signal?.throwIfAborted();
        const at = taken++;
        const data = this.unsent[index];
        this.unsent[index] = {};
        this.used.add(index);
        [, results[at]] = await Promise.all([
          Object.keys(data).length > 0 ? this.pool.run(index, (worker) => worker.load(this.job, data)) : null,
          this.pool.run(index, (worker) => task(worker, this.job, items[at])),
        ]);
        this.signal?.throwIfAborted();
        onProgress?.(++done / items.length);
      }
    };
    await Promise.all(this.unsent.map((_, index) => work(index)));
    return results;
  }

  release(): void {
    this.isReleased = true;
    // A worker that has died has nothing left to release.
    for (const index of this.used) this.pool.run(index, (worker) => worker.release(this.job)).catch(() => {});
  }
}
