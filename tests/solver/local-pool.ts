import { ComputeNode } from '../../src/solver/compute/compute-node.ts';
import type { Pool } from '../../src/solver/compute/pool.ts';

/** Does all the work on the calling thread. */
export function createLocalPool(): Pool {
  const node = new ComputeNode();
  return { size: 1, run: async (_worker, task) => task(node) };
}
