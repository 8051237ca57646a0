/** A compute worker's entry point in the browser. */
import { expose } from 'comlink';
import { ComputeNode } from '../solver/compute-node.ts';
import { holdLifeline } from './lifeline.ts';

holdLifeline();
expose(new ComputeNode());
