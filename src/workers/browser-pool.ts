import type { ComputeNode } from '../solver/compute/compute-node.ts';
import { browserThread } from './browser-thread.ts';
import { linkTo } from './compute-link.ts';
import { WorkerPool } from './worker-pool.ts';

export function createBrowserPool(cores: number): WorkerPool {
  return new WorkerPool(cores, (onDeath) => {
    const worker = new Worker(new URL('./compute.worker.ts', import.meta.url), { type: 'module' });
    const thread = browserThread<ComputeNode>(worker, onDeath);
    return { ...thread, api: linkTo(thread.api) };
  });
}
