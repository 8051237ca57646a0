import { beforeAll, describe, expect, it } from 'vitest';
import {
  confirmLoads,
  synthesiseLoads,
  type LoadPlan,
  type LoadRequest,
} from '../../src/synthesis/loads/synthesise.ts';
import type { Solved } from '../../src/synthesis/solved.ts';
import { example } from '../driven/solve.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { bareLoop, degreesOf, idOf, leadingIds, narrowed, solved } from './solved.ts';

const plan = (body: Solved, request: LoadRequest) => synthesiseLoads(body, request, createLocalPool());

/** The solved resonance over the one asked for. */
async function achieved(
  request: LoadRequest,
  { solutions, modalPatterns }: LoadPlan,
  index = 0,
): Promise<number> {
  const { analysis } = await solved(solutions[index].document);
  return confirmLoads(analysis, request, modalPatterns).resonance!.frequencyHz / request.frequencyHz;
}

describe('the wire loop', () => {
  let loop: Solved;
  const atAngles = (...degrees: number[]) =>
    degrees.map((angle) => `gap loop ${Number((angle / 360).toPrecision(6))}`);
  beforeAll(async () => {
    loop = await solved(bareLoop('normal'));
  });

  it('needs the thesis’s j450 Ω at ±90° to bring sin φ down to 251 MHz', async () => {
    const request = { modeId: idOf(loop, 'J2'), frequencyHz: 251e6, placeKeys: null };
    const found = await plan(loop, request);
    const [{ loads }] = found.solutions;
    expect(loads.map(degreesOf)).toEqual([90, 270]);
    for (const { ohms, reactor } of loads) {
      expect(Math.abs(ohms / 450 - 1)).toBeLessThan(0.01);
      expect(reactor).toEqual({
        kind: 'inductance',
        value: expect.closeTo(ohms / (2 * Math.PI * 251e6), 15),
      });
    }
    expect(await achieved(request, found)).toBeCloseTo(1, 4);
  });

  it('raises a resonance with capacitors, equal or not, and leaves out a place on a null', async () => {
    const request = { modeId: idOf(loop, 'J2'), frequencyHz: 500e6, placeKeys: atAngles(0, 90, 220) };
    const found = await plan(loop, request);
    expect(found.notes).toEqual([expect.stringContaining('Loop at 0° is left out')]);
    expect(found.solutions.map(({ values }) => values).toSorted()).toEqual(['equal', 'own']);
    const equal = found.solutions.find(({ values }) => values === 'equal')!;
    expect(equal.loads.map(({ reactor }) => reactor.kind)).toEqual(['capacitance', 'capacitance']);
    for (const index of found.solutions.keys())
      expect(await achieved(request, found, index)).toBeCloseTo(1, 4);
  });

  it('refuses places that have no hold on the mode, or that resonate another', async () => {
    const modeId = idOf(loop, 'J2');
    expect((await plan(loop, { modeId, frequencyHz: 300e6, placeKeys: atAngles(0, 180) })).refusal).toMatch(
      'carries current',
    );
    expect((await plan(loop, { modeId, frequencyHz: 850e6, placeKeys: atAngles(20) })).refusal).toMatch(
      'another mode',
    );
  });
});

it('gives existing loads new values, whatever they had, and keeps their resistance', async () => {
  const document = narrowed(example('loop-loaded'), 200e6, 400e6);
  const circuit = { kind: 'series', resistance: 3, inductance: '120nH' } as const;
  const loop = await solved({
    ...document,
    conductivity: 5.8e7,
    loads: document.loads.map((load) => ({ ...load, circuit })),
  });
  const request = { modeId: leadingIds(loop)[0], frequencyHz: 251e6, placeKeys: null };
  const found = await plan(loop, request);
  const [{ loads, document: loaded }] = found.solutions;
  expect(loads.map(({ name, ohms }) => [name, Math.round(ohms / 25) * 25])).toEqual([
    ['L1', 450],
    ['L2', 450],
  ]);
  expect(loaded.loads.map((load) => load.circuit)).toMatchObject([{ resistance: 3 }, { resistance: 3 }]);
  expect(await achieved(request, found)).toBeCloseTo(1, 4);
});

it('drops the slider of a value that it replaces, and no other', async () => {
  const loop = await solved(narrowed(example('loop-loaded'), 200e6, 400e6));
  const { solutions } = await plan(loop, {
    modeId: leadingIds(loop)[0],
    frequencyHz: 300e6,
    placeKeys: null,
  });
  const namesIn = ({ parameters }: Solved['document']) => parameters.map(({ name }) => name);
  expect(namesIn(solutions[0].document)).toEqual(
    namesIn(loop.document).filter((name) => name !== 'reactance'),
  );
  expect(namesIn(loop.document)).toContain('reactance');
});

it('moves the first mode of a plate with loaded notches', async () => {
  const board = await solved(narrowed(example('pcb-100x40'), 1e9, 1.5e9));
  const request = { modeId: leadingIds(board)[0], frequencyHz: 1.15e9, placeKeys: null };
  const found = await plan(board, request);
  expect(found.solutions[0].loads.map(({ form, at }) => [form, Math.abs(at[0])])).toEqual([
    ['notch', 0],
    ['notch', 0],
  ]);
  expect(await achieved(request, found)).toBeCloseTo(1, 4);
});

it('loads a dipole in series with its port, cancelling the reactance there', async () => {
  const dipole = await solved(narrowed(example('dipole'), 700e6, 900e6));
  const request = { modeId: leadingIds(dipole)[0], frequencyHz: 800e6, placeKeys: null };
  const found = await plan(dipole, request);
  const [load] = found.solutions[0].loads;
  const { frequenciesHz, ports } = dipole.analysis.result.driven!;
  const reactance = ports[0].impedance[frequenciesHz.findIndex((hz) => Math.abs(hz - 800e6) < 1)]!.im;
  expect(load.description).toBe('In series with port P1');
  expect(load.ohms / -reactance).toBeCloseTo(1, 1);
  expect(await achieved(request, found)).toBeCloseTo(1, 4);
});
