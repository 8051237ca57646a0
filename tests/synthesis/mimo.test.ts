import { beforeAll, describe, expect, it } from 'vitest';
import { conjugate, divide, ONE } from '../../src/math/complex.ts';
import { magnitudeDb } from '../../src/solver/network/quantities.ts';
import { confirmMimo, planMimo, type MimoPlan, type MimoProposal } from '../../src/synthesis/mimo.ts';
import type { Solved } from '../../src/synthesis/solved.ts';
import { example, refed } from '../driven/solve.ts';
import { bareLoop, degreesOf, idOf, leadingIds, narrowed, solved } from './solved.ts';

const span = { fromHz: 420e6, toHz: 460e6 };

async function confirmed({ placement, sets }: MimoProposal, { modalPatterns }: MimoPlan) {
  const after = await solved(placement.document);
  return {
    after,
    ...confirmMimo(
      after.analysis,
      placement.ports.map(({ index }) => index),
      sets,
      modalPatterns,
    ),
  };
}

describe('the wire loop', () => {
  let loop: Solved;
  beforeAll(async () => {
    loop = await solved(bareLoop('draft'));
  });

  it('gets three orthogonal sets from four ports, as in the thesis’s table', async () => {
    const plan = planMimo(loop, {
      modeIds: ['J1', 'J2', 'J3'].map((label) => idOf(loop, label)),
      span: { fromHz: 600e6, toHz: 700e6 },
      feedKind: 'inductive',
    });
    const proposal = plan.proposals.find(({ feeds }) => feeds.length === 4)!;
    expect(proposal.feeds.map(degreesOf)).toEqual([0, 90, 180, 270]);
    expect(
      proposal.sets.map(({ drives }) =>
        drives.map(({ amplitude, phaseDeg }) => (phaseDeg ? -amplitude : amplitude)),
      ),
    ).toEqual([
      [1, 0, -1, 0],
      [0, 1, 0, -1],
      [1, -1, 1, -1],
    ]);
    const achieved = await confirmed(proposal, plan);
    for (const { isolationDb, correlation } of [...proposal.pairs, ...achieved.pairs]) {
      expect(isolationDb).toBeGreaterThan(60);
      expect(correlation).toBeLessThan(1e-6);
    }
    achieved.purities.forEach((purity, set) => expect(purity).toBeCloseTo(proposal.purities[set], 2));
  });

  it('agrees with S₂₁ and the correlation of two matched ports', async () => {
    const at = { fromHz: 500e6, toHz: 500e6 };
    const plan = planMimo(loop, {
      modeIds: ['J1', 'J2'].map((label) => idOf(loop, label)),
      span: at,
      feedKind: 'inductive',
    });
    const [proposal] = plan.proposals;
    const alone = proposal.sets.map((set, port) => ({
      ...set,
      drives: [0, 1].map((i) => ({ amplitude: Number(i === port), phaseDeg: 0 })),
    }));
    const { after, pairs } = await confirmed({ ...proposal, sets: alone }, plan);
    const { result } = after.analysis;
    const pointOf = ({ frequenciesHz }) => frequenciesHz.findIndex((hz) => Math.abs(hz - 500e6) < 1);
    const ports = after.document.ports.map((port, i) => {
      const { re, im } = conjugate(divide(ONE, result.driven!.admittance[pointOf(result.driven!)][i][i]));
      return { ...port, reference: { resistance: re, reactance: im } };
    });
    const matched = refed(
      { analysis: after.analysis, result, driven: result.driven! },
      { ...after.document, ports },
    );
    const point = pointOf(matched);
    expect(pairs[0].isolationDb).toBeLessThan(30);
    expect(pairs[0].isolationDb).toBeCloseTo(-magnitudeDb(matched.scattering[point][1][0]), 4);
    expect(pairs[0].correlation).toBeCloseTo(matched.pairs[0].correlationFromPatterns[point]!, 6);
  });

  it('needs two modes, and as many ports', () => {
    const modeIds = ['J1', 'J2'].map((label) => idOf(loop, label));
    expect(() => planMimo(loop, { modeIds: modeIds.slice(1), span, feedKind: 'inductive' })).toThrow(
      'from two to 4 modes',
    );
    expect(() => planMimo(loop, { modeIds, span, feedKind: 'existing' })).toThrow('no ports yet');
  });
});

it('predicts the finite isolation of two ports a quarter of the loop apart', async () => {
  const loop = await solved(narrowed(example('loop'), 400e6, 480e6));
  const plan = planMimo(loop, { modeIds: leadingIds(loop).slice(0, 2), span, feedKind: 'inductive' });
  expect(plan.proposals[0].feeds.map(degreesOf)).toEqual([0, 90]);
  const [
    {
      pairs: [predicted],
    },
  ] = plan.proposals;
  const {
    pairs: [achieved],
  } = await confirmed(plan.proposals[0], plan);
  expect(achieved.isolationDb).toBeLessThan(30);
  expect(Math.abs(predicted.isolationDb - achieved.isolationDb)).toBeLessThan(2);
});

it('phases the ports that a design has, and adds none', async () => {
  const loop = await solved(narrowed(example('loop-four-feeds'), 400e6, 480e6));
  const plan = planMimo(loop, { modeIds: leadingIds(loop).slice(0, 2), span, feedKind: 'existing' });
  expect(plan.proposals).toHaveLength(1);
  expect(plan.proposals[0].placement.document.ports.map(({ at }) => at)).toEqual(
    loop.document.ports.map(({ at }) => at),
  );
  expect(Math.min(...plan.proposals[0].purities)).toBeGreaterThan(0.99);
});

it('isolates the lengthwise and crosswise modes of a plate with new couplers', async () => {
  const plate = await solved(narrowed(example('plate-60x40'), 2.2e9, 2.6e9));
  const plan = planMimo(plate, {
    modeIds: leadingIds(plate).slice(0, 2),
    span: { fromHz: 2.3e9, toHz: 2.5e9 },
    feedKind: 'capacitive',
  });
  const proposal = plan.proposals.find(({ feeds }) => feeds.length === plan.recommendedCount)!;
  const { pairs, purities } = await confirmed(proposal, plan);
  expect(pairs[0].isolationDb).toBeGreaterThan(30);
  expect(pairs[0].correlation).toBeLessThan(0.001);
  purities.forEach((purity, set) => expect(Math.abs(purity - proposal.purities[set])).toBeLessThan(0.02));
});
