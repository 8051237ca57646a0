/** A compute worker's entry point in Node. */
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { serveNode } from './compute-link.ts';
import { nodeEndpoint } from './node-endpoint.ts';

if (parentPort) expose(serveNode(), nodeEndpoint(parentPort));
