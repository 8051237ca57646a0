/** A proposal of the feed map, placed and solved. */
import { expect } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { confirmFeeds } from '../../src/synthesis/feeds/confirm.ts';
import { mapFeeds, type FeedMap, type FeedRequest } from '../../src/synthesis/feeds/feed-map.ts';
import type { Coupling } from '../../src/synthesis/sites/site.ts';
import { leadingIds, narrowed, solved } from './solved.ts';

export const round = (hz: number) => ({ fromHz: 0.9 * hz, toHz: 1.1 * hz });

export async function confirmed(map: FeedMap, request: FeedRequest, count: number) {
  const proposal = map.proposals[count - 1];
  const after = await solved(proposal.placement.document);
  return { proposal, after, achieved: confirmFeeds(after.analysis, request, map.modalPatterns) };
}

/** One feed for the most significant mode. */
export async function expectFedAsPredicted(
  document: DesignDocument,
  hz: number,
  feedKind: Coupling,
  form: string,
) {
  const body = await solved(narrowed(document, 0.9 * hz, 1.1 * hz));
  const request = { wanted: leadingIds(body).slice(0, 1), unwanted: [], span: round(hz), feedKind };
  const { proposal, achieved } = await confirmed(mapFeeds(body, request), request, 1);
  expect(proposal.feeds[0].form).toBe(form);
  expect(proposal.purity).toBeGreaterThan(0.85);
  expect(Math.abs(achieved.purity - proposal.purity)).toBeLessThan(0.01);
}
