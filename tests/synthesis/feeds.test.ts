import { beforeAll, describe, expect, it } from 'vitest';
import { withParameter } from '../../src/design/parameters.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { vertexAt } from '../../src/math/vec3.ts';
import { confirmFeeds } from '../../src/synthesis/feeds/confirm.ts';
import { mapFeeds, type FeedMap, type FeedRequest } from '../../src/synthesis/feeds/feed-map.ts';
import { checkMeshable } from '../../src/synthesis/feeds/place.ts';
import type { Solved } from '../../src/synthesis/solved.ts';
import { documentOf, example } from '../driven/solve.ts';
import { confirmed, expectFedAsPredicted, round } from './fed.ts';
import { bareLoop, degreesOf, idOf, leadingIds, narrowed, solved } from './solved.ts';

const advised = ({ proposals, recommendedCount }: FeedMap) => proposals[recommendedCount - 1];

describe('the wire loop', () => {
  let loop: Solved;
  const aim = (wanted: string[], unwanted: string[], hz: number): FeedRequest => ({
    wanted: wanted.map((label) => idOf(loop, label)),
    unwanted: unwanted.map((label) => idOf(loop, label)),
    span: round(hz),
    feedKind: 'inductive',
  });
  beforeAll(async () => {
    loop = await solved(bareLoop('draft'));
  });

  it('takes two opposite feeds for cos φ alone, which drive current the same way', async () => {
    const request = aim(['J1'], [], 440e6);
    const map = mapFeeds(loop, request);
    expect(map.proposals.map(({ feeds }) => feeds.length)).toEqual([1, 2, 3, 4]);
    const { feeds, purity } = advised(map);
    expect(feeds.map((feed) => [degreesOf(feed), feed.amplitude, feed.phaseDeg])).toEqual([
      [0, 1, 0],
      [180, 1, 180],
    ]);
    expect(purity).toBeGreaterThan(0.999);
    expect((await confirmed(map, request, 2)).achieved.purity).toBeCloseTo(purity, 3);
  });

  it('puts a feed for cos 2φ on a null of sin 2φ, and the other way round', () => {
    const [forJ3] = mapFeeds(loop, aim(['J3'], ['J4'], 860e6)).proposals;
    expect(degreesOf(forJ3.feeds[0]) % 90).toBe(0);
    expect(forJ3.unwantedShare).toBeLessThan(1e-6);
    const [forJ4] = mapFeeds(loop, aim(['J4'], ['J3'], 860e6)).proposals;
    expect(degreesOf(forJ4.feeds[0]) % 90).toBe(45);
  });

  it('gives up purity to keep out of an unwanted mode', () => {
    const [proposal] = mapFeeds(loop, aim(['J1'], ['J3'], 700e6)).proposals;
    const [free] = mapFeeds(loop, aim(['J1'], [], 700e6)).proposals;
    expect(degreesOf(free.feeds[0]) % 180).toBe(0);
    expect(Math.abs((degreesOf(proposal.feeds[0]) % 90) - 45)).toBeLessThanOrEqual(10);
    expect(proposal.purity).toBeLessThan(free.purity);
  });

  it('excites both modes of a pair when both are wanted', async () => {
    const request = aim(['J1', 'J2'], [], 440e6);
    const map = mapFeeds(loop, request);
    const { after } = await confirmed(map, request, 2);
    for (const id of request.wanted)
      expect(
        confirmFeeds(after.analysis, { wanted: [id], unwanted: [] }, map.modalPatterns).purity,
      ).toBeCloseTo(0.5, 2);
  });

  it('measures against the earlier pattern when the feeds turn a degenerate pair', async () => {
    const fed = await solved({ ...narrowed(example('loop'), 350e6, 550e6) });
    const maps = leadingIds(fed)
      .slice(0, 2)
      .map((id) => ({ wanted: [id], unwanted: [], span: round(440e6), feedKind: 'inductive' }) as const)
      .map((request) => ({ request, map: mapFeeds(fed, request) }));
    const [along, across] = maps.toSorted(
      (p, q) =>
        p.map.proposals[0].placement.document.ports.length -
        q.map.proposals[0].placement.document.ports.length,
    );
    expect(along.map.proposals[0].feeds[0].form).toBe('port');
    // With gaps at 0° and 90°, the mirror lies at 45°, and so do the modes.
    const { proposal, achieved } = await confirmed(across.map, across.request, 1);
    expect(proposal.placement.sideEffects).toEqual(['shorts P1']);
    expect(achieved.heirs[0].likeness).toBeCloseTo(0.5, 1);
    expect(achieved.purity).toBeCloseTo(proposal.purity, 2);
  });

  it('refuses what it cannot answer', () => {
    expect(() => mapFeeds(loop, aim([], [], 440e6))).toThrow('at least one mode');
    expect(() => mapFeeds(loop, aim(['J1'], [], 1e9))).toThrow('1.1 GHz lies outside the solved band');
    expect(mapFeeds(loop, { ...aim(['J1'], [], 440e6), feedKind: 'existing' }).refusal).toMatch(
      'no ports yet',
    );
  });
});

describe('the 100 × 40 mm board', () => {
  let board: Solved;
  beforeAll(async () => {
    board = await solved(narrowed(example('pcb-100x40'), 1.1e9, 1.5e9));
  });

  it.each([
    ['capacitive', 'pad', [50, 0]],
    ['inductive', 'notch', [0, 20]],
  ] as const)('takes its %s feed for J1 as a %s at %j mm', async (feedKind, form, [x, y]) => {
    const request = { wanted: leadingIds(board).slice(0, 1), unwanted: [], span: round(1.31e9), feedKind };
    const map = mapFeeds(board, request);
    const isNear = ([s, t]: readonly number[], reach: number) =>
      Math.hypot(Math.abs(1e3 * s) - x, Math.abs(1e3 * t) - y) < reach;
    for (const feed of map.proposals.slice(0, 2).flatMap(({ feeds }) => feeds)) {
      expect(feed.form).toBe(form);
      // The gap lies a little in from the rim.
      expect(isNear(feed.at, 7)).toBe(true);
    }
    const brightest = vertexAt(board.analysis.mesh.vertices, map.coupling.indexOf(1));
    expect(isNear(brightest, feedKind === 'inductive' ? 12 : 21)).toBe(true);

    const { proposal, achieved, after } = await confirmed(map, request, 1);
    expect(proposal.purity).toBeGreaterThan(0.9);
    expect(Math.abs(achieved.purity - proposal.purity)).toBeLessThan(0.01);
    const reactance = after.analysis.result.driven!.ports[0].impedance[0]!.im;
    expect(Math.sign(reactance)).toBe(feedKind === 'inductive' ? 1 : -1);

    // The feed stays on its rim when the board grows.
    const grown = withParameter(withParameter(proposal.placement.document, 'length', '130'), 'width', '60');
    checkMeshable(grown);
    const [before, now] = [proposal.placement.document, grown].map(
      (each) => resolveDesign(each).circuitry!.ports[0].at,
    );
    if (before.kind !== 'bridge' || now.kind !== 'bridge') throw new Error('not a bridge');
    const moved = [0, 1].map((axis) => 1e3 * Math.abs(now.from[axis] - before.from[axis]));
    expect(moved).toEqual([expect.closeTo(0.3 * x, 6), expect.closeTo(0.5 * y, 6)]);
  });
});

describe('other bodies', () => {
  const whip = {
    kind: 'polyline',
    points: [
      [0, 0, 0],
      [0, 0, 30],
      [42, 0, 30],
    ],
  };
  it('feeds a dipole by a stub, as predicted', () =>
    expectFedAsPredicted(example('dipole'), 0.94e9, 'capacitive', 'stub'));

  it('feeds a whip at its foot on the ground, as predicted', () =>
    expectFedAsPredicted(
      documentOf({ ground: {}, parts: [{ kind: 'wire', radius: 0.5, path: whip }] }),
      1e9,
      'inductive',
      'wire gap',
    ));

  it('maps a sphere, and says why nothing can be placed on it', async () => {
    const sphere = await solved(
      narrowed(documentOf({ parts: [{ kind: 'sphere', radius: 40 }] }), 0.9e9, 1.1e9),
    );
    const map = mapFeeds(sphere, {
      wanted: leadingIds(sphere).slice(0, 1),
      unwanted: [],
      span: round(1e9),
      feedKind: 'inductive',
    });
    expect(map.proposals).toEqual([]);
    expect(map.refusal).toMatch('a closed surface has no rim');
    expect(Math.max(...map.coupling)).toBe(1);
  });
});
