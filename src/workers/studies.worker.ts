/** Runs one study or one optimisation on a pool of its own, so that the studio's result stays live. */
import { expose } from 'comlink';
import type { DesignDocument } from '../design/document.ts';
import { optimise, type Optimisation } from '../synthesis/optimise/optimise.ts';
import { runStudy, type StudyPoint, type StudyRequest } from '../synthesis/study/run-study.ts';
import type { KnownMode } from '../synthesis/study/solve-document.ts';
import { createBrowserPool } from './browser-pool.ts';
import { failureOf } from './failure.ts';
import { holdLifeline } from './lifeline.ts';
import type { Outcome } from './studio-protocol.ts';

/** News shares the channel of the answers, so that all arrives in the order sent. */
export interface News {
  readonly point?: StudyPoint;
  readonly optimisation?: Optimisation;
}

// One core is left for the page and its own solver.
const pool = createBrowserPool((navigator.hardwareConcurrency || 2) - 1);
const stopper = new AbortController();
const send = (news: News): void => postMessage(news);

async function outcomeOf(work: Promise<unknown>): Promise<Outcome<null>> {
  try {
    await work;
    return { kind: 'done', value: null };
  } catch (error) {
    return stopper.signal.aborted ? { kind: 'cancelled' } : failureOf(error);
  }
}

const api = {
  study: (request: StudyRequest) => outcomeOf(runStudy(request, pool, (point) => send({ point }))),
  optimise: (document: DesignDocument, knownModes?: readonly KnownMode[]) =>
    outcomeOf(
      optimise(document, pool, {
        knownModes,
        stop: stopper.signal,
        onProgress: (optimisation) => send({ optimisation }),
      }),
    ),
  /** The best so far is still confirmed. */
  stopSearch(): void {
    stopper.abort();
    pool.interrupt();
  },
};
export type StudiesApi = typeof api;

holdLifeline();
expose(api);
