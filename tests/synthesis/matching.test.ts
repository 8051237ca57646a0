import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { ONE, divide, magnitude, subtract } from '../../src/math/complex.ts';
import { magnitudeDb, reflectionOf } from '../../src/solver/network/quantities.ts';
import { confirmMatch, planMatch, type MatchRequest } from '../../src/synthesis/matching/match.ts';
import { backThrough, lineSections, lSections, titleOf } from '../../src/synthesis/matching/sections.ts';
import type { Solved } from '../../src/synthesis/solved.ts';
import { example } from '../driven/solve.ts';
import { narrowed, solved } from './solved.ts';

describe('sections', () => {
  it('finds the two L-sections from 200 − j100 Ω to 100 Ω at 500 MHz', () => {
    // With a shunt B at the load, B = (X ± √(R/Z₀)·√(R² + X² − Z₀R))/(R² + X²), and the series X is ±122.5 Ω.
    const omega = 2 * Math.PI * 500e6;
    const [plus, minus] = [1, -1].map((sign) => (-100 + sign * Math.sqrt(2 * 30_000)) / 50_000);
    const ohms = 100 * Math.sqrt(1.5);
    const sections = lSections({ re: 200, im: -100 }, { re: 100, im: 0 }, 500e6);
    expect(sections.map(titleOf)).toEqual(['Series L, shunt C', 'Series C, shunt L']);
    const values = sections.flat().map((stage) => ('reactor' in stage ? stage.reactor.value : NaN));
    [ohms / omega, plus / omega, 1 / (omega * ohms), -1 / (omega * minus)].forEach((value, i) =>
      expect(values[i] / value).toBeCloseTo(1, 9),
    );
  });

  it('finds the quarter-wave transformer between two resistances', () => {
    const [[line]] = lineSections({ re: 200, im: 0 }, { re: 50, im: 0 }, 1e9);
    expect(line).toEqual({
      kind: 'line',
      impedance: expect.closeTo(100, 9),
      delay: expect.closeTo(0.25e-9, 18),
    });
  });

  it('needs one part where the resistance is right already, and none for a match', () => {
    const source = { re: 50, im: 0 };
    expect(lSections({ re: 50, im: -80 }, source, 1e9).map(titleOf)).toContain('Series L');
    expect(lSections(source, source, 1e9).map(titleOf)).toContain('Direct connection');
  });

  it('conjugately matches any load to any source', () => {
    const impedance = fc.record({
      re: fc.integer({ min: 1, max: 900 }),
      im: fc.integer({ min: -900, max: 900 }),
    });
    fc.assert(
      fc.property(impedance, impedance, (load, source) => {
        const lumped = lSections(load, source, 1e9);
        expect(lumped.length).toBeGreaterThanOrEqual(2);
        for (const section of [...lumped, ...lineSections(load, source, 1e9)]) {
          const { voltage, current } = backThrough(section, { voltage: load, current: ONE }, 1e9);
          expect(magnitude(reflectionOf(divide(voltage, current), source))).toBeLessThan(1e-2);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('in a design', () => {
  const CENTRE = 400e6;
  const request = (targetKey: string | null, fit: MatchRequest['fit'] = 'centre'): MatchRequest => ({
    targetKey,
    fit,
    span: { fromHz: 390e6, toHz: 410e6 },
  });
  const loop = (id: string, change: Partial<DesignDocument> = {}) =>
    solved({ ...narrowed(example(id), 350e6, 450e6), ...change });
  const centreOf = ({ analysis }: Solved) => {
    const driven = analysis.result.driven!;
    const point = driven.frequenciesHz.findIndex((hz) => Math.abs(hz - CENTRE) < 1);
    return {
      db: magnitudeDb(driven.networkInput?.reflection[point] ?? ONE),
      volts: driven.ports.map(({ voltage }) => voltage[point]),
    };
  };
  /** Places a section, and checks the solver's own result against the prediction. */
  async function placed(body: Solved, asked: MatchRequest, index = 0): Promise<Solved> {
    const option = planMatch(body, asked).options[index];
    const after = await solved({ ...parseDesign(option.document), band: body.document.band });
    expect(confirmMatch(after, asked.span).worstDb).toBeCloseTo(option.worstDb, 2);
    return after;
  }
  let single: Solved;
  let pair: Solved;
  beforeAll(async () => {
    const [port] = example('loop').ports;
    const { id: _id, ...nameless } = port;
    single = await loop('loop', { ports: [{ ...nameless, reference: { resistance: 30, reactance: 20 } }] });
    pair = await loop('loop-two-feeds');
  });

  it('ranks sections that all match a complex reference', async () => {
    const { options, unmatched } = planMatch(single, request(null));
    expect(unmatched.centreDb).toBeGreaterThan(-3);
    expect(options.length).toBeGreaterThanOrEqual(4);
    expect(options.map(({ worstDb }) => worstDb)).toEqual(
      options.map(({ worstDb }) => worstDb).toSorted((p, q) => p - q),
    );
    for (const { centreDb } of options) expect(centreDb).toBeLessThan(-60);
    for (const index of [0, options.findIndex(({ section }) => section[0].kind === 'line')])
      expect(centreOf(await placed(single, request(null), index)).db).toBeLessThan(-60);
  });

  it('does better at the edges of a wide band when tuned for it', () => {
    const span = { fromHz: 350e6, toHz: 450e6 };
    const [exact, tuned] = (['centre', 'band'] as const).map(
      (fit) => planMatch(single, { targetKey: null, span, fit }).options[0],
    );
    expect(tuned.worstDb).toBeLessThan(exact.worstDb - 0.5);
  });

  it('replaces its own section rather than stacking another', async () => {
    const once = await placed(single, request(null));
    const twice = await placed(once, request(null), 1);
    expect(twice.document.network!.elements).toHaveLength(2);
    expect(centreOf(twice).db).toBeLessThan(-60);
  });

  it('keeps the voltages of both ports when it matches one beside another source', async () => {
    const after = await placed(pair, request('port P2'));
    expect(centreOf(after).db).toBeLessThan(-60);
    for (const volts of centreOf(after).volts) expect(magnitude(subtract(volts, ONE))).toBeLessThan(1e-3);
    // The one source then moves to the other port.
    expect(centreOf(await placed(after, request('port P1'))).db).toBeLessThan(-60);
  });

  it('joins ports in antiphase to one source, and matches them again without growing', async () => {
    const [first, second] = pair.document.ports;
    const opposed = await loop('loop-two-feeds', {
      ports: [first, { ...second, reversed: false, phase: '180deg' }],
    });
    const plan = planMatch(opposed, request(null));
    expect(plan.target.key).toBe('together');
    expect(magnitude(subtract(plan.load, planMatch(pair, request('together')).load))).toBeLessThan(1e-3);
    const once = await placed(opposed, request(null));
    expect(centreOf(once).db).toBeLessThan(-60);
    const twice = await placed(once, request(null), 1);
    expect(twice.document.network!.elements).toHaveLength(once.document.network!.elements.length);
  });

  it('goes before a network that is there already, or within it', async () => {
    const network = parseDesign({
      ...pair.document,
      network: { elements: [{ kind: 'divider', from: 'input', to: ['P1', 'P2'] }] },
    }).network;
    const divided = await loop('loop-two-feeds', { network });
    const after = await placed(divided, request(null));
    expect(centreOf(after).db).toBeLessThan(-60);
    expect(after.document.network!.elements.map(({ kind }) => kind)).toContain('divider');
    await placed(divided, request('port P1'));
  });

  it('says why it cannot match', async () => {
    expect(() =>
      planMatch({ ...single, design: { ...single.design, circuitry: undefined } }, request(null)),
    ).toThrow('no port');
    const [first, second] = pair.document.ports;
    const swamped = await loop('loop-two-feeds', {
      ports: [first, { ...second, amplitude: 30, phase: '180deg' }],
    });
    expect(planMatch(swamped, request('port P1')).refusal).toMatch('takes in power');
  });
});
