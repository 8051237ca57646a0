/** The handset chassis of chapter 6. */
import { expect } from 'vitest';
import type { Complex } from '../../../src/math/complex.ts';
import { fixed } from '../../../src/math/format.ts';
import { matchingCoefficient } from '../../../src/solver/network/quantities.ts';
import type { Solved } from '../../driven/solve.ts';
import converged from '../../fixtures/reference/converged.json';
import {
  bandAround,
  bandsOf,
  db,
  expectSilent,
  expectWithin,
  ghz,
  modeOf,
  percent,
  pointNear,
  resonanceOf,
  shareOf,
  shows,
  showsInPart,
  solved,
  span,
  widthOf,
  worstDb,
} from './effects.ts';

type Reference = 'pcb-100x40' | 'folded-pcb' | 'double-folded-pcb' | 'notched-plane';

/** The named modes resonate in this order, where a separate solver finds resonances. */
async function resonancesInOrder(id: Reference, names: readonly string[]): Promise<string> {
  const body = await solved(id);
  const found = names.map((name, i) => {
    const { frequencyHz, q } = resonanceOf(body, name);
    expectWithin(frequencyHz / 1e9, converged[id].resonancesGHz[i], 0.015);
    return `${name} ${ghz(frequencyHz)} (Q ${q.toPrecision(q < 100 ? 2 : 3)})`;
  });
  return `${found.join(', ')} GHz`;
}

function impedanceAt({ driven }: Solved, hz: number): Complex {
  return driven.ports[0].impedance[pointNear(driven, hz)]!;
}

shows(
  'pcb-100x40',
  'The chassis modes: lengthwise J1 and J4 come first, and J0 never resonates',
  async () => {
    expect(modeOf(await solved('pcb-100x40'), 'J0').resonances).toEqual([]);
    return resonancesInOrder('pcb-100x40', ['J1', 'J4', 'J2', 'J3', 'J6']);
  },
);

shows('pcb-two-ifas', 'Modal power: J1, then J4, then J5; J0 and J2 are not excited', async () => {
  const board = await solved('pcb-two-ifas');
  expectSilent(board, 'J0', 'J2', 'IFA mode');
  const shares = Object.entries({ J1: 1.1e9, J4: 2.2e9, J5: 3.3e9 }).map(([name, hz]) => {
    expect(shareOf(board, name, hz), name).toBeGreaterThan(0.5);
    return `${name} ${percent(shareOf(board, name, hz))} at ${hz / 1e9}`;
  });
  return `${shares.join(', ')} GHz; none in J0 or J2`;
});

showsInPart('pcb-two-ifas', 'Symmetry shuts out J6', async () => {
  const [centred, moved] = [await solved('pcb-two-ifas'), await solved('pcb-two-ifas', { offset: 10 })].map(
    (board) => shareOf(board, 'J6'),
  );
  expect(centred).toBeLessThan(0.1);
  expect(moved).toBeGreaterThan(2 * centred);
  return `J6 has at most ${percent(centred)}, but through position, not symmetry: with the IFAs moved 10 mm it has ${percent(moved)}`;
});

shows(
  'pcb-end-plate pcb-two-end-plates',
  'Two opposed plates remove J4, and couple more strongly to J1',
  async () => {
    const [one, two] = [await solved('pcb-end-plate'), await solved('pcb-two-end-plates')];
    expect(shareOf(one, 'J4')).toBeGreaterThan(0.8);
    expectSilent(two, 'J4');
    const [single, double] = [one, two].map((board) => impedanceAt(board, 1.1e9));
    expect(double.re).toBeGreaterThan(1.5 * single.re);
    for (const { im } of [single, double]) expect(im).toBeLessThan(-50);
    return `J4 falls from ${percent(shareOf(one, 'J4'))} to nothing; the resistance at 1.1 GHz rises from ${fixed(single.re, 0)} to ${fixed(double.re, 0)} Ω`;
  },
);

shows('pcb-raised-plate', 'The strip’s length picks the matched mode', async () => {
  const [short, long] = [
    await solved('pcb-raised-plate'),
    await solved('pcb-raised-plate', { feedLength: 40 }),
  ];
  const [low, high] = [bandAround(short, 1.1e9, -10), bandAround(long, 3.3e9)];
  const firstPair = (board: Solved, hz: number): number =>
    shareOf(board, 'J1', hz) + shareOf(board, 'upper J1', hz);
  expect(firstPair(short, 1.1e9)).toBeGreaterThan(0.9);
  expect(firstPair(long, 3.3e9)).toBeLessThan(0.5);
  expect(bandsOf(long)[0]).toBe(high);
  expect(worstDb(short, 3.2e9, 3.4e9)).toBeGreaterThan(-3);
  return `21 mm: J1, −10 dB over ${span(low)} GHz. 40 mm: higher modes, −6 dB over ${span(high)} and nothing below`;
});

shows('folded-pcb', 'Folding narrows J1', async () => {
  const [flat, folded] = [await solved('pcb-100x40'), await solved('folded-pcb')].map((board) =>
    resonanceOf(board, 'J1'),
  );
  expect(folded.q).toBeGreaterThan(2 * flat.q);
  return `${await resonancesInOrder('folded-pcb', ['J1', 'J3', 'J4', 'J2'])}; the flat board’s J1 has Q ${flat.q.toFixed(1)}`;
});

shows('folded-pcb-probe', 'The probe limits the band', async () => {
  const board = await solved('folded-pcb-probe');
  const bands = bandsOf(board);
  expect(bands).toHaveLength(1);
  expect(bands[0].toHz).toBeLessThan(2e9);
  const reactances = [2e9, 2.5e9, 3e9].map((hz) => impedanceAt(board, hz).im);
  reactances.forEach((ohms, i) => expect(ohms).toBeGreaterThan(reactances[i - 1] ?? 0));
  return `−6 dB over ${span(bands[0])} GHz only; the reactance is ${reactances.map((ohms) => fixed(ohms, 0)).join(', ')} Ω at 2, 2.5, 3 GHz`;
});

shows('folded-pcb-plate-feed', 'A far wider match than the probe’s', async () => {
  const [plate, probe] = [await solved('folded-pcb-plate-feed'), await solved('folded-pcb-probe')].map(
    (board) => bandAround(board, 1.6e9),
  );
  expect(widthOf(plate)).toBeGreaterThan(5 * widthOf(probe));
  return `−6 dB over ${span(plate)} GHz, against ${span(probe)}`;
});

shows('folded-pcb-slotted', 'A slot lowers J1 and improves the match', async () => {
  const both = [await solved('folded-pcb-slotted'), await solved('folded-pcb-plate-feed')];
  const [slotted, plain] = both.map((board) => worstDb(board, 1.3e9, 4.5e9));
  expect(slotted).toBeLessThan(plain - 0.5);
  expect(resonanceOf(both[0], 'J1').frequencyHz).toBeLessThan(0.99 * resonanceOf(both[1], 'J1').frequencyHz);
  return `−6 dB over ${span(bandAround(both[0], 1.6e9))} GHz; worst from 1.3 to 4.5 GHz ${db(slotted)}, against ${db(plain)}`;
});

shows('double-folded-pcb', 'A second fold narrows J3 too, and J4 stays broad', async () => {
  const [twice, once] = [await solved('double-folded-pcb'), await solved('folded-pcb')];
  expect(resonanceOf(twice, 'J3').q).toBeGreaterThan(10 * resonanceOf(once, 'J3').q);
  expect(resonanceOf(twice, 'J4').q).toBeLessThan(2);
  return resonancesInOrder('double-folded-pcb', ['J1', 'J3', 'J4']);
});

shows('double-folded-probes', 'Inductive probes give neither GSM 900 nor a wide band', async () => {
  const board = await solved('double-folded-probes');
  expectSilent(board, 'J3');
  expect(Math.min(...board.driven.ports[0].impedance.map((z) => z!.im))).toBeGreaterThan(0);
  for (const band of bandsOf(board)) {
    expect(band.fromHz).toBeGreaterThan(0.96e9);
    expect(band.toHz / band.fromHz).toBeLessThan(1.15);
  }
  return `The reactance is positive throughout; −6 dB over ${bandsOf(board).map(span).join(' and ')} GHz`;
});

shows('double-folded-balanced', 'A band from J1 and a match from J4, with no J3', async () => {
  const board = await solved('double-folded-balanced');
  expectSilent(board, 'J3');
  expect(shareOf(board, 'J1', 0.91e9)).toBeGreaterThan(0.9);
  for (const hz of [1.4e9, 2.3e9]) {
    bandAround(board, hz);
    expect(shareOf(board, 'J4', hz) + shareOf(board, 'upper J4', hz)).toBeGreaterThan(0.8);
  }
  return `J1 gives −6 dB over ${span(bandAround(board, 0.91e9))} GHz; none in J3`;
});

showsInPart('double-folded-balanced', 'Two bands, the upper from 1.23 to 2.49 GHz', async () => {
  const [board, at75] = [
    await solved('double-folded-balanced'),
    await solved('double-folded-balanced', { Z0: 75 }),
  ];
  const [, ...upper] = bandsOf(board);
  expect(upper).toHaveLength(2);
  expectWithin(upper[0].fromHz, 1.23e9, 0.05);
  expectWithin(upper[1].toHz, 2.49e9, 0.05);
  expect(bandsOf(at75)).toHaveLength(2);
  return `The upper is broken into ${upper.map(span).join(' and ')} GHz, with ${db(worstDb(board, 1.4e9, 2.3e9))} between. Against 75 Ω it is whole: ${span(bandsOf(at75)[1])}`;
});

shows('notched-plane', 'J4 is the narrowest mode, and J0 never resonates', async () => {
  const plane = await solved('notched-plane');
  expect(resonanceOf(plane, 'J4').q).toBeGreaterThan(10 * resonanceOf(plane, 'J1').q);
  expect(modeOf(plane, 'J0').resonances).toEqual([]);
  return resonancesInOrder('notched-plane', ['J1', 'J4', 'J3', 'J2', 'J5']);
});

shows('notched-plane-fed', 'A wide match at 100 Ω, from J0, J1 and J3', async () => {
  const [plane, at50] = [await solved('notched-plane-fed'), await solved('notched-plane-fed', { R0: 50 })];
  expectSilent(plane, 'J2', 'J5');
  for (const name of ['J0', 'J1', 'J3']) expect(shareOf(plane, name)).toBeGreaterThan(0.2);
  const worst = [plane, at50].map((each) => worstDb(each, 0.9e9, 3.8e9));
  expect(worst[0]).toBeLessThan(-6);
  expect(worst[1]).toBeGreaterThan(-6);
  return `−6 dB from ${ghz(bandAround(plane, 2e9).fromHz)} GHz to past the sweep, and −10 dB over ${span(bandAround(plane, 2e9, -10))}; at 50 Ω only ${db(worst[1])}`;
});

shows('notched-plane-fed', 'Feeds nearer the closed ends suit a source of 20 − j100 Ω', async () => {
  const found = [];
  for (const feedAt of [38, 25, 15, 10]) {
    const plane = await solved('notched-plane-fed', { feedAt, R0: 20, X0: -100 });
    const hertz = plane.result.frequenciesHz.filter((hz) => hz >= 0.8e9 && hz <= 3.2e9);
    const passed = hertz.map((hz) =>
      matchingCoefficient(plane.driven.ports[0].reflection[pointNear(plane.driven, hz)]!),
    );
    found.push({
      feedAt,
      ohms: impedanceAt(plane, 2e9).re,
      mean: passed.reduce((sum, x) => sum + x) / passed.length,
    });
  }
  for (const i of [1, 2, 3]) expect(found[i].ohms).toBeLessThan(found[i - 1].ohms);
  expect(found[2].mean).toBeGreaterThan(1.5 * found[0].mean);
  return `Mean matching coefficient from 0.8 to 3.2 GHz: ${found.map(({ feedAt, mean }) => `${percent(mean)} at ${feedAt}`).join(', ')} mm`;
});
