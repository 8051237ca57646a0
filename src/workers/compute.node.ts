/** A compute worker's entry point in Node. */
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { ComputeNode } from '../solver/compute-node.ts';
import { nodeEndpoint } from './node-endpoint.ts';

if (parentPort) expose(new ComputeNode(), nodeEndpoint(parentPort));
