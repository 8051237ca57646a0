/** Meshes and checks the design beside the solver, so that neither waits for the other. */
import { expose } from 'comlink';
import { inspect } from '../editing/checks/inspect.ts';
import { holdLifeline } from './lifeline.ts';

const api = { inspect };
export type InspectorApi = typeof api;

holdLifeline();
expose(api);
