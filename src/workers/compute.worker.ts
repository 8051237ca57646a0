/** A compute worker's entry point in the browser. */
import { expose } from 'comlink';
import { ComputeNode } from '../solver/compute-node.ts';

expose(new ComputeNode());
