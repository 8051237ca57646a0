/** The questions that the design tools put to a solved design. Questions and answers are plain data. */
import type { DesignDocument } from '../design/document.ts';
import type { Span } from '../math/span.ts';
import type { Pool } from '../solver/compute/pool.ts';
import { confirmFeeds, type FeedConfirmation } from './feeds/confirm.ts';
import { mapFeeds, type FeedMap, type FeedRequest } from './feeds/feed-map.ts';
import type { Aim } from './feeds/purity.ts';
import type { ModalPatterns } from './feeds/survey.ts';
import type { LoadAim } from './loads/places.ts';
import {
  confirmLoads,
  synthesiseLoads,
  type LoadConfirmation,
  type LoadPlan,
  type LoadRequest,
} from './loads/synthesise.ts';
import {
  confirmMatch,
  planMatch,
  type MatchFigures,
  type MatchPlan,
  type MatchRequest,
} from './matching/match.ts';
import {
  confirmMimo,
  planMimo,
  type FeedSet,
  type MimoFigures,
  type MimoPlan,
  type MimoRequest,
} from './mimo.ts';
import type { Solved } from './solved.ts';

export interface Requests {
  readonly feeds: FeedRequest;
  readonly loads: LoadRequest;
  readonly matching: MatchRequest;
  readonly mimo: MimoRequest;
  readonly 'confirm feeds': { readonly aim: Aim; readonly modalPatterns: ModalPatterns };
  readonly 'confirm loads': { readonly aim: LoadAim; readonly modalPatterns: ModalPatterns };
  readonly 'confirm matching': Span;
  readonly 'confirm mimo': {
    readonly ports: readonly number[];
    readonly sets: readonly FeedSet[];
    readonly modalPatterns: ModalPatterns;
  };
}

export interface Answers {
  readonly feeds: FeedMap;
  readonly loads: LoadPlan;
  readonly matching: MatchPlan;
  readonly mimo: MimoPlan;
  readonly 'confirm feeds': FeedConfirmation;
  readonly 'confirm loads': LoadConfirmation;
  readonly 'confirm matching': MatchFigures;
  readonly 'confirm mimo': MimoFigures;
}

export type Topic = keyof Requests;

export interface Question<T extends Topic = Topic> {
  readonly topic: T;
  readonly request: Requests[T];
  /** That of the solved design. */
  readonly document: DesignDocument;
}

export type Answer<T extends Topic = Topic> = Answers[T];

const ADVISERS: {
  [T in Topic]: (solved: Solved, request: Requests[T], pool: Pool) => Answers[T] | Promise<Answers[T]>;
} = {
  feeds: mapFeeds,
  loads: synthesiseLoads,
  matching: planMatch,
  mimo: planMimo,
  'confirm feeds': ({ analysis }, { aim, modalPatterns }) => confirmFeeds(analysis, aim, modalPatterns),
  'confirm loads': ({ analysis }, { aim, modalPatterns }) => confirmLoads(analysis, aim, modalPatterns),
  'confirm matching': confirmMatch,
  'confirm mimo': ({ analysis }, { ports, sets, modalPatterns }) =>
    confirmMimo(analysis, ports, sets, modalPatterns),
};

export async function answer<T extends Topic>(
  { topic, request, document }: Question<T>,
  latest: Omit<Solved, 'document'>,
  pool: Pool,
): Promise<Answer<T>> {
  return ADVISERS[topic]({ ...latest, document }, request, pool);
}
