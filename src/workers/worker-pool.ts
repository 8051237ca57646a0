/** A pool of compute workers, the same in the browser and in Node. */
import type { ComputeWorker, Pool, Task } from '../solver/compute/pool.ts';

export interface Thread<Api> {
  readonly api: Api;
  terminate(): unknown;
}

/** Starts a thread, which calls `onDeath` with the cause if it fails outside any task. */
export type Spawn<Api> = (onDeath: (cause: string) => void) => Thread<Api>;

/** More would mostly wait on each other, and each holds its own copy of the matrices. */
const MOST_WORKERS = 12;

/** A thread that is started when first needed and again after it dies. Its death rejects the calls it owed. */
export class Supervised<Api> {
  private thread?: Thread<Api>;
  private readonly owed: Set<(error: Error) => void> = new Set();

  constructor(private readonly spawn: Spawn<Api>) {}

  get isBusy(): boolean {
    return this.owed.size > 0;
  }

  start(): Api {
    if (!this.thread) {
      const thread: Thread<Api> = this.spawn((cause) => {
        if (this.thread === thread) void this.stop(new Error(`A solver worker stopped: ${cause}`));
      });
      this.thread = thread;
    }
    return this.thread.api;
  }

  call<T>(task: (api: Api) => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const answer = Promise.resolve(task(this.start()));
      this.owed.add(reject);
      void answer.then(resolve, reject).finally(() => this.owed.delete(reject));
    });
  }

  async stop(reason: Error): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    for (const reject of this.owed) reject(reason);
    this.owed.clear();
    await thread?.terminate();
  }
}

export class WorkerPool implements Pool {
  readonly size: number;
  private readonly workers: Supervised<ComputeWorker>[];
  private isClosed: boolean = false;

  /** The workers start at once, so that they load while the mesh is being made. */
  constructor(cores: number, spawn: Spawn<ComputeWorker>) {
    this.size = Math.max(1, Math.min(MOST_WORKERS, cores));
    this.workers = Array.from({ length: this.size }, () => new Supervised(spawn));
    for (const worker of this.workers) worker.start();
  }

  run<T>(worker: number, task: Task<T>): Promise<T> {
    return this.isClosed
      ? Promise.reject(new Error('The solver has been closed.'))
      : this.workers[worker].call(task);
  }

  /** Stops the workers that are still in a task, which is the only way to interrupt one. */
  interrupt(): void {
    for (const worker of this.workers)
      if (worker.isBusy) void worker.stop(new Error('The run was cancelled.'));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.workers.map((worker) => worker.stop(new Error('The solver has been closed.'))));
  }
}
