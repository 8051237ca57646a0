import type { ComputeNode } from './compute-node.ts';

/** A compute node, here or on another thread. */
export type ComputeWorker = {
  readonly [Method in keyof ComputeNode]: (
    ...parameters: Parameters<ComputeNode[Method]>
  ) => ReturnType<ComputeNode[Method]> | Promise<ReturnType<ComputeNode[Method]>>;
};

export type Task<T> = (worker: ComputeWorker) => T | Promise<T>;

export interface Pool {
  readonly size: number;
  /** A worker takes its tasks in the order given. Rejects if the worker dies. */
  run<T>(worker: number, task: Task<T>): Promise<T>;
}
