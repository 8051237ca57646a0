/**
 * The two ends of the link to a compute worker. Arrays are handed over, because serialising them is slow
 * in Chromium.
 */
import { type Remote, transfer } from 'comlink';
import { memoised } from '../math/memoised.ts';
import { ComputeNode } from '../solver/compute/compute-node.ts';
import type { ComputeWorker } from '../solver/compute/pool.ts';

function collectBuffers(value: unknown, buffers: Set<ArrayBuffer>): void {
  if (typeof value !== 'object' || value === null) return;
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) buffers.add(value.buffer);
  } else
    for (const part of Array.isArray(value) ? value : Object.values(value)) collectBuffers(part, buffers);
}

/** Marks plain data so that sending it empties its typed arrays here. */
export function handOver<T>(value: T): T {
  const buffers = new Set<ArrayBuffer>();
  collectBuffers(value, buffers);
  return buffers.size > 0 ? transfer(value, [...buffers]) : value;
}

const sharedCopyOf = memoised((values: Float64Array): Float64Array => {
  const copy = new Float64Array(new SharedArrayBuffer(values.byteLength));
  copy.set(values);
  return copy;
});

/** One copy serves all workers where memory can be shared, as in Node. */
function copyDoubles(values: Float64Array): Float64Array {
  return typeof SharedArrayBuffer === 'undefined' ? values.slice() : sharedCopyOf(values);
}

function copyOf<T>(value: T): T;
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Float64Array) return copyDoubles(value);
  if (value instanceof Int32Array) return value.slice();
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** For a worker to expose. A node keeps nothing of what it returns. */
export function serveNode(): ComputeNode {
  const node = new ComputeNode();
  return new Proxy(node, {
    get:
      (_, method: keyof ComputeNode) =>
      (...parameters: unknown[]) =>
        handOver(Reflect.apply(node[method], node, parameters)),
  });
}

/** Every worker needs a job's data, so each is handed a copy. */
export function linkTo(remote: Remote<ComputeNode>): ComputeWorker {
  const load: ComputeWorker['load'] = (job, data) => remote.load(job, handOver(copyOf(data)));
  return new Proxy(remote, {
    get: (_, method: keyof ComputeNode) => (method === 'load' ? load : remote[method]),
  });
}
