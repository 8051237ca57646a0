/** A compute worker's entry point in the browser. */
import { expose } from 'comlink';
import { serveNode } from './compute-link.ts';
import { holdLifeline } from './lifeline.ts';

holdLifeline();
expose(serveNode());
