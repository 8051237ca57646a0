import { describe, expect, it } from 'vitest';
import { parseDesign, type DesignDocument, type DesignInput } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { withLengthUnit } from '../../src/editing/commands/length-unit.ts';
import { removeItems } from '../../src/editing/commands/remove.ts';
import { withId } from '../../src/editing/document/ids.ts';
import { deleteParameter, renameParameter } from '../../src/editing/parameters/edits.ts';
import { promotionsOf, withPromoted } from '../../src/editing/parameters/promotions.ts';
import { monopoleDoubleFeed } from '../../src/examples/monopoles.ts';
import { plate60x40 } from '../../src/examples/plates.ts';
import { magnitudeDb } from '../../src/solver/network/quantities.ts';
import { optimise, optimised } from '../../src/synthesis/optimise/optimise.ts';
import { planOf } from '../../src/synthesis/optimise/plan.ts';
import { confirmed, verdictOf } from '../../src/synthesis/optimise/verdict.ts';
import { solveDocument } from '../../src/synthesis/study/solve-document.ts';
import { variedParameter, withValues } from '../../src/synthesis/study/varied-parameters.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { dipole, rod } from './study-bodies.ts';

const pool = createLocalPool();
const aiming = (document: DesignDocument, goals: DesignInput['optimise']) =>
  parseDesign({ ...document, optimise: goals });
const length = { parameter: 'length' };

describe('searches', () => {
  it('takes the 60 × 40 plate to the 100 mm that resonate at 1.311 GHz, from a resonance above the band', async () => {
    const plate = {
      ...plate60x40.document,
      modeNames: undefined,
      modes: 3,
      band: { from: '1GHz', to: '2GHz', points: 11 },
    };
    const state = await optimise(
      aiming(plate, {
        variables: [{ ...length, min: 40, max: '15cm' }],
        goals: [{ kind: 'resonance', frequency: '1.311GHz' }],
      }),
      pool,
    );
    expect(state.start.standings[0].value).toBeNull();
    expect(Math.abs(state.best!.values[0] / 100 - 1)).toBeLessThan(0.02);
    expect(state.history.length).toBeLessThan(10);
    expect(confirmed(state)!.unknowns).toBeGreaterThan(1.3 * state.best!.unknowns);
    expect(verdictOf(state)).toMatchObject({
      isMet: true,
      headline: expect.stringContaining('finer mesh too'),
    });
  });

  it('matches a short dipole by its coil and the place of its feed, as a fresh solve confirms', async () => {
    const loads = [
      { at: { kind: 'wire', part: 'rod', along: 0.6 }, circuit: { kind: 'series', inductance: '5nH' } },
    ] as const;
    const coil = withPromoted(dipole({ loads: [...loads] }), 'loads[0].circuit.inductance');
    const feed = withPromoted(coil.document, 'ports[0].at.along');
    const document = aiming(feed.document, {
      variables: [
        { parameter: coil.name, min: 1, max: 100 },
        { parameter: feed.name, min: 0.15, max: 0.55 },
      ],
      goals: [{ kind: 'returnLoss', from: '800MHz', atLeast: '20 dB' }],
    });
    const { start, best, plan, ending } = await optimise(document, pool);
    expect(start.standings[0].value).toBeLessThan(4);
    expect(ending).toBe('met');
    const { driven } = (await solveDocument(optimised(document, plan, best!.values), pool, {})).result;
    const reflection = driven!.ports[0].reflection[driven!.frequenciesHz.indexOf(800e6)]!;
    expect(magnitudeDb(reflection)).toBeLessThan(-20);
    expect(-magnitudeDb(reflection)).toBeCloseTo(best!.standings[0].value!, 1);
  });

  it('parts two dipoles until they are isolated', async () => {
    const document = dipole({
      parameters: [{ name: 'apart', value: 20, unit: 'mm' }],
      parts: [rod('a', 0, 150), rod('b', 'apart', 150)],
      ports: ['a', 'b'].map((part) => ({ id: part, at: { kind: 'wire', part, along: 0.5 } })),
      optimise: {
        variables: [{ parameter: 'apart', min: 10, max: 250 }],
        goals: [{ kind: 'isolation', ports: ['b', 'a'], from: '900MHz', to: '1GHz', atLeast: 12 }],
      },
    });
    const { start, best } = await optimise(document, pool);
    expect(start.standings[0].isMet).toBe(false);
    expect(best!.standings[0].isMet).toBe(true);
    expect(best!.values[0]).toBeGreaterThan(60);
  });

  it('moves a feed to the null of the second mode, to give the first all the power', async () => {
    const ports = [{ at: { kind: 'wire', part: 'rod', along: 0.2 } }] as const;
    const band = { from: '1.4GHz', to: '1.8GHz', points: 9 };
    const { document, name } = withPromoted(dipole({ ports: [...ports], band }), 'ports[0].at.along');
    const goals = [{ kind: 'powerShare', mode: 'J1', from: '1.7GHz', atLeast: '95%' }] as const;
    const { start, best } = await optimise(
      aiming(document, { variables: [{ parameter: name }], goals: [...goals] }),
      pool,
    );
    expect(start.standings[0].value).toBeLessThan(0.5);
    expect(Math.abs(best!.values[0] - 0.5)).toBeLessThan(0.03);
  });

  it('says so when a bound keeps it from the goal, and widens the band to the goal', async () => {
    const goals = [{ kind: 'resonance', mode: 'J1', frequency: '600MHz' }] as const;
    const document = dipole({ optimise: { variables: [length], goals: [...goals], evaluations: 6 } });
    const state = await optimise(document, pool);
    const { isMet, headline, notes } = verdictOf(state);
    expect([isMet, headline, state.best!.values]).toEqual([false, 'The goal is not met.', [200]]);
    expect(notes.join()).toContain('upper bound, 200 mm');
    expect(resolveDesign(optimised(document, state.plan, [200])).band!.fromHz).toBeLessThan(600e6);
  });

  it('lets the weights settle two goals that pull apart', async () => {
    const goals = [
      { kind: 'resonance', frequency: '800MHz', weight: 3 },
      { kind: 'resonance', frequency: '1GHz' },
    ] as const;
    const { best } = await optimise(
      dipole({ optimise: { variables: [length], goals: [...goals], evaluations: 6 } }),
      pool,
    );
    expect(best!.standings[0].value! / (800e6 ** 0.75 * 1e9 ** 0.25)).toBeCloseTo(1, 2);
  });

  it('keeps the best so far when it is stopped, and confirms that', async () => {
    const controller = new AbortController();
    const document = dipole({
      optimise: { variables: [length], goals: [{ kind: 'resonance', frequency: '750MHz' }] },
    });
    const state = await optimise(document, pool, {
      stop: controller.signal,
      onProgress: ({ history }) => history.length === 2 && controller.abort(),
    });
    expect([state.ending, state.history.length]).toEqual(['stopped', 2]);
    expect(state.best!.cost).toBe(
      Math.min(...state.history.map((entry) => ('cost' in entry ? entry.cost : Infinity))),
    );
    expect(confirmed(state)).not.toBeNull();
  });
});

describe('the document’s key', () => {
  const goal = { kind: 'returnLoss', port: 'P1', from: 'c0/length/2' } as const;
  const document = dipole({
    optimise: { variables: [{ ...length, min: 120, max: '0.18m' }], goals: [goal] },
  });

  it.each([
    [{ variables: [{ parameter: 'size' }] }, 'optimise.variables[0].parameter: there is no parameter "size"'],
    [{ variables: [{ ...length, min: '1GHz' }] }, 'optimise.variables[0].min: expected a length'],
    [{ variables: [{ ...length, min: 300 }] }, 'optimise.variables[0].max: must be above'],
    [{ variables: [length, length] }, 'optimise.variables[1].parameter: length is a variable already'],
    [{ goals: [{ ...goal, port: 'P2' }] }, 'optimise.goals[0].port: there is no port "P2"'],
    [{ goals: [{ ...goal, to: 2.4 }] }, 'optimise.goals[0].to: 2.4 needs a unit'],
    [{ goals: [{ kind: 'isolation', from: '1GHz' }] }, 'optimise.goals[0]: this goal needs two ports'],
    [{ goals: [] }, 'optimise.goals: there is nothing to aim for'],
  ])('names the field at fault in %j', (change, message) => {
    expect(() => planOf(parseDesign({ ...document, optimise: { ...document.optimise, ...change } }))).toThrow(
      message,
    );
  });

  it('follows a renamed parameter, a renamed port and another unit', () => {
    const changed = withLengthUnit(
      withId(renameParameter(document, 'length', 'L'), 'ports', 0, 'feed'),
      'cm',
    );
    const { variables, goals } = planOf(changed);
    expect(variables).toMatchObject([{ name: 'L', unit: 'cm', min: 12, max: 18 }]);
    expect(goals).toMatchObject([{ port: 'feed', span: { fromHz: expect.closeTo(299792458 / 0.3, 0) } }]);
  });

  it('drops what speaks of a deleted parameter or port', () => {
    expect(deleteParameter(document, 'length').optimise).toEqual({
      variables: [],
      goals: [{ ...goal, from: 'c0/150mm/2' }],
    });
    expect(removeItems(document, ['ports[0]']).optimise!.goals).toEqual([]);
  });

  it('makes a parameter of a feed’s place, which leaves the design as it is until it is turned', () => {
    const monopole = monopoleDoubleFeed.document;
    for (const promotion of promotionsOf(monopole))
      expect(resolveDesign(promotion.document()), promotion.key).toEqual(resolveDesign(monopole));
    const { document: free, name } = withPromoted(monopole, 'ports[1].at.x');
    const { at } = resolveDesign(withValues(free, [variedParameter(free, name)], [2])).circuitry!.ports[1];
    expect(at).toMatchObject({ from: [expect.closeTo(0.0095, 9), 0, expect.any(Number)] });
  });
});
