import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import type { ComputeNode } from '../solver/compute/compute-node.ts';
import { linkTo } from './compute-link.ts';
import { nodeEndpoint } from './node-endpoint.ts';
import { WorkerPool } from './worker-pool.ts';

export interface NodePoolOptions {
  readonly cores?: number;
  /** The built compute worker, for callers that run from the sources. */
  readonly script?: URL;
}

/** One worker thread a core. Close it to let the process end. */
export function createNodePool(options: NodePoolOptions = {}): WorkerPool {
  const { cores = availableParallelism(), script = new URL('./compute.node.js', import.meta.url) } = options;
  return new WorkerPool(cores, (onDeath) => {
    // A thread inherits Node's options, and with that of `node --input-type=module -e` it refuses to load a file.
    const isFromText = process.execArgv.some((option) => option.startsWith('--input-type'));
    const worker = new Worker(script, isFromText ? { execArgv: [] } : {});
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`it exited with code ${code}.`));
    return { api: linkTo(wrap<ComputeNode>(nodeEndpoint(worker))), terminate: () => worker.terminate() };
  });
}
